import type { Diagnostic } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import {
  checkOptions,
  type Rename,
  type RenameOptions,
  reportUnmatched,
  type SourceType,
} from '@alphaname/scopes/internal';
import { renameText } from './rename-text';

export interface RenameSourceOptions extends RenameOptions {
  /** Its extension tells the language, and reports name it. */
  readonly filename?: string;
  /** Without it, the extension and the content decide. */
  readonly sourceType?: SourceType | 'unambiguous';
}

export interface RenameSourceResult {
  readonly code: string;
  readonly map: null;
  readonly renames: Rename[];
  readonly diagnostics: Diagnostic[];
}

const OWN_OPTIONS: Record<Exclude<keyof RenameSourceOptions, keyof RenameOptions>, check.Check> = {
  filename: check.aString,
  sourceType: check.oneOf(['module', 'commonjs', 'script', 'unambiguous']),
};

/** Renames the bindings of one source text. Every character that is not part of a rename stays as it is. */
export function renameSource(text: string, options: RenameSourceOptions): RenameSourceResult {
  check.aString(text, 'The source text');
  const settings = checkOptions(options, OWN_OPTIONS);
  const { filename } = options;
  const sourceType = options.sourceType === 'unambiguous' ? undefined : options.sourceType;
  const { code, renames, diagnostics, matchedWishes } = renameText(text, settings, { filename, sourceType });
  return {
    code,
    map: null,
    renames,
    diagnostics: [...diagnostics, ...reportUnmatched(settings, matchedWishes)],
  };
}
