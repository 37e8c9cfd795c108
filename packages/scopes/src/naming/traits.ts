// The selector and the modifiers of each declaration, as the linter's rule sees them. It looks at fewer than there are:
// not at a named import, a `catch` parameter, a namespace, or the parameters of a function type.
import { append } from '../lists';
import { forEachChild, functionOf, stringOf, typeParameterName } from '../resolve/dialect';
import { type Binding, type Place, type Resolution, Use } from '../resolve/model';
import type { Node } from '../resolve/node';
import { startOf } from '../resolve/positions';
import { isMember, type Modifier, type Selector, type Traits, type ValueTypes } from './model';
import { Usage } from './usage';

export interface MemberDeclaration {
  readonly name: string;
  /** The offset of the name, past a quote or a `#`. */
  readonly start: number;
  readonly traits: Traits;
  /** It is a namespace's export, and so both. The bindings' plan reports on it, unless the member pass does. */
  readonly isBinding?: boolean;
}

export interface Declarations {
  readonly bindings: ReadonlyMap<Binding, readonly Traits[]>;
  readonly members: readonly MemberDeclaration[];
  /** The bindings that other modules know by their own names. */
  readonly exportedByName: ReadonlySet<Binding>;
}

interface Questions {
  readonly types: ValueTypes | undefined;
  readonly isExempt: (place: Place) => boolean;
  readonly asksIfUnused: boolean;
}

type Flags = Partial<Record<Modifier, unknown>>;

/** Reads the bindings of either dialect, and the members of ESTree. */
export function findDeclarations(
  resolution: Resolution,
  { types, isExempt, asksIfUnused }: Questions,
): Declarations {
  const parents = parentsIn(resolution.scopes[0]!.node);
  const walk = new Walk(parents);
  const usage = asksIfUnused ? new Usage(parents) : undefined;
  const traitsOf = (node: Node, { selector, flags }: Found, more?: Flags): Traits => {
    const all = { ...flags, ...more };
    const modifiers = (Object.keys(all) as Modifier[]).filter((modifier) => all[modifier]);
    return { selector, modifiers, type: types?.get(startOf(node)!), isExempt: isExempt(node) };
  };

  const bindings = new Map<Binding, Traits[]>();
  const members: MemberDeclaration[] = [];
  const exportedByName = new Set(resolution.exportedDeclarations.flatMap((each) => each.bindings));
  for (const binding of resolution.bindings) {
    const { occurrences, name } = binding;
    if (occurrences.some(({ form, parent }) => form === 'export' && parent!.exported.name === name))
      exportedByName.add(binding);
    const isListed = occurrences.some(({ node }) => walk.listedExports.has(node));
    for (const { node, uses, form } of occurrences) {
      const found = uses & Use.Declare ? walk.found.get(node) : undefined;
      if (!found || isMember(found.selector)) continue;
      const traits = traitsOf(node, found, {
        destructured: form === 'shorthand-pattern',
        exported: found.flags.exported || (isListed && found.seesExportLists),
        unused: found.selector !== 'import' && usage?.isUnused(binding),
      });
      append(bindings, binding, traits);
      if (binding.certainPin?.cause === 'namespace-export')
        members.push({ name, start: startOf(node)!, traits, isBinding: true });
    }
  }
  for (const [node, found] of walk.found) {
    const start = startOf(node)! + +(node.type !== 'Identifier');
    if (isMember(found.selector)) members.push({ name: nameOf(node), start, traits: traitsOf(node, found) });
  }
  return { bindings, members, exportedByName };
}

/** Each node with its parent, which comes before it. */
function parentsIn(program: Node): Map<Node, Node> {
  const parents = new Map<Node, Node>();
  const addChildren = (parent: Node): void =>
    forEachChild(parent, (child) => void parents.set(child, parent));
  addChildren(program);
  for (const node of parents.keys()) addChildren(node);
  return parents;
}

interface Found {
  readonly selector: Selector;
  readonly flags: Flags;
  /** `export { a }` makes it exported. The rule looks for that only in the scope that it takes the name to be in. */
  readonly seesExportLists?: boolean;
}

const FUNCTIONS = /^(?:ArrowFunction|Function|TSEmptyBodyFunction)Expression$/;
const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
/** What stands between these and the program is global. */
const TOP_LEVEL =
  /^(?:Export\w+|Variable(?:Declaration|Declarator)|(?:If|For\w*|While|DoWhile|Labeled)Statement)$/;

class Walk {
  /** By the node of the name. */
  readonly found = new Map<Node, Found>();
  /** The `a` of `export { a }` and `export default a`. */
  readonly listedExports = new Set<Node>();

  constructor(private readonly parents: ReadonlyMap<Node, Node>) {
    for (const [node, parent] of parents) this.#visit(node, parent);
  }

  #visit(node: Node, parent: Node): void {
    const { async } = node;
    switch (node.type) {
      case 'ImportDeclaration':
        // The stand-ins for exported names have no source.
        for (const specifier of node.source ? node.specifiers : []) this.#import(specifier);
        return;
      case 'ExportSpecifier':
        return void this.listedExports.add(node.local);
      case 'ExportDefaultDeclaration':
        return void this.listedExports.add(node.declaration!);
      case 'VariableDeclarator': {
        const global = this.#isGlobal(node);
        const flags = { const: parent.kind === 'const', global, exported: this.#isExported(parent) };
        for (const id of namesIn(node.id!))
          this.#add(id, 'variable', { ...flags, async: id === node.id && node.init?.async }, global);
        return;
      }
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
        this.#declare(node, 'function', { async, global: this.#isGlobal(node) });
        return this.#parameters(node);
      case 'FunctionExpression':
        this.#declare(node, 'function', { async });
        return this.#parameters(node);
      case 'ArrowFunctionExpression':
      case 'TSEmptyBodyFunctionExpression':
      case 'ObjectMethod':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
      case 'TSDeclareMethod':
        return this.#parameters(node);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.#declare(node, 'class', { abstract: node.abstract });
      case 'TSEnumDeclaration':
        return this.#declare(node, 'enum');
      case 'TSInterfaceDeclaration':
        return this.#declare(node, 'interface', {}, !node.typeParameters);
      case 'TSTypeAliasDeclaration':
        return this.#declare(node, 'typeAlias', {}, !node.typeParameters);
      case 'TSTypeParameterDeclaration':
        for (const parameter of node.params) this.#add(typeParameterName(parameter), 'typeParameter', {});
        return;
      case 'TSEnumMember':
        return this.#add(node.id!, 'enumMember', { requiresQuotes: !IDENTIFIER.test(nameOf(node.id!)) });
      default:
        if (node.key && !node.computed && parent.type !== 'ObjectPattern') this.#member(node);
    }
  }

  #import({ type, imported, local }: Node): void {
    const namespace = type === 'ImportNamespaceSpecifier';
    if (imported?.type !== 'Identifier' || imported.name === 'default')
      this.#add(local, 'import', { namespace, default: !namespace });
  }

  #parameters({ params }: Node): void {
    for (const parameter of params) {
      const isProperty = parameter.type === 'TSParameterProperty';
      for (const id of namesIn(isProperty ? parameter.parameter : parameter))
        this.#add(
          id,
          isProperty ? 'parameterProperty' : 'parameter',
          isProperty ? classFlags(parameter) : {},
        );
    }
  }

  #member(node: Node): void {
    const selector = memberSelector(node);
    if (!selector) return;
    const isInClass = this.parents.get(node)!.type === 'ClassBody';
    this.#add(node.key, selector, {
      ...(isInClass
        ? classFlags(node)
        : { public: true, readonly: selector === 'typeProperty' && node.readonly }),
      async: selector.endsWith('Method') && functionOf(node).async,
      requiresQuotes: !IDENTIFIER.test(nameOf(node.key)),
    });
  }

  #declare(node: Node, selector: Selector, flags?: Flags, seesExportLists = true): void {
    if (node.id)
      this.#add(node.id, selector, { ...flags, exported: this.#isExported(node) }, seesExportLists);
  }

  #add(name: Node, selector: Selector, flags: Flags, seesExportLists?: boolean): void {
    this.found.set(name, { selector, flags, seesExportLists });
  }

  #isExported(declaration: Node): boolean {
    return this.parents.get(declaration)!.type.startsWith('Export');
  }

  #isGlobal(declaration: Node): boolean {
    let around = this.parents.get(declaration)!;
    for (; TOP_LEVEL.test(around.type); around = this.parents.get(around)!) {
      const head = around.type.startsWith('For') ? (around.init ?? around.left) : undefined;
      if (head?.type === 'VariableDeclaration' && head.kind !== 'var') return false;
    }
    return around.type === 'Program';
  }
}

function memberSelector({ type, kind, value, typeAnnotation }: Node): Selector | undefined {
  const isFunction = FUNCTIONS.test(value?.type ?? '');
  const isAccessor = kind === 'get' || kind === 'set';
  switch (type.replace('TSAbstract', '')) {
    case 'Property':
      return isAccessor ? 'classicAccessor' : isFunction ? 'objectLiteralMethod' : 'objectLiteralProperty';
    case 'PropertyDefinition':
      return isFunction ? 'classMethod' : 'classProperty';
    case 'MethodDefinition':
      return isAccessor ? 'classicAccessor' : kind === 'method' ? 'classMethod' : undefined;
    case 'AccessorProperty':
      return 'autoAccessor';
    case 'TSMethodSignature':
      return 'typeMethod';
    case 'TSPropertySignature':
      return typeAnnotation?.typeAnnotation?.type === 'TSFunctionType' ? 'typeMethod' : 'typeProperty';
    default:
      return undefined;
  }
}

function classFlags(member: Node): Flags {
  return {
    [member.key?.type === 'PrivateIdentifier' ? '#private' : (member.accessibility ?? 'public')]: true,
    static: member.static,
    readonly: member.readonly,
    override: member.override,
    abstract: member.type.startsWith('TSAbstract'),
  };
}

function nameOf(key: Node): string {
  return key.name ?? String(stringOf(key) ?? Number(key.value));
}

/** The identifiers that a pattern declares. */
function namesIn(pattern: Node): Node[] {
  const names: Node[] = [];
  const parts = [pattern];
  for (const part of parts) {
    if (part.type === 'Identifier') names.push(part);
    const inner = part.properties ?? part.elements ?? [part.left ?? part.argument ?? part.value];
    for (const each of inner) if (each) parts.push(each);
  }
  return names;
}
