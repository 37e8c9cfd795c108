import { append, forEachChild, isTransparent, type Node } from '@alphaname/scopes/internal';
import { isJsx } from './jsx';
import { dottedName, further, isCall } from './syntax';

/** What one walk over a program finds for the project. */
export interface Survey {
  /** The nodes that may name another module, in source order. */
  readonly moduleSyntax: Node[];
  /** What stands around a node, where that is a use which can be followed. */
  readonly parents: Map<Node, Node>;
  /** For the name in a declaration, the function or the variable's first value. */
  readonly definitions: Map<Node, Node>;
  /** Each `this` of each function that is no method of a class. */
  readonly thisUses: Map<Node, Node[]>;
  /** Each `this` that is handed to `call`, `apply` or `bind`. */
  readonly forwarded: Set<Node>;
  /** Some JSX element or fragment. */
  element?: Node;
}

const MODULE_SYNTAX = new Set([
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

const FORWARDERS = /\.(call|apply|bind)$/;

export function survey(program: Node): Survey {
  const found: Survey = {
    moduleSyntax: [],
    parents: new Map(),
    definitions: new Map(),
    thisUses: new Map(),
    forwarded: new Set(),
  };
  const nodes = [program];
  /** For each waiting node, the function whose `this` it would see. */
  const owners: (Node | undefined)[] = [undefined];
  const classMethods = new Set<Node>();
  let owner: Node | undefined;
  const queue = (child: Node): void => {
    nodes.push(child);
    owners.push(owner);
  };

  for (let node = nodes.pop(); node; node = nodes.pop()) {
    owner = owners.pop();
    const { type } = node;
    if (MODULE_SYNTAX.has(type)) found.moduleSyntax.push(node);
    else if ((isCall(node) || type === 'NewExpression') && node.arguments.length > 0) noteCall(node, found);
    else if (owner && isThis(node)) append(found.thisUses, owner, node);
    else if (type === 'VariableDeclarator' && node.init) found.definitions.set(node.id!, node.init);
    else if (isJsx(node)) found.element ??= node;
    else if (type === 'MethodDefinition') classMethods.add(node.value!);
    else if (type === 'ClassBody' || classMethods.has(node)) owner = undefined;
    else if (type === 'FunctionExpression' || type === 'ObjectMethod') owner = node;
    else if (type === 'FunctionDeclaration') {
      owner = node;
      if (node.id) found.definitions.set(node.id, node);
    }
    const operand = operandOf(node);
    if (operand) found.parents.set(operand, node);
    if (type === 'ConditionalExpression' || type === 'LogicalExpression')
      forEachChild(node, (child) => found.parents.set(child, node));
    forEachChild(node, queue);
  }
  found.moduleSyntax.sort((a, b) => a.start - b.start);
  return found;
}

function noteCall(call: Node, { moduleSyntax, forwarded }: Survey): void {
  moduleSyntax.push(call);
  const first = call.arguments[0]!;
  if (isThis(first) && FORWARDERS.test(dottedName(call.callee))) forwarded.add(first);
}

function isThis({ type, name }: Node): boolean {
  return type === 'ThisExpression' || (type === 'JSXIdentifier' && name === 'this');
}

/** The child whose value a node goes on to use. */
function operandOf(node: Node): Node | null | undefined {
  if (isTransparent(node)) return node.expression;
  switch (node.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'JSXMemberExpression':
      return node.object;
    case 'CallExpression':
    case 'OptionalCallExpression':
      return node.callee;
    case 'TaggedTemplateExpression':
      return further(node).tag;
    case 'ExpressionStatement':
    case 'ChainExpression':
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
