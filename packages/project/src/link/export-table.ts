import { append, type Pin } from '@alphaname/scopes/internal';
import type { Module, ModuleGraph, ModuleSet } from '../modules/model';
import type { Export } from '../summary/model';
import { Partition } from './partition';
import { type Spans, unite, within } from './spans';
import { starClosuresOf, type StarClosure } from './star-graph';

/** One export of one module. */
export interface ModuleExport {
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
  /** The first of each cause. */
  readonly pins: Pin[] = [];
  /** The first that holds, or else the first doubt that a person has overruled. */
  pin: Pin | undefined;
  overruled: Pin | undefined;
  /** It is gone at run time. */
  isType = false;
  /** Some module uses it as a JSX tag. */
  rendered = false;
  /** What its exports may hold: a module object, or anything else. */
  readonly contents = new Set<ModuleSet | 'other'>();
  /** The families that it passes on, under whatever name. */
  readonly sources: Family[] = [];
  /** The families that pass it on under its own name, and so follow it. */
  readonly followers: Family[] = [];

  constructor(readonly exports: readonly ModuleExport[]) {
    this.name = this.oldName = exports[0]!.entry.word.name;
  }
}

/** Every export of the project, and which of them a name means in a module. */
export class ExportTable {
  /** In the order of the modules. */
  readonly families: Family[];
  readonly #closures: ReadonlyMap<Module | ModuleSet, StarClosure>;
  readonly #exportsByName = new Map<string, ModuleExport[]>();
  readonly #families = new Map<Export, Family>();
  readonly #views = new Map<ModuleSet, Spans>();
  readonly #byPosition: { position: number; module: Module }[];

  constructor({ modules, alternatives }: ModuleGraph) {
    // Modules that stand in for each other must agree as if one `export *` took them all.
    this.#closures = starClosuresOf<Module | ModuleSet>([...modules, ...alternatives], (node) =>
      'modules' in node ? node.modules : starredBy(node),
    );
    this.#byPosition = modules.map((module) => ({ position: this.closureOf(module).position, module }));
    const exports = this.#byPosition.flatMap(({ position, module }) =>
      module.summary.exports.map((entry): ModuleExport => ({ module, entry, position })),
    );
    this.#byPosition.sort((a, b) => a.position - b.position);
    for (const exported of exports.toSorted((a, b) => a.position - b.position))
      append(this.#exportsByName, exported.entry.word.name, exported);

    this.families = this.#tie()
      .group(exports)
      .map((group) => new Family(group));
    for (const family of this.families)
      for (const { entry } of family.exports) this.#families.set(entry, family);
  }

  closureOf(module: Module): StarClosure {
    return this.#closures.get(module)!;
  }

  familyOf(entry: Export): Family {
    return this.#families.get(entry)!;
  }

  modulesIn(spans: Spans): Module[] {
    return Array.from(within(spans, this.#byPosition), ({ module }) => module);
  }

  /** What a name may mean in a module set. If there is no doubt of the module set, a name other than `default` has one meaning. */
  lookUp(moduleSet: ModuleSet, name: string): Family[] {
    const named = this.#exportsByName.get(name);
    if (!named) return [];
    // `export *` does not pass on a default.
    if (name === 'default') {
      const own = moduleSet.modules.flatMap((module): Spans => [
        [this.closureOf(module).position, this.closureOf(module).position],
      ]);
      return Array.from(within(own, named), ({ entry }) => this.familyOf(entry));
    }
    const found = within(this.#view(moduleSet), named);
    const exports = moduleSet.doubt ? [...found] : [found.next().value ?? []].flat();
    return exports.map(({ entry }) => this.familyOf(entry));
  }

  /** The exports of this name that some module passes on together with those of this one. */
  around(module: Module, name: string): Family[] {
    return Array.from(within(this.closureOf(module).around, this.#exportsByName.get(name)), ({ entry }) =>
      this.familyOf(entry),
    );
  }

  #view(moduleSet: ModuleSet): Spans {
    if (!this.#views.has(moduleSet))
      this.#views.set(moduleSet, unite(moduleSet.modules.map((module) => this.closureOf(module).below)));
    return this.#views.get(moduleSet)!;
  }

  #tie(): Partition<ModuleExport> {
    const ties = new Partition<ModuleExport>();
    for (const [name, exports] of this.#exportsByName) {
      if (name === 'default' || exports.length === 1) continue;
      for (const around of new Set(exports.map(({ module }) => this.closureOf(module).around))) {
        const together = [...within(around, exports)];
        for (const exported of together) ties.join(together[0]!, exported);
      }
    }
    return ties;
  }
}

/** The modules that `export *` is known to take the exports of. */
export function starredBy({ summary, imported }: Module): Module[] {
  return summary.stars.map((id) => imported.get(id)!).flatMap(({ modules, doubt }) => (doubt ? [] : modules));
}
