import type { NameKind } from '@alphaname/core';
import type { Objection } from '@alphaname/core/internal';
import type { Binding, Pin, Referent } from '../resolve/model';

/** Who yields to whom. A lower rank leaves a name to a higher one, even if that comes later in the program. */
export const Rank = { Numbered: 0, Styled: 1, Requested: 2, Unchanged: 3, Pinned: 4 } as const;

/** Why two things cannot have one name. */
export interface Clash {
  readonly rule:
    | 'capture'
    | 'same-name'
    | 'unique'
    | 'oneScopePerFunction'
    | 'noShadowedLocals'
    | 'noShadowingInLambdas'
    | 'noRedeclaredParameters'
    | 'noRedeclaredLoopVariables';
  readonly rival: Referent;
}

/** A binding's bid for a name, and then the outcome. */
export interface Claim {
  readonly binding: Binding;
  readonly kind: NameKind;
  readonly pin: Pin | undefined;
  /** The name that the user asked for, if another than its own. */
  readonly requested: string | undefined;
  /** What is wrong with its own name. */
  readonly objection: Objection | undefined;
  /** The name to try first; `rank` holds for this name alone. */
  preferred: string;
  rank: number;
  /** What kept it from the first name that it tried. */
  clash: Clash | undefined;
  /** The name that it got; its own until then. */
  name: string;
}
