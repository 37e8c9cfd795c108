// Says what surrounds each offset of a text that no parser of ours reads: a template, Markdown, a comment, or code that
// does not parse. It is a lexer with a few patterns for each syntax, and a mistake costs one mention.
import { partitionPoint } from '@alphaname/core/internal';

export type Syntax = 'script' | 'markup' | 'prose' | 'data';

export interface Context {
  readonly kind:
    | 'code'
    | 'string'
    | 'prose'
    | 'data'
    /** Code that prose quotes, in backticks or after `@link`. */
    | 'quoted'
    | 'tag'
    | 'attribute'
    /** Its words are never a program's names: a style, a class list, a specifier. */
    | 'fixed';
  readonly start: number;
  readonly end: number;
  /** The tag that an attribute is in. */
  readonly tag?: string;
}

/** Each named group is a stretch, which its name says how to read. A number at the end tells two alike apart. */
function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'dgm');
}

const BRACED = /\{(?<script9>(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/;
const TAG = /<\/?(?<tag>[A-Za-z][-\w.:]*)(?<attributes>(?:"[^"]*"|'[^']*'|\{[^{}]*\}|=>|[^<>"'])*)>/;

const PATTERNS = {
  script: anyOf(
    /\/\/(?<prose>.*)|\/\*(?<prose2>[^]*?)\*\//,
    /\b(?:from|import|require)\s*\(?\s*['"](?<fixed>[^'"\n]*)['"]/,
    /(?:\bhtml|\btemplate:\s*)`(?<markup>[^`]*)`/,
    /"(?<string>(?:[^"\\\n]|\\.)*)"|'(?<string2>(?:[^'\\\n]|\\.)*)'|`(?<template>(?:[^`\\]|\\[^])*)`/,
  ),
  template: anyOf(new RegExp(`\\$${BRACED.source}`)),
  markup: anyOf(
    /(?<![^])---$(?<script>[^]*?)^---$/,
    /<!--(?<prose>[^]*?)-->|<script\b[^>]*>(?<script2>[^]*?)<\/script>|<style\b(?<fixed>[^]*?)<\/style>/,
    /<%(?<script3>[^]*?)%>|@(?:if|else if|for|switch|case|defer|let)\b(?<script4>[^{;]*)/,
    BRACED,
    TAG,
  ),
  attributes: anyOf(
    /(?<=\s)(?:class|id|style|href|src)=(?<fixed>"[^"{]*"|'[^'{]*')/,
    /(?<=\s)(?<attribute>(?:[:@#*[(]|v-|x-|ng-|on[a-z])[^\s="'{]*)=(?:"(?<script>[^"]*)"|'(?<script2>[^']*)')/,
    /"(?<value>[^"]*)"|'(?<value2>[^']*)'/,
    BRACED,
  ),
  value: anyOf(BRACED),
  prose: anyOf(
    /^[ \t>*]*(?<fence>`{3,}|~{3,})[ \t]*(?<language>\w*)[^`\n]*$(?<block>[^]*?)^[ \t>*]*\k<fence>/,
    /(?<ticks>`+)(?!`)(?<quoted>.+?)\k<ticks>|<code>(?<quoted2>.*?)<\/code>|\{@link\w*\s+(?<quoted3>[^\s|}]+)/,
    /^(?<script>import\s[$\w\s{},*]*from\s*['"].*)|<script\b[^>]*>(?<script2>[^]*?)<\/script>/,
  ),
  data: anyOf(/(?<=^|\s)(?:#|\/\/) (?<prose>.*)/),
};

type Reader = keyof typeof PATTERNS;

/** What a text is where none of its patterns match. */
const BETWEEN: Readonly<Record<Reader, Context['kind']>> = {
  script: 'code',
  template: 'string',
  markup: 'prose',
  attributes: 'attribute',
  value: 'string',
  prose: 'prose',
  data: 'data',
};

const STRETCH = /^(script|template|markup|attributes?|value|prose|block|string|quoted|tag|fixed)\d*$/;

function readerOfBlock(language: string): Reader {
  if (/^(html|vue|svelte|astro|angular)/i.test(language)) return 'markup';
  return /^([cm]?[jt]sx?|javascript|typescript|flow|diff|)$/i.test(language) ? 'script' : 'data';
}

/** Gives the context of any offset from `start` up to `end`. */
export function contextsIn(
  text: string,
  syntax: Syntax,
  start = 0,
  end = text.length,
): (offset: number) => Context {
  const contexts: Context[] = [];

  function read(reader: Reader, from: number, to: number, tag?: string): void {
    let done = from;
    for (const { groups, indices } of text.slice(from, to).matchAll(PATTERNS[reader])) {
      for (const [group, span] of Object.entries(indices!.groups!)) {
        const name = span && STRETCH.exec(group)?.[1];
        if (!name) continue;
        contexts.push({ kind: BETWEEN[reader], start: done, end: from + span[0], tag });
        const [start, end] = [from + span[0], (done = from + span[1])];
        if (name === 'block') read(readerOfBlock(groups!.language!), start, end);
        else if (name in PATTERNS) read(name as Reader, start, end, groups!.tag);
        else contexts.push({ kind: name as Context['kind'], start, end, tag });
      }
    }
    contexts.push({ kind: BETWEEN[reader], start: done, end: to, tag });
  }

  read(syntax, start, end);
  return (offset) => contexts[partitionPoint(contexts, (context) => context.end <= offset)]!;
}
