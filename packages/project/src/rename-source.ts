import { resolve } from 'node:path';
import {
  renameSource as renameWith,
  type RenameSourceOptions,
  type RenameSourceResult,
} from '@alphaname/text';
import { compilerFor } from './components';

/**
 * Renames the bindings of one source text. Every character that is not part of a rename stays as it is.
 * A `.vue` or `.svelte` text is read by the compiler that is installed for its `filename`.
 */
export function renameSource(text: string, options: RenameSourceOptions): RenameSourceResult {
  return renameWith(text, options, (name) => compilerFor({ path: resolve(name), name }));
}
