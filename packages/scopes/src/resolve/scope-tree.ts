import { extended } from '../lists';
import { Binding, type BindingKind, pin, Scope, type ScopeKind, Use } from './model';
import type { Node } from './node';
import type { NameId, Row } from './ids';

/** Most scopes declare a handful of names, and scanning those is quicker than keeping a Map for each. */
const SCAN_LIMIT = 16;

export function openScope(kind: ScopeKind, node: Node, parent: Scope): Scope {
  return new Scope(kind, node, parent, parent.table);
}

/** The bindings of each scope by name, while declarations are still being added and tied together. */
export class Declarations {
  readonly #tables = new Map<Scope, Map<NameId, Binding>>();
  readonly #tied = new Set<Binding>();

  find(scope: Scope, name: string): Binding | undefined {
    const nameId = scope.table.idOfName(name);
    return nameId === undefined ? undefined : this.findById(scope, nameId);
  }

  findById(scope: Scope, nameId: NameId): Binding | undefined {
    if (scope.bindings.length > SCAN_LIMIT) return this.#tableOf(scope).get(nameId);
    for (const binding of scope.bindings)
      if (binding.nameId === nameId && !this.#tied.has(binding)) return binding;
    return undefined;
  }

  /** Declarations of one name in one scope make one binding, whatever their meanings. */
  add(scope: Scope, kind: BindingKind, declaration: Row): Binding {
    const { table } = scope;
    const binding = this.findById(scope, table.nameId(declaration)) ?? this.#create(scope, kind, declaration);
    if (binding.declarationRow !== declaration) binding.uses |= Use.Redeclare;
    binding.meanings |= table.meanings(declaration);
    binding.uses |= table.uses(declaration);
    return binding;
  }

  /** Makes two bindings one. With the inner one gone, its occurrences find the outer by themselves. */
  tie(inner: Binding, outer: Binding): void {
    const { scope } = inner;
    this.#tables.get(scope)?.delete(inner.nameId);
    this.#tied.add(inner);
    outer.meanings |= inner.meanings;
    outer.uses |= inner.uses | Use.Redeclare;
    outer.tiedInner ??= inner.tiedInner;
    outer.requests ??= inner.requests;
    for (const own of [inner.pin, inner.certainPin]) if (own) pin(outer, own.cause, own.node);
  }

  /** Takes the tied bindings out of their scopes. One by one, that would be quadratic. */
  sweep(): void {
    for (const scope of new Set([...this.#tied].map(({ scope }) => scope)))
      scope.bindings = this.#untied(scope);
    this.#tables.clear();
  }

  #untied({ bindings }: Scope): Binding[] {
    return bindings.filter((binding) => !this.#tied.has(binding));
  }

  #create(scope: Scope, kind: BindingKind, declaration: Row): Binding {
    const binding = new Binding(kind, scope, declaration);
    if (scope.bindings.length >= SCAN_LIMIT) this.#tableOf(scope).set(binding.nameId, binding);
    scope.bindings = extended(scope.bindings, binding);
    return binding;
  }

  #tableOf(scope: Scope): Map<NameId, Binding> {
    let table = this.#tables.get(scope);
    if (!table) {
      table = new Map(this.#untied(scope).map((binding) => [binding.nameId, binding]));
      this.#tables.set(scope, table);
    }
    return table;
  }
}
