// What an expression is and what it spells, in any dialect.
import { spellingOf, stringOf, unwrap } from './dialect';
import type { Child, Node } from './node';

export function isCall(node: Child): node is Node & { readonly type: `${string}Expression` } {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

export function isMember(node: Child): node is Node & { readonly type: `${string}Expression` } {
  return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
}

/** Babel's methods are functions themselves. */
export function isFunction({ type }: Node): boolean {
  return /Function(Expression|Declaration)$|Method$/.test(type);
}

/** The value of a string, of a template with nothing in it, or of a literal type. */
export function constantOf(node: Node): string | undefined {
  if (node.type === 'TSLiteralType') return constantOf(node.literal);
  if (node.type !== 'TemplateLiteral') return stringOf(node);
  return node.quasis.length === 1 ? stringOf(node.quasis[0]) : undefined;
}

/** The name of a property, a field or a method, unless it is computed from more than a string. */
export function keyOf(member: Child): string | undefined {
  if (!member?.key) return undefined;
  return member.computed ? constantOf(member.key) : spellingOf(member.key);
}

/** The `b` of `a.b`, `a['b']` or `<a.b>`. */
export function propertyNameOf(node: Node): string | undefined {
  if (!isMember(node) && node.type !== 'JSXMemberExpression') return undefined;
  return node.computed ? constantOf(node.property) : node.property.name;
}

/** `a`, `a.b.c` or `import.meta.b`. What has no such name is left out, as in `.b` for `f().b`. */
export function dottedName(expression: Node): string {
  let members = '';
  let node = unwrap(expression);
  for (; isMember(node) && !node.computed; node = unwrap(node.object))
    members = `.${node.property.name}${members}`;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}${members}`;
  return (node.type === 'Import' ? 'import' : node.type === 'Identifier' ? node.name : '') + members;
}
