import type { NameKind } from '@alphaname/core';
import type { Binding, Pin } from '../resolve/model';
import type { Context } from './context';

/**
 * Pins a binding if the framework would take no name of the form that it claims: a Vue directive `vFocus` cannot
 * become `v_focus`, `v_focus_` or `v_focus2`. A fault that is still there in a numbered name is in them all.
 */
export function pinByVeto(
  binding: Binding,
  claimed: string,
  kind: NameKind,
  { resolution, settings }: Context,
): Pin | undefined {
  const { rules } = settings;
  const detail = resolution.veto?.(binding, rules.candidate(rules.stem(claimed, kind), 2, kind));
  return detail === undefined ? undefined : { reason: 'convention', detail };
}
