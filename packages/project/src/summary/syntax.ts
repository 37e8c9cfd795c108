// What only a summary asks of the AST.
import {
  type Binding,
  forEachChild,
  isFunction,
  isTransparent,
  type Node,
  spellingOf,
} from '@alphaname/scopes/internal';
import { nameEnd } from '@alphaname/text';
import type { Word } from './model';

/** An identifier, or the string that stands for one in a specifier. */
export function wordOf(node: Node, text: string): Word {
  const { start } = node;
  const name = node.type === 'JSXIdentifier' ? node.name : spellingOf(node)!;
  return { name, start, end: node.type === 'Identifier' ? nameEnd(text, node, start) : node.end };
}

/** The expressions that a function returns. */
export function resultsOf({ body }: Node): Node[] {
  if (body.type !== 'BlockStatement') return [body];
  const results: Node[] = [];
  const pending = [body];
  for (const node of pending) {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument);
    else if (!isFunction(node)) forEachChild(node, (child) => pending.push(child));
  }
  return results;
}

/** Of a parameter. It is -1 for one in a pattern, and for one of a function that is only declared. */
export function positionOf({ scope, node }: Binding): number {
  return isFunction(scope.node) ? scope.node.params.indexOf(node) : -1;
}

export function isComparison({ type, operator }: Node): boolean {
  return type === 'BinaryExpression' && /^[=!]=/.test(operator);
}

/** What `a = b = value as T` comes down to. */
export function assignedValueOf(expression: Node): Node {
  let node = expression;
  while (isTransparent(node) || (node.type === 'AssignmentExpression' && node.operator === '='))
    node = isTransparent(node) ? node.expression : node.right;
  return node;
}

/** The identifiers of `a.b.c` in a type. */
export function partsOf(entity: Node): Node[] {
  const parts: Node[] = [];
  for (; entity.type === 'TSQualifiedName'; entity = entity.left) parts.push(entity.right);
  return [...parts, entity].reverse();
}
