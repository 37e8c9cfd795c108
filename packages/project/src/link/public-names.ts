// What a run tells the user of each package's public names.
import type { Diagnostic } from '@alphaname/core';
import { diagnose, type Settings } from '@alphaname/scopes/internal';
import type { Module } from '../modules/model';
import type { PublicPackage } from '../outside/outside';
import type { ExportTable, Family } from './export-table';
import { reachableFrom } from './pins';

const EXAMPLES = 3;

/** One warning for each package whose public names change. */
export function reportPublicNames(
  packages: readonly PublicPackage[],
  modules: ReadonlyMap<string, Module>,
  table: ExportTable,
  settings: Settings,
): Diagnostic[] {
  return packages.flatMap(({ name, location, paths, untraced, own }) => {
    const publicModules = [...paths, ...(untraced ? own : [])].flatMap((path) => modules.get(path) ?? []);
    const changed = reachableFrom(publicModules, table).filter((family) => family.name !== family.oldName);
    const changes = [...new Set(changed.map((family) => `${family.oldName} -> ${family.name}`))];
    if (changes.length === 0) return [];
    const [noun, verb] = changes.length === 1 ? ['name', 'changes'] : ['names', 'change'];
    const subject = untraced
      ? `exported ${noun} of '${name}' that may be public`
      : `public ${noun} of '${name}'`;
    const examples = changes.slice(0, EXAMPLES).join(', ') + (changes.length > EXAMPLES ? ', ...' : '');
    const advice = settings.isEverywhere ? '' : ' Use --exports internal to keep public names.';
    const message = `${changes.length} ${subject} ${verb}, which breaks its users: ${examples}.${advice}`;
    return diagnose(settings, 'public-name', message, location) ?? [];
  });
}

/** One warning for each package that keeps all its names because we cannot tell which are public. */
export function reportUntraced(
  packages: readonly PublicPackage[],
  table: ExportTable,
  settings: Settings,
): Diagnostic[] {
  const wouldChange = ({ exports }: Family): boolean => exports.some(({ entry }) => entry.bid?.motive);
  const kept = new Set(
    table.families
      .filter((family) => family.pin?.cause === 'untraced' && wouldChange(family))
      .map(({ pin }) => pin!.location),
  );
  return packages.flatMap(({ name, location, untraced }) => {
    const message = `The exports of '${name}' keep their names: the source of ${untraced} cannot be found, so any of them may be public. Name its public modules with --entry to settle it.`;
    return (kept.has(location) && diagnose(settings, 'pinned-export', message, location)) || [];
  });
}
