// The parts of a file in which a word may be a use of a name. The rest is blanked, so every offset stays.
import { extensionOf } from '@alphaname/scopes/internal';
import { applyEdits } from '@alphaname/text';

/** Of package.json's fields, npm's own look no name up. In `scripts`, only the commands may. */
const NPM_FIELD =
  /^(name|version|private|description|keywords|license|author|contributors|homepage|bugs|repository|funding|type|files|main|module|types\w*|typings|source|browser|bin|exports|imports|engines|sideEffects|workspaces|publishConfig|\w*[dD]ependencies\w*)$/;

/** A line that is all comment. With a space after the mark, it is no `#!` and no `#name` in a script of the config. */
const COMMENT_LINE = /^[ \t]*# .*/gm;
/** A script that stands in a Markdown page itself, or else a fenced example or a line of prose. */
const MARKDOWN_PART = /^(<script\b[^]*?<\/script>)|^ *(`{3,}|~{3,})[^]*?(?:^ *\2|$(?![^]))|.+/gm;

export function partsThatCount(text: string, name: string): string {
  if (/^\.(ya?ml|toml)$/.test(extensionOf(name))) return text.replace(COMMENT_LINE, blank);
  if (!isMarkdown(name)) return withoutKnownFields(text, name);
  if (!text.includes('<script')) return '';
  return text.replace(MARKDOWN_PART, (part, script?: string) => script ?? blank(part));
}

/** It is prose, but VitePress and others run its `<script>`. */
export function isMarkdown(path: string): boolean {
  return extensionOf(path) === '.md';
}

function blank(part: string): string {
  return ' '.repeat(part.length);
}

/** We know what most of a package.json and a tsconfig mean, so `"type": "module"` does not pin an export `type`. */
function withoutKnownFields(text: string, name: string): string {
  const isManifest = name === 'package.json';
  if (!isManifest && !/^[jt]sconfig\b.*\.json$/.test(name)) return text;
  const { parseTree } = require('jsonc-parser') as typeof import('jsonc-parser');
  const known = (parseTree(text)?.children ?? []).flatMap((field) => {
    const [key, value] = field.children ?? [];
    if (isManifest && NPM_FIELD.test(String(key?.value))) return [field];
    const hasKnownKeys = key?.value === (isManifest ? 'scripts' : 'compilerOptions');
    return hasKnownKeys
      ? [key, ...(value?.children ?? []).flatMap(({ children }) => children?.[0] ?? [])]
      : [];
  });
  return applyEdits(
    text,
    known.map(({ offset, length }) => ({ start: offset, end: offset + length, text: ' '.repeat(length) })),
  );
}
