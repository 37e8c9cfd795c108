// ESLint drops a disabled report only after the rule has run. The rule must know sooner: it keeps a disabled name,
// and the other names have to yield to it.
import type { SourceCode } from 'eslint';
import type { Location } from '@alphaname/core';
import { compareLocations } from '@alphaname/scopes/internal';

interface Directive {
  readonly type: 'disable' | 'enable' | 'disable-line' | 'disable-next-line';
  /** The list of rules, without the description. */
  readonly value: string;
  readonly node: { readonly loc: { readonly start: Location; readonly end: Location } };
}

/** ESLint calls this method on the source code of every language, but leaves it out of JavaScript's types. */
interface HasDirectives {
  getDisableDirectives?(): { readonly directives: readonly Directive[] };
}

/** Tells whether ESLint would drop a report of this rule at a place. */
export function disabledPlaces(sourceCode: SourceCode, ruleId: string): (place: Location) => boolean {
  const lines = new Set<number>();
  const switches: (Location & { disables: boolean })[] = [];
  const { directives = [] } = (sourceCode as HasDirectives).getDisableDirectives?.() ?? {};
  for (const { type, value, node } of directives) {
    const rules: readonly string[] = value.match(/[^\s,'"]+/g) ?? [ruleId];
    if (!rules.includes(ruleId)) continue;
    const { start, end } = node.loc;
    if (type === 'disable-line') lines.add(start.line);
    else if (type === 'disable-next-line') lines.add(end.line + 1);
    else switches.push({ line: start.line, column: start.column + 1, disables: type === 'disable' });
  }
  return (place) =>
    lines.has(place.line) || switches.findLast((at) => compareLocations(at, place) <= 0)?.disables === true;
}
