import { append } from '../lists';
import { isTransparent } from '../resolve/dialect';
import { type Binding, Meaning, type Scope, Use } from '../resolve/model';
import type { Child, Node } from '../resolve/node';
import type { NodeIndex } from './node-index';
import { memberOf, splitPath } from './paths';
import { firstOf } from './views';

type Vertex = Scope | Binding;
type Edges = Map<Vertex, Vertex[]>;

const isFunction = ({ kind }: Scope): boolean => kind === 'function' || kind === 'arrow';

/**
 * The functions that can reach themselves, each with all of its cycle. A function leads to the bindings that it
 * reads and to the functions inside it; a binding leads to the functions that are given to it.
 */
export function recursiveGroups(scopes: readonly Scope[], index: NodeIndex): Map<Scope, Scope[]> {
  const forward: Edges = new Map();
  const backward: Edges = new Map();
  const link = (from: Vertex | undefined, to: Vertex | undefined): void => {
    if (!from || !to) return;
    append(forward, from, to);
    append(backward, to, from);
  };

  const functions = scopes.filter(isFunction);
  const owners = new Map<Scope | undefined, Scope | undefined>();
  for (const scope of scopes) owners.set(scope, isFunction(scope) ? scope : owners.get(scope.parent));
  for (const scope of functions) {
    link(owners.get(scope.parent), scope);
    for (const name of [scope.node.id, receiverOf(scope.node, index)]) {
      const binding = name ? index.occurrenceAt(name)?.binding : undefined;
      link(binding && firstOf(binding), scope);
    }
  }
  for (const { node, binding, scope, uses, meanings } of index.occurrences) {
    if (!binding || !(uses & Use.Read) || !(meanings & Meaning.Value)) continue;
    if (index.parentOf(node)!.type !== 'TSTypeQuery')
      link(owners.get(scope), endOfPath(node, binding, index));
  }

  // Kosaraju's algorithm. No vertex leads straight to itself, so a cycle has at least two.
  const groups = new Map<Scope, Scope[]>();
  const grouped = new Set<Vertex>();
  for (const vertex of postOrder([...forward.keys()], forward, new Set()).reverse()) {
    const component = postOrder([vertex], backward, grouped);
    if (component.length < 2) continue;
    const group = component.filter((member) => 'frame' in member).sort((a, b) => a.index - b.index);
    for (const scope of group) groups.set(scope, group);
  }
  return groups;
}

/** The `f` of `const f = ...`, `f = ...` or a default value. */
function receiverOf(value: Node, index: NodeIndex): Child {
  let parent = index.parentOf(value)!;
  while (isTransparent(parent) || /^(Conditional|Logical)Expression$/.test(parent.type)) {
    parent = index.parentOf(parent)!;
  }
  if (parent.type === 'VariableDeclarator') return parent.id;
  return parent.type.startsWith('Assignment') ? parent.left : undefined;
}

/** The `f` of `Namespace.f`, given the `Namespace`. */
function endOfPath(root: Node, binding: Binding, index: NodeIndex): Binding {
  for (let path = index.parentOf(root)!; ; path = index.parentOf(path)!) {
    const step = splitPath(path);
    const member = step && memberOf(binding, step.name);
    if (!member) return firstOf(binding);
    binding = member;
  }
}

/** All that the roots lead to and is not yet seen, each after what it leads to. */
function postOrder(roots: readonly Vertex[], edges: Edges, seen: Set<Vertex>): Vertex[] {
  const order: Vertex[] = [];
  const path: { vertex?: Vertex; rest: Iterator<Vertex, undefined> }[] = [{ rest: roots.values() }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const vertex = top.rest.next().value;
    if (!vertex) {
      path.pop();
      if (top.vertex) order.push(top.vertex);
    } else if (!seen.has(vertex)) {
      seen.add(vertex);
      path.push({ vertex, rest: (edges.get(vertex) ?? []).values() });
    }
  }
  return order;
}
