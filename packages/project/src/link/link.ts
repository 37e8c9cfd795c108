import { postorder } from '@alphaname/core/internal';
import type { Settings } from '@alphaname/scopes/internal';
import type { Module, ModuleGraph } from '../modules/model';
import { chooseNames } from './choose-names';
import { ExportTable, type Family } from './export-table';
import { instruct, type Instructions } from './instructions';
import { Pins } from './pins';
import { traceReexports, UseLinker } from './uses';

const MOCK = /[\\/]__mocks__[\\/]/;

/** Decides the name of every export, from the modules' summaries alone. */
export function link(graph: ModuleGraph, settings: Settings): Map<Module, Instructions> {
  const { modules, entries } = graph;
  const table = new ExportTable(graph);
  const foreign = traceReexports(table);

  const pins = new Pins(table);
  for (const entry of entries) pins.expose(entry, { obstacle: 'entry' });
  pins.pinByDeclaration();
  const linker = new UseLinker(table, pins, modules);
  for (const module of modules) {
    if (MOCK.test(module.path)) pins.expose(module, { obstacle: 'mock' });
    linker.link(module);
  }
  for (const { moduleSet, names, location } of graph.jsxImports)
    for (const name of names) pins.exposeName(moduleSet, name, { obstacle: 'jsx', location });
  pins.pinBesideUnseen(modules);
  for (const family of foreign)
    pins.pin(family, { obstacle: 'foreign', location: family.slots[0]!.entry.location });

  const { uses } = linker;
  // An augmentation reaches through re-exports to the declaration.
  const augmented = new Set<Family>();
  for (const { family, cause } of uses.augmented) {
    for (const source of postorder([family], ({ sources }) => sources, augmented)) pins.pin(source, cause);
  }
  const conflicts = chooseNames(table, uses, settings);
  const decisions = { table, uses, augmented, settings };
  const instructions = new Map(
    modules.filter(({ inRun }) => inRun).map((module) => [module, instruct(module, decisions)]),
  );
  for (const [{ module }, report] of conflicts) instructions.get(module)!.diagnostics.push(report);
  return instructions;
}
