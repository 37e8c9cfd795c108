import { append, dottedName, forEachChild, isTransparent, type Node } from '@alphaname/scopes/internal';
import { isJsx } from './jsx';
import { pathsIn, titleOf } from './strings';
import { isComparison } from './syntax';

/** What one walk over a program finds for the project. */
export interface Survey {
  /** The nodes that may name another module, in source order. */
  readonly moduleSyntax: Node[];
  /** What stands around a node, where that is a use which can be followed. */
  readonly parents: Map<Node, Node>;
  /** The assignments by `=` or `??=` and the like, by their left sides. */
  readonly assignments: Map<Node, Node>;
  /** For the name in a declaration, the function or the variable's first value. */
  readonly definitions: Map<Node, Node>;
  /** For a name in `const { a: name } = value`, its key and that value. */
  readonly destructured: Map<Node, { readonly key: Node; readonly value: Node }>;
  /** The names of the variables that start out undefined. */
  readonly uninitialized: Set<Node>;
  /** Each `this` of each function that is no method of a class. */
  readonly thisUses: Map<Node, Node[]>;
  /** Each `this` outside all functions and classes. */
  readonly topLevelThis: Node[];
  /** Each `this` that is handed to `call`, `apply` or `bind`. */
  readonly forwarded: Set<Node>;
  readonly methodsUsingThis: Set<string>;
  /** The strings that are no import's specifier, each with what in it may be a module's path. */
  readonly pathStrings: Map<Node, string[]>;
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
  'TSImportEqualsDeclaration',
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
    assignments: new Map(),
    topLevelThis: [],
    definitions: new Map(),
    uninitialized: new Set(),
    thisUses: new Map(),
    forwarded: new Set(),
    destructured: new Map(),
    methodsUsingThis: new Set(),
    pathStrings: new Map(),
  };
  const nodes = [program];
  /** For each waiting node, the function whose `this` it would see. */
  const owners: (Node | undefined)[] = [program];
  /** The function of each method of a class, and its name. */
  const classMethods = new Map<Node, string>();
  const loopHeads = new Set<Node>();
  let owner: Node | undefined;
  const queue = (child: Node): void => {
    // Half of all nodes are bare names, which have nothing to find.
    if (child.type === 'Identifier' && !child.typeAnnotation && !child.decorators?.length) return;
    nodes.push(child);
    owners.push(owner);
  };

  for (let node = nodes.pop(); node; node = nodes.pop()) {
    owner = owners.pop();
    switch (node.type) {
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        noteCall(node, found);
        break;
      case 'JSXIdentifier':
      case 'ThisExpression':
        if (!owner || !isThis(node)) break;
        if (owner === program) found.topLevelThis.push(node);
        else if (classMethods.has(owner)) found.methodsUsingThis.add(classMethods.get(owner)!);
        else append(found.thisUses, owner, node);
        break;
      case 'AssignmentExpression':
        found.assignments.set(node.left, node);
        break;
      case 'Literal':
      case 'StringLiteral':
      case 'TemplateLiteral': {
        const paths = pathsIn(node);
        if (paths.length > 0) found.pathStrings.set(node, paths);
        break;
      }
      case 'ForInStatement':
      case 'ForOfStatement':
        loopHeads.add(node.left);
        break;
      case 'VariableDeclaration':
        if (!loopHeads.has(node)) noteVariables(node, found);
        break;
      // Babel's methods are functions themselves.
      case 'MethodDefinition':
      case 'ClassMethod':
        classMethods.set((owner = node.value ?? node), node.key.name);
        break;
      case 'ClassBody':
        owner = undefined;
        break;
      case 'FunctionDeclaration':
        if (node.id) found.definitions.set(node.id, node);
        owner = node;
        break;
      case 'FunctionExpression':
      case 'ObjectMethod':
        owner = node;
        break;
      case 'BinaryExpression':
      case 'ConditionalExpression':
      case 'LogicalExpression':
        if (node.type !== 'BinaryExpression' || isComparison(node))
          forEachChild(node, (child) => found.parents.set(child, node));
        break;
      default:
        if (MODULE_SYNTAX.has(node.type)) found.moduleSyntax.push(node);
        else if (isJsx(node)) found.element ??= node;
    }
    const operand = operandOf(node);
    if (operand) found.parents.set(operand, node);
    forEachChild(node, queue);
  }
  for (const node of found.pathStrings.size > 0 ? found.moduleSyntax : []) {
    const { source, id, moduleReference, callee } = node;
    found.pathStrings.delete(source ?? moduleReference?.expression ?? (callee && titleOf(node)) ?? id!);
  }
  found.moduleSyntax.sort((a, b) => a.start - b.start);
  return found;
}

function noteVariables({ declarations }: Node, { definitions, destructured, uninitialized }: Survey): void {
  for (const { id, init } of declarations) {
    if (init) definitions.set(id!, init);
    else uninitialized.add(id!);
    for (const { key, value } of id!.properties ?? [])
      if (init && value) destructured.set(value, { key, value: init });
  }
}

function noteCall(call: Node, { moduleSyntax, forwarded }: Survey): void {
  const [first] = call.arguments;
  if (!first) return;
  moduleSyntax.push(call);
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
      return node.tag;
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
    case 'ExportDefaultDeclaration':
      return node.declaration?.type === 'FunctionDeclaration' ? node.declaration : undefined;
    case 'IfStatement':
      return node.test;
    case 'TSQualifiedName':
      return node.left;
    case 'QualifiedTypeIdentifier':
      return node.qualification;
    case 'TSTypeQuery':
      return node.exprName;
    case 'TSIndexedAccessType':
      return node.objectType;
    default:
      return undefined;
  }
}
