import { lazyPattern } from '../support/lazy-pattern';

/** Each symbol's word. An empty word leaves the symbol out. */
export type SymbolWords = Readonly<Record<string, string>>;

/** The symbols that can carry meaning. Brackets, quotes and the like never do. */
// prettier-ignore
const WORDS: SymbolWords = {
  '+': 'plus', '-': 'minus', '*': 'star', '%': 'percent', '&': 'and', '|': 'or', '!': 'not', '=': 'equals',
  '<': 'less', '>': 'greater', '^': 'caret', '~': 'tilde', '#': 'sharp', '@': 'at', '.': 'dot',
  $: 'dollar', '€': 'euro', '£': 'pound', '¥': 'yen', '°': 'degrees',
  '±': 'plus minus', '×': 'times', '≠': 'not equals', '≤': 'less equals', '≥': 'greater equals',
};

const PART = String.raw`[\p{L}\p{M}\p{N}]`;

/** A hyphen and a dot mostly join words. They are read as in `-1`, `a--1`, `-name`, `AB-` and `.net`. */
const JOINER = lazyPattern(String.raw`(?!(?<!${PART})-\p{N}|^[-.]${PART}|(?<=${PART})-$)[-.]`, 'y');
/** What only decorates a name: the marks of `$ref`, `@type`, `#text`, `Stop!` and `Page<User>`. */
const DECORATION = lazyPattern(
  String.raw`(?<!${PART})[$@#]{1,9}[_\p{L}]|(?<=${PART}!{0,9})!(?!=)|<\p{L}[^>]{0,200}>|>(?<=<\p{L}[^<]{0,200})`,
  'y',
);
const APOSTROPHE = lazyPattern(String.raw`(?<=\p{L})['\u2019](?=\p{L})`, 'y');

/** Writes each symbol that carries meaning as a word: `C++` becomes `C plus plus`. The others are left as they are. */
export function spellOut(text: string, chosen: SymbolWords, isLegal: (symbol: string) => boolean): string {
  const longestFirst = Object.keys(chosen).sort((a, b) => b.length - a.length);
  let spelled = '';
  for (let index = 0; index < text.length;) {
    const isAt = (pattern: RegExp): boolean => Object.assign(pattern, { lastIndex: index }).test(text);
    const symbol = longestFirst.find((key) => text.startsWith(key, index)) ?? text[index]!;

    let word: string | undefined;
    if (symbol.length === 1 && isAt(JOINER())) word = undefined;
    else if (Object.hasOwn(chosen, symbol)) word = chosen[symbol];
    else if (WORDS[symbol] && !isLegal(symbol) && !isAt(DECORATION())) word = WORDS[symbol];

    if (word !== undefined) spelled += ` ${word} `;
    else if (!isAt(APOSTROPHE())) spelled += symbol;
    index += symbol.length;
  }
  return spelled.trim() === '' ? text : spelled;
}
