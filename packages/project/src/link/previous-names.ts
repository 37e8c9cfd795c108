import type { Diagnostic } from '@alphaname/core';
import { diagnose, type Settings } from '@alphaname/scopes/internal';
import type { Slot } from './export-table';

/** Says that an export does not get the name that an earlier run gave it. */
export function reportLostName(
  { entry: { word, bid, binding, location } }: Slot,
  name: string,
  takerOf: (name: string) => { readonly slot?: Slot } | undefined,
  settings: Settings,
): Diagnostic | undefined {
  const { previous, granted, motive } = bid!;
  // What its own module refuses a binding, the planner reports.
  if (previous === undefined || name === previous || (binding !== undefined && granted !== previous))
    return undefined;
  const taker = takerOf(previous)?.slot;
  let why = taker ? 'another export has that name' : 'that name is not free';
  if (motive === 'request') why = `'${bid!.claimed}' was asked for`;
  const message = `The export '${word.name}' cannot keep its earlier name '${previous}': ${why}. It is called '${name}'.`;
  const related = taker ? [{ message: 'the name is taken here', location: taker.entry.location }] : [];
  return diagnose(settings, 'previous-name', message, location, related);
}
