import { type Binding, encloses, type Referent, type Scope } from '../resolve/model';
import { type Claim, Priority } from './claim';
import { isInBlock, nestedClash } from './clashes';
import type { Context } from './context';

/** Every candidate after the first ends so. */
const NUMBERED = /[_\d]$/;

/**
 * Finds the names over which there may be a dispute. Most names are safe, and neither claimed by another
 * binding nor in a target's way: their bindings keep them, and need no claim. Erring towards yes costs only time.
 */
export class ContestedNames {
  readonly #contested: Uint8Array;
  /** By `NameId`. A dispute over a target's scoping concerns only the functions that it arises in. */
  readonly #contestedIn: (Set<Scope> | undefined)[];

  /** `claims` are those of the bindings that are pinned, or that will not simply keep their names. */
  constructor(
    claims: readonly (Claim | undefined)[],
    private readonly context: Context,
  ) {
    const { resolution, settings } = context;
    const { rules } = settings;
    const { names } = resolution.table;
    // `naming` may number a name in ways that the rest of this does not foresee.
    const mayAnyMove = settings.unique ?? settings.shadowing ?? settings.naming;
    this.#contested = new Uint8Array(names.length).fill(mayAnyMove ? 1 : 0);
    this.#contestedIn = new Array<Set<Scope> | undefined>(names.length).fill(undefined);

    names.forEach((name, nameId) => {
      const key = rules.key(name);
      if (key === name) return;
      this.#contest(key);
      this.#contested[nameId] = 1;
    });

    for (const claim of claims) {
      if (!claim) continue;
      const { binding, claimed, kind, priority } = claim;
      this.#contested[binding.nameId] = 1;
      const first =
        priority === Priority.Numbered ? rules.candidate(rules.stem(claimed, kind), 0, kind) : claimed;
      this.#contest(rules.key(first));
    }

    for (const binding of Object.keys(rules.scoping).length > 0 ? resolution.bindings : []) {
      // Hoisted out of its block, it may meet a local of any closure of its function.
      if (rules.scoping.noShadowingInClosures && isInBlock(binding)) this.#contested[binding.nameId] = 1;
      if (!this.has(binding) && this.#breaksScoping(binding)) this.#contestAround(binding);
    }

    // If nothing is in dispute so far, nothing will move, and so nobody will want a numbered name.
    if (!this.#contested.includes(1) && !this.#contestedIn.some(Boolean)) return;
    names.forEach((name, nameId) => {
      if (NUMBERED.test(name)) this.#contested[nameId] = 1;
    });
  }

  has({ nameId, scope }: Binding): boolean {
    return this.#contested[nameId] === 1 || this.#contestedIn[nameId]?.has(scope.frame) === true;
  }

  /** In the binding's function, and in those of the namesakes that it shadows. */
  #contestAround(binding: Binding): void {
    const frames = (this.#contestedIn[binding.nameId] ??= new Set());
    let namesake: Binding | undefined = binding;
    while (namesake && !frames.has(namesake.scope.frame)) {
      const { frame }: Scope = namesake.scope;
      frames.add(frame);
      while (namesake?.scope.frame === frame) namesake = namesake.shadowed;
    }
  }

  #contest(name: string): void {
    const nameId = this.context.resolution.table.idOfName(name);
    if (nameId !== undefined) this.#contested[nameId] = 1;
  }

  #breaksScoping(binding: Binding): boolean {
    const { scope, shadowed } = binding;
    const { scoping } = this.context.settings.rules;
    const { frame } = scope;
    if (scoping.oneScopePerFunction && isInBlock(binding)) {
      // It may meet a namesake beside it: in another block, or in the body if it stands among the parameters.
      if (binding.captured || (frame.body && !encloses(frame.body, scope))) return true;
    }
    if (shadowed?.bypassed) return true;
    const outer: Referent | undefined = shadowed ?? this.context.resolution.globals.get(binding.name);
    return outer !== undefined && nestedClash(outer, binding, true, scoping) !== undefined;
  }
}
