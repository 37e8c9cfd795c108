// `// alphaname: keep`, `// alphaname: python=weight` and `// alphaname: disable`.
import { AlphanameError } from '@alphaname/core';
import { didYouMean } from '@alphaname/core/internal';
import { directedNames, directiveWords, isSame } from '../../policy/directive';
import type { Pin } from '../../policy/pin';
import { statementsOf, typeParameterName } from '../dialect';
import { type Binding, type DirectedTarget, pin, type Resolution, type Scope, Use } from '../model';
import type { Child, Comment, Node } from '../node';
import { type Source, startOf, withOffsets } from '../positions';
import { Cursor } from './cursor';
import { neighboursOf } from './neighbours';

const EXAMPLES = "Write 'alphaname: keep', or a name for a target, as in 'alphaname: python=weight'.";

export const DISABLED: Pin = {
  cause: 'keep-comment',
  detail: "an 'alphaname: disable' comment keeps a file that has its name as it is",
};

/** Whether a file with these comments is to stay as it is. */
export function isDisabledBy(comments: readonly Pick<Comment, 'value'>[]): boolean {
  return comments.some((comment) => wordsOf(comment)?.includes('disable'));
}

/** Gives bindings the pins and the names that comments ask for. The occurrences must be bound. */
export function applyDirectives(
  program: Scope,
  comments: readonly Comment[],
  source: Source,
): Pick<Resolution, 'isDisabled' | 'directedTargets' | 'keptKeys'> {
  const found = comments.filter(wordsOf);
  const isDisabled = isDisabledBy(found);
  if (isDisabled || found.length === 0) return { isDisabled, directedTargets: [], keptKeys: new Set() };
  const [first] = statementsOf(program.node);
  // Only in Babel's AST, which has `directives`, may a plugin have made the statement.
  if (first && startOf(first) === undefined && !program.node.directives) {
    throw new AlphanameError(
      'options',
      "The AST has an 'alphaname:' comment, but no offsets. Parse with 'range: true'.",
    );
  }
  const directives = new Directives(program, source);
  for (const comment of withOffsets(found)) directives.apply(comment, wordsOf(comment)!);
  return { isDisabled, directedTargets: directives.targets, keptKeys: directives.keptKeys };
}

function wordsOf({ value }: Pick<Comment, 'value'>): string[] | undefined {
  return directiveWords(value);
}

class Directives {
  readonly targets: DirectedTarget[] = [];
  readonly keptKeys = new Set<Node>();
  readonly #cursor: Cursor;
  /** By the identifier that declares them. */
  readonly #bindings = new Map<Node, Binding>();

  constructor(
    program: Scope,
    private readonly source: Source,
  ) {
    this.#cursor = new Cursor(program);
    const { table } = program;
    for (const row of table.byScope.rows) {
      if (table.uses(row) & Use.Declare) this.#bindings.set(table.node(row), table.referent(row) as Binding);
    }
  }

  apply(comment: Comment, words: readonly string[]): void {
    const fail = (message: string): never => {
      throw new AlphanameError('syntax', message, {
        code: 'bad-directive',
        location: this.source.locate(comment),
      });
    };
    if (words.length === 0) fail(`This 'alphaname:' comment asks for nothing. ${EXAMPLES}`);
    const unknown = words.find((word) => word !== 'keep' && directedNames([word]).length === 0);
    if (unknown)
      fail(`Unknown directive '${unknown}'.${didYouMean(unknown, ['keep', 'disable'])} ${EXAMPLES}`);

    const names = directedNames(words);
    for (const { target } of names) this.targets.push({ target, location: this.source.locate(comment) });
    const bindings = this.#subjectsOf(comment, names.length === 0);
    if (!bindings) return;
    if (bindings.length === 0) fail("This 'alphaname:' comment stands on nothing that declares a binding.");
    if (words.includes('keep')) for (const binding of bindings) pin(binding, 'keep-comment');
    for (const { target, name } of names) {
      if (bindings.length > 1) {
        const word = `${target}=${name}`;
        fail(
          `'${word}' is one name, but ${bindings.length} are declared here. Put /* alphaname: ${word} */ right before one.`,
        );
      }
      const requests = (bindings[0]!.requests ??= []);
      const other = requests.find((request) => isSame(request.target, target))?.name ?? name;
      if (other !== name)
        fail(`Both '${other}' and '${name}' are asked for as the ${target} name of '${bindings[0]!.name}'.`);
      requests.push({ target, name });
    }
  }

  /** Nothing if it is about a member, which only a run that renames members reads. */
  #subjectsOf(comment: Comment, isKeep: boolean): Binding[] | undefined {
    const { candidates, isGuess } = neighboursOf(comment, this.#cursor, this.source);
    const declared = candidates.map((node) => this.#declaredBy(node));
    const first = candidates.findIndex((node, at) => declared[at]!.length > 0 || declaresMember(node));
    if (first >= 0 && declared[first]!.length === 0) {
      if (isKeep) this.keptKeys.add(candidates[first]!.key);
      return undefined;
    }
    // Keeping one name too many is harmless, and renaming the one that was meant is not.
    return isGuess && isKeep ? declared.flat() : (declared.find(({ length }) => length > 0) ?? []);
  }

  /** The names in a node's head: a function's own, but not those of its parameters or its locals. */
  #declaredBy(root: Child): Binding[] {
    const bindings = new Set<Binding>();
    const pending = [root];
    for (const node of pending) {
      if (!node) continue;
      const binding = this.#bindings.get(node);
      if (binding) bindings.add(binding);
      else for (const part of declaringParts(node)) pending.push(part);
    }
    return [...bindings];
  }
}

/** A member of a class, a type or an object, or `this.a = 1`. */
function declaresMember(node: Child): boolean {
  const assignment = node?.type === 'ExpressionStatement' ? node.expression : undefined;
  if (assignment?.type === 'AssignmentExpression') return assignment.left.type === 'MemberExpression';
  return Boolean(node?.key);
}

function declaringParts(node: Node): readonly Child[] {
  switch (node.type) {
    case 'VariableDeclaration':
      return node.declarations;
    case 'ImportDeclaration':
      return node.specifiers;
    case 'ObjectPattern':
      return node.properties;
    case 'ArrayPattern':
      return node.elements;
    case 'Property':
    case 'ObjectProperty':
      return [node.value];
    case 'ForStatement':
      return [node.init];
    case 'TSTypeParameter':
      return [typeParameterName(node)];
    default:
      return [
        node.id ??
          node.declaration ??
          node.local ??
          node.param ??
          node.parameter ??
          node.left ??
          node.argument,
      ];
  }
}
