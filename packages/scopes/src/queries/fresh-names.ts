import type { NameKind } from '@alphaname/core';
import { type NameRules, NameTable } from '@alphaname/core/internal';
import type { Binding, Resolution, Scope } from '../resolve/model';

/** The frames that declare a name, and those that have such a frame in or beneath them. */
interface Spread {
  readonly declaredIn: Set<Scope>;
  readonly declaredBeneath: Set<Scope>;
}

/**
 * Hands out names that no function around a scope or inside it has, nor any global. It goes by functions and
 * not by blocks, so it is safe under every target's scoping, and functions side by side can still share a name.
 */
export class FreshNames {
  readonly #table: NameTable<undefined>;
  readonly #spreads = new Map<string, Spread>();

  constructor(
    private readonly rules: NameRules,
    { scopes, globals }: Resolution,
    nameOf: (binding: Binding) => { name: string; kind: NameKind },
  ) {
    this.#table = new NameTable(rules);
    for (const name of globals.keys()) {
      for (const kind of ['function', 'class'] as const) this.#declare(name, kind, scopes[0]!);
    }
    for (const scope of scopes) {
      for (const { name, kind } of scope.bindings.map(nameOf)) this.#declare(name, kind, scope);
    }
  }

  create(scope: Scope, start: string, kind: NameKind): string {
    const isFree = (name: string, key: string): boolean =>
      !this.rules.siteObjection(name, kind) && this.#isFree(key, scope);
    const name = this.#table.translate(start, { owner: undefined, kind, isFree });
    this.#declare(name, kind, scope);
    return name;
  }

  #isFree(key: string, { frame }: Scope): boolean {
    const spread = this.#spreads.get(key);
    if (!spread) return true;
    if (spread.declaredBeneath.has(frame)) return false;
    for (let around = frame.parent?.frame; around; around = around.parent?.frame) {
      if (spread.declaredIn.has(around)) return false;
    }
    return true;
  }

  #declare(name: string, kind: NameKind, { frame }: Scope): void {
    for (const key of [this.rules.key(name), this.rules.caselessKey(name, kind)]) {
      if (key === undefined) continue;
      let spread = this.#spreads.get(key);
      if (!spread) this.#spreads.set(key, (spread = { declaredIn: new Set(), declaredBeneath: new Set() }));
      spread.declaredIn.add(frame);
      let around: Scope | undefined = frame;
      for (; around && !spread.declaredBeneath.has(around); around = around.parent?.frame) {
        spread.declaredBeneath.add(around);
      }
    }
  }
}
