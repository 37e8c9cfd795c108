import { kebabCase } from '../words';

/** A whole word that spells a name, as it is or in kebab case. */
export interface Sighting {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly isKebab: boolean;
}

const NAME_PART = String.raw`[$\p{ID_Continue}]`;

/** A pattern for some names as whole words. In a string, `\nlist` is a line break and `list`. */
export function wholeWords(names: Iterable<string>): RegExp {
  return new RegExp(`(?<=^|[^$\\\\\\p{ID_Continue}]|\\\\[nrt])(?:${choiceOf(names)})(?!${NAME_PART})`, 'gu');
}

/** Tells whether a text has one of some words. A plain search is many times faster, and rules most texts out. */
export function searcherFor(words: Iterable<string>): (text: string) => boolean {
  const all = [...words];
  const [plain, whole] = [new RegExp(choiceOf(all)), wholeWords(all)];
  return (text) => plain.test(text) && text.search(whole) >= 0;
}

function choiceOf(words: Iterable<string>): string {
  return [...words].map((word) => word.replaceAll('$', '\\$')).join('|') || '(?!)';
}

/** Each spelling, and the name that it stands for. */
export function spellingsOf(names: Iterable<string>): Map<string, string> {
  const plain = [...names].map((name) => [name, name] as const);
  const kebabs = plain
    .map(([name]) => [kebabCase(name), name] as const)
    .filter(([kebab]) => kebab.includes('-'));
  return new Map([...kebabs, ...plain]);
}

export function sightingsIn(text: string, names: Iterable<string>): Sighting[] {
  const spellings = new Map([...spellingsOf(names)].filter(([spelling]) => text.includes(spelling)));
  const longestFirst = [...spellings.keys()].sort((a, b) => b.length - a.length);
  return [...text.matchAll(wholeWords(longestFirst))].flatMap(({ 0: found, index: start }) => {
    const [name, end] = [spellings.get(found)!, start + found.length];
    const isKebab = found !== name;
    return isKebab && (text[start - 1] === '-' || text[end] === '-') ? [] : { name, start, end, isKebab };
  });
}
