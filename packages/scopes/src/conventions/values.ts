// Follows a function or a class through one file, to the places where it is handed to something else.
import { unwrap } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import type { Resolution, Scope } from '../resolve/model';
import type { Child, Node } from '../resolve/node';
import { isCall } from '../resolve/syntax';
import { parentOf } from './syntax';

/** The expressions that may be this function or class, each with the scope that it stands in. */
export function valuesOf(subject: Scope, resolution: Resolution): Map<Node, Scope> {
  const values = new Map([[subject.node, subject.parent!]]);
  const follow = (name: Child, scope: Scope): void => {
    if (name?.type !== 'Identifier') return;
    for (const use of bindingNamed(name.name, scope)?.occurrences ?? []) values.set(use.node, use.scope);
  };
  follow(subject.node.id, subject.parent!);
  for (const [value, scope] of values) {
    const parent = parentOf(resolution, value);
    follow(receiverOf(value, resolution), scope);
    if (parent?.type === 'ConditionalExpression' || parent?.type === 'LogicalExpression')
      values.set(parent, scope);
    // Compilers write a class as `var A = (function () { function A() {} return A; })()`.
    const call = parent?.type === 'ReturnStatement' && immediateCallAround(parent, resolution);
    if (call) values.set(call, scopeOutside(unwrap(call.callee), scope));
  }
  return values;
}

/** The `a` of `var a = value`, or the `a.b` of `a.b = value`. */
export function receiverOf(value: Node, resolution: Resolution): Child {
  const parent = parentOf(resolution, value);
  if (parent?.type === 'VariableDeclarator') return parent.id === value ? undefined : parent.id;
  return parent?.type === 'AssignmentExpression' && parent.left !== value ? parent.left : undefined;
}

function scopeOutside(node: Node, inner: Scope): Scope {
  let scope = inner;
  while (scope.node !== node && scope.parent) scope = scope.parent;
  return scope.parent ?? scope;
}

function immediateCallAround(statement: Node, resolution: Resolution): Node | undefined {
  const body = parentOf(resolution, statement)!;
  const callee = parentOf(resolution, body);
  const call = callee && parentOf(resolution, callee);
  return isCall(call) && unwrap(call.callee) === callee ? call : undefined;
}
