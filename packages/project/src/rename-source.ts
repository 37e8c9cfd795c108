import { resolve } from 'node:path';
import {
  renameSource as renameWith,
  type RenameSourceOptions as TextOptions,
  type RenameSourceResult,
} from '@alphaname/text';
import { compilerFor } from './components';
import { previousOfFile } from './name-map/previous';
import type { ProjectOptions } from './run/project-options';

export interface RenameSourceOptions
  extends Omit<TextOptions, 'previous'>, Pick<ProjectOptions, 'previous'> {}

/**
 * Renames the bindings of one source text. Every character that is not part of a rename stays as it is.
 * A `.vue` or `.svelte` text is read by the compiler that is installed for its `filename`.
 */
export function renameSource(text: string, options: RenameSourceOptions): RenameSourceResult {
  const located =
    options?.previous === undefined
      ? options
      : { ...options, previous: previousOfFile(options.previous, options.filename) };
  return renameWith(text, located as TextOptions, (name) => compilerFor({ path: resolve(name), name }));
}
