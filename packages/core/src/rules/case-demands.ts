import { AlphanameError } from '../diagnostics/error';
import { type NameKind, nameKinds } from './name-rules';
import type { TargetDefinition } from '../targets/definition';
import { forKind } from '../targets/resolve';
import type { Initial } from './letter-case';

export const INITIAL_DEMANDS: Record<Initial, string> = {
  upper: 'must start with a capital',
  lower: 'must not start with a capital',
};

/** How a kind of name must start, and who says so. The targets are as that kind meets them. */
export function requiredInitial(
  kind: NameKind,
  targets: readonly TargetDefinition[],
): { initial: Initial; target: string } | undefined {
  const upper = targets.find((target) => target.initial === 'upper');
  const lower = targets.find((target) => target.initial === 'lower');
  if (upper && lower) {
    throw new AlphanameError(
      'options',
      `The targets contradict each other: a ${kind} name ${INITIAL_DEMANDS.upper} in ${upper.name}, and ${INITIAL_DEMANDS.lower} in ${lower.name}.`,
      { code: 'contradictory-targets' },
    );
  }
  if (upper) return { initial: 'upper', target: upper.name };
  return lower && { initial: 'lower', target: lower.name };
}

/** Names of kinds with the same label are compared with each other whatever their case. */
export function caselessLabel(
  asMet: readonly TargetDefinition[],
  targets: readonly TargetDefinition[],
): string | undefined {
  const label = asMet.find((target) => target.caseInsensitive)?.caseInsensitive;
  if (!label) return undefined;
  // Two languages may group the kinds differently, and one group is safe for both.
  const caselessTargets = targets.filter((target) =>
    nameKinds.some((other) => forKind(target, other).caseInsensitive),
  );
  return caselessTargets.length === 1 && label !== true ? label : '';
}
