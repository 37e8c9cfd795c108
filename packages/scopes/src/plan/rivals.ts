import { type Holder, type NameRules, partitionPoint } from '@alphaname/core/internal';
import { append } from '../lists';
import { encloses, type Referent, type Scope } from '../resolve/model';
import { type Claim, type Clash, Rank } from './claim';
import { needsOwnVariable, nestedClash } from './clashes';
import type { Context } from './context';

/** For each function or file, one claim on a key: by preference one that cannot share its variable. */
type Representatives = Map<Scope, Claim>;

/**
 * Finds what keeps a binding from a name. There are four places to look: the scopes around it, the globals,
 * blocks of its function that are already closed, and claims of a higher rank that are still to come.
 */
export class Rivals {
  readonly #rules: NameRules;
  readonly #globals = new Map<string, Referent[]>();
  readonly #settled = new Map<string, Representatives>();
  /** By rank, then by key, in the order of the scopes. */
  readonly #waiting: Map<string, Claim[]>[] = [];
  readonly #waitingByUnit = new Map<Claim[], Representatives>();

  constructor(
    private readonly context: Context,
    private readonly claims: readonly Claim[],
  ) {
    this.#rules = context.settings.rules;
    for (const global of context.resolution.globals.values())
      append(this.#globals, this.#rules.key(global.name), global);
  }

  find(claim: Claim, name: string, key: string, holder: Holder<Claim> | undefined): Clash | undefined {
    return (
      this.#amongHolders(claim, name, holder) ??
      this.#amongGlobals(claim, name, key) ??
      this.#amongNeighbours(claim, this.#settled.get(key)) ??
      this.#amongWaiting(claim, name, key)
    );
  }

  /** Remembers a name for as long as it matters after its scope has closed. */
  settle(claim: Claim): void {
    const { scope } = claim.binding;
    const inBlock = scope !== scope.frame && scope !== scope.frame.body;
    if (!this.context.settings.unique && !(inBlock && this.#rules.scoping.oneScopePerFunction)) return;
    for (const key of this.#keysOf(claim.name, claim)) {
      if (!this.#settled.has(key)) this.#settled.set(key, new Map());
      this.#represent(this.#settled.get(key)!, claim);
    }
  }

  #amongHolders(claim: Claim, name: string, innermost: Holder<Claim> | undefined): Clash | undefined {
    for (let holder = innermost; holder; holder = holder.shadowed) {
      const { binding } = holder.owner;
      const around = encloses(binding.scope, claim.binding.scope);
      const clash = around
        ? this.#nested(binding, holder.name, claim, name, binding)
        : this.#sideBySide(claim, holder.owner);
      // What a holder hides is not used within it, so there is no need to look further out.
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

  #amongNeighbours(claim: Claim, representatives: Representatives | undefined): Clash | undefined {
    const neighbour = representatives?.get(this.#unitOf(claim));
    return neighbour && this.#sideBySide(claim, neighbour);
  }

  #amongWaiting(claim: Claim, name: string, key: string): Clash | undefined {
    const { binding } = claim;
    const { index, lastIndex } = binding.scope;
    for (
      let rank = (name === claim.preferred ? claim.rank : Rank.Numbered) + 1;
      rank <= Rank.Pinned;
      rank++
    ) {
      const waiting = this.#waitingOfRank(rank).get(key);
      if (!waiting) continue;
      for (
        let at = partitionPoint(waiting, (other) => other.binding.scope.index < index);
        at < waiting.length;
        at++
      ) {
        const inner = waiting[at]!;
        if (inner.binding.scope.index > lastIndex) break;
        const clash = inner !== claim && this.#nested(binding, name, inner, inner.preferred, inner.binding);
        if (clash) return clash;
      }
      const clash = this.#amongNeighbours(claim, this.#representativesOf(waiting));
      if (clash) return clash;
    }
    return undefined;
  }

  #nested(
    outer: Referent,
    outerName: string,
    inner: Claim,
    innerName: string,
    rival: Referent,
  ): Clash | undefined {
    const asWritten = outerName === innerName && outerName === outer.name && innerName === inner.binding.name;
    const rule = nestedClash(outer, inner.binding, asWritten, this.#rules.scoping);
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

  #waitingOfRank(rank: number): Map<string, Claim[]> {
    let byKey = this.#waiting[rank];
    if (byKey) return byKey;
    byKey = this.#waiting[rank] = new Map();
    for (const claim of this.claims) {
      if (claim.rank === rank)
        for (const key of this.#keysOf(claim.preferred, claim)) append(byKey, key, claim);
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
