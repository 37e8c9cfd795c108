import { FileConstraints } from '../conventions/constraints';
import { fileKindOf } from '../file-kinds';
import { bind } from './bind';
import { CommentNames } from './comments/comment-names';
import { applyDirectives, DISABLED } from './comments/directives';
import type * as Prose from './comments/prose';
import { hasUseStrict, statementsOf, stringOf } from './dialect';
import { wordsInStrings } from './direct-eval';
import { referInConstructors } from './field-initializers';
import { findJsxFactories } from './jsx-factories';
import { mergeDeclarations } from './merging';
import { COMMONJS_NAMES, occurrenceAt, pin, type Resolution, Scope, type SourceType } from './model';
import type { AnyNode, Comment, Node } from './node';
import { OccurrenceTable } from './occurrence-table';
import { Source, withOffsets } from './positions';
import { evidentSourceType } from './source-type';
import { tieVariables } from './ties';
import type * as UnboundNames from './unbound-names';
import { visitors } from './visitors';
import { Walker } from './walker';

declare function require(path: string): unknown;

export interface ResolveOptions {
  readonly filename?: string;
  /** Only what the user stated, not a parser's default: a guess must be known for one. */
  readonly sourceType?: SourceType;
  /** The source text and its comments, for pragmas and the comments that name bindings. */
  readonly text?: string;
  readonly comments?: readonly Comment[];
  /** What a compiler is set to call for JSX, such as `h` or `preact.h`. */
  readonly jsxFactories?: readonly string[];
  /** Make bindings of what `@typedef`, `@callback`, `@template` and `@import` declare, so that requests reach them. */
  readonly commentTypes?: boolean;
  /** Where the file's name does not tell, as in a component, or once a compiler has removed the types. */
  readonly isTypeScript?: boolean;
}

/** Finds the scopes, bindings and occurrences of a `Program` node. It knows the language, and nothing of targets. */
export function resolve(programNode: AnyNode, options: ResolveOptions = {}): Resolution {
  const node = programNode as Node;
  const { filename = '', text, jsxFactories = [] } = options;
  const comments = withOffsets(options.comments ?? []);
  const language = fileKindOf(filename)?.language ?? 'js';
  const knownSourceType = options.sourceType ?? evidentSourceType(node, filename);
  const sourceType = knownSourceType ?? 'script';

  const program = new Scope('program', node, undefined, new OccurrenceTable(text?.length ?? 0));
  program.strict = sourceType === 'module' || hasUseStrict(node);
  program.ambient = language === 'dts';

  const walker = new Walker(visitors, () => findJsxFactories(comments, jsxFactories));
  walker.visitAll(statementsOf(node), program);

  const { declarations, findings } = walker;
  // TypeScript's compiler makes its output strict or not by a setting.
  tieVariables(declarations, findings, !knownSourceType || language !== 'js');
  mergeDeclarations(declarations, findings);
  if (sourceType !== 'module') {
    for (const name of COMMONJS_NAMES) {
      const binding = declarations.find(program, name);
      if (binding) pin(binding, 'commonjs');
    }
  }

  // TypeScript reads the JSDoc of JavaScript only, and takes a file that uses CommonJS for a module.
  const usesCommonJs = [...COMMONJS_NAMES].some((name) => program.table.idOfName(name) !== undefined);
  const exportsTypes = language === 'js' && (sourceType !== 'script' || usesCommonJs);
  const commentNames = new CommentNames(walker, options.commentTypes ?? false, exportsTypes);
  commentNames.collect(program, comments);
  const { scopes, bindings, globals } = bind(program, findings, commentNames);
  commentNames.pinDoubtful(globals);
  const source = new Source(node, text, options.filename);
  const { isDisabled, directedTargets, keptKeys } = applyDirectives(program, options.comments ?? [], source);
  for (const binding of isDisabled ? bindings : []) binding.pin = binding.certainPin = DISABLED;
  referInConstructors(findings);
  for (const row of language === 'js' ? [] : findings.jsxDirectives) {
    const { binding, node } = occurrenceAt(program.table, row);
    if (binding) pin(binding, 'jsx-directive', node);
  }

  const { exportedDeclarations, exportedNames, memberNames, assignedNames, namesBesideWords, hasJsx } =
    findings;
  const evaluableWords = program.evaluates ? wordsInStrings(node) : new Set<string>();
  let constraints: FileConstraints | undefined;
  const resolution: Resolution = {
    filename: options.filename,
    sourceType,
    table: program.table,
    scopes,
    bindings,
    globals,
    exportedDeclarations,
    exportedNames,
    memberNames,
    assignedNames,
    constructedNames: walker.findings.constructedNames,
    namesBesideWords,
    accessors: findings.accessors,
    evaluableWords,
    readsName: findings.readsName,
    hasJsx,
    comments,
    isDisabled,
    directedTargets,
    keptKeys,
    commentExports: commentNames.exportedTypes,
    constraintsUnder(conventions) {
      if (constraints?.settings !== conventions)
        constraints = new FileConstraints(resolution, conventions, text);
      return constraints;
    },
    *wordsInLiterals() {
      for (const node of findings.literals)
        for (const name of stringOf(node)?.match(/[$\w\x80-\uffff]+/g) ?? []) yield { name, node };
    },
    unboundNames() {
      const { findUnboundNames } = require('./unbound-names') as typeof UnboundNames;
      const isTypeScript = options.isTypeScript ?? language !== 'js';
      const names = findUnboundNames(node, isTypeScript);
      // To Svelte, `$:` is syntax.
      return names.filter(
        ({ name, role }) => role !== 'label' || name !== '$' || !filename.endsWith('.svelte'),
      );
    },
    proseNaming(renamed) {
      const { findProseNames } = require('./comments/prose') as typeof Prose;
      return findProseNames(program, comments, renamed);
    },
  };
  return resolution;
}
