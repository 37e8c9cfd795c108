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
import type { InputSourceMap, SourceMap } from './source-map';

export interface RenameSourceOptions extends RenameOptions {
  /** Its extension tells the language, and reports name it. */
  readonly filename?: string;
  /** Without it, the extension and the content decide. */
  readonly sourceType?: SourceType | 'unambiguous';
  /** Also return a source map, which carries the original names. */
  readonly sourceMap?: boolean;
  /** The text's own map, as an object or as JSON. By default an inline one is used; `false` ignores it. */
  readonly inputSourceMap?: InputSourceMap;
}

export interface RenameSourceResult {
  readonly code: string;
  /** Null unless `sourceMap` is set. */
  readonly map: SourceMap | null;
  readonly renames: Rename[];
  readonly diagnostics: Diagnostic[];
}

const OWN_OPTIONS: Record<Exclude<keyof RenameSourceOptions, keyof RenameOptions>, check.Check> = {
  filename: check.aString,
  sourceType: check.oneOf(['module', 'commonjs', 'script', 'unambiguous']),
  sourceMap: check.aBoolean,
  inputSourceMap: check.expecting(
    'a source map, its JSON, true or false',
    (value) => value !== null && ['object', 'string', 'boolean'].includes(typeof value),
  ),
};

/** The public `renameSource`, less what needs files: `compilerFor` loads the compiler that a component needs. */
export function renameSource(
  text: string,
  options: RenameSourceOptions,
  compilerFor?: (filename: string) => object | undefined,
): RenameSourceResult {
  check.aString(text, 'The source text');
  const settings = checkOptions(options, OWN_OPTIONS);
  const { filename, sourceMap, inputSourceMap } = options;
  const sourceType = options.sourceType === 'unambiguous' ? undefined : options.sourceType;
  const { code, map, renames, diagnostics, matchedRequests } = renameText(text, settings, {
    filename,
    sourceType,
    compiler: filename === undefined ? undefined : compilerFor?.(filename),
    sourceMap,
    inputSourceMap,
  });
  return {
    code,
    map,
    renames,
    diagnostics: [...diagnostics, ...reportUnmatched(settings, matchedRequests)],
  };
}
