import type { NameId } from './ids';
import { type Binding, type Meaning, Referent, type Scope, type Table } from './model';

/** What each name stands for at one point of a walk over the scopes. A look-up does not depend on the depth. */
export class Environment {
  readonly globals = new Map<string, Referent>();
  /** By `NameId`. The bindings further out are reached through `shadowed`. */
  readonly #innermost: (Binding | undefined)[];
  /** Conditional types whose `extends` part the walk is in. */
  readonly #inferring = new Set<Scope>();

  constructor(private readonly table: Table) {
    this.#innermost = new Array<Binding | undefined>(table.names.length).fill(undefined);
  }

  enter(scope: Scope): void {
    if (scope.kind === 'infer-site') this.#inferring.add(scope.parent!);
    for (const binding of scope.bindings) {
      binding.shadowed = this.#innermost[binding.nameId];
      this.#innermost[binding.nameId] = binding;
    }
  }

  leave(scope: Scope): void {
    if (scope.kind === 'infer-site') this.#inferring.delete(scope.parent!);
    for (const binding of scope.bindings) this.#innermost[binding.nameId] = binding.shadowed;
  }

  innermost(nameId: NameId): Binding | undefined {
    return this.#innermost[nameId];
  }

  lookUp(nameId: NameId, meanings: Meaning): Binding | undefined {
    for (let binding = this.#innermost[nameId]; binding; binding = binding.shadowed) {
      const unseen = binding.kind === 'type-parameter' && this.#inferring.has(binding.scope);
      if (binding.meanings & meanings && !unseen) return binding;
      binding.bypassed = true;
    }
    return undefined;
  }

  global(nameId: NameId): Referent {
    const name = this.table.names[nameId]!;
    let global = this.globals.get(name);
    if (!global) this.globals.set(name, (global = new Referent(this.table, nameId)));
    return global;
  }
}
