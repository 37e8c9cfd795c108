// Patterns are compiled when a rule first needs them, so a convention that does not apply costs nothing.
import { cached } from '../cached';
import { matchNames, type NameMatcher, type NamePattern } from '../options/name-patterns';

const matcherOf = cached((patterns: readonly NamePattern[]): NameMatcher | undefined => matchNames(patterns));

export function isAmong(patterns: readonly NamePattern[] | undefined, name: string | undefined): boolean {
  return patterns !== undefined && name !== undefined && matcherOf(patterns)?.(name) === true;
}

const GLOB_PARTS: Readonly<Record<string, string>> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
  '{': '(?:',
  ',': '|',
  '}': ')',
};

/** Brackets and parentheses stand for themselves, as routers use both in the names of files. */
export const pathPattern = cached((globs: readonly string[]): RegExp => {
  const sources = globs.map((glob) => {
    const source = glob
      .replace(/^\.?\//, '')
      .replace(/\*\*\/?|[^\w/-]/g, (part) => GLOB_PARTS[part] ?? `\\${part}`);
    return (/^\.?\//.test(glob) ? '^' : '(?:^|/)') + source;
  });
  return new RegExp(`(?:${sources.join('|')})(?:\\.\\w+)?$`);
});
