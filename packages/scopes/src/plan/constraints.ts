// How the planner honours what frameworks and checkers need of a name.
import type { NameKind } from '@alphaname/core';
import type { Binding, Pin } from '../resolve/model';
import type { Context } from './context';

export const UNREQUESTED: Pin = {
  cause: 'keep',
  detail: 'a name that JSDoc declares changes only on request',
};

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
  if (detail !== undefined) return { cause: 'component', detail };
  if (choice === binding.name && !mustChange) return undefined;
  const first = rules.objection(choice, kind) ? rules.candidate(rules.stem(choice, kind), 0, kind) : choice;
  return resolution.constraintsUnder(conventions).refusal(binding, first);
}
