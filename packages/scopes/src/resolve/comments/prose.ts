// `comments: 'rename'`: the names in a comment's prose, where the spelling is plainly code. They are found once the
// plan is made, so prose has no say in which names are chosen.
import { bindingNamed } from '../look-up';
import type { Binding, ProseName, Scope } from '../model';
import type { Comment } from '../node';
import { valueStartOf } from '../positions';
import { Cursor } from './cursor';
import { documentedScope } from './documented';
import { NAME, NAME_PART } from './name';

/** A tool reads these, and they are no prose. */
const FOR_A_TOOL =
  /^[\s*]*(?:alphaname:|(?:eslint|jshint|jslint|prettier|biome|oxlint|istanbul|c8|v8)[\s-]|webpack[A-Z]|[#@] ?(?:source|__|jsx|vite-)|\/ *<|flow-include\b)|^[ \t]*:/;
const CODE_SPAN = /(`+)[^]*?\1/g;
/** Camel case or snake case. */
const LOOKS_LIKE_CODE = /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[^\W_]_+[^\W_]/;
const WORD = new RegExp(
  // Not a member, a tag, or a part of a path, of an address or of a hyphenated name.
  String.raw`(?<!${NAME_PART}|[^.]\.|^\.|[#@/\\~]|\w-)${NAME}(?!${NAME_PART}|/\w|-\w|@\w|\.(?:[cm]?[jt]sx?|json|md|css|html|vue|svelte)\b)`,
  'g',
);
const URL = /\b[a-z]+:\/\/\S+/g;
/** A tag with its type and what it declares. The resolver has read those, and knows a key from a reference. */
const TAG = /(?<![^\s*{])@(\w+)[\s*]*/g;
const TAGS_WITH_A_NAME =
  /^(param|arg|argument|prop|property|typedef|callback|template|typeParam|member|var|event|fires|module)$/;
const NAME_OF_A_TAG = /[\s*]*(?:\[[^\]\n]*\]|\S+)/y;

type Span = readonly [start: number, end: number];

export function findProseNames(
  program: Scope,
  comments: readonly Comment[],
  renamed: ReadonlyMap<Binding, string>,
): ProseName[] {
  const oldNames = new Set([...renamed.keys()].map(({ name }) => name));
  const resolved = new Set(
    [...renamed.keys()].flatMap(({ indirectOccurrences }) =>
      indirectOccurrences.map(({ node }) => node.start),
    ),
  );
  const cursor = new Cursor(program);
  const found: ProseName[] = [];
  for (const comment of comments) {
    const words = codeWordsIn(comment, oldNames);
    if (words.length === 0) continue;
    const level = cursor.seek(comment);
    const scope = documentedScope(cursor, level) ?? level.scope;
    for (const { 0: name, index } of words) {
      const binding = bindingNamed(name, scope);
      const start = valueStartOf(comment) + index;
      const newName = binding && renamed.get(binding);
      if (newName && !resolved.has(start)) found.push({ start, end: start + name.length, name, newName });
    }
  }
  return found;
}

function codeWordsIn({ type, value }: Comment, names: ReadonlySet<string>): RegExpExecArray[] {
  const words = [...value.matchAll(WORD)].filter(([word]) => names.has(word));
  if (words.length === 0 || !/(Line|Block)$/.test(type) || FOR_A_TOOL.test(value)) return [];
  const code = spansOf(value, CODE_SPAN);
  const skipped = [...spansOf(value, URL), ...(value.startsWith('*') ? tagSpans(value) : [])];
  return words.filter(({ 0: word, index }) => {
    if (covers(skipped, index)) return false;
    const after = value.slice(index + word.length, index + word.length + 2);
    const isKey = /^\??:/.test(after) && /[{,][\s*]*$/.test(value.slice(Math.max(0, index - 40), index));
    if (isKey) return false;
    return covers(code, index) ? !/^["']/.test(after) : LOOKS_LIKE_CODE.test(word);
  });
}

function spansOf(text: string, pattern: RegExp): Span[] {
  return [...text.matchAll(pattern)].map(({ 0: match, index }) => [index, index + match.length]);
}

function covers(spans: readonly Span[], offset: number): boolean {
  return spans.some(([start, end]) => start <= offset && offset < end);
}

function tagSpans(text: string): Span[] {
  return [...text.matchAll(TAG)].map(({ 0: opening, 1: tag, index }) => {
    let end = index + opening.length;
    if (tag === 'import') return [index, end + text.slice(end).search(/\bfrom\s*(["']).*?\1|$/)];
    for (let depth = 0; end < text.length && (depth > 0 || text[end] === '{'); end++) {
      depth += text[end] === '{' ? 1 : text[end] === '}' ? -1 : 0;
    }
    NAME_OF_A_TAG.lastIndex = end;
    return [index, TAGS_WITH_A_NAME.test(tag!) && NAME_OF_A_TAG.test(text) ? NAME_OF_A_TAG.lastIndex : end];
  });
}
