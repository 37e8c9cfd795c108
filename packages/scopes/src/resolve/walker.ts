// The first phase: one pass over the AST, which opens scopes and notes every name as a row of the occurrence table.
// It resolves nothing, because a name may be used before it is declared. What each node type does is in visitors/.
//
//     let a = 1;              scope     binding   rows
//     function f(b) {         program   a, f      a (declare, write), f (declare)
//       return a + b;         function  b         b (declare)
//     }                       body                a (read), b (read)
import { forEachChild } from './dialect';
import { Findings } from './findings';
import { type Binding, type BindingKind, type Form, Meaning, pin, type Scope, Use } from './model';
import type { Child, Node } from './node';
import type { Row } from './ids';
import { Declarations } from './scope-tree';

export type Visitor = (walker: Walker, node: Node, scope: Scope) => void;
export type Visitors = Readonly<Record<string, Visitor>>;

/** The names that JSX compiles to calls of. */
export interface JsxFactories {
  readonly element: readonly string[];
  readonly fragment: readonly string[];
}

interface Queued {
  readonly node: Node;
  readonly scope: Scope;
}

/** Recursion is the faster way, and this much of it fits any stack. */
const RECURSION_LIMIT = 100;

/** It recurses only so deep, and queues what lies below, so a program's depth never exhausts the JS stack. */
export class Walker {
  readonly declarations = new Declarations();
  readonly findings = new Findings();
  #depth = 0;
  /** Set while a visitor runs below the depth of recursion. */
  #queued: Queued[] | undefined;
  #declared: Binding[] | undefined;
  #jsxFactories: JsxFactories | undefined;

  constructor(
    private readonly visitors: ReadonlyMap<string, Visitor>,
    private readonly findJsxFactories: () => JsxFactories,
  ) {}

  get jsxFactories(): JsxFactories {
    return (this.#jsxFactories ??= this.findJsxFactories());
  }

  /** The visit may be put off until the calling visitor has returned. */
  visit(node: Child, scope: Scope): void {
    if (!node) return;
    const { type } = node;
    if (type === 'Identifier') {
      this.refer(node, scope, Meaning.Value, Use.Read);
    } else if (this.#depth < RECURSION_LIMIT) {
      this.#depth++;
      this.visitAs(type, node, scope);
      this.#depth--;
    } else if (this.#queued) {
      this.#queued.push({ node, scope });
    } else {
      this.#visitWithoutRecursion({ node, scope });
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

  refer(node: Node, scope: Scope, meanings: Meaning, uses: Use, form: Form = 'plain', parent?: Node): void {
    const { name } = node;
    if (name === 'arguments') this.#noteArguments(scope);
    addOccurrence(node, name, scope, meanings, uses, form, parent);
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
  declareName(kind: BindingKind, id: Node, scope: Scope, meanings: Meaning, uses = Use.None): Binding {
    return this.declare(kind, addOccurrence(id, id.name, scope, meanings, Use.Declare | uses), scope);
  }

  #visitWithoutRecursion(root: Queued): void {
    const stack = [root];
    const queued: Queued[] = (this.#queued = []);
    for (let next = stack.pop(); next; next = stack.pop()) {
      this.visitAs(next.node.type, next.node, next.scope);
      // Moved over last first, they come off the stack in source order.
      while (queued.length > 0) stack.push(queued.pop()!);
    }
    this.#queued = undefined;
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
  meanings: Meaning,
  uses: Use,
  form: Form = 'plain',
  parent?: Node,
): Row {
  return scope.table.add(node, name, scope, meanings, uses, form, parent);
}

/** For nodes with no name in them that could refer to a binding. */
export const skip: Visitor = () => {};
