// The names near a given one that may meet an entry. A name is taken apart, each part is put right, and it is joined
// again. With `{ format: ['PascalCase'], prefix: ['is'], leadingUnderscore: 'forbid' }`:
//
//     _IS_READY   →   _ | IS | READY   →   | is | Ready   →   isReady
//
// No word is ever chosen or made up. The only one that is added is a prefix or a suffix that has no alternative.
import { cut, type End, type Entry, hasAt, satisfies } from './entry';
import { hasFormat, inFormat, nearestFirst, wordsOf } from './formats';
import { UNDERSCORES } from './model';

/** The nearest first. The caller checks them: one may fall under another entry, or break this one in a new way. */
export function repairs(name: string, entry: Entry): string[] {
  const [lead, core, trail] = splitUnderscores(name);
  if (core === '') return [];
  const before = underscoresFor('leading', lead, entry);
  const after = underscoresFor('trailing', trail, entry);
  return withAffix('leading', core, entry).flatMap(({ affix: prefix, rest }) =>
    withAffix('trailing', rest, entry).flatMap(({ affix: suffix, rest: body }) =>
      bodies(body, core, entry).map((repaired) => before + prefix + repaired + suffix + after),
    ),
  );
}

/** Ways to tell a name from its namesakes, the best first. The mark goes before the suffix: `Parse2Error`. */
export function numberings(name: string, entry: Entry | undefined): ((number: number) => string)[] {
  const [lead, core, trail] = splitUnderscores(name);
  const suffix = entry?.affixes.trailing.find((each) => core.endsWith(each)) ?? '';
  const stem = lead + cut('trailing', core, suffix.length);
  const marks: ((number: number) => string)[] = [
    (number) => (/\d$/.test(stem) ? `_${number}` : `${number}`),
    (number) => `_${letters(number)}`.toLowerCase(),
    (number) => `_${letters(number)}`,
    letters,
    (number) => letters(number).toLowerCase(),
  ];
  // Letters are set off by an underscore only in a name whose words are.
  const isSnake = entry?.formats.some((each) => each.includes('_') && hasFormat(core, each));
  return marks
    .filter((mark, rank) => isSnake || rank === 0 || !mark(2).startsWith('_'))
    .map((mark) => (number) => stem + mark(number) + suffix + trail);
}

/** As in a spreadsheet: 2 is `B`, and 27 is `AA`. */
function letters(number: number): string {
  const last = String.fromCharCode('A'.charCodeAt(0) + ((number - 1) % 26));
  return number > 26 ? letters(Math.floor((number - 1) / 26)) + last : last;
}

function splitUnderscores(name: string): [lead: string, core: string, trail: string] {
  return /^(_*)(.*?)(_*)$/s.exec(name)!.slice(1) as [string, string, string];
}

function underscoresFor(end: End, had: string, { underscores, formats, affixes }: Entry): string {
  const setting = underscores[end];
  if (!setting) return formats.length > 0 || affixes[end].length > 0 ? '' : had;
  const counts: readonly number[] = UNDERSCORES[setting];
  return '_'.repeat(counts.find((count) => count <= had.length) ?? counts[0]!);
}

/** The ways to give a name one of the affixes. Choosing among several that it does not have takes a judgement. */
function withAffix(end: End, name: string, entry: Entry): { affix: string; rest: string }[] {
  const affixes = entry.affixes[end];
  if (affixes.length === 0) return [{ affix: '', rest: name }];
  const present = affixes.flatMap((affix) => {
    const rest = withoutAffix(end, name, affix, entry);
    return rest === undefined ? [] : [{ affix, rest }];
  });
  return present.length > 0 || affixes.length > 1 ? present : [{ affix: affixes[0]!, rest: name }];
}

/** A name has an affix as a whole word, in any case: `is_ready` and `IsReady` have `is`, and `island` has not. */
function withoutAffix(end: End, name: string, affix: string, { casing }: Entry): string | undefined {
  const [, word] = splitUnderscores(affix);
  if (!hasAt(end, name.toLowerCase(), word.toLowerCase())) return undefined;
  const rest = trimmed(cut(end, name, word.length));
  const count = (text: string): number => wordsOf(text, casing).length;
  const isWhole = !/\p{L}/u.test(word) || count(word) + count(rest) === count(name);
  const isInitial = end === 'leading' && word.length === 1 && INITIAL.test(name);
  return isWhole || isInitial ? rest : undefined;
}

/** The `I` of `IStore` and `IHTTPClient`. What would be left of `IPAddress` or `IOStream` is no word. */
const INITIAL = /^\p{Lu}(?:\p{Lu}\p{Ll}|\p{Lu}+\d|\p{Lu}{3}(?!$)|\p{Lu}{3,}$)/u;

const trimmed = (text: string): string => text.replace(/^[-_ ]+|[-_ ]+$/g, '');

function bodies(body: string, whole: string, entry: Entry): string[] {
  const { formats, custom, casing } = entry;
  // The `ROWS` of `HAS_ROWS` would pass for PascalCase.
  const isFine = (text: string): boolean =>
    formats.length === 0 || (!whole.includes('_') && formats.some((format) => hasFormat(text, format)));
  const formatted = (text: string): string[] => [
    ...(isFine(text) ? [text] : []),
    ...nearestFirst(formats, text).map((format) => inFormat(text, format, whole, casing)),
  ];
  const options = formatted(body);
  const banned = [body, options[0]!].find((text) => custom?.match === false && !satisfies(text, custom));
  if (banned === undefined) return options;
  // `IStore` is to lose its `I`, and not to slip past the ban as `iStore` or `I_STORE`.
  const rest = stripped(banned, entry);
  return rest === undefined ? options.slice(0, 1) : formatted(rest);
}

/** The name without what `custom` bans, if that can be told from the rest. */
function stripped(name: string, entry: Entry): string | undefined {
  const found = entry.custom!.regex.exec(name);
  if (!found) return name;
  const span = bannedSpan(name, found.index, found.index + found[0].length, entry);
  const rest = span && trimmed(name.slice(0, span[0]) + name.slice(span[1]).replace(/^[-_ ]+/, ''));
  return rest && /\p{L}/u.test(rest) ? stripped(rest, entry) : undefined;
}

/** A pattern often looks at a neighbour too, as `^I[A-Z]` does, so only a word that it covers whole is taken. */
function bannedSpan(
  name: string,
  start: number,
  end: number,
  { casing }: Entry,
): [number, number] | undefined {
  if (start === end) return undefined;
  if (!/\p{L}/u.test(name.slice(start, end))) return [start, end];
  if (start === 0 && end <= 3 && /^\p{Lu}{2}/u.test(name)) return INITIAL.test(name) ? [0, 1] : undefined;
  // A ban on long names does not say which word can go.
  if (end - start === name.length) return undefined;
  const word = casing.words(name).find((each) => each.start >= start && each.start + each.text.length <= end);
  return word && [word.start, word.start + word.text.length];
}
