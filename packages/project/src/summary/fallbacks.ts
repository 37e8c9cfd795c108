import { forEachChild, type Node } from '@alphaname/scopes/internal';

const FUNCTION = /Function(Expression|Declaration)$|Method$/;

/** Whether a rejection handler may give something that has members, to be used in place of a module. */
export function mayGiveFallback(handler: Node): boolean {
  if (!FUNCTION.test(handler.type) || handler.generator) return true;
  if (handler.body.type !== 'BlockStatement') return !isEmpty(handler.body);
  const pending = [handler.body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'ReturnStatement' && !isEmpty(node.argument)) return true;
    if (!FUNCTION.test(node.type)) forEachChild(node, (child) => pending.push(child));
  }
  return false;
}

function isEmpty(value: Node | null): boolean {
  switch (value?.type) {
    case undefined:
    case 'NullLiteral':
    case 'BooleanLiteral':
      return true;
    case 'Literal':
      return !value.value;
    case 'Identifier':
      return value.name === 'undefined';
    case 'UnaryExpression':
      return value.operator === 'void';
    case 'ObjectExpression':
      return value.properties.length === 0;
    default:
      return false;
  }
}
