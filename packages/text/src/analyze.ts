import { LineIndex } from '@alphaname/core/internal';
import {
  type Comment,
  fileKindOf,
  type Locate,
  type Node,
  type Resolution,
  resolve,
  type SourceType,
} from '@alphaname/scopes/internal';
import type * as Components from './components/component';
import type { Component } from './components/model';
import { isRunesModule, vetoDollar } from './components/svelte/names';
import { asNode } from './parse/grammar';
import { checkDeclarations, parse } from './parse/parse';
import { mayRedeclare } from './redeclarations';
import { nameStart } from './spans';

export interface AnalyzeOptions {
  readonly filename?: string;
  /** Only what the user stated. */
  readonly sourceType?: SourceType;
  readonly jsxFactories?: readonly string[];
  readonly commentTypes?: boolean;
  /** For a component: the module `vue/compiler-sfc` or `svelte/compiler`. */
  readonly compiler?: object;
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
  readonly component?: Component;
}

/** Throws a `syntax` or a `limit` error for a text that cannot be read. */
export function analyze(text: string, options: AnalyzeOptions = {}): Analysis {
  const { filename = '', compiler, jsxFactories, commentTypes } = options;
  const lines = new LineIndex(text, options.filename);
  const locate: Locate = (node) => lines.locate(nameStart(text, asNode(node)));
  if (fileKindOf(filename)?.framework) {
    // Loaded late, because most projects have no component.
    const { resolveComponent } = require('./components/component') as typeof Components;
    return {
      text,
      options,
      lines,
      locate,
      ...resolveComponent(lines, compiler, { filename, jsxFactories, commentTypes }),
    };
  }

  const parsed = parse(lines, options.sourceType);
  const { grammar, checkedDeclarations, program, comments, isModule } = parsed;
  const sourceType = options.sourceType ?? (isModule ? 'module' : undefined);
  const resolution = resolve(program, {
    filename: lines.file,
    sourceType,
    text,
    comments,
    jsxFactories,
    commentTypes,
  });

  if (!checkedDeclarations && mayRedeclare(resolution, grammar.language !== 'js'))
    checkDeclarations(lines, parsed);

  return {
    text,
    options,
    lines,
    locate,
    program,
    comments,
    resolution: isRunesModule(filename) ? { ...resolution, veto: vetoDollar } : resolution,
  };
}
