import type { Location } from '@alphaname/core';
import type { Module, ModuleSet } from '../modules/model';
import type { Receiver } from '../summary/model';
import type { ExportTable, Family } from './export-table';
import type { Pins } from './pins';
import { receiverOf } from './receivers';

/** Pins what `ns.f()` lets a function read through `this`. */
export class MethodCalls {
  /** The exported names that some function of the project reads from its `this`. */
  readonly #members = new Map<string, Location>();
  readonly #methods: ReadonlySet<string>;
  readonly #receivers = new Map<Family, Receiver | undefined>();
  readonly #done = new Set<ModuleSet>();

  constructor(
    private readonly table: ExportTable,
    private readonly pins: Pins,
    modules: readonly Module[],
  ) {
    this.#methods = new Set(modules.flatMap(({ summary }) => [...(summary.methodsUsingThis ?? [])]));
    const exported = new Set(table.families.map(({ oldName }) => oldName));
    for (const { summary } of modules) {
      for (const [name, place] of summary.readFromThis ?? [])
        if (exported.has(name)) this.#members.set(name, place);
    }
  }

  pin(namespace: ModuleSet, family: Family, location: Location): void {
    if (!this.#receivers.has(family))
      this.#receivers.set(family, receiverOf(family, this.table, this.#methods));
    this.pinFor(this.#receivers.get(family), namespace, location);
  }

  pinFor(receiver: Receiver | undefined, namespace: ModuleSet, location: Location): void {
    if (receiver === 'used') return this.pins.expose(namespace, { cause: 'this', location });
    if (!receiver || this.#done.has(namespace)) return;
    this.#done.add(namespace);
    // It may be any function of the project. Most made by a factory ignore `this`, so not every name is pinned.
    for (const [name, place] of this.#members) {
      this.pins.exposeName(namespace, name, { cause: 'this-member', location: place });
      for (const family of this.table.lookUp(namespace, name)) this.pin(namespace, family, location);
    }
  }
}
