// This type is public, so it must not lead to Babel's own, which users need not install.
import type { RenameOptions } from '@alphaname/scopes/internal';

export interface Options extends Omit<RenameOptions, 'previous'> {
  /** The renames of an earlier run, or the path of its name map. */
  readonly previous?: RenameOptions['previous'] | string;
}
