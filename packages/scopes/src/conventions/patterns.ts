// Patterns are compiled when a rule first needs them, so a convention that does not apply costs nothing.
import { cached } from '../cached';
import { matchNames, type NamePattern } from '../options/name-patterns';

/** Most lists hold plain names only. Telling them from patterns by Unicode's rules would cost every run a millisecond. */
const listOf = cached((patterns: readonly NamePattern[]) => ({
  plain: new Set(patterns.filter(isPlainName)),
  matches: matchNames(patterns.filter((pattern) => !isPlainName(pattern))),
}));

function isPlainName(pattern: NamePattern): pattern is string {
  return typeof pattern === 'string' && /^[\w$]+$/.test(pattern);
}

/** Nothing if the list has a pattern. */
export function plainNamesOf(patterns: readonly NamePattern[]): ReadonlySet<string> | undefined {
  const { plain, matches } = listOf(patterns);
  return matches ? undefined : plain;
}

export function isAmong(patterns: readonly NamePattern[] | undefined, name: string | undefined): boolean {
  if (patterns === undefined || name === undefined) return false;
  const { plain, matches } = listOf(patterns);
  return plain.has(name) || matches?.(name) === true;
}
