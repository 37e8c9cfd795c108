import { isFunction, type Node } from '@alphaname/scopes/internal';
import { resultsOf } from './syntax';

/** Whether a rejection handler may give something that has members, to be used in place of a module. */
export function mayGiveFallback(handler: Node): boolean {
  return !isFunction(handler) || handler.generator === true || !resultsOf(handler).every(isEmpty);
}

function isEmpty(value: Node): boolean {
  switch (value.type) {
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
