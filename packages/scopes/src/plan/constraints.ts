// How the planner honours what frameworks and checkers need of a name.
import type { NameKind } from '@alphaname/core';
import type { Binding, Pin } from '../resolve/model';
import type { Context } from './context';

export const UNREQUESTED: Pin = {
  reason: 'keep',
  detail: 'a name that JSDoc declares changes only on request',
};

export function constrainedPin(
  binding: Binding,
  { resolution, settings, linkage }: Pick<Context, 'settings' | 'resolution' | 'linkage'>,
): Pin | undefined {
  const constraints = resolution.constraintsUnder(settings.conventions);
  // A draft asks what the export could be called, so there the binding may go along.
  const movesWithExport = linkage?.isDraft ?? linkage?.exportNames?.has(binding.name);
  return (
    constraints.pins.get(binding) ?? (movesWithExport ? undefined : constraints.unaliasable.get(binding))
  );
}

/** Pins a binding whose claim would lead to a name that a framework does not accept, as `theme` for `useTheme`. */
export function refusalOf(
  binding: Binding,
  claimed: string,
  kind: NameKind,
  { resolution, settings }: Context,
): Pin | undefined {
  const { rules } = settings;
  const isSafe = !rules.objection(claimed, kind);
  return resolution
    .constraintsUnder(settings.conventions)
    .refusal(binding, isSafe ? claimed : rules.candidate(rules.stem(claimed, kind), 0, kind));
}
