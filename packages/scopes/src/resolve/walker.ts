import { forEachChild } from './dialect';
import { Findings } from './findings';
import { type Binding, type BindingKind, type Form, Meaning, pin, type Scope, Use } from './model';
import type { Child, Node } from './node';
import type { Row } from './occurrence-table';
import { Declarations } from './scope-tree';

export type Visitor = (walker: Walker, node: Node, scope: Scope) => void;
export type Visitors = Readonly<Record<string, Visitor>>;

/** The names that JSX compiles to calls of. */
export interface JsxFactories {
  readonly element: readonly string[];
  readonly fragment: readonly string[];
}

/**
 * The one pass over the AST. It notes declarations and references in their scopes, and resolves nothing.
 * Visitors queue their children instead of calling down, so a program's depth never meets the JS stack.
 */
export class Walker {
  readonly declarations = new Declarations();
  readonly findings = new Findings();
  readonly #nodes: Node[] = [];
  readonly #scopes: Scope[] = [];
  #declared: Binding[] | undefined;

  constructor(
    private readonly visitors: ReadonlyMap<string, Visitor>,
    readonly jsxFactories: JsxFactories,
  ) {}

  run(statements: readonly Node[], scope: Scope): void {
    const nodes = this.#nodes;
    const scopes = this.#scopes;
    let waiting = 0;
    this.visitAll(statements, scope);
    while (nodes.length > 0) {
      // Visitors queue in source order, and a stack gives back the last first.
      reverseFrom(nodes, scopes, waiting);
      waiting = nodes.length - 1;
      const node = nodes.pop()!;
      this.visitAs(node.type, node, scopes.pop()!);
    }
  }

  visit(node: Child, scope: Scope): void {
    if (!node) return;
    if (node.type === 'Identifier') {
      this.refer(node, scope, Meaning.Value, Use.Read);
    } else {
      this.#nodes.push(node);
      this.#scopes.push(scope);
    }
  }

  visitAll(nodes: readonly Child[] | null | undefined, scope: Scope): void {
    if (nodes) for (const node of nodes) this.visit(node, scope);
  }

  /** Runs the visitor of a node type at once, so that the caller can see what it declares. */
  visitAs(type: string, node: Node, scope: Scope): void {
    const visitor = this.visitors.get(type);
    if (visitor) visitor(this, node, scope);
    else this.visitChildren(node, scope);
  }

  visitChildren(node: Node, scope: Scope): void {
    forEachChild(node, (child) => this.visit(child, scope));
  }

  refer(node: Node, scope: Scope, meanings: number, uses: number, form: Form = 'plain', parent?: Node): void {
    if (node.name === 'arguments') this.#noteArguments(scope);
    addOccurrence(node, node.name, scope, meanings, uses, form, parent);
  }

  /** `home` is the scope that gets the binding; a `var` may stand in another. */
  declare(kind: BindingKind, declaration: Row, home: Scope): Binding {
    const binding = this.declarations.add(home, kind, declaration);
    if (home.ambient && kind !== 'parameter' && kind !== 'type-parameter') pin(binding, 'ambient');
    if (binding.name === 'arguments') pin(binding, 'arguments');
    this.#declared?.push(binding);
    return binding;
  }

  /** The bindings of a scope that a visit declares. */
  declaredBy(scope: Scope, visit: () => void): Binding[] {
    const outer = this.#declared;
    const declared = (this.#declared = outer ?? new Array<Binding>());
    const before = declared.length;
    visit();
    this.#declared = outer;
    return declared.slice(before).filter((binding) => binding.scope === scope);
  }

  /** Declares the name of a function, a class, a type or the like. */
  declareName(kind: BindingKind, id: Node, scope: Scope, meanings: number, uses = 0): Binding {
    return this.declare(kind, addOccurrence(id, id.name, scope, meanings, Use.Declare | uses), scope);
  }

  #noteArguments(scope: Scope): void {
    let owner: Scope | undefined = scope.frame;
    while (owner && owner.kind !== 'function') owner = owner.parent?.frame;
    if (owner) this.findings.usersOfArguments.add(owner);
  }
}

export function addOccurrence(
  node: Node,
  name: string,
  scope: Scope,
  meanings: number,
  uses: number,
  form: Form = 'plain',
  parent?: Node,
): Row {
  return scope.table.add(node, name, scope, meanings, uses, form, parent);
}

/** For nodes with no name in them that could refer to a binding. */
export const skip: Visitor = () => {};

function reverseFrom(nodes: Node[], scopes: Scope[], start: number): void {
  for (let low = start, high = nodes.length - 1; low < high; low++, high--) {
    const node = nodes[low]!;
    nodes[low] = nodes[high]!;
    nodes[high] = node;
    const scope = scopes[low]!;
    scopes[low] = scopes[high]!;
    scopes[high] = scope;
  }
}
