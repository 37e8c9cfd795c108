import type { Rule } from 'eslint';
import type { Location } from '@alphaname/core';
import { directivesIn, disabledPlaces, fileKindOf, type LintDirective } from '@alphaname/scopes/internal';

interface Directive extends Pick<LintDirective, 'type' | 'value'> {
  readonly node: { readonly loc: Pick<LintDirective, 'start' | 'end'> };
}

/** ESLint calls this method on the source code of every language, but leaves it out of JavaScript's types. */
interface HasDirectives {
  getDisableDirectives?(): { readonly directives: readonly Directive[] };
}

/** The ESLint plugins of Vue and Svelte also honour `<!-- eslint-disable-next-line -->` and the like. */
const MARKUP_COMMENTS = /<!--(\s*eslint-[^]*?)-->/g;

/** Tells whether ESLint would drop a report of this rule at a place. */
export function disabledIn({ sourceCode, filename, id }: Rule.RuleContext): (place: Location) => boolean {
  const { directives = [] } = (sourceCode as HasDirectives).getDisableDirectives?.() ?? {};
  const inCode = directives.map(({ type, value, node: { loc } }) => {
    return { type, value, start: { ...loc.start, column: loc.start.column + 1 }, end: loc.end };
  });
  const inMarkup = fileKindOf(filename)?.framework ? directivesIn(sourceCode.text, MARKUP_COMMENTS) : [];
  return disabledPlaces([...inCode, ...inMarkup], id);
}
