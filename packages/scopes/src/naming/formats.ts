// The formats: which names have one, and how to put words into one. The tests are as lenient as the linter's, to which
// `$a` is in camelCase and in PascalCase, and `aBC` is in camelCase.
import type { Casing } from '@alphaname/core/internal';
import type { Format } from './model';

const isLower = (text: string): boolean => text === text.toLowerCase();
const isUpper = (text: string): boolean => text === text.toUpperCase();
const isCapital = (letter: string): boolean => isUpper(letter) && !isLower(letter);
const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/** A hyphen or a space can only stand in the name of a file. */
const isJoined = (name: string): boolean => !/[-_ ]/.test(name);
const isSnake = (name: string): boolean => !/^_|__|_$|[- ]/.test(name);

function hasAdjacentCapitals(name: string, startsWithOne: boolean): boolean {
  const capitals = name.split('').map((letter, at) => (at === 0 ? startsWithOne : isCapital(letter)));
  return capitals.some((capital, at) => capital && capitals[at + 1]);
}

const isCamel = (name: string): boolean => isLower(name.charAt(0)) && isJoined(name);
const isPascal = (name: string): boolean => isUpper(name.charAt(0)) && isJoined(name);

const TESTS: Record<Format, (name: string) => boolean> = {
  camelCase: isCamel,
  strictCamelCase: (name) => isCamel(name) && !hasAdjacentCapitals(name, false),
  PascalCase: isPascal,
  StrictPascalCase: (name) => isPascal(name) && !hasAdjacentCapitals(name, true),
  snake_case: (name) => isLower(name) && isSnake(name),
  UPPER_CASE: (name) => isUpper(name) && isSnake(name),
  'kebab-case': (name) => isLower(name) && !/^-|--|-$|[_ ]/.test(name),
};

export function hasFormat(name: string, format: Format): boolean {
  return TESTS[format](name);
}

/** After a word of one letter, a strict format has no room for another capital: `getAvalue`. */
function strictHumps(words: readonly string[], startsWithCapital: boolean): string {
  return words.reduce((name, word) => {
    const hasRoom = name === '' ? startsWithCapital : !hasAdjacentCapitals(`${name}A`, startsWithCapital);
    return name + (hasRoom ? capitalize(word.toLowerCase()) : word.toLowerCase());
  }, '');
}

/** `hump` writes a word as it stands inside a camelCase name. */
const WRITERS: Record<Format, (words: readonly string[], hump: (word: string) => string) => string> = {
  camelCase: ([first = '', ...rest], hump) => first.toLowerCase() + rest.map(hump).join(''),
  strictCamelCase: (words) => strictHumps(words, false),
  PascalCase: (words, hump) => words.map(hump).join(''),
  StrictPascalCase: (words) => strictHumps(words, true),
  snake_case: (words) => words.join('_').toLowerCase(),
  UPPER_CASE: (words) => words.join('_').toUpperCase(),
  'kebab-case': (words) => words.join('-').toLowerCase(),
};

/** An acronym keeps its capitals where it can be told from the other words: `parse_HTML`, but not `MAX_ROWS`. */
export function inFormat(part: string, format: Format, whole: string, casing: Casing): string {
  const hump = (word: string): string => casing.capitalized(isUpper(whole) ? word.toLowerCase() : word);
  return WRITERS[format](wordsOf(part, casing), hump);
}

/** A mark such as `$` stays on its word: `user_name$` has `user` and `name$`. */
export function wordsOf(name: string, casing: Casing): string[] {
  return name.split(/[-_ ]+/).flatMap((piece) => {
    const cuts = casing.words(piece).flatMap(({ text, start }, index) => {
      const isAfterMark = !/[\p{L}\p{N}]$/u.test(piece.slice(0, start));
      return index === 0 || (isAfterMark && !isCapital(text.charAt(0))) ? [] : start;
    });
    return piece === '' ? [] : [0, ...cuts].map((start, index) => piece.slice(start, cuts[index]));
  });
}

/** The formats that change the least come first: `my_var` is nearer to `myVar` than to `MyVar` or `MY_VAR`. */
export function nearestFirst(formats: readonly Format[], name: string): Format[] {
  const distance = (format: Format): number => {
    if (isUpper(name)) return format === 'UPPER_CASE' ? 0 : 1;
    if (format === 'UPPER_CASE') return 3;
    const changesInitial = format.endsWith('PascalCase') !== isCapital(name.charAt(0));
    const changesJoints = isJoined(format) !== isJoined(name);
    return Number(changesInitial) + Number(changesJoints);
  };
  return formats.toSorted((a, b) => distance(a) - distance(b));
}
