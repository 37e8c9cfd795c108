// The fields that Babel 7, Babel 8 and ESTree shape differently, apart from positions (positions.ts).
// Node types that merely go by different names share a row in the visitor tables.
import { EMPTY } from '../lists';
import type { Child, Node } from './node';

/** The statements of a program or block, or the members of a class. */
export function statementsOf(block: Node): readonly Node[] {
  return block.body as unknown as readonly Node[];
}

/** The strings that open a program or a function's body. */
export function directivesOf(block: Node): readonly (string | undefined)[] {
  if (block.directives) return block.directives.map(({ value }) => stringOf(value));
  const statements = statementsOf(block);
  let count = 0;
  while (typeof statements[count]?.directive === 'string') count++;
  return count === 0 ? EMPTY : statements.slice(0, count).map(({ directive }) => directive);
}

export function hasUseStrict(block: Node): boolean {
  return directivesOf(block).includes('use strict');
}

/** The value of a string literal or of a piece of a template. */
export function stringOf(node: Child): string | undefined {
  const value: unknown = node?.value;
  if (node?.type === 'TemplateElement') return (value as { cooked?: string | null }).cooked ?? undefined;
  return typeof value === 'string' ? value : undefined;
}

/** What an identifier or a string spells, where either may stand: a key, an exported name. */
export function spellingOf(node: Node): string | undefined {
  return node.type === 'Identifier' ? node.name : stringOf(node);
}

/** Babel's methods are functions themselves; ESTree's hold one. */
export function functionOf(method: Node): Node {
  return method.value ?? method;
}

export function parametersOf(signature: Node): readonly Node[] {
  return signature.parameters ?? signature.params;
}

export function returnTypeOf(signature: Node): Child {
  return signature.returnType ?? signature.typeAnnotation;
}

export function typeArgumentsOf(node: Node): Child {
  return node.typeArguments ?? node.typeParameters;
}

export function superTypeArgumentsOf(classNode: Node): Child {
  return classNode.superTypeArguments ?? classNode.superTypeParameters;
}

/** In Babel 7 and Flow a type parameter's name is a string, so the parameter stands in for an identifier. */
export function typeParameterName(parameter: Node): Node {
  const name: unknown = parameter.name;
  return typeof name === 'string' ? parameter : (name as Node);
}

export function mappedTypeParameter(mapped: Node): { key: Node; constraint: Child } {
  const parameter = mapped.key ? undefined : mapped.typeParameter;
  return parameter ? { key: parameter, constraint: parameter.constraint } : mapped;
}

export function enumMembersOf(declaration: Node): readonly Node[] {
  return declaration.body?.members ?? declaration.members ?? EMPTY;
}

/** The parts of `namespace a.b.c {}`, which Babel 7 nests and the others write as a qualified name. */
export function namespaceParts(declaration: Node): { names: Node[]; block: Child } {
  const names: Node[] = [];
  let id = declaration.id!;
  for (; id.type === 'TSQualifiedName'; id = id.left) names.push(id.right);
  names.push(id);
  names.reverse();
  let block: Child = declaration.body;
  for (; block?.type === 'TSModuleDeclaration'; block = block.body) names.push(block.id!);
  return { names, block };
}

export function isGlobalAugmentation(declaration: Node): boolean {
  return declaration.kind === 'global' || declaration.global === true;
}

/** What a statement exports by declaring it. Babel 7 has a flag, not a wrapper, for `export import a = b`. */
export function exportedDeclarationOf(statement: Node): Child {
  if (statement.type === 'ExportNamedDeclaration') return statement.declaration;
  return statement.isExport ? statement : undefined;
}

/** The name of a JSX tag or attribute, which is a node where other `name`s are strings. */
export function jsxNameOf(element: Node): Node {
  return element.name as unknown as Node;
}

/** The statements of a `case`, which sit in the field that holds a single node in an `if`. */
export function caseStatementsOf(switchCase: Node): readonly Node[] {
  return switchCase.consequent as unknown as readonly Node[];
}

/** Parentheses and type assertions: they vanish at run time, and leave their `expression`. */
export function isTransparent(node: Node): boolean {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return true;
    default:
      return false;
  }
}

export function unwrap(expression: Node): Node {
  while (isTransparent(expression)) expression = expression.expression;
  return expression;
}

const NOT_CHILDREN = new Set([
  'leadingComments',
  'trailingComments',
  'innerComments',
  'comments',
  'tokens',
  'parent',
  'extra',
]);

/** The children of a node of any type. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const fields = node as unknown as Record<string, unknown>;
  for (const key in fields) {
    const field = fields[key];
    if (typeof field !== 'object' || NOT_CHILDREN.has(key)) continue;
    if (isNode(field)) visit(field);
    else if (Array.isArray(field)) for (const item of field) if (isNode(item)) visit(item);
  }
}

function isNode(value: unknown): value is Node {
  return typeof (value as Child)?.type === 'string';
}
