import { isAmong, plainNamesOf } from '@alphaname/scopes/internal';
import type { Module } from '../modules/model';
import { starredBy } from './export-table';
import type { Pins } from './pins';

/** Pins the exports that a framework looks up in a module, also those that `export *` brings there. */
export function pinByConventions(module: Module, pins: Pins): void {
  const moduleSet = { modules: [module] };
  for (const { names, because } of module.summary.exportsRead ?? []) {
    // Some rules hold in every module, and listing each one's names would be quadratic on a chain of `export *`.
    const read = plainNamesOf(names) ?? namesVisibleIn(module).filter((name) => isAmong(names, name));
    for (const name of read) pins.exposeName(moduleSet, name, { cause: 'convention', detail: because });
  }
}

function namesVisibleIn(module: Module): string[] {
  const visible = new Set([module]);
  for (const next of visible) for (const starred of starredBy(next)) visible.add(starred);
  return [...visible].flatMap(({ summary }) => summary.exports.map(({ word }) => word.name));
}
