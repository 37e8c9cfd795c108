import { forEachChild, type Node } from '@alphaname/scopes/internal';
import { further, isCall } from './syntax';

/** What one walk over a program finds for the project. */
export interface Survey {
  /** The nodes that may name another module, in source order. */
  readonly mentions: Node[];
  /** What stands around a node, where that is a use which can be followed. */
  readonly parents: Map<Node, Node>;
  /** The names under which functions that use `this` are declared. */
  readonly methods: Set<Node>;
}

const MENTIONS = new Set([
  'ImportDeclaration',
  'ExportNamedDeclaration',
  'ExportAllDeclaration',
  'ExportDefaultDeclaration',
  'ImportExpression',
  'TSImportType',
  'TSExternalModuleReference',
  'TSModuleDeclaration',
  'TSExportAssignment',
  'DeclareExportDeclaration',
  'DeclareExportAllDeclaration',
]);

export function survey(program: Node): Survey {
  const found: Survey = { mentions: [], parents: new Map(), methods: new Set() };
  const nodes = [program];
  /** For each waiting node, the name of the function whose `this` it would see. */
  const owners: (Node | undefined)[] = [undefined];
  let owner: Node | undefined;
  const queue = (child: Node): void => {
    nodes.push(child);
    owners.push(owner);
  };

  for (let node = nodes.pop(); node; node = nodes.pop()) {
    owner = owners.pop();
    const { type } = node;
    if (MENTIONS.has(type) || (isCall(node) && node.arguments.length > 0)) found.mentions.push(node);
    else if (type === 'ThisExpression' && owner) found.methods.add(owner);
    else if (type === 'FunctionDeclaration') owner = node.id ?? undefined;
    else if (type === 'FunctionExpression') owner = declaredName(node, found.parents);
    else if (type === 'ClassBody' || type === 'ObjectMethod') owner = undefined;
    const operand = operandOf(node);
    if (operand) found.parents.set(operand, node);
    forEachChild(node, queue);
  }
  found.mentions.sort((a, b) => a.start - b.start);
  return found;
}

function declaredName(expression: Node, parents: Survey['parents']): Node | undefined {
  const parent = parents.get(expression);
  return parent?.type === 'VariableDeclarator' ? parent.id! : undefined;
}

/** The child whose value a node goes on to use. */
function operandOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'JSXMemberExpression':
      return node.object;
    case 'CallExpression':
    case 'OptionalCallExpression':
      return node.callee;
    case 'ExpressionStatement':
    case 'ChainExpression':
    case 'TSNonNullExpression':
    case 'TSAsExpression':
      return node.expression;
    case 'AwaitExpression':
    case 'UnaryExpression':
      return node.argument;
    case 'VariableDeclarator':
      return node.init;
    case 'AssignmentExpression':
      return node.right;
    case 'TSQualifiedName':
      return node.left;
    case 'QualifiedTypeIdentifier':
      return node.qualification;
    case 'TSTypeQuery':
      return node.exprName;
    case 'TSIndexedAccessType':
      return further(node).objectType;
    default:
      return undefined;
  }
}
