// A pin is a reason for a name to stay, whatever kind of name it is. Most are doubts: the rename may well be harmless,
// but we cannot show it. A doubt keeps a name that a rule would change, and yields where a person has decided.
import type { Location } from '@alphaname/core';
import type { AnyNode } from '../resolve/node';
import { BINDING_CAUSES } from './causes/bindings';
import { COMMON_CAUSES } from './causes/common';
import { EXPORT_CAUSES } from './causes/exports';
import { FILE_CAUSES } from './causes/files';
import { MEMBER_CAUSES } from './causes/members';

export const CAUSES = {
  ...COMMON_CAUSES,
  ...BINDING_CAUSES,
  ...EXPORT_CAUSES,
  ...MEMBER_CAUSES,
  ...FILE_CAUSES,
};

export type Cause = keyof typeof CAUSES;

export interface Pin {
  readonly cause: Cause;
  /** The code that causes it, in whatever file: the `eval` call, the line of a config. */
  readonly location?: Location;
  /** The same in the program at hand, since the resolver counts no lines. */
  readonly node?: AnyNode;
  /** Says more than the cause's own words do. */
  readonly detail?: string;
  /** It arises when the program runs, whatever its cause. See `reachesTypes`. */
  readonly isAtRunTime?: boolean;
}

/** What comes of all the pins on one name. At most one of the two is there. */
export interface Ruling {
  /** The name stays for this reason. */
  readonly pin?: Pin;
  /** The name may change in spite of this doubt. */
  readonly overruled?: Pin;
}

const FREE: Ruling = {};

/** Completes "... cannot be renamed: ". */
export function explainPin({ cause, detail }: Pin): string {
  const { words } = CAUSES[cause];
  return words.includes('%') ? words.replace('%', () => detail ?? 'some code') : (detail ?? words);
}

export function isDoubt({ cause }: Pin): boolean {
  return CAUSES[cause].weight === 'doubt';
}

/** A doubt covers only what it could reach: no computed `import()` finds an interface. */
export function reachesTypes({ cause, isAtRunTime }: Pin): boolean {
  return !isAtRunTime && !CAUSES[cause].isAtRunTime;
}

export function isUsersChoice({ cause }: Pin): boolean {
  return CAUSES[cause].weight === 'chosen';
}

/** The first pin that holds is the one reported. `isForced` says that a person has decided on the rename. */
export function ruleOn(pins: readonly (Pin | undefined)[], isForced: boolean | undefined): Ruling {
  let overruled: Pin | undefined;
  for (const pin of pins) {
    if (!pin) continue;
    if (!isForced || !isDoubt(pin)) return { pin };
    overruled ??= pin;
  }
  return overruled ? { overruled } : FREE;
}
