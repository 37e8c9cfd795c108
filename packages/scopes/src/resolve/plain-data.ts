import { unwrap } from './dialect';
import type { Node } from './node';

const DATA = new Set([
  ...[
    'StringLiteral',
    'NumericLiteral',
    'BigIntLiteral',
    'BooleanLiteral',
    'RegExpLiteral',
    'TemplateLiteral',
  ],
  ...['ArrayExpression', 'ObjectExpression', 'NewExpression', 'BinaryExpression'],
]);

/** Whether an expression plainly gives no class. `null` and `void 0` may stand in for one that comes later. */
export function isPlainData(expression: Node): boolean {
  const { type, value, operator } = unwrap(expression);
  if (type === 'Literal') return value !== null;
  return type === 'UnaryExpression' ? operator !== 'void' : DATA.has(type);
}
