// The parts of a file in which a word may be a use of a name. The rest is blanked, so every offset stays.
import { extensionOf } from '@alphaname/scopes/internal';
import { applyEdits } from '@alphaname/text';

/** Of package.json's fields, npm's own look no name up. In `scripts`, only the commands may. */
const NPM_FIELD =
  /^(name|version|private|description|keywords|license|author|contributors|homepage|bugs|repository|funding|type|files|main|module|types\w*|typings|source|browser|bin|exports|imports|engines|sideEffects|workspaces|publishConfig|\w*[dD]ependencies\w*)$/;

/** YAML's `run: |` with the lines below it, and TOML's `"""`. What they hold is in another language. */
const LONG_STRING =
  /^(?<indent> *)\S.*[|>][-+\d]* *$(?:\r?\n(?:\k<indent> .*| *$))*|(?<quotes>"""|''')[^]*?\k<quotes>/;
/** With a space after the mark, it is no `#!` and no `#name`. */
const COMMENT_LINE = /^[ \t]*# .*/;
const CONFIG_PART = anyOf(`(${LONG_STRING.source})`, COMMENT_LINE.source);

const FENCED = /^[ \t>]*(?:[-*+] +|\d+[.)] +)?(?<fence>`{3,}(?!.*`)|~{3,})[^]*?^[ \t>]*\k<fence>[`~]* *$/;
const INLINE_CODE = /(?<ticks>`+)(?!`).+?\k<ticks>/;
const CODE_IN_MARKDOWN =
  /<script\b[^]*?<\/script>|<\w[^<>]*\son[a-z]+=[^<>]*>|^import\s[$\w\s{},*]*from\s*['"].*/m;
/** The last two choices take the prose, up to where another part may start. */
const MARKDOWN_PART = anyOf(
  `(${CODE_IN_MARKDOWN.source})`,
  FENCED.source,
  INLINE_CODE.source,
  '[^<`\\n]+',
  '.',
);

export function partsThatCount(text: string, name: string): string {
  if (/^\.(ya?ml|toml)$/.test(extensionOf(name))) return withBlanks(text, CONFIG_PART);
  if (!isMarkdown(name)) return withoutKnownFields(text, name);
  return CODE_IN_MARKDOWN.test(text) ? withBlanks(text, MARKDOWN_PART) : '';
}

/** It is prose, but VitePress, Docusaurus and others run the code that stands in it unquoted. */
export function isMarkdown(path: string): boolean {
  return extensionOf(path) === '.md';
}

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.join('|'), 'gm');
}

/** Blanks each match, unless it is the pattern's first group. */
function withBlanks(text: string, parts: RegExp): string {
  return text.replace(parts, (part, counts?: string) => counts ?? ' '.repeat(part.length));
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
