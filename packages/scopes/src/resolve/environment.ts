import { type Binding, Referent, type Scope } from './model';
import type { OccurrenceTable } from './occurrence-table';

/** What each name stands for at one point of a walk over the scopes. A look-up does not depend on the depth. */
export class Environment {
  readonly globals = new Map<string, Referent>();
  /** By spelling. The bindings further out are reached through `shadowed`. */
  readonly #innermost: (Binding | undefined)[];
  /** Conditional types whose `extends` part the walk is in. */
  readonly #inferring = new Set<Scope>();

  constructor(private readonly table: OccurrenceTable) {
    this.#innermost = new Array<Binding | undefined>(table.names.length).fill(undefined);
  }

  enter(scope: Scope): void {
    if (scope.kind === 'infer-site') this.#inferring.add(scope.parent!);
    for (const binding of scope.bindings) {
      binding.shadowed = this.#innermost[binding.spelling];
      this.#innermost[binding.spelling] = binding;
    }
  }

  leave(scope: Scope): void {
    if (scope.kind === 'infer-site') this.#inferring.delete(scope.parent!);
    for (const binding of scope.bindings) this.#innermost[binding.spelling] = binding.shadowed;
  }

  innermost(spelling: number): Binding | undefined {
    return this.#innermost[spelling];
  }

  lookUp(spelling: number, meanings: number): Binding | undefined {
    for (let binding = this.#innermost[spelling]; binding; binding = binding.shadowed) {
      const unseen = binding.kind === 'type-parameter' && this.#inferring.has(binding.scope);
      if (binding.meanings & meanings && !unseen) return binding;
      binding.bypassed = true;
    }
    return undefined;
  }

  global(spelling: number): Referent {
    const name = this.table.names[spelling]!;
    let global = this.globals.get(name);
    if (!global) this.globals.set(name, (global = new Referent(this.table, spelling)));
    return global;
  }
}
