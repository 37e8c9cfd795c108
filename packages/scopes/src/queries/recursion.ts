import { stronglyConnectedComponents } from '@alphaname/core/internal';
import { append } from '../lists';
import { isTransparent } from '../resolve/dialect';
import { type Binding, Meaning, type Scope, Use } from '../resolve/model';
import type { Child, Node } from '../resolve/node';
import type { NodeIndex } from './node-index';
import { memberOf, splitPath } from './paths';
import { firstOf } from './views';

type Vertex = Scope | Binding;

const isFunction = ({ kind }: Scope): boolean => kind === 'function' || kind === 'arrow';

/**
 * The functions that can reach themselves, each with all of its cycle. A function leads to the bindings that it
 * reads and to the functions inside it; a binding leads to the functions that are given to it.
 */
export function recursiveGroups(scopes: readonly Scope[], index: NodeIndex): Map<Scope, Scope[]> {
  const edges = new Map<Vertex, Vertex[]>();
  const link = (from: Vertex | undefined, to: Vertex | undefined): void => {
    if (from && to) append(edges, from, to);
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

  // No vertex leads straight to itself, so a cycle has at least two.
  const groups = new Map<Scope, Scope[]>();
  for (const component of stronglyConnectedComponents([...edges.keys()], (from) => edges.get(from) ?? [])) {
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
