// What the link tells the member pass. Whoever can use an export unseen can use its members too.
import type { World } from '@alphaname/members';
import { type Cause, fileKindOf, type Pin } from '@alphaname/scopes/internal';
import type { ModuleGraph } from '../modules/model';
import { isAccess } from '../summary/model';
import type { Family } from './export-table';
import type { Linked } from './link';
import { importedFamilies } from './outside-pins';
import { reachableFrom } from './pins';

export type ExportFacts = Pick<World, 'pinOfExport' | 'exportAt'>;

/** These say nothing of who uses the value, or the member pass weighs them for itself, as it does with public names. */
const OF_THE_NAME_ALONE = new Set<Cause>([
  'binding',
  'special',
  'foreign',
  'opaque',
  'augmented',
  'entry',
  'public',
  'untraced',
  'unimported',
  'unimported-barrel',
]);

export function exportFactsOf(
  { modules }: ModuleGraph,
  { table, uses }: Linked,
  publicPaths: ReadonlySet<string>,
): ExportFacts {
  const byPath = new Map(modules.map((module) => [module.path, module]));
  const isPublic = new Set(
    reachableFrom(
      [...publicPaths].flatMap((path) => byPath.get(path) ?? []),
      table,
    ),
  );
  const isImported = importedFamilies(modules, uses);
  // The member pass reads no component.
  const components = modules.filter(({ path }) => fileKindOf(path)?.role === 'component');
  const isInComponent = importedFamilies(components, uses);
  const atWords = new Map<string, Family>();
  for (const module of modules) {
    const { exports, values } = module.summary;
    for (const entry of exports) atWords.set(`${module.path}:${entry.word.start}`, table.familyOf(entry));
    for (const access of values.filter(isAccess))
      if (uses.families.has(access))
        atWords.set(`${module.path}:${access.word.start}`, uses.families.get(access)!);
  }

  function pinOnContents(family: Family): Pin | undefined {
    const { location } = family.exports[0]!.entry;
    const pin = family.pins.find(({ cause }) => !OF_THE_NAME_ALONE.has(cause));
    if (pin) return { ...pin, location: pin.location ?? location };
    if (isInComponent.has(family)) return { cause: 'mentioned', detail: 'a component imports it', location };
    const isUsed =
      isPublic.has(family) ||
      isImported.has(family) ||
      family.exports.some(({ entry }) => entry.isUsedAtHome);
    return isUsed ? undefined : { cause: 'unimported', location };
  }

  return {
    pinOfExport(path, name) {
      const module = byPath.get(path);
      return (
        module &&
        table
          .lookUp({ modules: [module] }, name)
          .map(pinOnContents)
          .find(Boolean)
      );
    },
    exportAt(path, start) {
      const family = atWords.get(`${path}:${start}`);
      return family && { pin: family.pin, newName: family.name === family.oldName ? undefined : family.name };
    },
  };
}
