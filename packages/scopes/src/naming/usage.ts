// The modifier `unused`. As in `no-unused-vars`, a name is not used by reading it for its own sake (`n++;`), inside its
// own definition, or only in a type (`typeof n`).
import { type Binding, Meaning, type Occurrence, type Scope, Use } from '../resolve/model';
import type { Node } from '../resolve/node';
import { isFunction } from '../resolve/syntax';

const isLoop = ({ type }: Node): boolean => /^(?:For\w*|While|DoWhile)Statement$/.test(type);

export class Usage {
  constructor(private readonly parents: ReadonlyMap<Node, Node>) {}

  isUnused(binding: Binding): boolean {
    const { scope, kind, occurrences } = binding;
    if (scope.kind === 'own-name') return false;
    // A signature has no body to use its parameters, and a setter cannot do without its one.
    if (kind === 'parameter' && (!scope.node.body || this.#isSetter(scope.node))) return false;
    const declarations = occurrences
      .filter(({ uses }) => uses & Use.Declare)
      .map(({ node }) => this.#owner(node));
    if (kind !== 'parameter' && declarations.some((node) => this.#isUsedAsItStands(node))) return false;
    const definitions = new Set(
      kind === 'parameter'
        ? []
        : declarations.map((node) => (node.init && isFunction(node.init) ? node.init : node)),
    );
    return !occurrences.some(
      (occurrence) =>
        occurrence.uses & Use.Read &&
        !this.#isOnlyInType(occurrence, binding) &&
        !isInside(occurrence.scope, definitions) &&
        !this.#onlyUpdates(occurrence, binding),
    );
  }

  #isSetter(node: Node): boolean {
    return node.kind === 'set' || this.parents.get(node)!.kind === 'set';
  }

  /** What declares a name, past the pattern that it may stand in. */
  #owner(name: Node): Node {
    let node = this.parents.get(name)!;
    while (/Pattern$|Property$|^RestElement$/.test(node.type)) node = this.parents.get(node)!;
    return node;
  }

  /** An export, or the variable of `for (const key in object) return true`. */
  #isUsedAsItStands(declaration: Node): boolean {
    const statement =
      declaration.type === 'VariableDeclarator' ? this.parents.get(declaration)! : declaration;
    const { type, left, body } = this.parents.get(statement)!;
    if (left !== statement) return type.startsWith('Export');
    const statements = body.type === 'BlockStatement' ? (body.body as unknown as Node[]) : [body];
    return statements.length === 1 && statements[0]!.type === 'ReturnStatement';
  }

  #isOnlyInType({ node, meanings }: Occurrence, binding: Binding): boolean {
    let parent = this.parents.get(node);
    while (parent?.type === 'TSQualifiedName') parent = this.parents.get(parent);
    if (parent?.type === 'TSTypeQuery' || parent?.type === 'TSTypePredicate') return true;
    return meanings === Meaning.Type && ['var', 'let', 'const'].includes(binding.kind);
  }

  /** `n++;` and `n += 1;`, and `n = n + 1;` where no loop or closure may come back to read the result. */
  #onlyUpdates({ node, scope }: Occurrence, binding: Binding): boolean {
    const parent = this.parents.get(node);
    if (
      parent?.type === 'UpdateExpression' ||
      (parent?.type === 'AssignmentExpression' && parent.left === node)
    )
      return this.#isDiscarded(parent) && !/^[&|?]{2}=/.test(parent.operator);
    let isAssigned = false;
    for (let around = parent; around && !isFunction(around); around = this.parents.get(around)) {
      if (isLoop(around)) return false;
      isAssigned ||=
        around.type === 'AssignmentExpression' &&
        around.left.name === binding.name &&
        this.#isDiscarded(around);
    }
    return isAssigned && scope.frame === binding.scope.frame;
  }

  #isDiscarded(expression: Node): boolean {
    const parent = this.parents.get(expression)!;
    if (parent.type !== 'SequenceExpression') return parent.type === 'ExpressionStatement';
    return parent.expressions.at(-1) !== expression || this.#isDiscarded(parent);
  }
}

function isInside(inner: Scope, definitions: ReadonlySet<Node>): boolean {
  let scope: Scope | undefined = inner;
  while (scope && !definitions.has(scope.node)) scope = scope.parent;
  return scope !== undefined;
}
