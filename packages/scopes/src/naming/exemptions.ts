// Where a linter's rule is turned off. ESLint drops a disabled report only after the rule has run. We must know sooner:
// a disabled name stays, and the other names have to yield to it.
import type { Location } from '@alphaname/core';
import { LineIndex, partitionPoint } from '@alphaname/core/internal';
import { compareLocations, type Locate } from '../plan/places';
import type { Place, Resolution } from '../resolve/model';
import type { Exemptions } from './model';

export interface LintDirective {
  /** `config` is for `eslint no-shadow: off`. */
  readonly type: 'disable' | 'enable' | 'disable-line' | 'disable-next-line' | 'config';
  /** The list of rules, without the description. */
  readonly value: string;
  readonly start: Location;
  readonly end: Location;
}

const DIRECTIVE = /^\s*eslint(?:-(enable|disable(?:(?:-next)?-line)?))?(\s[^]*)?$/;

/** `comment` is the text between a comment's marks, and `span` gives where that starts and ends. */
function directiveIn(comment: string, span: () => [Location, Location]): LintDirective[] {
  const [found, type = 'config', rest = ''] = DIRECTIVE.exec(comment) ?? [];
  if (found === undefined) return [];
  const [start, end] = span();
  return [{ type: type as LintDirective['type'], value: rest.split(/\s--+\s/)[0]!, start, end }];
}

/** For a text that is not parsed. `comments` finds them, and its one group that matches is what is between the marks. */
export function directivesIn(text: string, comments: RegExp): LintDirective[] {
  const lines = new LineIndex(text);
  return [...text.matchAll(comments)].flatMap((match) =>
    directiveIn(match.slice(1).join(''), () => [
      lines.locate(match.index),
      lines.locate(match.index + match[0].length),
    ]),
  );
}

/** Tells whether ESLint would drop a report of a rule at a place. */
export function disabledPlaces(
  directives: readonly LintDirective[],
  id: string,
): (place: Location) => boolean {
  const lines = new Set<number>();
  const switches: (Location & { disables: boolean })[] = [];
  for (const { type, value, start, end } of directives) {
    if (type === 'config' && isReconfigured(value, id)) return () => true;
    const rules: readonly string[] = value.match(/[^\s,'"]+/g) ?? [id];
    if (type === 'config' || !rules.includes(id)) continue;
    if (type === 'disable-line') lines.add(start.line);
    else if (type === 'disable-next-line') lines.add(end.line + 1);
    else switches.push({ ...start, disables: type === 'disable' });
  }
  switches.sort(compareLocations);
  return (place) => {
    const last = switches[partitionPoint(switches, (at) => compareLocations(at, place) <= 0) - 1];
    return lines.has(place.line) || last?.disables === true;
  };
}

/** Turned off, or given options of its own. Either way, those of the config do not hold in this file. */
function isReconfigured(settings: string, id: string): boolean {
  const all = settings.matchAll(/([\w@/-]+)['"]?\s*:\s*\[?\s*['"]?(off|0|\w+['"]?\s*,\s*\{)/g);
  return [...all].some(([, rule]) => rule === id);
}

export function exemptPlaces(
  { comments }: Resolution,
  locate: Locate,
  exemptions: Exemptions | undefined,
): (place: Place) => boolean {
  if (typeof exemptions !== 'object') return () => exemptions === 'ignored';
  const at = (start: number): Location => locate({ type: 'Comment', start, end: start });
  const directives = comments.flatMap(({ type, value, start, end }) =>
    // Only the directives for one line may stand in a line comment.
    directiveIn(value, () => [at(start), at(end)]).filter(
      (each) => !type.endsWith('Line') || each.type.endsWith('line'),
    ),
  );
  if (directives.length === 0) return () => false;
  const isDisabled = disabledPlaces(directives, exemptions.ruleId);
  return (place) => isDisabled(locate(place));
}
