import { isTransparent } from '../dialect';
import type { Scope } from '../model';
import type { Child, Node } from '../node';
import type { Cursor, Level } from './cursor';

/** The scope of the function, class or type that a comment documents, if it stands before one. */
export function documentedScope(cursor: Cursor, { children, next, scope: outer }: Level): Scope | undefined {
  let scope = outer;
  for (let node: Child = children[next]; node; node = subjectOf(node)) {
    scope = cursor.scopeOf(node, scope);
    if (scope !== outer && scope === scope.frame && scope.kind !== 'initializer') return scope;
  }
  return undefined;
}

/** The part of a node that a comment before it speaks of. */
function subjectOf(node: Node): Child {
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration;
    case 'VariableDeclaration':
      return node.declarations[0];
    case 'VariableDeclarator':
      return node.init;
    case 'ExpressionStatement':
    case 'TSExportAssignment':
      return node.expression;
    case 'ReturnStatement':
      return node.argument;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'LogicalExpression':
      return node.right;
    case 'TSPropertySignature':
    case 'TSTypeAnnotation':
      return node.typeAnnotation;
    default:
      if (isTransparent(node)) return node.expression;
      // A method, a field or a property.
      return node.key ? node.value : undefined;
  }
}
