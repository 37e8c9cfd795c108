// `// alphaname: keep` and `// alphaname: python=weight`.
import { AlphanameError } from '@alphaname/core';
import { didYouMean, LineIndex } from '@alphaname/core/internal';
import { typeParameterName } from '../dialect';
import { type Binding, pin, type Scope, Use } from '../model';
import type { Child, Comment, Node } from '../node';
import { Cursor } from './cursor';
import { NAME_START } from './name';

/** What comes after ` -- ` is the author's reason. */
const DIRECTIVE = /^[\s*]*alphaname:([^]*?)(?:\s--\s|$)/;
const REQUEST = /^([^=]+)=([^=]+)$/;
const EXAMPLES = "Write 'alphaname: keep', or a name for a target, as in 'alphaname: python=weight'.";

/** A declaration goes on after an inline comment. */
const CODE_FOLLOWS = new RegExp(String.raw`[ \t]*(?:${NAME_START}|[\\{[.@])`, 'y');

/** Gives bindings the pins and the names that comments ask for. The occurrences must be bound. */
export function applyDirectives(
  program: Scope,
  comments: readonly Comment[],
  text: string,
  filename?: string,
): void {
  let directives: Directives | undefined;
  for (const comment of comments) {
    const words = comment.value.includes('alphaname:') ? DIRECTIVE.exec(comment.value)?.[1] : undefined;
    if (words === undefined || typeof comment.start !== 'number') continue;
    directives ??= new Directives(program, new LineIndex(text, filename));
    directives.apply(comment, words.replace(/ ?= ?/g, '=').match(/[^\s,*]+/g) ?? []);
  }
}

class Directives {
  readonly #cursor: Cursor;
  /** By the identifier that declares them. */
  readonly #bindings = new Map<Node, Binding>();

  constructor(
    program: Scope,
    private readonly lines: LineIndex,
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
        location: this.lines.locate(comment.start),
      });
    };
    if (words.length === 0) fail(`This 'alphaname:' comment asks for nothing. ${EXAMPLES}`);
    const unknown = words.find((word) => word !== 'keep' && !REQUEST.test(word));
    if (unknown) fail(`Unknown directive '${unknown}'.${didYouMean(unknown, ['keep'])} ${EXAMPLES}`);

    const bindings = this.#subjectsOf(comment);
    if (bindings.length === 0) fail("This 'alphaname:' comment stands on nothing that declares a binding.");
    for (const word of words) {
      if (word === 'keep') {
        for (const binding of bindings) pin(binding, 'keep-comment');
        continue;
      }
      const [target, name] = word.split('=') as [string, string];
      if (bindings.length > 1) {
        fail(
          `'${word}' is one name, but ${bindings.length} are declared here. Put /* alphaname: ${word} */ right before one.`,
        );
      }
      const requests = (bindings[0]!.requests ??= new Map<string, string>());
      const other = requests.get(target) ?? name;
      if (other !== name)
        fail(`Both '${other}' and '${name}' are asked for as the ${target} name of '${bindings[0]!.name}'.`);
      requests.set(target, name);
    }
  }

  #subjectsOf(comment: Comment): Binding[] {
    for (const node of this.#candidates(comment)) {
      const bindings = this.#declaredBy(node);
      if (bindings.length > 0) return bindings;
    }
    return [];
  }

  /** What the comment may be about, the likeliest first: what it leads, then what came before it on its line. */
  *#candidates(comment: Comment): Generator<Child> {
    const { text, starts } = this.lines;
    const { children, next } = this.#cursor.seek(comment);
    const lineStart = starts[this.lines.locate(comment.start).line - 1]!;
    CODE_FOLLOWS.lastIndex = comment.end;
    const startsLine = text.slice(lineStart, comment.start).trimStart() === '';
    if (startsLine || CODE_FOLLOWS.test(text)) yield children[next];
    if (startsLine) return;

    for (let at = next - 1; at >= 0 && children[at]!.end > lineStart; at--) yield children[at];
    const { levels } = this.#cursor;
    for (let at = levels.length - 1; at > 0 && levels[at]!.node.start >= lineStart; at--)
      yield levels[at]!.node;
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
