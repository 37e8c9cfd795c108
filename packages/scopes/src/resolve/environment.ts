import type { Binding, Referent, Scope } from './model';

/** A binding in sight, and the one of the same name that it shadows. */
export interface Visible {
  readonly binding: Binding;
  readonly shadowed: Visible | undefined;
}

interface Slot {
  innermost: Visible | undefined;
}

/** What each name stands for at one point of a walk over the scopes. A look-up does not depend on the depth. */
export class Environment {
  readonly globals = new Map<string, Referent>();
  readonly #slots = new Map<string, Slot>();
  readonly #declared: Slot[] = [];
  /** Conditional types whose `extends` part the walk is in. */
  readonly #inferring = new Set<Scope>();

  enter(scope: Scope): void {
    if (scope.kind === 'infer-site') this.#inferring.add(scope.parent!);
    for (const binding of scope.bindings) {
      let slot = this.#slots.get(binding.name);
      if (!slot) this.#slots.set(binding.name, (slot = { innermost: undefined }));
      slot.innermost = { binding, shadowed: slot.innermost };
      this.#declared.push(slot);
    }
  }

  leave(scope: Scope): void {
    if (scope.kind === 'infer-site') this.#inferring.delete(scope.parent!);
    for (let count = scope.bindings.length; count > 0; count--) {
      const slot = this.#declared.pop()!;
      slot.innermost = slot.innermost!.shadowed;
    }
  }

  innermost(name: string): Visible | undefined {
    return this.#slots.get(name)?.innermost;
  }

  lookUp(name: string, meanings: number): Binding | undefined {
    for (let visible = this.innermost(name); visible; visible = visible.shadowed) {
      const { binding } = visible;
      const unseen = binding.kind === 'type-parameter' && this.#inferring.has(binding.scope);
      if (binding.meanings & meanings && !unseen) return binding;
      binding.bypassed = true;
    }
    return undefined;
  }

  global(name: string): Referent {
    let global = this.globals.get(name);
    if (!global) this.globals.set(name, (global = { name, occurrences: [], mentions: undefined }));
    return global;
  }
}
