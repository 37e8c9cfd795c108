// Pins the exports that something beyond the linked modules may use.
import { isStandardGlobal, type Settings, settingsIn } from '@alphaname/scopes/internal';
import type { Module, ModuleGraph } from '../modules/model';
import { type Mention, MENTION_EXPLANATIONS, type Mentions } from '../outside/mentions';
import { isAccess, type ModuleRequest } from '../summary/model';
import type { ExportTable, Family, ModuleExport } from './export-table';
import type { Pins } from './pins';
import type { Uses } from './uses';

/** `jest.config.js`, `karma.conf.js`, `.eslintrc.cjs`, `knexfile.js`, `.storybook/main.js` */
const CONFIG =
  /(\.conf(ig)?(\.\w+)?|[\\/](\.[\w.-]+|(knex|gulp|grunt)file|\.\w+[\\/](main|config)))\.[cm]?[jt]s$/i;

/** A name that the user asked for in so many words changes in spite of a config, and is given back. */
export function pinMentioned(
  table: ExportTable,
  pins: Pins,
  mentions: Mentions,
  settings: Settings,
  hasMembers: boolean,
): Map<ModuleExport, Mention> {
  const overruled = new Map<ModuleExport, Mention>();
  for (const family of table.families) {
    const { oldName, exports } = family;
    const bidders = exports.filter(({ entry }) => entry.bid?.motive);
    if (!hasMembers && (family.pin || bidders.length === 0)) continue;
    // A free `parseInt` means the language's own, whoever else exports one.
    const mention = isStandardGlobal(oldName) ? mentions.inText(oldName) : mentions.of(oldName);
    if (!mention) continue;
    const asked = bidders.find(
      ({ entry }) =>
        entry.bid!.singledOut || settingsIn(settings, entry.location.file).requested.byName.has(oldName),
    );
    if (mention.role === 'config' && asked) overruled.set(asked, mention);
    else
      pins.pin(family, {
        cause: 'mentioned',
        location: mention.location,
        detail: MENTION_EXPLANATIONS[mention.role],
      });
  }
  return overruled;
}

/** Whatever an export without an importer is for, it is something that we cannot see. */
export function pinUnimported({ modules }: ModuleGraph, table: ExportTable, pins: Pins, uses: Uses): void {
  const importedModules = importedAmong(modules);
  const imported = importedFamilies(modules, uses);
  for (const family of table.families) if (!imported.has(family)) pins.pin(family, { cause: 'unimported' });
  // What such a module passes on by `export *` is its own export too.
  for (const module of modules) {
    const star = module.summary.values[module.summary.stars[0] ?? -1];
    if (star && !isAccess(star) && !importedModules.has(module))
      pins.expose(module, { cause: 'unimported-barrel', location: star.location });
  }
}

export function importedFamilies(modules: readonly Module[], uses: Uses): Set<Family> {
  const imported = new Set<Family>();
  for (const module of modules) {
    for (const access of module.summary.values.filter(isAccess)) {
      const family = uses.families.get(access);
      if (family?.exports.some((exported) => exported.module !== module)) imported.add(family);
    }
  }
  return imported;
}

/** In a tool's config, `module.exports = { testMatch: [] }` is what `export default { ... }` would be. */
export function pinConfigs({ modules }: ModuleGraph, pins: Pins, publicPaths: ReadonlySet<string>): void {
  const imported = importedAmong(modules);
  for (const module of modules) {
    const { commonJs } = module.summary;
    if (commonJs && CONFIG.test(module.path)) pins.expose(module, { cause: 'config' });
    else if (commonJs?.data && !imported.has(module) && !publicPaths.has(module.path))
      pins.expose(module, { cause: 'data', location: commonJs.data });
  }
}

/** A CommonJS module does not count as its own importer, and neither does an import that could mean any module. */
function importedAmong(modules: readonly Module[]): Set<Module> {
  const moduleSets = modules.flatMap(({ imported, summary }) =>
    [...imported].flatMap(([id, moduleSet]) =>
      (summary.values[id] as ModuleRequest).own || moduleSet.doubt ? [] : [moduleSet],
    ),
  );
  return new Set([...new Set(moduleSets)].flatMap(({ modules }) => modules));
}
