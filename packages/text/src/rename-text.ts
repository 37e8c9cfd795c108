import type { Diagnostic } from '@alphaname/core';
import { plan, type Rename, type Settings, type SourceType } from '@alphaname/scopes/internal';
import { type Analysis, analyze } from './analyze';
import { applyEdits, type Edit } from './edits';
import { editsFor } from './edits-for';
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
  /** Takes the place of planning the file on its own, as when a project renames its exports. */
  readonly decide?: (analysis: Analysis, settings: Settings) => Decision;
  /** Adds what is no binding's, and so cannot be verified here: the edits of members. */
  readonly amend?: (decision: Decision) => Decision;
}

export interface RenamedText {
  /** Of the input, and of the output if that changed and was verified. All the rest is plain data. */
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

export type Decision = Pick<RenamedText, 'edits' | 'renames' | 'diagnostics' | 'matchedRequests'>;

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
  const { decide = decideAlone } = options;
  const decision = decide(analysis, settings);
  let code = applyEdits(text, decision.edits);
  const verified = options.verify
    ? verify(analysis, decision.edits, code, { keepsInterface: !options.decide })
    : undefined;
  const { edits, renames, diagnostics, matchedRequests } = options.amend?.(decision) ?? decision;
  if (edits !== decision.edits) code = applyEdits(text, edits);
  const renamed = { analysis, verified, code, map: null, edits, renames, diagnostics, matchedRequests };
  if (!options.sourceMap) return renamed;

  // Loaded late, with its libraries, because most runs want no map.
  const { sourceMapFor } = require('./source-map') as typeof SourceMaps;
  const mapped = sourceMapFor(analysis, edits, code, options.inputSourceMap);
  return { ...renamed, map: mapped.map, diagnostics: [...diagnostics, ...mapped.diagnostics] };
}

function decideAlone(analysis: Analysis, settings: Settings): Decision {
  const planned = plan(analysis.resolution, settings, analysis.locate);
  return { edits: editsFor(planned, analysis), ...planned };
}
