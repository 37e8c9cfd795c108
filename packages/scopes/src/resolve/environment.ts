import type { NameId } from './ids';
import { type Binding, type Meaning, Referent, type Scope, type Table } from './model';

/** What each name stands for at one point of a walk over the scopes. A look-up does not depend on the depth. */
export class Environment {
  readonly globals = new Map<string, Referent>();
  /** By `NameId`. The bindings further out are reached through `shadowed`. */
  readonly #innermost: (Binding | undefined)[];
  /** Conditional types whose `extends` part the walk is in. */
  readonly #inferring = new Set<Scope>();
  /** The constraints of `infer` that the walk is in. */
  readonly #constraints: Scope[] = [];

  constructor(
    private readonly table: Table,
    private readonly inferConstraints: ReadonlyMap<Scope, Binding>,
  ) {
    this.#innermost = new Array<Binding | undefined>(table.names.length).fill(undefined);
  }

  enter(scope: Scope): void {
    if (scope.kind === 'infer-site') this.#inferring.add(scope.parent!);
    else if (scope.kind === 'type' && this.inferConstraints.has(scope)) this.#constraints.push(scope);
    for (const binding of scope.bindings) {
      binding.shadowed = this.#innermost[binding.nameId];
      this.#innermost[binding.nameId] = binding;
    }
  }

  leave(scope: Scope): void {
    if (scope.kind === 'infer-site') this.#inferring.delete(scope.parent!);
    else if (scope === this.#constraints.at(-1)) this.#constraints.pop();
    for (const binding of scope.bindings) this.#innermost[binding.nameId] = binding.shadowed;
  }

  innermost(nameId: NameId): Binding | undefined {
    return this.#innermost[nameId];
  }

  lookUp(nameId: NameId, meanings: Meaning): Binding | undefined {
    const constraint = this.#constraints.length > 0 && this.#constraintOn(nameId, meanings);
    for (let binding = this.#innermost[nameId]; binding; binding = binding.shadowed) {
      if (constraint && binding.scope.index < constraint.index) return this.inferConstraints.get(constraint);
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

  #constraintOn(nameId: NameId, meanings: Meaning): Scope | undefined {
    return this.#constraints.findLast((scope) => {
      const inferred = this.inferConstraints.get(scope)!;
      return inferred.nameId === nameId && inferred.meanings & meanings;
    });
  }
}
