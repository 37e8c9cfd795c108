import { append, type Pin } from '@alphaname/scopes/internal';
import type { Module, ModuleGraph, ModuleSet } from '../modules/model';
import type { Export } from '../summary/model';
import { Partition } from './partition';
import { type Spans, unite, within } from './spans';
import { measureReach, type Reach } from './star-graph';

/** One export of one module. */
export interface Slot {
  readonly module: Module;
  readonly entry: Export;
  readonly position: number;
}

/**
 * Exports of one name that some module shows together. One shadows another, or they are ambiguous, or they are
 * a type and a value, or a declaration and its code; to keep it so, they are renamed together or not at all.
 */
export class Family {
  readonly oldName: string;
  name: string;
  pin: Pin | undefined;
  /** Some module uses it as a JSX tag. */
  rendered = false;
  /** What its exports may hold: a module object, or anything else. */
  readonly contents = new Set<ModuleSet | 'other'>();
  /** The families that it passes on, under whatever name. */
  readonly sources: Family[] = [];
  /** The families that pass it on under its own name, and so follow it. */
  readonly followers: Family[] = [];

  constructor(readonly slots: readonly Slot[]) {
    this.name = this.oldName = slots[0]!.entry.word.name;
  }
}

/** Every export of the project, and which of them a name means in a module. */
export class ExportTable {
  /** In the order of the modules. */
  readonly families: Family[];
  readonly #reach: ReadonlyMap<Module | ModuleSet, Reach>;
  readonly #slotsByName = new Map<string, Slot[]>();
  readonly #families = new Map<Export, Family>();
  readonly #views = new Map<ModuleSet, Spans>();
  readonly #byPosition: { position: number; module: Module }[];

  constructor({ modules, alternatives }: ModuleGraph) {
    // Modules that stand in for each other must agree as if one `export *` took them all.
    this.#reach = measureReach<Module | ModuleSet>([...modules, ...alternatives], (node) =>
      'modules' in node ? node.modules : starredBy(node),
    );
    this.#byPosition = modules.map((module) => ({ position: this.reachOf(module).position, module }));
    const slots = this.#byPosition.flatMap(({ position, module }) =>
      module.summary.exports.map((entry): Slot => ({ module, entry, position })),
    );
    this.#byPosition.sort((a, b) => a.position - b.position);
    for (const slot of slots.toSorted((a, b) => a.position - b.position))
      append(this.#slotsByName, slot.entry.word.name, slot);

    this.families = this.#tie()
      .group(slots)
      .map((group) => new Family(group));
    for (const family of this.families)
      for (const { entry } of family.slots) this.#families.set(entry, family);
  }

  reachOf(module: Module): Reach {
    return this.#reach.get(module)!;
  }

  familyOf(entry: Export): Family {
    return this.#families.get(entry)!;
  }

  modulesIn(spans: Spans): Module[] {
    return Array.from(within(spans, this.#byPosition), ({ module }) => module);
  }

  /** What a name may mean in a module set. If there is no doubt of the module set, a name other than `default` has one meaning. */
  lookUp(moduleSet: ModuleSet, name: string): Family[] {
    const named = this.#slotsByName.get(name);
    if (!named) return [];
    // `export *` does not pass on a default.
    if (name === 'default') {
      const own = moduleSet.modules.flatMap((module): Spans => [
        [this.reachOf(module).position, this.reachOf(module).position],
      ]);
      return Array.from(within(own, named), ({ entry }) => this.familyOf(entry));
    }
    const found = within(this.#view(moduleSet), named);
    const slots = moduleSet.doubt ? [...found] : [found.next().value ?? []].flat();
    return slots.map(({ entry }) => this.familyOf(entry));
  }

  /** The exports of this name that some module passes on together with those of this one. */
  around(module: Module, name: string): Family[] {
    return Array.from(within(this.reachOf(module).around, this.#slotsByName.get(name)), ({ entry }) =>
      this.familyOf(entry),
    );
  }

  #view(moduleSet: ModuleSet): Spans {
    if (!this.#views.has(moduleSet))
      this.#views.set(moduleSet, unite(moduleSet.modules.map((module) => this.reachOf(module).below)));
    return this.#views.get(moduleSet)!;
  }

  #tie(): Partition<Slot> {
    const ties = new Partition<Slot>();
    for (const [name, slots] of this.#slotsByName) {
      if (name === 'default' || slots.length === 1) continue;
      for (const around of new Set(slots.map(({ module }) => this.reachOf(module).around))) {
        const together = [...within(around, slots)];
        for (const slot of together) ties.join(together[0]!, slot);
      }
    }
    return ties;
  }
}

/** The modules that `export *` is known to take the exports of. */
export function starredBy({ summary, imported }: Module): Module[] {
  return summary.stars.map((id) => imported.get(id)!).flatMap(({ modules, doubt }) => (doubt ? [] : modules));
}
