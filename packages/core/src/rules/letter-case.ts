import { lazyPattern } from '../support/lazy-pattern';
import type { NamingConvention } from '../targets/definition';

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

/** Leading underscores carry meaning, and the tail is what numbering adds: `_`, `2`, `_2`, `___0`. */
export function inConvention(name: string, convention: NamingConvention): string {
  const start = LEADING_MARKS().exec(name)![0].length;
  let end = name.length;
  while (end > start && '_0123456789'.includes(name[end - 1]!)) end--;
  const body = name.slice(start, end);
  // UPPER_CASE is deliberate in every language.
  if (!SMALL_LETTER().test(body)) return name;
  return name.slice(0, start) + CONVENTIONS[convention](body) + name.slice(end);
}

const CONVENTIONS: Record<NamingConvention, (body: string) => string> = {
  snake_case: (body) => separateWords(body).toLowerCase(),
  UPPER_CASE: (body) => separateWords(body).toUpperCase(),
  camelCase: (body) => decapitalize(joinWords(body)),
  PascalCase: (body) => capitalize(joinWords(body)),
};

function separateWords(body: string): string {
  const folded = body.replace(MIXED_CASE_WORDS(), (word) => word[0]! + word.slice(1).toLowerCase());
  return folded.split(WORD_START()).join('_');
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
  if (!SMALL_LETTER().test(name)) return name.toLowerCase();
  if (hasInitial(name, 'lower')) return name;
  const firstWord = name.split(WORD_START(), 1)[0]!;
  return firstWord.toLowerCase() + name.slice(firstWord.length);
}
