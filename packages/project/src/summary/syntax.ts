// The pieces of the AST that only a project reads, in ESTree's shape and in Babel's.
import { forEachChild, isTransparent, type Node, spellingOf, stringOf } from '@alphaname/scopes/internal';
import { nameEnd } from '@alphaname/text';
import type { Word } from './model';

/** Fields that the resolver has no use for. */
interface FurtherFields {
  readonly quasis: readonly Node[];
  readonly expressions: readonly Node[];
  readonly literal?: Node;
  readonly objectType: Node;
  readonly indexType: Node;
  readonly meta?: Node;
  readonly tag: Node;
}

export function further(node: Node): FurtherFields {
  return node as unknown as FurtherFields;
}

/** An identifier, or the string that stands for one in a specifier. */
export function wordOf(node: Node, text: string): Word {
  const { start } = node;
  const name = node.type === 'JSXIdentifier' ? node.name : spellingOf(node)!;
  return { name, start, end: node.type === 'Identifier' ? nameEnd(text, node, start) : node.end };
}

/** The value of a string, of a template with nothing in it, or of a literal type. */
export function constantOf(node: Node): string | undefined {
  if (node.type === 'TSLiteralType') return constantOf(further(node).literal!);
  if (node.type !== 'TemplateLiteral') return stringOf(node);
  const { quasis } = further(node);
  return quasis.length === 1 ? stringOf(quasis[0]) : undefined;
}

export function isMemberExpression({ type }: Node): boolean {
  return type === 'MemberExpression' || type === 'OptionalMemberExpression';
}

export function isCall({ type }: Node): boolean {
  return type === 'CallExpression' || type === 'OptionalCallExpression';
}

export function isFunction({ type }: Node): boolean {
  return /Function(Expression|Declaration)$|Method$/.test(type);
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

export function isComparison({ type, operator }: Node): boolean {
  return type === 'BinaryExpression' && /^[=!]=/.test(operator);
}

/** The `b` of `a.b` or `a['b']`. */
export function propertyNameOf(node: Node): string | undefined {
  if (!isMemberExpression(node)) return undefined;
  return node.computed ? constantOf(node.property) : node.property.name;
}

/** What `a = b = value as T` comes down to. */
export function assignedValueOf(expression: Node): Node {
  let node = expression;
  while (isTransparent(node) || (node.type === 'AssignmentExpression' && node.operator === '='))
    node = isTransparent(node) ? node.expression : node.right;
  return node;
}

/** `a`, `a.b.c` or `import.meta.b`. What has no such name is left out, as in `.b` for `f().b`. */
export function dottedName(expression: Node): string {
  let members = '';
  let node = expression;
  for (; isMemberExpression(node) && !node.computed; node = node.object)
    members = `.${node.property.name}${members}`;
  if (node.type === 'MetaProperty') return `${further(node).meta!.name}.${node.property.name}${members}`;
  return (node.type === 'Import' ? 'import' : node.type === 'Identifier' ? node.name : '') + members;
}

/** The identifiers of `a.b.c` in a type. */
export function partsOf(entity: Node): Node[] {
  const parts: Node[] = [];
  for (; entity.type === 'TSQualifiedName'; entity = entity.left) parts.push(entity.right);
  return [...parts, entity].reverse();
}
