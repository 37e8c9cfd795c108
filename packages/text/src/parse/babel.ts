import type * as Babel from '@babel/parser';
import type { Comment } from '@alphaname/scopes/internal';
import { asNode, type Attempt, type Grammar, isStackOverflow, OVERFLOW } from './grammar';

/** Proposals whose syntax takes nothing away from the standard's, and whose names the resolver knows. */
const PROPOSALS: Babel.ParserPlugin[] = [
  'asyncDoExpressions',
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'destructuringPrivate',
  'doExpressions',
  'explicitResourceManagement',
  'exportDefaultFrom',
  'functionBind',
  'functionSent',
  'moduleBlocks',
  'partialApplication',
  'sourcePhaseImports',
  'throwExpressions',
  ['optionalChainingAssign', { version: '2023-07' }],
  ['pipelineOperator', { proposal: 'hack', topicToken: '%' }],
];

const LANGUAGES: Record<Grammar['language'], Babel.ParserPlugin[]> = {
  js: ['jsx', 'flow'],
  ts: ['typescript'],
  tsx: ['jsx', 'typescript'],
  dts: [['typescript', { dts: true }]],
};

/** The two kinds exclude each other: only one has decorated parameters, only the other `export @a class`. */
export type Decorators = 'decorators' | 'decorators-legacy';

export function parseWithBabel(text: string, grammar: Grammar, decorators: Decorators): Attempt {
  // Loaded late, because most runs never need it.
  const { parse } = require('@babel/parser') as typeof Babel;
  const { language, sourceType = 'unambiguous' } = grammar;
  try {
    const { program, comments } = parse(text, {
      sourceType,
      plugins: [...LANGUAGES[language], decorators, ...PROPOSALS],
      attachComment: false,
      allowUndeclaredExports: true,
      ...(sourceType === 'unambiguous' && { allowReturnOutsideFunction: true }),
    });
    const isModule = program.sourceType === 'module';
    return {
      grammar,
      checkedDeclarations: true,
      program: asNode(program),
      comments: comments as Comment[],
      isModule,
    };
  } catch (error) {
    if (isStackOverflow(error)) return OVERFLOW;
    const { message, pos } = error as Error & { pos?: number };
    if (pos === undefined) throw error;
    return { message: message.replace(/ \(\d+:\d+\)$/, ''), offset: pos };
  }
}
