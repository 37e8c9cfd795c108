// The names of a program that are no binding's and no global's, and whether a string could stand in their place.
// Only `quote` asks for them, so they have a walk of their own, which other runs do not pay for.
import { isHostTag } from '../host-tag';
import { forEachChild, functionOf, isTransparent, jsxNameOf, typeArgumentsOf, unwrap } from './dialect';
import type { Child, Node } from './node';
import { dottedName, propertyNameOf } from './syntax';
import { type DotsNeed, TypedDots } from './typed-dots';

export interface UnboundName extends DotsNeed {
  readonly name: string;
  /** A label and a private name are the file's own. The others belong to other code as well. */
  readonly role: 'member' | 'export' | 'label' | 'private';
  readonly node: Node;
  /** The node that has it, and in which field. */
  readonly holder: Node;
  readonly field: string;
  /** The decorator that needs parentheses once the name is a string: `@(a["from"])`. */
  readonly decorator?: Node;
  /** `{ __proto__ }` defines a property, and so does `{ ["__proto__"]: a }`, but not that without its brackets. */
  readonly isComputed?: true;
  /** A private name that gives a function its `.name`. */
  readonly namesFunction?: true;
}

type Role = UnboundName['role'];
type Circumstances = Pick<UnboundName, 'obstacle' | 'callee' | 'decorator' | 'isComputed'>;

const IN_TYPE = { obstacle: 'the name of a type or a namespace cannot be a string' };
const IN_JSX = { obstacle: 'a name in JSX cannot be a string' };
const IN_FLOW = { obstacle: 'Flow takes no string here' };
const BY_SYNTAX = { obstacle: 'the syntax takes no string here' };
const SCANNED = { obstacle: "Node.js finds a CommonJS module's exports by this very text" };
const AFTER_LET = { obstacle: "'let [' would start a declaration" };

/** By node type, the fields that may hold such a name. Keys and dotted names depend on more than their type. */
const FIELDS: Readonly<Record<string, readonly [field: string, role: Role, Circumstances?]>> = {
  LabeledStatement: ['label', 'label'],
  BreakStatement: ['label', 'label'],
  ContinueStatement: ['label', 'label'],
  TSNamedTupleMember: ['label', 'label'],
  TupleTypeLabeledElement: ['label', 'label'],
  ImportSpecifier: ['imported', 'export'],
  ExportSpecifier: ['exported', 'export'],
  ExportAllDeclaration: ['exported', 'export'],
  ExportNamespaceSpecifier: ['exported', 'export'],
  ExportDefaultSpecifier: ['exported', 'export', BY_SYNTAX],
  TSNamespaceExportDeclaration: ['id', 'export', BY_SYNTAX],
  TSEnumMember: ['id', 'member'],
  JSXMemberExpression: ['property', 'member', IN_JSX],
  JSXAttribute: ['name', 'member', IN_JSX],
  QualifiedTypeIdentifier: ['id', 'member', IN_TYPE],
  FunctionTypeParam: ['name', 'member', IN_FLOW],
  ObjectTypeIndexer: ['id', 'member', IN_FLOW],
  EnumDefaultedMember: ['id', 'member', IN_FLOW],
  EnumStringMember: ['id', 'member', IN_FLOW],
  EnumNumberMember: ['id', 'member', IN_FLOW],
  EnumBooleanMember: ['id', 'member', IN_FLOW],
};

/** In source order. `isTypeScript` says that a type checker may read the program, and needs some dots. */
export function findUnboundNames(program: Node, isTypeScript: boolean): UnboundName[] {
  const nodes = [program];
  for (const node of nodes) forEachChild(node, (child) => void nodes.push(child));
  const finder = new UnboundNames(isTypeScript ? new TypedDots(nodes) : undefined);
  // Each node comes before those inside it.
  for (const node of nodes) finder.visit(node);
  return finder.names.sort((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0));
}

class UnboundNames {
  readonly names: UnboundName[] = [];
  /** What a node further out has to say about a part of a dotted name. */
  readonly #circumstances = new Map<Node, Circumstances>();
  /** The nodes that one further out has dealt with. */
  readonly #done = new Set<Node>();

  constructor(private readonly typedDots: TypedDots | undefined) {}

  visit(node: Node): void {
    if (this.#done.has(node)) return;
    const { type } = node;
    for (const [dots, circumstances] of this.typedDots?.in(node) ?? []) this.#markDots(dots, circumstances);
    const known = FIELDS[type];
    if (known) return this.#add(node, ...known);
    switch (type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        if (node.computed) return;
        return this.#add(node, 'property', 'member', node.object.name === 'let' ? AFTER_LET : undefined);
      case 'PrivateName':
      case 'PrivateIdentifier':
        return this.#addPrivate(node);
      case 'ExportNamedDeclaration':
        for (const specifier of node.source ? node.specifiers : []) this.#add(specifier, 'local', 'export');
        return;
      case 'AssignmentExpression':
        return dottedName(node.left) === 'module.exports' ? this.#markScannedMethod(node.right) : undefined;
      case 'CallExpression':
        if (propertyNameOf(node.callee) === '__exportStar') this.#markDots(node.callee, SCANNED);
        return;
      case 'Decorator':
        return this.#markDots(node.expression, { decorator: node });
      case 'TSClassImplements':
      case 'TSInterfaceHeritage':
        return this.#markDots(node.expression, IN_TYPE);
      case 'TSTypeQuery': {
        // `typeof a["b"]` is an indexed type, which neither a dot nor type arguments may follow.
        const { right } = node.exprName;
        if (!right || typeArgumentsOf(node)) return;
        this.#done.add(node.exprName);
        return void this.names.push({
          name: right.name,
          role: 'member',
          node: right,
          holder: node,
          field: 'exprName',
        });
      }
      case 'TSQualifiedName':
        return this.#add(node, 'right', 'member', IN_TYPE);
      case 'TSModuleDeclaration':
        // The parts of `namespace a.b` are bindings.
        for (let id = node.id; id?.type === 'TSQualifiedName'; id = id.left) this.#done.add(id);
        return;
      case 'TSImportType': {
        // In a type, the key of `{ with: ... }` is syntax.
        for (const property of node.options?.properties ?? []) this.#done.add(property);
        let [holder, field] = [node, 'qualifier'];
        for (let name = node.qualifier; name?.left; name = name.left) [holder, field] = [name, 'left'];
        return this.#add(holder, field, 'export', IN_TYPE);
      }
      case 'JSXOpeningElement':
        if (isHostTag(jsxNameOf(node).name ?? 'A')) this.#add(node, 'name', 'member', IN_JSX);
        return;
      default:
        if (node.key && !node.computed && type !== 'TSMappedType') this.#visitKey(node);
    }
  }

  #visitKey(member: Node): void {
    const { type, key, value, shorthand } = member;
    if (key.type.startsWith('Private')) {
      if (/Method|Function|ClassExpression/.test(value ? unwrap(value).type : type))
        this.#addPrivate(key, true);
    } else {
      this.#add(
        member,
        'key',
        'member',
        shorthand && key.name === '__proto__' ? { isComputed: true } : undefined,
      );
    }
  }

  #addPrivate(node: Node, namesFunction?: true): void {
    this.#done.add(node);
    this.names.push({
      name: (node.id ?? node).name,
      role: 'private',
      node,
      holder: node,
      field: 'id',
      namesFunction,
    });
  }

  #add(holder: Node, field: string, role: Role, circumstances = this.#circumstances.get(holder)): void {
    const node = (holder as unknown as Record<string, Child>)[field];
    // `aria-label` is no identifier in any language.
    const isName =
      node?.type === 'Identifier' || (node?.type === 'JSXIdentifier' && !node.name.includes('-'));
    if (isName) this.names.push({ name: node.name, role, node, holder, field, ...circumstances });
  }

  /** Marks each dot of `a.b.c` or `a.b().c`. */
  #markDots(expression: Node, circumstances: Circumstances): void {
    for (let part: Child = expression; part; part = part.object ?? part.callee ?? innerOf(part))
      this.#circumstances.set(part, circumstances);
  }

  /** Node.js reads `module.exports = { a, b: c, d() {} }` up to the first method, whose name it needs bare. */
  #markScannedMethod({ properties = [] }: Node): void {
    const last = properties.find(({ key, value }) => key && value?.type !== 'Identifier');
    if (last && last.method && !functionOf(last).async && !functionOf(last).generator)
      this.#circumstances.set(last, SCANNED);
  }
}

function innerOf(node: Node): Child {
  return isTransparent(node) || node.type === 'ChainExpression' ? node.expression : undefined;
}

/** Where its word starts, and whether that is the exported name as well, as in `export { a } from './a'`. */
export function positionOf({ role, node, holder, field }: UnboundName): {
  start: number;
  sharesWord: boolean;
} {
  const start = role === 'private' ? node.start + '#'.length : node.start;
  return { start, sharesWord: field === 'local' && holder.exported.start === start };
}
