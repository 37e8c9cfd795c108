// Decides the name of every export, from the modules' summaries alone.
//
//   a.js  export const list = [];      bids for `list_`
//   b.js  export { list } from './a';  follows it
//   c.js  import { list } from './b';  uses it
//
// Each use is joined to the export that it means. An export with a use that cannot be rewritten is pinned: with
// `Object.keys(ns)` on b.js, b's `list` would stay, as `export { list_ as list }`. The others get the name that they bid
// for, if it is free wherever they are passed on, and each module gets instructions for its own text.
import { postorder } from '@alphaname/core/internal';
import type { Settings } from '@alphaname/scopes/internal';
import type { Module, ModuleGraph } from '../modules/model';
import { type Mention, type Mentions, reportMention } from '../outside/mentions';
import { chooseNames, pinWhereStyleNeedsAlias } from './choose-names';
import { pinByConventions } from './conventions';
import { ExportTable, type Family, type ModuleExport } from './export-table';
import { instruct, type Instructions } from './instructions';
import { pinConfigs, pinMentioned, pinUnimported } from './outside-pins';
import { Pins } from './pins';
import { traceReexports, UseLinker, type Uses } from './uses';

export interface LinkOptions {
  readonly settings: Settings;
  readonly mentions: Mentions;
  /** The paths of the public modules. */
  readonly publicPaths: ReadonlySet<string>;
  /** As for `--exports internal`: what is public or unimported stays, and style causes no alias. */
  readonly isInternal: boolean;
  /** Members are renamed too, so it matters what pins an export that has no wish of its own. */
  readonly hasMembers: boolean;
}

export interface Linked {
  readonly table: ExportTable;
  readonly uses: Uses;
  readonly augmented: ReadonlySet<Family>;
  /** Those that a config mentions, and that are free all the same, because the user asked for them. */
  readonly mentioned: ReadonlyMap<ModuleExport, Mention>;
}

/** Finds the uses and the pins of all exports. */
export function link(graph: ModuleGraph, options: LinkOptions): Linked {
  const { settings, mentions, publicPaths, isInternal, hasMembers } = options;
  const { table, pins, uses, augmented } = connect(graph, settings, isInternal);
  pinConfigs(graph, pins, publicPaths);
  const mentioned = pinMentioned(table, pins, mentions, settings, hasMembers);
  if (isInternal) {
    pinUnimported(graph, table, pins, uses);
    pinWhereStyleNeedsAlias(table, pins);
  }
  return { table, uses, augmented, mentioned };
}

/** Chooses the names, and gives each module of the run its instructions. */
export function nameExports(
  graph: ModuleGraph,
  linked: Linked,
  { settings, isInternal }: LinkOptions,
): Map<Module, Instructions> {
  const { table, uses, augmented, mentioned } = linked;
  const conflicts = chooseNames(table, uses, settings);

  const decisions = { table, uses, augmented, settings, avoidsAliases: isInternal };
  const instructions = new Map(
    graph.modules.filter(({ inRun }) => inRun).map((module) => [module, instruct(module, decisions)]),
  );
  for (const [{ module }, report] of conflicts) instructions.get(module)!.diagnostics.push(report);
  for (const [{ module, entry }, mention] of mentioned) {
    if (table.familyOf(entry).name === entry.word.name) continue;
    instructions
      .get(module)!
      .diagnostics.push(...reportMention(entry.word.name, entry.location, mention, settings));
  }
  return instructions;
}

/** Joins each use to its export, and pins what the code itself shows must stay. The first cause is the one reported. */
export function connect(
  graph: ModuleGraph,
  settings?: Settings,
  avoidsAliases = false,
): {
  table: ExportTable;
  pins: Pins;
  uses: Uses;
  augmented: Set<Family>;
} {
  const { modules, entries } = graph;
  const table = new ExportTable(graph);
  const foreign = traceReexports(table);

  const pins = new Pins(table, settings);
  for (const { moduleSet, pin } of entries) pins.expose(moduleSet, pin);
  // What a public module passes on is public too, whatever else would pin it.
  if (avoidsAliases) pinWhereStyleNeedsAlias(table, pins);
  for (const { moduleSet, name, pin } of graph.named)
    if (name === undefined) pins.expose(moduleSet, pin);
    else pins.exposeName(moduleSet, name, pin);
  pins.pinByDeclaration();
  const linker = new UseLinker(table, pins, modules);
  for (const module of modules) {
    pinByConventions(module, pins);
    linker.link(module);
  }
  linker.commonJs.finish(modules);
  for (const { moduleSet, names, location } of graph.jsxImports)
    for (const name of names) pins.exposeName(moduleSet, name, { cause: 'jsx', location });
  pins.pinBesideUnseen(modules);
  for (const family of foreign)
    pins.pin(family, { cause: 'foreign', location: family.exports[0]!.entry.location });

  const { uses } = linker;
  // An augmentation reaches through re-exports to the declaration.
  const augmented = new Set<Family>();
  for (const { family, pin } of uses.augmented) {
    for (const source of postorder([family], ({ sources }) => sources, augmented)) pins.pin(source, pin);
  }
  return { table, pins, uses, augmented };
}
