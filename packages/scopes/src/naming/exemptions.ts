// Where a linter's rule is turned off. ESLint drops a disabled report only after the rule has run. We must know sooner:
// a disabled name stays, and the other names have to yield to it.
import type { Location } from '@alphaname/core';
import { compareLocations, type Locate } from '../plan/places';
import type { Place, Resolution } from '../resolve/model';
import type { Exemptions } from './model';

/** The text between a comment's marks, and where the comment starts and ends. */
export interface LocatedComment {
  readonly value: string;
  readonly start: Location;
  readonly end: Location;
}

/** What comes after ` -- ` is the author's reason. */
const DIRECTIVE = /^\s*eslint(?:-(enable|disable(?:(?:-next)?-line)?))?(?:\s([^]*?))??(?:\s--+\s[^]*)?$/;

/** Tells whether ESLint would drop a report of a rule at a place. */
export function disabledPlaces(
  comments: readonly LocatedComment[],
  id: string,
): (place: Location) => boolean {
  const lines = new Set<number>();
  const switches: (Location & { disables: boolean })[] = [];
  for (const { value, start, end } of comments) {
    const [directive, type, list = ''] = DIRECTIVE.exec(value) ?? [];
    const rules: readonly string[] = list.match(/[^\s,:'"]+/g) ?? (type ? [id] : []);
    if (directive === undefined || !rules.includes(id)) continue;
    // `/* eslint no-shadow: off */` holds for the whole file. With other options, the config's do not hold either.
    if (
      !type &&
      /\b(?:off|0)\b|\{/.test(
        list.slice(list.indexOf(id) + id.length).split(/,\s*['"]?[\w@/-]+['"]?\s*:/)[0]!,
      )
    )
      return () => true;
    if (type === 'disable-line') lines.add(start.line);
    else if (type === 'disable-next-line') lines.add(end.line + 1);
    else if (type) switches.push({ ...start, disables: type === 'disable' });
  }
  switches.sort(compareLocations);
  return (place) =>
    lines.has(place.line) || switches.findLast((at) => compareLocations(at, place) <= 0)?.disables === true;
}

export function exemptPlaces(
  { comments }: Resolution,
  locate: Locate,
  exemptions: Exemptions | undefined,
): (place: Place) => boolean {
  if (typeof exemptions !== 'object') return () => exemptions === 'ignored';
  const at = (start: number): Location => locate({ type: 'Comment', start, end: start });
  const directives = comments
    // Only the directives for one line may stand in a line comment.
    .filter(({ type, value }) => (type.endsWith('Line') ? /eslint-\S+-line/ : /eslint/).test(value))
    .map(({ value, start, end }) => ({ value, start: at(start), end: at(end) }));
  if (directives.length === 0) return () => false;
  const isDisabled = disabledPlaces(directives, exemptions.ruleId);
  return (place) => isDisabled(locate(place));
}
