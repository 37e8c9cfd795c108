// The parts of a file in which a word may be a use of a name. The rest is blanked, so every offset stays.
import { basename } from 'node:path';
import { extensionOf } from '@alphaname/scopes/internal';
import { applyEdits } from '@alphaname/text';
import { commentsIn, type Span } from '../repository/comments';

/** Of package.json's fields, npm's own look no name up. In `scripts`, only the commands may. */
const NPM_FIELD =
  /^(name|version|private|description|keywords|license|author|contributors|homepage|bugs|repository|funding|type|files|main|module|types\w*|typings|source|browser|bin|exports|imports|engines|sideEffects|workspaces|publishConfig|\w*[dD]ependencies\w*)$/;

/** JSDoc's types and a compiler's directives name things: `@type {import('./a').B}`, `@jsx h`. */
const NAMES_THINGS = /^\/\*(\*[^]*(@\w+\s+\{|@import\b)|:)|^\/\/\/\s*<|@jsx/;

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

export function partsThatCount(text: string, path: string): string {
  if (isMarkdown(path) && !CODE_IN_MARKDOWN.test(text)) return '';
  const prose = commentsIn(path, text).filter(({ start, end }) => !NAMES_THINGS.test(text.slice(start, end)));
  const code = blank(text, prose);
  if (!isMarkdown(path)) return blank(code, knownFields(code, basename(path)));
  return code.replace(MARKDOWN_PART, (part, counts?: string) => counts ?? ' '.repeat(part.length));
}

/** It is prose, but VitePress, Docusaurus and others run the code that stands in it unquoted. */
export function isMarkdown(path: string): boolean {
  return extensionOf(path) === '.md';
}

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.join('|'), 'gm');
}

function blank(text: string, spans: readonly Span[]): string {
  return applyEdits(
    text,
    spans.map(({ start, end }) => ({ start, end, text: ' '.repeat(end - start) })),
  );
}

/** We know what most of a package.json and a tsconfig mean, so `"type": "module"` does not pin an export `type`. */
export function knownFields(text: string, name: string): Span[] {
  const isManifest = name === 'package.json';
  if (!isManifest && !/^[jt]sconfig\b.*\.json$/.test(name)) return [];
  const { parseTree } = require('jsonc-parser') as typeof import('jsonc-parser');
  const known = (parseTree(text)?.children ?? []).flatMap((field) => {
    const [key, value] = field.children ?? [];
    if (isManifest && NPM_FIELD.test(String(key?.value))) return [field];
    const hasKnownKeys = key?.value === (isManifest ? 'scripts' : 'compilerOptions');
    return hasKnownKeys
      ? [key, ...(value?.children ?? []).flatMap(({ children }) => children?.[0] ?? [])]
      : [];
  });
  return known.map(({ offset, length }) => ({ start: offset, end: offset + length }));
}
