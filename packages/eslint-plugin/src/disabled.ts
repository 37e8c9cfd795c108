// ESLint drops a disabled report only after the rule has run. The rule must know sooner: it keeps a disabled name,
// and the other names have to yield to it.
import type { Rule } from 'eslint';
import type { Location } from '@alphaname/core';
import { LineIndex, partitionPoint } from '@alphaname/core/internal';
import { compareLocations, fileKindOf } from '@alphaname/scopes/internal';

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
export function disabledPlaces({ sourceCode, filename, id }: Rule.RuleContext): (place: Location) => boolean {
  const lines = new Set<number>();
  const switches: (Location & { disables: boolean })[] = [];
  const { directives = [] } = (sourceCode as HasDirectives).getDisableDirectives?.() ?? {};
  const inMarkup = fileKindOf(filename)?.framework ? markupDirectives(sourceCode.text) : [];
  for (const { type, value, node } of [...directives, ...inMarkup]) {
    const rules: readonly string[] = value.match(/[^\s,'"]+/g) ?? [id];
    if (!rules.includes(id)) continue;
    const { start, end } = node.loc;
    if (type === 'disable-line') lines.add(start.line);
    else if (type === 'disable-next-line') lines.add(end.line + 1);
    else switches.push({ line: start.line, column: start.column + 1, disables: type === 'disable' });
  }
  switches.sort(compareLocations);
  return (place) => {
    const last = switches[partitionPoint(switches, (at) => compareLocations(at, place) <= 0) - 1];
    return lines.has(place.line) || last?.disables === true;
  };
}

/** The ESLint plugins of Vue and Svelte also honour `<!-- eslint-disable-next-line -->` and the like. */
function markupDirectives(text: string): Directive[] {
  const lines = new LineIndex(text);
  const comments = text.matchAll(/<!--\s*eslint-(enable|disable(?:(?:-next)?-line)?)(\s[^]*?)?-->/g);
  return [...comments].map(({ 0: comment, 1: type, 2: rest = '', index }) => ({
    type: type as Directive['type'],
    value: rest.split(/\s--+\s/)[0]!,
    node: { loc: { start: lines.locate(index), end: lines.locate(index + comment.length) } },
  }));
}
