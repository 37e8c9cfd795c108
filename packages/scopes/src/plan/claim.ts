import type { NameKind } from '@alphaname/core';
import type { Objection, ScopingRules } from '@alphaname/core/internal';
import type { Wish } from '../policy/wish';
import type { Binding, Pin, Referent, Scope } from '../resolve/model';

/** Who yields to whom. A lower priority leaves a name to a higher one, even if that comes later in the program. */
export const enum Priority {
  /** The claimed name is unsafe, so the binding takes the first free candidate. */
  Numbered,
  /** The name follows a convention, or an export. */
  Styled,
  Requested,
  Unchanged,
  /** An earlier run gave it this name. */
  Previous,
  Pinned,
}

/** Why two things cannot have one name. */
export interface Clash {
  readonly rule: 'capture' | 'same-name' | 'unique' | 'shadow' | 'previous' | keyof ScopingRules;
  readonly rival: Referent;
}

/** How a claim got its name. */
export interface Grant {
  readonly claim: Claim;
  /** The scope whose undo log recorded the name. */
  readonly scope: Scope;
  /** The candidates that were not free. */
  readonly refusals: ReadonlyMap<string, Clash>;
}

/** What a binding would like to be called, and then the outcome. */
export interface Claim {
  readonly binding: Binding;
  readonly kind: NameKind;
  readonly pin: Pin | undefined;
  /** A doubt that would have pinned it, had a person not decided. */
  readonly overruled: Pin | undefined;
  readonly wish: Wish | undefined;
  /** The name that the user asked for, if another than its own. */
  readonly requested: string | undefined;
  /** What is wrong with its own name. */
  readonly objection: Objection | undefined;
  /** The name to try first. `priority` holds for this name alone. */
  claimed: string;
  priority: Priority;
  /** What kept it from the claimed name. */
  clash: Clash | undefined;
  /** The name that it got; its own until then. */
  granted: string;
}
