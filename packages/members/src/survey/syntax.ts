// Questions about nodes alone.
import { ts } from '../typescript';

const { SyntaxKind } = ts;

/** A word that names a member. */
export type Name = ts.MemberName | ts.StringLiteralLike;

export function isName(node: ts.Node): node is Name {
  return ts.isMemberName(node) || ts.isStringLiteralLike(node);
}

export function isAccess(node: ts.Node): node is ts.PropertyAccessExpression | ts.ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The expression inside any parentheses and casts. */
export function uncast(node: ts.Expression): ts.Expression {
  while (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isNonNullExpression(node))
    node = node.expression;
  return node;
}

/** `=`, `||=`, `&&=` or `??=`, which store their right side as it is. */
export function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return (
    kind === SyntaxKind.EqualsToken ||
    (kind >= SyntaxKind.BarBarEqualsToken && kind <= SyntaxKind.QuestionQuestionEqualsToken)
  );
}

export type Access = 'read' | 'write' | 'update';

export function accessOf(node: ts.Node): Access {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === SyntaxKind.PlusPlusToken || parent.operator === SyntaxKind.MinusMinusToken
      ? 'update'
      : 'read';
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return 'read';
  const { kind } = parent.operatorToken;
  if (kind === SyntaxKind.EqualsToken) return 'write';
  return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment ? 'update' : 'read';
}

export function isExportsObject(node: ts.Node): boolean {
  if (ts.isIdentifier(node)) return node.text === 'exports';
  return (
    ts.isPropertyAccessExpression(node) &&
    node.name.text === 'exports' &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === 'module'
  );
}

/** The `a` of `require('a')`. */
export function requiredBy(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || node.expression.text !== 'require')
    return undefined;
  const [specifier] = node.arguments;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}
