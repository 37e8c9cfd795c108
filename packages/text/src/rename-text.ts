import type { Diagnostic } from '@alphaname/core';
import { plan, type Rename, type Settings, type SourceType } from '@alphaname/scopes/internal';
import { type Analysis, analyze } from './analyze';
import { applyEdits, type Edit } from './edits';
import { editsFor } from './edits-for';
import { planWithShares, type Share } from './shares';
import type * as SourceMaps from './source-map';
import { verify } from './verify';

export interface TextOptions {
  readonly filename?: string;
  readonly sourceType?: SourceType;
  readonly compiler?: object;
  /** Parse and resolve the output again, and throw an `internal` error if a name has changed its meaning. */
  readonly verify?: boolean;
  readonly sourceMap?: boolean;
  readonly inputSourceMap?: SourceMaps.InputSourceMap;
  /** What a project has decided about the names that the file shares with others. */
  readonly shares?: readonly Share[];
  /** Adds the edits that rest on spelling alone, and so cannot be verified. */
  readonly follow?: (edits: readonly Edit[]) => { edits: Edit[]; diagnostics: Diagnostic[] };
}

export interface RenamedText {
  /** Of the input, and of the output if that changed and was verified. */
  readonly analysis: Analysis;
  readonly verified?: Analysis;
  readonly code: string;
  readonly map: SourceMaps.SourceMap | null;
  readonly edits: readonly Edit[];
  readonly renames: Rename[];
  readonly diagnostics: Diagnostic[];
  /** For `reportUnmatched`, once all the files are done. */
  readonly matchedRequests: ReadonlySet<string>;
}

/** Parse, resolve, plan and apply, for one file of a run. */
export function renameText(text: string, settings: Settings, options: TextOptions = {}): RenamedText {
  return renameAnalysis(analyzeFor(text, settings, options), settings, options);
}

export function analyzeFor(
  text: string,
  settings: Settings,
  { filename, sourceType, compiler }: TextOptions,
): Analysis {
  const { jsxFactories, commentTypes } = settings;
  return analyze(text, { filename, sourceType, compiler, jsxFactories, commentTypes });
}

export function renameAnalysis(analysis: Analysis, settings: Settings, options: TextOptions): RenamedText {
  const { text } = analysis;
  const { shares = [] } = options;
  const planned =
    shares.length > 0
      ? planWithShares(analysis, settings, shares)
      : plan(analysis.resolution, settings, analysis.locate);
  const { renames, matchedRequests, respellings } = planned;
  let { diagnostics } = planned;
  let edits = editsFor(planned, analysis);
  let code = applyEdits(text, edits);
  const verified = options.verify
    ? verify(analysis, edits, code, { keepsInterface: shares.length === 0, respellings })
    : undefined;
  if (options.follow) {
    const followed = options.follow(edits);
    [edits, diagnostics] = [followed.edits, diagnostics.concat(followed.diagnostics)];
    code = applyEdits(text, edits);
  }
  const renamed = { analysis, verified, code, map: null, edits, renames, diagnostics, matchedRequests };
  if (!options.sourceMap) return renamed;

  // Loaded late, with its libraries, because most runs want no map.
  const { sourceMapFor } = require('./source-map') as typeof SourceMaps;
  const mapped = sourceMapFor(analysis, edits, code, options.inputSourceMap);
  return { ...renamed, map: mapped.map, diagnostics: [...diagnostics, ...mapped.diagnostics] };
}
