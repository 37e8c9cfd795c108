// Apart from the format, so that the public types do not need Node's.
import type { Rename } from '@alphaname/scopes/internal';

/** One binding's change of name, as a name map records it. */
export interface NameMapEntry extends Pick<Rename, 'scope' | 'kind' | 'from' | 'to' | 'reason' | 'target'> {
  /** From the project's root, with forward slashes. */
  readonly file: string;
  /** Where the binding is first declared, in the file as it was before. */
  readonly location: { readonly line: number; readonly column: number };
}
