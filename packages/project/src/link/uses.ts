// Joins each use in the project to the export that it means, and pins the exports whose uses cannot all be seen.
import { postorder } from '@alphaname/core/internal';
import { append, type Pin } from '@alphaname/scopes/internal';
import type { Module, ModuleSet } from '../modules/model';
import { isAccess, type Access, type ModuleRequest } from '../summary/model';
import { CommonJsUses } from './commonjs';
import type { ExportTable, Family } from './export-table';
import { MethodCalls } from './method-calls';
import { namespacesIn, type Pins } from './pins';

export interface Uses {
  readonly families: Map<Access, Family>;
  /** Names that are read from a module that does not export them. They must go on meaning nothing. */
  readonly absent: { readonly user: Module; readonly module: Module; readonly name: string }[];
  /** What `declare module` blocks name. */
  readonly augmented: { readonly family: Family; readonly pin: Pin }[];
}

/**
 * Finds what each re-export passes on, and from that which exports are namespace objects.
 * Gives the families that pass on, under its own name, something from outside the project.
 */
export function traceReexports(table: ExportTable): Family[] {
  const passedOnBy = new Map<Family, Family[]>();
  const foreign: Family[] = [];
  for (const family of table.families) {
    for (const { module, entry } of family.exports) {
      const value = entry.value === undefined ? undefined : module.summary.values[entry.value]!;
      if (!value || !isAccess(value)) {
        family.contents.add(value ? module.imported.get(entry.value!)! : 'other');
        continue;
      }
      const sources = table.lookUp(module.imported.get(value.of)!, value.word.name);
      const follows = value.word.name === family.oldName;
      // The default of a module that has none is its whole object.
      const whole = value.word.name === 'default' ? module.imported.get(value.of)! : 'other';
      if (sources.length === 0) family.contents.add(whole);
      if (sources.length === 0 && follows) foreign.push(family);
      for (const source of sources) {
        family.sources.push(source);
        append(passedOnBy, source, family);
        if (follows) source.followers.push(family);
      }
    }
  }

  for (const family of postorder(table.families, ({ sources }) => sources)) {
    const passesOnTypes = family.sources.length > 0 && family.sources.every(({ isType }) => isType);
    family.isType = family.exports.every(({ entry }) =>
      entry.value === undefined ? entry.isType : passesOnTypes,
    );
  }

  const pending = [...table.families];
  for (const source of pending) {
    for (const family of passedOnBy.get(source) ?? []) {
      const before = family.contents.size;
      for (const content of source.contents) family.contents.add(content);
      if (family.contents.size > before) pending.push(family);
    }
  }
  return foreign;
}

export class UseLinker {
  readonly uses: Uses = { families: new Map(), absent: [], augmented: [] };
  readonly commonJs: CommonJsUses;
  readonly #methodCalls: MethodCalls;

  constructor(
    private readonly table: ExportTable,
    private readonly pins: Pins,
    modules: readonly Module[],
  ) {
    this.commonJs = new CommonJsUses(table, pins);
    this.#methodCalls = new MethodCalls(table, pins, modules);
  }

  link(module: Module): void {
    const { values, stars } = module.summary;
    /** For each value that is a namespace object: whose it is, and why its members cannot be respelled. */
    const namespaces: ({ moduleSet: ModuleSet; fixed: Pin | undefined } | undefined)[] = [];
    for (const [id, value] of values.entries()) {
      const from = isAccess(value) ? namespaces[value.of] : undefined;
      const moduleSet = isAccess(value)
        ? from && this.#access(module, value, from.moduleSet, from.fixed)
        : this.#request(value, module.imported.get(id));
      const location = isAccess(value) ? from?.fixed?.location : value.location;
      const cause = moduleSet?.doubt ?? (module.inRun ? undefined : 'outside');
      const fixed = (isAccess(value) ? from : value)?.fixed ?? (cause && { cause, location });
      namespaces.push(moduleSet && { moduleSet, fixed });
      if (moduleSet && value.escape) this.pins.expose(moduleSet, fixed ?? value.escape);
    }
    for (const star of stars) {
      const { moduleSet, fixed } = namespaces[star]!;
      if (fixed) this.pins.expose(moduleSet, fixed);
    }
  }

  #request(request: ModuleRequest, moduleSet: ModuleSet | undefined): ModuleSet | undefined {
    const { awaited, location } = request;
    if (moduleSet) this.commonJs.noteRequest(request, moduleSet);
    if (moduleSet && awaited && this.table.lookUp(moduleSet, 'then').length > 0)
      this.pins.expose(moduleSet, { cause: 'then', location });
    return moduleSet;
  }

  /** Gives the module whose namespace the member is, if it is one. */
  #access(
    user: Module,
    access: Access,
    moduleSet: ModuleSet,
    inherited: Pin | undefined,
  ): ModuleSet | undefined {
    const { name } = access.word;
    const families = this.table.lookUp(moduleSet, name);
    const fixed = inherited ?? access.fixed;
    this.commonJs.noteAccess(user, access, moduleSet, families);
    if (families.length === 0) {
      // Some compilers give the whole namespace as the default of a module that has none.
      if (name === 'default' && !moduleSet.doubt) return moduleSet;
      if (moduleSet.rest) this.#access(user, access, moduleSet.rest, { cause: 'built' });
      if (!moduleSet.doubt)
        for (const module of moduleSet.modules) this.uses.absent.push({ user, module, name });
      return undefined;
    }

    for (const family of families) {
      if (fixed) this.pins.pin(family, fixed);
      // If a person overrules the doubt that this is the module, the name follows its export.
      if (!fixed || (!access.fixed && !family.pin && family.exports.some(({ entry }) => entry.bid?.motive)))
        this.uses.families.set(access, family);
      if (access.fixed?.cause === 'augmented') this.uses.augmented.push({ family, pin: access.fixed });
      family.rendered ||= access.rendered === true;
      if (access.called) this.#methodCalls.pin(moduleSet, family, access.called);
      if (access.written)
        this.#methodCalls.pinFor(access.written.receiver, moduleSet, access.written.location);
    }
    const namespaces = namespacesIn(families);
    if (families.length === 1 && families[0]!.contents.size === 1) return namespaces[0];
    // It is one of several things, so its members are not known to mean any one export.
    const { location } = families[0]!.exports[0]!.entry;
    for (const namespace of namespaces) this.pins.expose(namespace, fixed ?? { cause: 'escape', location });
    return undefined;
  }
}
