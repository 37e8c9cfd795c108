import { lazyPattern } from '../support/lazy-pattern';

export type NamingConvention = 'snake_case' | 'camelCase' | 'PascalCase' | 'UPPER_CASE';
export type Initial = 'upper' | 'lower';

// A few characters, such as `ǅ` and `Ⓐ`, are capitals to some compilers only, so they pass for neither case.
const INITIALS = {
  upper: lazyPattern(String.raw`^\p{Lu}`),
  lower: lazyPattern(String.raw`^(?![\p{Uppercase}\p{Lt}])`),
};
const SMALL_LETTER = lazyPattern(String.raw`\p{CWU}`);
const LEADING_MARKS = lazyPattern(String.raw`^[\p{Pc}$]*`);

export function hasInitial(name: string, initial: Initial): boolean {
  return INITIALS[initial]().test(name);
}

/** The name with its start in the given case. A letter goes in front when the name has none to change. */
export function withInitial(name: string, initial: Initial, isLegal: (name: string) => boolean): string {
  if (hasInitial(name, initial)) return name;
  const bare = name.replace(/^_+/, '');
  const changed = initial === 'upper' ? capitalize(bare) : decapitalize(name);
  if (hasInitial(changed, initial) && isLegal(changed)) return changed;
  return initial === 'upper' ? `X${bare}` : `x${name}`;
}

/**
 * Where a word starts without an underscore before it. A capital here is what changes when lowercased (CWL), and a
 * small letter the reverse (CWU). Letters such as `ℂ`, which never change, would split a word anew on every run.
 */
const WORD_START = lazyPattern(
  [
    // `parse|HTML`
    String.raw`(?<=[^\p{CWL}\p{Nd}_$])(?=\p{CWL})`,
    // `utf8|Decode` and `base64|URL`, but a lone capital belongs to its digit: `vec3D`, `render2D|Text`.
    String.raw`(?<=\p{Nd})(?=\p{CWL}\p{CWU}|\p{CWL}{2}(?!\p{CWU})|\p{CWL}{2}s(?!\p{CWU}))`,
    // `HTML|String`, but `URLs` and `IPv6` are whole.
    String.raw`(?<=\p{CWL})(?=\p{CWL}\p{CWU})(?!\p{CWL}[sv](?!\p{CWU}))`,
  ].join('|'),
);

/** Common words whose own capitals do not start a word. */
const MIXED_CASE_WORDS = lazyPattern(String.raw`(?:NaN|OAuth|^oAuth|^iOS|^iPhone)(?!\p{CWU})`, 'g');
const UNBROKEN = lazyPattern(String.raw`[\p{L}\p{M}\p{N}]+`, 'g');

export interface Word {
  readonly text: string;
  /** Its offset in the name. */
  readonly start: number;
}

/** Splits names into words, and writes them in a convention. An acronym is one word, with its own capitals. */
export class Casing {
  /** Each acronym by its small letters. Digits at the end are left out, so that `OAuth` serves for `oauth2`. */
  readonly #spellings: ReadonlyMap<string, string>;
  readonly #acronyms: AcronymPatterns | undefined;

  constructor(acronyms: readonly string[] = []) {
    this.#spellings = new Map(acronyms.map(withoutNumber).map((word) => [word.toLowerCase(), word]));
    this.#acronyms = acronyms.length > 0 ? acronymPatterns(acronyms) : undefined;
  }

  /** The words of any string: `_parseHTML5-file` has `parse`, `HTML5` and `file`. */
  words(name: string): Word[] {
    return [...name.matchAll(UNBROKEN())].flatMap(({ 0: run, index }) =>
      this.#split(run).map((text) => ({ text, start: (index += text.length) - text.length })),
    );
  }

  /** A word as it stands inside a camelCase name: `html` is `Html`, or `HTML` if that is an acronym. */
  capitalized(word: string): string {
    const letters = withoutNumber(word);
    return capitalize((this.#spellings.get(letters.toLowerCase()) ?? letters) + word.slice(letters.length));
  }

  /** Leading underscores carry meaning, and the tail is what numbering adds: `_`, `2`, `_2`, `___0`. */
  inConvention(name: string, convention: NamingConvention): string {
    const start = LEADING_MARKS().exec(name)![0].length;
    let end = name.length;
    while (end > start && '_0123456789'.includes(name[end - 1]!)) end--;
    const body = name.slice(start, end);
    // UPPER_CASE is deliberate in every language.
    if (!hasSmallLetter(body)) return name;
    return name.slice(0, start) + this.#convert(body, convention) + name.slice(end);
  }

  #convert(body: string, convention: NamingConvention): string {
    if (convention === 'snake_case') return this.#split(body).join('_').toLowerCase();
    if (convention === 'UPPER_CASE') return this.#split(body).join('_').toUpperCase();
    const joined = joinWords(this.#acronyms ? this.#withAcronyms(body, convention) : body);
    return convention === 'camelCase' ? decapitalize(joined) : capitalize(joined);
  }

  #withAcronyms(body: string, convention: NamingConvention): string {
    let name = '';
    let end = 0;
    for (const { text, start } of this.words(body)) {
      const isAcronym = this.#spellings.has(withoutNumber(text).toLowerCase());
      const isSmall = start === 0 && convention === 'camelCase';
      name += body.slice(end, start);
      name += !isAcronym ? text : isSmall ? text.toLowerCase() : this.capitalized(text);
      end = start + text.length;
    }
    return name + body.slice(end);
  }

  /** Cuts where a capital starts a word. The capitals inside an acronym are masked first. */
  #split(text: string): string[] {
    const mask = (word: string): string => word.replace(/(?<=.).*/u, (rest) => 'x'.repeat(rest.length));
    const acronyms = this.#acronyms;
    const masked = acronyms ? text.replace(acronyms.run, (run) => run.replace(acronyms.one, mask)) : text;
    let end = 0;
    return masked
      .replace(MIXED_CASE_WORDS(), mask)
      .split(WORD_START())
      .map(({ length }) => text.slice(end, (end += length)));
  }
}

interface AcronymPatterns {
  readonly one: RegExp;
  /** Acronyms side by side, as in `APIURL`, that are no part of a longer word, as `ID` is of `VALID`. */
  readonly run: RegExp;
}

function acronymPatterns(acronyms: readonly string[]): AcronymPatterns {
  const longestFirst = (words: readonly string[]): string =>
    words.toSorted((a, b) => b.length - a.length).join('|') || '(?!)';
  const mixed = acronyms
    .filter(hasSmallLetter)
    .flatMap((word) => [capitalize(word), word.replace(/^./u, (first) => first.toLowerCase())]);
  const one = longestFirst([...acronyms, ...mixed]);
  const run = [
    String.raw`(?:(?<!\p{L})|(?<!\p{CWL})(?=\p{CWL}))(?:${one})+(?=s?(?!\p{CWU}))(?!\p{CWL}(?!\p{CWU}))`,
    // One with small letters in it stands out among capitals: `MY|GraphQL|API`.
    String.raw`(?:(?<!\p{L})|(?=\p{CWL}))(?:${longestFirst(mixed)})(?=s?(?!\p{CWU}))`,
  ].join('|');
  return { one: new RegExp(one, 'gu'), run: new RegExp(run, 'gu') };
}

function withoutNumber(word: string): string {
  return word.replace(/(?<!\d)\d+$/, '');
}

export function hasSmallLetter(text: string): boolean {
  return SMALL_LETTER().test(text);
}

/** An underscore stays where no capital can take its place, as in `v1_2`. */
function joinWords(body: string): string {
  return body.replace(/(_+)([^_]*)/g, (whole, _: string, word: string) => {
    const capitalized = capitalize(word);
    return hasInitial(capitalized, 'upper') ? capitalized : whole;
  });
}

function capitalize(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

/** `HTMLParser` becomes `htmlParser`, and `MAX_SIZE` becomes `max_size`. */
function decapitalize(name: string): string {
  if (!hasSmallLetter(name)) return name.toLowerCase();
  if (hasInitial(name, 'lower')) return name;
  const firstWord = name.split(WORD_START(), 1)[0]!;
  return firstWord.toLowerCase() + name.slice(firstWord.length);
}
