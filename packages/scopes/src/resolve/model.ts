import type { Location } from '@alphaname/core';
import type { ConventionSettings, Selected } from '../conventions/definition';
import { EMPTY, extended } from '../lists';
import { type Cause, isDoubt, type Pin } from '../policy/pin';
import type { DirectedName } from '../policy/directive';
import { stringOf } from './dialect';
import { Meaning, Use } from './flags';
import type { NameId, ReferentId, Row, ScopeId, ScopeIndex } from './ids';
import type { AnyNode, Comment, Node } from './node';
import type { Form, OccurrenceTable } from './occurrence-table';
import type { UnboundName } from './unbound-names';

export { Meaning, Use, type UnboundName };
export { IN_ASSERTION } from './typed-dots';
export { positionOf } from './unbound-names';
export type { Form, Pin };

export type Table = OccurrenceTable<Scope, Referent>;

export type ScopeKind =
  | 'program'
  /** Parameters and type parameters. The statements are in a `body` inside it. */
  | 'function'
  | 'arrow'
  /** The outermost block of a function or of a `catch`, which may not redeclare their parameters. */
  | 'body'
  | 'block'
  | 'loop'
  | 'loop-body'
  | 'catch'
  | 'with'
  /** Holds the own name of a function or class expression. */
  | 'own-name'
  | 'class'
  /** A field's initialiser or a static block. */
  | 'initializer'
  | 'namespace'
  | 'enum'
  /** The parameters of a type, a signature, a mapped type or an `infer`. */
  | 'type'
  /** The `extends` part of a conditional type. It declares its parent's `infer` names, but cannot see them. */
  | 'infer-site';

export type BindingKind =
  | 'var'
  | 'let'
  | 'const'
  | 'using'
  | 'parameter'
  | 'catch'
  | 'function'
  | 'class'
  | 'import'
  | 'type'
  | 'interface'
  | 'type-parameter'
  | 'enum'
  | 'enum-member'
  | 'namespace';

export interface Occurrence {
  /** An identifier, or a Babel type parameter whose `name` is a string. Its span may include an annotation. */
  readonly node: Node;
  readonly name: string;
  readonly scope: Scope;
  readonly meanings: Meaning;
  readonly uses: Use;
  readonly form: Form;
  readonly parent: Node | undefined;
  /** Undefined for a global. */
  readonly binding: Binding | undefined;
}

/** A new object on every call. Valid once the rows are bound. */
export function occurrenceAt(table: Table, row: Row): Occurrence {
  const referent = table.referent(row);
  return {
    node: table.node(row),
    name: referent.name,
    scope: table.scope(row),
    meanings: table.meanings(row),
    uses: table.uses(row),
    form: table.form(row),
    parent: table.parent(row),
    binding: referent.scope && (referent as Binding),
  };
}

/** Something that a name refers to: a binding, or a global that the program only uses. */
export class Referent {
  readonly id: ReferentId;
  readonly name: string;
  /** Undefined for a global. */
  declare readonly scope: Scope | undefined;

  constructor(
    protected readonly table: Table,
    readonly nameId: NameId,
  ) {
    this.id = table.referents.push(this) - 1;
    this.name = table.names[nameId]!;
  }

  /** Declarations and references in the code, in the order of their scopes. A new array on each read. */
  get occurrences(): Occurrence[] {
    return this.table.mapRowsOf(this, false, occurrenceAt);
  }

  /** Likewise, the `comment` and `implicit` occurrences. No new name may capture them. */
  get indirectOccurrences(): Occurrence[] {
    return this.table.mapRowsOf(this, true, occurrenceAt);
  }

  /** Some place where it is named, without listing them all. */
  get firstOccurrence(): Occurrence {
    return occurrenceAt(this.table, this.table.firstRowOf(this));
  }

  occursIn(scope: Scope): boolean {
    return this.table.isNamedIn(this, scope, false);
  }

  isReferredToIn(scope: Scope): boolean {
    return this.table.isNamedIn(this, scope, true);
  }
}

/** The declarations and references that must be spelled alike. */
export class Binding extends Referent {
  meanings = Meaning.None;
  /** The uses of all its occurrences. */
  uses = Use.None;
  /** The first reason for it to stay, and the first that is no mere doubt. */
  pin: Pin | undefined = undefined;
  certainPin: Pin | undefined = undefined;
  /** A function inside its own refers to it. */
  captured = false;
  /** The nearest binding of the same name around it. */
  shadowed: Binding | undefined = undefined;
  /** A reference of another meaning looks past it, to something of the same name further out. */
  bypassed = false;
  /** A separate variable of an inner scope that the language ties to this one's spelling. */
  tiedInner: Binding | undefined = undefined;
  /** What a namespace or an enum exports, over all of its merged blocks. */
  members: Map<string, Binding> | undefined = undefined;
  /** For a member that an earlier or later block declares first: that block's binding. */
  origin: Binding | undefined = undefined;
  /** Names asked for by `// alphaname: python=weight`. */
  requests: DirectedName[] | undefined = undefined;

  constructor(
    /** That of the first declaration. */
    readonly kind: BindingKind,
    override readonly scope: Scope,
    readonly declarationRow: Row,
  ) {
    super(scope.table, scope.table.nameId(declarationRow));
  }

  /** The first declaration. */
  get declaration(): Occurrence {
    return occurrenceAt(this.table, this.declarationRow);
  }

  /** A JSDoc tag declares it. It is no part of the program, so it changes only on request. */
  get isInComment(): boolean {
    return this.table.form(this.declarationRow) === 'comment';
  }

  /** The name in the first declaration. */
  get node(): Node {
    return this.table.node(this.declarationRow);
  }
}

const BLOCK_KINDS: ReadonlySet<ScopeKind> = new Set([
  'body',
  'block',
  'loop',
  'loop-body',
  'catch',
  'with',
  'own-name',
]);

export class Scope {
  readonly id: ScopeId;
  /** The nearest scope, this one included, that is one even where blocks are not: a function, a class... */
  readonly frame: Scope;
  /** A function's `body` scope. It is the first of its children, wherever it stands in the text. */
  body: Scope | undefined = undefined;
  /** The name of its function, class, interface or namespace, if it has one. */
  name: string | undefined = undefined;
  strict: boolean;
  /** Inside a `declare` or a declaration file. */
  ambient: boolean;
  /** A direct `eval` stands somewhere inside it. */
  evaluates = false;
  /** A framework's compiler confuses namesakes here, so no new name may hide another. */
  forbidsHiding = false;
  children: readonly Scope[] = EMPTY;
  /** In order of declaration. A block that declares nothing gets no scope. */
  bindings: readonly Binding[] = EMPTY;
  /** Its place in `Resolution.scopes`. The scopes inside it are those up to `lastIndex`. */
  index: ScopeIndex = -1;
  lastIndex: ScopeIndex = -1;

  constructor(
    readonly kind: ScopeKind,
    readonly node: Node,
    readonly parent: Scope | undefined,
    readonly table: Table,
  ) {
    this.id = table.scopes.push(this) - 1;
    this.frame = parent && BLOCK_KINDS.has(kind) ? parent.frame : this;
    this.strict = parent?.strict ?? false;
    this.ambient = parent?.ambient ?? false;
    if (parent) parent.children = extended(parent.children, this);
  }

  /** The occurrences that stand directly in it. A new array on each read. */
  get occurrences(): Occurrence[] {
    return this.table.mapRowsIn(this, occurrenceAt);
  }
}

/** `export const a = 1` and the like, at the top of a module. */
export interface ExportedDeclaration {
  /** The `export` statement, or Babel 7's `export import a = b`. */
  readonly statement: Node;
  readonly bindings: readonly Binding[];
  /** It declares nothing that exists at run time. */
  readonly typeOnly: boolean;
}

/** Where something is written, for those that do not read the AST. */
export type Place = AnyNode;

export interface WrittenName {
  readonly name: string;
  readonly node: Place;
  readonly isMethod?: boolean;
}

export interface AssignedName {
  readonly node: Node;
  readonly isExport: boolean;
}

export type SourceType = 'module' | 'commonjs' | 'script';

/** Why a framework's compiler does not let a binding have a new name. It completes "... cannot be renamed: ". */
export type Veto = (binding: Binding, name: string) => string | undefined;

/** What frameworks and checkers need of a program's names, beyond what the language does. */
export interface Constraints {
  readonly rules: readonly Selected[];
  readonly pins: ReadonlyMap<Binding, Pin>;
  /** Exported bindings that cannot hide behind an alias. They change together with their export, or not at all. */
  readonly unaliasable: ReadonlyMap<Binding, Pin>;
  /** Why a binding may not have this name, though it may have others. */
  refusal(binding: Binding, name: string): Pin | undefined;
  allowsStyle(binding: Binding, name: string): boolean;
  /** Whether a new name would be an alias for one that a package chose. Compilers find their macros by that spelling. */
  isNamedByPackage(binding: Binding): boolean;
}

/** The `python` of `// alphaname: python=weight`. */
export interface DirectedTarget {
  readonly target: string;
  readonly location: Location | undefined;
}

/** A renamed binding's name in the prose of a comment. */
export interface ProseName {
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly newName: string;
}

export interface Resolution {
  readonly filename: string | undefined;
  readonly veto?: Veto;
  /** In a component, the quotation mark that a string may have in a name's place. Empty if none may stand there. */
  readonly quoteMarkAt?: (name: Pick<UnboundName, 'node' | 'field'>) => string;
  readonly sourceType: SourceType;
  readonly table: Table;
  /** Every scope, each before those inside it. The first is the program's. */
  readonly scopes: readonly Scope[];
  /** Every binding, in the order of the scopes. */
  readonly bindings: readonly Binding[];
  readonly globals: ReadonlyMap<string, Referent>;
  readonly exportedDeclarations: readonly ExportedDeclaration[];
  /** The `exported` side of each export specifier: an identifier or a string. */
  readonly exportedNames: readonly WrittenName[];
  /** The identifiers that declare a member of a class, an object literal or a type. */
  readonly memberNames: readonly WrittenName[];
  /** By name, the first assignment that makes a member: `this.a =`, `A.prototype.a =`, or CommonJS's `exports.a =`. */
  readonly assignedNames: ReadonlyMap<string, AssignedName>;
  /** The `A` of each `new A` or `new b.A`, and likewise after `extends` and `instanceof`. */
  readonly constructedNames: ReadonlySet<string>;
  /** The identifiers that start a statement and may have a word after them, and those of type predicates. */
  readonly namesBesideWords: ReadonlySet<Node>;
  /** The functions that are getters or setters. */
  readonly accessors: ReadonlySet<Place>;
  /** Words in the program's strings, if it has a direct `eval` that could run them as code. */
  readonly evaluableWords: ReadonlySet<string>;
  /** It has a `.name`, which may be that of a function. */
  readonly readsName: boolean;
  readonly hasJsx: boolean;
  readonly comments: readonly Comment[];
  /** It has an `// alphaname: disable`, so every binding is pinned. */
  readonly isDisabled: boolean;
  readonly directedTargets: readonly DirectedTarget[];
  /** The keys of the members that have an `// alphaname: keep`. */
  readonly keptKeys: ReadonlySet<Place>;
  /** What the JSDoc of a module exports by `@typedef` and `@callback`, each with its binding if it is one. */
  readonly commentExports: ReadonlyMap<string, Binding | undefined>;
  constraintsUnder(conventions: ConventionSettings): Constraints;
  /** The words in the strings and templates of its expressions. */
  wordsInLiterals(): Iterable<WrittenName>;
  unboundNames(): UnboundName[];
  proseNaming(renamed: ReadonlyMap<Binding, string>): ProseName[];
}

/** It stands in a `declare module 'a'`, and so is that module's. */
export function describesModule(scope: Scope): boolean {
  for (let around: Scope | undefined = scope; around; around = around.parent)
    if (around.kind === 'namespace' && stringOf(around.node.id) !== undefined) return true;
  return false;
}

export function encloses(outer: Scope, inner: Scope): boolean {
  return outer.index <= inner.index && inner.index <= outer.lastIndex;
}

/** The scope that a `var` declared here belongs to. */
export function varScope({ frame }: Scope): Scope {
  return frame.body ?? frame;
}

/** Whether the code in this scope runs later than the code around it. */
export function isClosure({ kind }: Scope): boolean {
  return kind === 'function' || kind === 'arrow' || kind === 'initializer';
}

export function pin(binding: Binding, cause: Cause, node?: AnyNode, detail?: string): void {
  if (binding.certainPin) return;
  const pin = { cause, node, detail };
  binding.pin ??= pin;
  if (!isDoubt(pin)) binding.certainPin = pin;
}

/** The parameters of the function that Node.js wraps around a CommonJS module. */
export const COMMONJS_NAMES: ReadonlySet<string> = new Set([
  'exports',
  'require',
  'module',
  '__filename',
  '__dirname',
]);
