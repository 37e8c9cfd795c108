import { isAmong } from '@alphaname/scopes/internal';
import type { Module } from '../modules/model';
import { starredBy } from './export-table';
import type { Pins } from './pins';

/** Pins the exports that a framework looks up in a module, also those that `export *` brings there. */
export function pinByConventions(module: Module, pins: Pins): void {
  const { exportsRead } = module.summary;
  if (!exportsRead?.length) return;
  const visible = new Set([module]);
  for (const next of visible) for (const starred of starredBy(next)) visible.add(starred);
  const names = new Set([...visible].flatMap(({ summary }) => summary.exports.map(({ word }) => word.name)));
  const moduleSet = { modules: [module] };
  for (const { names: read, because } of exportsRead) {
    for (const name of names) {
      if (isAmong(read, name)) pins.exposeName(moduleSet, name, { obstacle: 'convention', detail: because });
    }
  }
}
