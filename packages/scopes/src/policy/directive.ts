// What `// alphaname: keep` and `// alphaname: python=weight` say. Each pass finds the name that a comment stands on,
// and reads it here.
import { AlphanameError, type Location } from '@alphaname/core';
import { didYouMean, type NameRules, targetNames } from '@alphaname/core/internal';
import { whyIllegal } from '../options/requested-names';

/** What comes after ` -- ` is the author's reason. */
const DIRECTIVE = /^[\s*]*alphaname:([^]*?)(?:\s--\s|$)/;
const REQUEST = /^([^=]+)=([^=]+)$/;

/** A name for one target. */
export interface DirectedName {
  readonly target: string;
  readonly name: string;
}

/** `comment` is the text between a comment's marks. Nothing if that is no directive. */
export function directiveWords(comment: string): string[] | undefined {
  const text = comment.includes('alphaname:') ? DIRECTIVE.exec(comment)?.[1] : undefined;
  return text === undefined ? undefined : (text.replace(/ ?= ?/g, '=').match(/[^\s,*]+/g) ?? []);
}

export function directedNames(words: readonly string[]): DirectedName[] {
  return words.flatMap((word) => {
    const [, target, name] = REQUEST.exec(word) ?? [];
    return target ? [{ target, name: name! }] : [];
  });
}

/** The name for the first target of the run that has one. `old` and `locate` are for the error of an illegal one. */
export function directedRequest(
  directed: readonly DirectedName[],
  rules: NameRules,
  old: string,
  locate: () => Location,
): string | undefined {
  const [found] = rules.targets.flatMap((wanted) => directed.filter(({ target }) => isSame(target, wanted)));
  const illegality = found && whyIllegal(found.name, rules);
  if (illegality)
    throw new AlphanameError('options', `Cannot rename '${old}': ${illegality}.`, { location: locate() });
  return found?.name;
}

/** A directive for a misspelt target would never apply, and nothing would say so. */
export function checkDirectedTarget(target: string, location: Location | undefined, rules: NameRules): void {
  const known = [...new Set([...rules.targets, ...targetNames])];
  if (known.some((name) => isSame(name, target))) return;
  const message = `Unknown target '${target}' in a directive.${didYouMean(target, known)} The targets are ${known.join(', ')}.`;
  throw new AlphanameError('syntax', message, { code: 'bad-directive', location });
}

export function isSame(target: string, other: string): boolean {
  return target.toLowerCase() === other.toLowerCase();
}
