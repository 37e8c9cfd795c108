// What to say of a request that names nothing.
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { didYouMean } from '@alphaname/core/internal';
import { wordsOf } from '../outside/words';
import { isModule } from '../repository/file-kinds';
import { sightingsIn } from './mentions/sightings';
import type { NameRequest } from './requests';
import type { Search, Text } from './search';

/**
 * Throws for a name that is nowhere. One that only others declare is a warning, unless nothing is left to do.
 * `owners` has those of each spelling's members.
 */
export function checkMatched(
  requests: readonly NameRequest[],
  matched: ReadonlySet<string>,
  owners: (spelling: string) => readonly string[],
  found: readonly Text[],
  search: Search,
  hasMoves: boolean,
): Diagnostic[] {
  const isIdle = !hasMoves && requests.every(({ key }) => !matched.has(key));
  return requests.flatMap(({ key, spelling, isBare, place, isDerived }): Diagnostic | [] => {
    if (matched.has(key) || (isDerived && !isIdle)) return [];
    if (place) throw unmatched(`There is no binding, export or member at ${key}.`);
    const users = found.filter(
      ({ path, text }) => isModule(path) && sightingsIn(text, [spelling]).length > 0,
    );
    const user = users.find((file) => search.isSource(file)) ?? users[0];
    if (!user) throw unmatched(`Nothing is named '${spelling}'.${nearestTo(spelling, search)}`);
    if (!isBare) {
      const known = owners(spelling).map((owner) => `${owner}.${spelling}`);
      throw unmatched(`There is no member '${key}'.${didYouMean(key, known)}`);
    }
    const message = `'${spelling}' stands in ${user.name}, but the repository's own code does not declare it, so it stays.`;
    if (isIdle) throw unmatched(message);
    return { ...unmatched(message).diagnostic, severity: 'warning' };
  });
}

export function nearestTo(typed: string, search: Search, wordsIn = wordsOf): string {
  const words = new Set(search.sources.flatMap(({ text }) => [...new Set(wordsIn(text))]));
  words.delete(typed);
  return didYouMean(typed, words);
}

export function unmatched(message: string): AlphanameError {
  return new AlphanameError('options', message, { code: 'unmatched-rename' });
}
