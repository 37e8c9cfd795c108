// Later plugins trust @babel/traverse's tables. `crawl()` would rebuild them, but it costs a traversal and
// forgets uids and scope data, so they are corrected in place.
//
// Mostly a binding only moves to its new key. But Babel goes by spelling where we go by meaning: it knows no
// Annex B and no types, and keeps a function's own name, parameters and body in one table. So one of its
// bindings may come apart, and two may become one. What no longer fits is registered anew.
import type { NodePath, types } from '@babel/core';
import { type Plan, type Resolution, Use } from '@alphaname/scopes/internal';
import type { Host, HostBinding, HostScope } from './host';

export function updateScopeTables(
  host: Host,
  program: HostScope,
  resolution: Resolution,
  names: Plan['names'],
): void {
  const affected = new Set<string>();
  for (const [{ name }, newName] of names) {
    affected.add(name).add(newName);
    reserve(program, newName);
  }

  const tables = new Tables(program, affected);
  for (const scope of hostScopes(host, resolution)) tables.rekey(scope);
  tables.rekeyGlobals(resolution);
  tables.registerStrays();
}

/** Keeps generated uids clear of a name. Babel 8 has a set where Babel 7 has a record. */
function reserve(program: HostScope & { referencesSet?: Set<string> }, name: string): void {
  if (program.referencesSet) program.referencesSet.add(name);
  else program.references[name] = true;
}

/** Each of Babel's scopes that holds a binding is at one of ours, or around it. */
function hostScopes({ traverse }: Host, { scopes }: Resolution): Set<HostScope> {
  const found = new Set<HostScope>();
  const cached = traverse.cache.scope;
  for (const { node, kind } of scopes) {
    let block = node;
    // Babel's scope is the namespace's block, which `namespace a.b {}` nests.
    while (kind === 'namespace' && block.type === 'TSModuleDeclaration' && block.body) block = block.body;
    for (let scope = cached.get(block); scope && !found.has(scope); scope = scope.parent) found.add(scope);
  }
  return found;
}

class Tables {
  readonly #declarations: { scope: HostScope; path: NodePath }[] = [];
  /** A class's scope lists its name too, with the binding of the scope around it. */
  readonly #classes: NodePath<types.ClassDeclaration>[] = [];
  readonly #references: NodePath[] = [];
  readonly #writes: NodePath[] = [];
  /** The identifiers that Babel had resolved, of the names that it also has as globals. */
  readonly #resolved = new Set<object>();

  constructor(
    private readonly program: HostScope,
    /** The old names and the new. */
    private readonly affected: ReadonlySet<string>,
  ) {}

  rekey(scope: HostScope): void {
    const old = scope.bindings;
    const keys = Object.keys(old);
    if (!keys.some((key) => this.affected.has(key))) return;

    const bindings = (scope.bindings = Object.create(null) as HostScope['bindings']);
    for (const key of keys) {
      const binding = old[key];
      if (!binding) continue;
      if (binding.scope !== scope && scope.path.isClassDeclaration()) {
        this.#classes.push(scope.path);
        continue;
      }
      const { name } = binding.identifier;
      if (this.affected.has(key)) this.#shedStrays(binding, key);
      if (bindings[name]) this.#dissolve(binding);
      else bindings[name] = binding;
    }
  }

  /** Babel takes for a global whatever it has no binding for: a type, an enum, a function hoisted from a block. */
  rekeyGlobals({ bindings, globals }: Resolution): void {
    const table = this.program.globals;
    const stale = new Set(Object.keys(table).filter((name) => this.affected.has(name)));
    if (stale.size === 0) return;

    const unresolved = [...stale].map((name) => table[name]!);
    for (const name of stale) Reflect.deleteProperty(table, name);
    for (const referent of [...bindings, ...globals.values()]) {
      if (!stale.has(referent.name)) continue;
      const use = referent.occurrences.find(
        ({ node, uses }) => !(uses & Use.Declare) && !this.#resolved.has(node),
      );
      if (use) unresolved.push(use.node as unknown as types.Identifier);
    }
    for (const id of unresolved) table[id.name] = id;
  }

  /** In the order of a crawl: declarations first, so that the rest can find them. */
  registerStrays(): void {
    for (const { scope, path } of this.#declarations) {
      if (path.isFunctionExpression()) this.#makeWayFor(path.node.id!.name, scope);
      declare(scope, path);
    }
    for (const { scope, node } of this.#classes) {
      const { name } = node.id!;
      scope.bindings[name] = scope.parent.getBinding(name)!;
    }
    for (const path of this.#references) addReference(path);
    for (const path of this.#writes) path.scope.registerConstantViolation(path);
  }

  #shedStrays(binding: HostBinding, oldName: string): void {
    const { identifier, referencePaths, constantViolations } = binding;
    if (oldName in this.program.globals) {
      for (const { node } of referencePaths) this.#resolved.add(node);
      for (const path of constantViolations) {
        for (const id of Object.values(path.getBindingIdentifiers(true)).flat()) this.#resolved.add(id);
      }
    }

    // Not every reference is a name: an `export` counts as one to what it declares.
    const isStray = (path: NodePath): boolean =>
      (path.isIdentifier() || path.isJSXIdentifier()) && path.node.name !== identifier.name;
    if (referencePaths.some(isStray)) {
      for (const path of referencePaths) if (isStray(path)) this.#references.push(path);
      dropReferences(binding, isStray);
    }

    if (constantViolations.length === 0) return;
    binding.constantViolations = constantViolations.filter((path) => {
      const fits =
        path === binding.path || (isWrite(path) && identifier.name in path.getBindingIdentifiers());
      if (!fits) this.#addViolation(binding.scope, path);
      return fits;
    });
    if (binding.constantViolations.length === 0) binding.constant = true;
  }

  /** To Babel, a second binding of a name in one table is a redeclaration of the first. */
  #dissolve({ scope, path, referencePaths, constantViolations }: HostBinding): void {
    for (const violation of [path, ...constantViolations]) this.#addViolation(scope, violation);
    for (const reference of referencePaths) this.#references.push(reference);
  }

  /** A crawl registers a function's own name before its locals. In the other order, Babel throws. */
  #makeWayFor(ownName: string, scope: HostScope): void {
    const local = scope.bindings[ownName];
    if (!local || local.kind === 'param') return;
    Reflect.deleteProperty(scope.bindings, ownName);
    this.#dissolve(local);
  }

  #addViolation(scope: HostScope, path: NodePath): void {
    if (isWrite(path)) this.#writes.push(path);
    else this.#declarations.push({ scope, path });
  }
}

/** Any other change to a binding is a second declaration of it. */
function isWrite({ type }: NodePath): boolean {
  return /^(Assignment|Update|Unary)Expression$|^For(In|Of)Statement$/.test(type);
}

function declare(scope: HostScope, path: NodePath): void {
  if (path.isFunctionExpression()) {
    scope.registerBinding('local', path.get('id') as NodePath, path);
  } else if (path.isVariableDeclarator()) {
    const { kind } = path.parent as types.VariableDeclaration;
    scope.registerBinding(kind === 'var' || kind === 'let' ? kind : 'const', path);
  } else if (path.listKey === 'params') {
    scope.registerBinding('param', path);
  } else {
    scope.registerDeclaration(path);
  }
}

export function addReference(path: NodePath): void {
  const id = path.node as types.Identifier;
  const binding = path.scope.getBinding(id.name);
  if (binding) binding.reference(path);
  else path.scope.getProgramParent().addGlobal(id);
}

export function dropReferences(binding: HostBinding, isDropped: (path: NodePath) => boolean): void {
  binding.referencePaths = binding.referencePaths.filter((path) => !isDropped(path));
  binding.references = binding.referencePaths.length;
  binding.referenced = binding.references > 0;
}
