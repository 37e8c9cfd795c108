import { AlphanameError } from '@alphaname/core';
import { didYouMean, targetNames } from '@alphaname/core/internal';
import type { Resolution } from '../resolve/model';

/** A directive for a misspelt target would never apply, and nothing would say so. `targets` are those of the run. */
export function checkDirectedTargets({ directedTargets }: Resolution, targets: readonly string[]): void {
  for (const { target, location } of directedTargets) {
    const known = [...new Set([...targets, ...targetNames])];
    if (known.some((name) => name.toLowerCase() === target.toLowerCase())) continue;
    const message = `Unknown target '${target}' in a directive.${didYouMean(target, known)} The targets are ${known.join(', ')}.`;
    throw new AlphanameError('syntax', message, { code: 'bad-directive', location });
  }
}
