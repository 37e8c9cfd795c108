import { LineIndex } from '@alphaname/core/internal';
import {
  type Comment,
  type Locate,
  type Node,
  type Resolution,
  resolve,
  type SourceType,
} from '@alphaname/scopes/internal';
import { asNode } from './parse/grammar';
import { checkDeclarations, parse } from './parse/parse';
import { mayRedeclare } from './redeclarations';
import { nameStart } from './spans';

export interface AnalyzeOptions {
  readonly filename?: string;
  /** Only what the user stated. */
  readonly sourceType?: SourceType;
  readonly jsxFactories?: readonly string[];
}

/** A text, parsed and resolved. The program is ESTree or Babel's AST, whichever parser could read it. */
export interface Analysis {
  readonly text: string;
  readonly options: AnalyzeOptions;
  readonly program: Node;
  readonly comments: readonly Comment[];
  readonly resolution: Resolution;
  readonly lines: LineIndex;
  readonly locate: Locate;
}

/** Throws a `syntax` or a `limit` error for a text that cannot be read. */
export function analyze(text: string, options: AnalyzeOptions = {}): Analysis {
  const { filename, jsxFactories } = options;
  const lines = new LineIndex(text, filename);
  const parsed = parse(lines, options.sourceType);
  const { grammar, checkedDeclarations, program, comments, isModule } = parsed;
  const sourceType = options.sourceType ?? (isModule ? 'module' : undefined);
  const resolution = resolve(program, { filename, sourceType, text, comments, jsxFactories });

  if (!checkedDeclarations && mayRedeclare(resolution, grammar.language !== 'js'))
    checkDeclarations(lines, parsed);

  const locate: Locate = (node) => lines.locate(nameStart(text, asNode(node)));
  return { text, options, program, comments, resolution, lines, locate };
}
