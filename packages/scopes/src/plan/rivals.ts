import { type Entry, type NameRules, partitionPoint } from '@alphaname/core/internal';
import { append } from '../lists';
import { type Binding, encloses, type Referent, type Scope } from '../resolve/model';
import { type Claim, type Clash, Priority } from './claim';
import { isInBlock, needsOwnVariable, nestedClash } from './clashes';
import { ClosureLocals } from './closure-locals';
import type { Context } from './context';

/** For each function or file, one claim on a key: if possible one that cannot share its variable. */
type Representatives = Map<Scope, Claim>;

/**
 * Finds what keeps a binding from a name. There are four places to look: the scopes around it, the globals,
 * blocks of its function that are already closed, and claims of a higher priority that are still to come.
 */
export class Rivals {
  /** The claims that kept an earlier one from a name. */
  readonly yieldedTo = new Set<Claim>();
  readonly #rules: NameRules;
  readonly #globals = new Map<string, Referent[]>();
  readonly #settled = new Map<string, Representatives>();
  /** By priority, then by key, in the order of the scopes. */
  readonly #waiting: Map<string, Claim[]>[] = [];
  readonly #waitingByUnit = new Map<Claim[], Representatives>();
  readonly #closures: ClosureLocals | undefined;

  constructor(
    private readonly context: Context,
    /** The claims that others must leave a name to. */
    private readonly contenders: readonly Claim[],
  ) {
    this.#rules = context.settings.rules;
    const { oneScopePerFunction, noShadowingInClosures } = this.#rules.scoping;
    if (oneScopePerFunction && noShadowingInClosures) this.#closures = new ClosureLocals();
    for (const global of context.resolution.globals.values())
      append(this.#globals, this.#rules.key(global.name), global);
  }

  find(claim: Claim, name: string, key: string, entry: Entry<Claim> | undefined): Clash | undefined {
    return (
      this.#amongEntries(claim, name, entry) ??
      this.#amongGlobals(claim, name, key) ??
      this.#amongSettled(claim, key) ??
      this.#closures?.find(claim.binding, key) ??
      this.#amongWaiting(claim, name, key)
    );
  }

  /** Remembers a name for as long as it matters after its scope has closed. */
  settle(claim: Claim): void {
    this.#closures?.settle(claim.binding, this.#rules.key(claim.granted));
    const isHoisted = this.#rules.scoping.oneScopePerFunction && isInBlock(claim.binding);
    if (!this.context.settings.unique && !isHoisted) return;
    for (const key of this.#keysOf(claim.granted, claim)) {
      if (!this.#settled.has(key)) this.#settled.set(key, new Map());
      this.#represent(this.#settled.get(key)!, claim);
    }
  }

  #amongEntries(claim: Claim, name: string, innermost: Entry<Claim> | undefined): Clash | undefined {
    for (let entry = innermost; entry; entry = entry.shadowed) {
      const { binding } = entry.owner;
      const around = encloses(binding.scope, claim.binding.scope);
      const clash = around
        ? this.#nested(binding, entry.name, claim, name, binding)
        : this.#sideBySide(claim, entry.owner);
      // What an entry hides is not used within it, so there is no need to look further out.
      if (clash || (around && !binding.bypassed)) return clash;
    }
    return undefined;
  }

  #amongGlobals(claim: Claim, name: string, key: string): Clash | undefined {
    const globals = this.#globals.get(key);
    if (!globals) return undefined;
    for (const global of globals) {
      const clash = this.#nested(global, global.name, claim, name, global);
      if (clash) return clash;
    }
    return undefined;
  }

  #amongSettled(claim: Claim, key: string): Clash | undefined {
    const neighbour = this.#settled.get(key)?.get(this.#unitOf(claim));
    return neighbour && this.#sideBySide(claim, neighbour);
  }

  #amongWaiting(claim: Claim, name: string, key: string): Clash | undefined {
    const { binding } = claim;
    const { index, lastIndex } = binding.scope;
    for (
      let priority: Priority = (name === claim.claimed ? claim.priority : Priority.Numbered) + 1;
      priority <= Priority.Pinned;
      priority++
    ) {
      const waiting = this.#waitingOfPriority(priority).get(key);
      if (!waiting) continue;
      for (
        let at = partitionPoint(waiting, (other) => other.binding.scope.index < index);
        at < waiting.length;
        at++
      ) {
        const inner = waiting[at]!;
        if (inner.binding.scope.index > lastIndex) break;
        const clash = inner !== claim && this.#nested(binding, name, inner, inner.claimed, inner.binding);
        if (!clash || (clash.rule === 'shadow' && this.#standsFirm(binding, name))) continue;
        this.yieldedTo.add(inner);
        return clash;
      }
      const neighbour = this.#representativesOf(waiting).get(this.#unitOf(claim));
      const clash = neighbour && this.#sideBySide(claim, neighbour);
      if (!clash) continue;
      this.yieldedTo.add(neighbour);
      return clash;
    }
    return undefined;
  }

  /** A binding does not give up its own name, or that of its export, to one that only hides it. */
  #standsFirm(binding: Binding, name: string): boolean {
    return name === binding.name || name === this.context.linkage?.linkedNames?.get(binding);
  }

  #nested(
    outer: Referent,
    outerName: string,
    inner: Claim,
    innerName: string,
    rival: Referent,
  ): Clash | undefined {
    const asWritten = outerName === innerName && outerName === outer.name && innerName === inner.binding.name;
    const rule =
      nestedClash(outer, inner.binding, asWritten, this.#rules.scoping) ??
      (outerName === innerName && this.context.shadowing?.hides(inner.binding, outer, innerName)
        ? 'shadow'
        : undefined);
    return rule && { rule: rule === 'capture' && outerName !== innerName ? 'same-name' : rule, rival };
  }

  #sideBySide(claim: Claim, other: Claim): Clash | undefined {
    if (claim === other || this.#unitOf(claim) !== this.#unitOf(other)) return undefined;
    const rival = other.binding;
    if (this.context.settings.unique) return { rule: 'unique', rival };
    const merges =
      this.#rules.scoping.oneScopePerFunction && (needsOwnVariable(claim.binding) || needsOwnVariable(rival));
    return merges ? { rule: 'oneScopePerFunction', rival } : undefined;
  }

  #waitingOfPriority(priority: Priority): Map<string, Claim[]> {
    let byKey = this.#waiting[priority];
    if (byKey) return byKey;
    byKey = this.#waiting[priority] = new Map();
    for (const claim of this.contenders) {
      if (claim.priority === priority)
        for (const key of this.#keysOf(claim.claimed, claim)) append(byKey, key, claim);
    }
    return byKey;
  }

  #representativesOf(waiting: Claim[]): Representatives {
    let representatives = this.#waitingByUnit.get(waiting);
    if (representatives) return representatives;
    this.#waitingByUnit.set(waiting, (representatives = new Map<Scope, Claim>()));
    for (const claim of waiting) this.#represent(representatives, claim);
    return representatives;
  }

  #represent(representatives: Representatives, claim: Claim): void {
    const unit = this.#unitOf(claim);
    const current = representatives.get(unit);
    if (!current || (!needsOwnVariable(current.binding) && needsOwnVariable(claim.binding))) {
      representatives.set(unit, claim);
    }
  }

  #unitOf(claim: Claim): Scope {
    return unitOf(claim, this.context);
  }

  #keysOf(name: string, { kind }: Claim): string[] {
    const caseless = this.#rules.caselessKey(name, kind);
    return caseless === undefined ? [this.#rules.key(name)] : [this.#rules.key(name), caseless];
  }
}

/** The stretch of the program over which blocks may be flattened: the binding's function, or the whole file. */
export function unitOf({ binding }: Claim, { settings, resolution }: Context): Scope {
  return settings.unique === 'file' ? resolution.scopes[0]! : binding.scope.frame;
}
