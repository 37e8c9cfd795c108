import type { NameKind } from '@alphaname/core';
import type { Traits } from '../naming/model';
import type { Pin } from './pin';

/** A name that could change. An export is judged as the binding that it is, or would be. */
export interface Subject {
  readonly role: 'binding' | 'member' | 'file';
  readonly name: string;
  readonly kind: NameKind;
  /** The name that a person asks for, by an option or in a comment. */
  readonly request?: string;
  /** The name that an earlier run gave it. */
  readonly previous?: string;
  /** Whether it must keep its letters' case in spite of a style, as a variable that holds a class does. */
  readonly keepsCase?: boolean;
  /** For `naming`: the selector and the modifiers of each of its declarations. */
  readonly traits?: readonly Traits[];
  /** Whether it could have a name at all. This decides between names that are as good. */
  readonly suits?: (name: string) => boolean;
}

export interface Wish {
  readonly name: string;
  readonly reason: 'requested' | 'previous' | 'style' | 'naming';
  /** The language whose convention it is. */
  readonly target?: string;
  /** The reason in words. */
  readonly message: string;
  /** Why a name that breaks a rule must stay as it is. */
  readonly pin?: Pin;
}
