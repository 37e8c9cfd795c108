// What a close look finds out about one site. It is plain data.

export interface CloseLook {
  /** For a use that no type declares: whose value it is used on. */
  readonly provenance?: Provenance;
  /** For a key in a literal: the package that the literal is handed to. */
  readonly givenTo?: string;
  /** Where the other spellings of the job are declared, among the members of the same object. */
  readonly neighbours: ReadonlyMap<string, { readonly path: string; readonly start: number }>;
  readonly privateForm?: PrivateForm;
}

export type Provenance =
  | 'ours'
  /** Its type has the key without declaring it, as a `Record<'a', T>` has. */
  | 'keyed'
  | 'language'
  | 'package'
  /** A package made it out of a function of ours, as in `renderHook(useCart)`, and may have passed its members on. */
  | 'wrapped'
  | 'unknown';

/** `NAME` in a text stands for the new name. */
export interface Template {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface PrivateForm {
  /** The starts of the classes around it, the innermost first. */
  readonly classes: readonly number[];
  /** Absent if a private name cannot stand here. */
  readonly edits?: readonly Template[];
  /** For `this.a = 1`, which declares a member but no private name: the field that must be added. */
  readonly field?: Template;
  /** It is read while the fields are initialised, before the constructor's body has run. */
  readonly isEarly: boolean;
  readonly isParameter: boolean;
}

export const NAME = '\0';
