// Where the comments of a file are. Scripts are parsed. Any other kind has a pattern for its comments, and one for the
// strings in which a comment's mark is mere text. Where these go wrong, they take a comment for code.
import { basename } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { extensionOf, fileKindOf } from '@alphaname/scopes/internal';
import { analyze } from '@alphaname/text';
import { isCode } from './file-kinds';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A quote that is not closed takes the rest of its line. */
const QUOTED = /"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\.)*'?/;
const TRIPLE_QUOTED = /(?<quotes>"""|''')[^]*?\k<quotes>/;
const BACKQUOTED = /`[^`]*`/;
const HERE_DOCUMENT = /<<[-~]? ?['"]?(?<tag>[A-Za-z_]\w*)['"]?[^]*?^\s*\k<tag>$/;
/** YAML's `run: |` with the lines below it, which are in another language, and a quoted value over several lines. */
const YAML_STRING =
  /^(?<indent> *)[^#\s].*[|>][-+\d]*(?: +#.*| *)$(?:\r?\n(?:\k<indent> .*| *$))*|(?=["'])(?<=[-:] +)(?:"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*')/;

/** A mark in the middle of a word is none: `a#b`, `$#`, `https://a`, `src/*.js`. */
const HASH = /(?<!\S)#(?!!).*/;
/** Where `#` is a mark only at the start of a line. */
const HASH_LINE = /[#;](?<=^[ \t]*.)(?!!).*/;
const BLOCK = /(?<![^\s;,({}>])\/\*[^]*?\*\//;
const SLASHES = /(?<![^\s;,{}>])\/\/(?!go:).*/;
const DASHES = /(?<!\S)--(?:\[\[[^]*?\]\]|(?!\S).*)/;
/** A server's template runs inside one too, and Knockout, old browsers and server-side includes read some. */
const MARKUP = /<!--(?!\s*ko\b|\[if|#)(?:(?!\{[{%]|<[%?])[^])*?-->/;
const TEMPLATE =
  /\{\{!--[^]*?--\}\}|\{\{![^]*?\}\}|\{#\s[^]*?#\}|<%--[^]*?--%>|\{\{-? ?\/\*[^]*?\*\/ ?-?\}\}/;
const IN_BRACES = /(?<=\{ ?)\/\*[^]*?\*\//;
const FRONT_MATTER = /(?<![^])(?<script>---)[^]*?^---/;
const EMBEDDED = /<(?<element>script|style)\b[^>]*>[^]*?<\/\k<element>>/;
const TAG = /<[a-zA-Z](?:[^<>"']+|"[^"]*"|'[^']*')*>?/;

const C_LIKE = syntax([BLOCK, SLASHES], [TRIPLE_QUOTED, QUOTED, BACKQUOTED]);

/** By extension, or by the start of the name. */
const SYNTAXES = new Map(
  Object.entries({
    'yaml yml': syntax([HASH], [YAML_STRING, QUOTED]),
    'toml py pyi graphql gql sh bash zsh fish rb rake pl r ps1 ex exs cmake nix bzl bazel mk conf env coffee makefile justfile gemfile procfile':
      syntax([HASH], [TRIPLE_QUOTED, HERE_DOCUMENT, QUOTED]),
    'ini cfg properties npmrc dockerfile containerfile': syntax([HASH_LINE], [HERE_DOCUMENT]),
    'tf tfvars hcl': syntax([HASH, BLOCK, SLASHES], [HERE_DOCUMENT, QUOTED]),
    'json jsonc json5 babelrc eslintrc swcrc css scss less c h cc cpp hpp m mm cs go rs java kt kts gradle groovy scala swift dart proto prisma sol bicep jenkinsfile':
      C_LIKE,
    mdx: syntax([IN_BRACES], [BACKQUOTED]),
    astro: syntax([MARKUP, IN_BRACES], [FRONT_MATTER, EMBEDDED, TAG]),
    'sql lua': syntax([DASHES, BLOCK], [QUOTED]),
    'html htm xhtml shtml xml plist svg md vue svelte ejs eta erb hbs handlebars mustache njk nunjucks liquid twig jinja j2 php phtml jsp aspx cshtml razor gohtml tmpl tpl heex wxml gjs gts riot':
      syntax([MARKUP, TEMPLATE], [EMBEDDED, TAG]),
  }).flatMap(([kinds, pattern]) => kinds.split(' ').map((kind) => [kind, pattern] as const)),
);

/** In order, with their marks. None in a kind of file whose comments we do not know. */
export function commentsIn(path: string, text: string): Span[] {
  if (isCode(path, text) || fileKindOf(path)?.language) return inScript(path, text);
  const kinds = [extensionOf(path).slice(1), /\w+/.exec(basename(path))?.[0].toLowerCase() ?? ''];
  const pattern =
    SYNTAXES.get(kinds[0]!) ??
    (/^\.|^\w+file\b/i.test(basename(path)) ? SYNTAXES.get(kinds[1]!) : undefined) ??
    (text.startsWith('#!') ? SYNTAXES.get('sh') : undefined);
  return pattern ? matching(pattern, text, 0) : [];
}

function inScript(filename: string, text: string): Span[] {
  try {
    return analyze(text, { filename }).comments.map(({ start, end }) => ({ start, end }));
  } catch (error) {
    if (error instanceof AlphanameError) return [];
    throw error;
  }
}

function matching(pattern: RegExp, text: string, offset: number): Span[] {
  const spans: Span[] = [];
  for (const { 0: found, groups, index } of text.matchAll(pattern)) {
    const start = offset + index;
    if (groups!.comment) spans.push({ start, end: start + found.length });
    else if (groups!.element ?? groups!.script)
      for (const span of matching(C_LIKE, found, start)) spans.push(span);
  }
  return spans;
}

function syntax(comments: readonly RegExp[], strings: readonly RegExp[]): RegExp {
  const anyOf = (patterns: readonly RegExp[]): string => patterns.map(({ source }) => source).join('|');
  return new RegExp(`(?<comment>${anyOf(comments)})|${anyOf(strings)}`, 'gm');
}
