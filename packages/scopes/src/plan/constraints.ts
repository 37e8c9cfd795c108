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

/** Pins a binding whose choice would lead to a name that a framework does not accept, as `theme` for `useTheme`. */
export function refusalOf(
  binding: Binding,
  choice: string,
  kind: NameKind,
  mustChange: boolean,
  { resolution, settings: { rules, conventions } }: Context,
): Pin | undefined {
  // A fault that is still there in a numbered name is in them all: a Vue directive `vFocus` cannot be `v_focus2`.
  const detail = resolution.veto?.(binding, rules.candidate(rules.stem(choice, kind), 2, kind));
  if (detail !== undefined) return { reason: 'convention', detail };
  if (choice === binding.name && !mustChange) return undefined;
  const first = rules.objection(choice, kind) ? rules.candidate(rules.stem(choice, kind), 0, kind) : choice;
  return resolution.constraintsUnder(conventions).refusal(binding, first);
}
