// The link of a rename. It sees only the files that have a spelling and those that link them, and takes every other
// module for one that exports nothing.
import { remembering } from '@alphaname/core/internal';
import { analyze } from '@alphaname/text';
import { type ExportFacts, exportFactsOf } from '../link/for-members';
import type { Instructions } from '../link/instructions';
import { link, type Linked, nameExports } from '../link/link';
import { reportPublicNames } from '../link/public-names';
import { checkLinks } from '../link/relink';
import { loadGraph, readSummary } from '../modules/load';
import type { Module } from '../modules/model';
import { Mentions } from '../outside/mentions';
import { findPublicPackages } from '../outside/public-packages';
import { isInstalled } from '../repository/file-kinds';
import type { Context } from '../run/context';
import { type Access, isAccess, type Summary, type ValueId } from '../summary/model';
import { summarize } from '../summary/summarize';
import type { RenameLocator } from './locator';
import { searcherFor } from './mentions/sightings';
import type { NameRequest } from './requests';
import type { Search } from './search';

export interface LinkedExports extends Linked {
  readonly instructions: ReadonlyMap<string, Instructions>;
  readonly facts: ExportFacts;
  readonly check: (changed: ReadonlyMap<string, Summary>) => void;
  /** The places that are a use of an export, and so stand for it. */
  readonly matchedRequests: readonly string[];
}

export function linkExports(
  summaries: ReadonlyMap<string, Summary>,
  requests: readonly NameRequest[],
  search: Search,
  locator: RenameLocator,
  { job, settings, surroundings, repository, steps }: Context,
): LinkedExports {
  const names = new Set(requests.flatMap(({ spelling, to }) => [spelling, to]));
  const hasName = searcherFor(names);
  const nothing = summarize(analyze(''));
  // A barrel may bring a rival for the new name together with our export.
  const summaryOutside = remembering((path: string): Summary => {
    const text = search.at(path)?.text ?? '';
    const matters = hasName(text) || /\bexport\s*(type\s*)?\*/.test(text);
    return matters ? readSummary(path, job.cwd, settings, surroundings) : { ...nothing };
  });
  const graphOptions = {
    settings,
    entries: [],
    named: [],
    importers: [],
    locator,
    summaryOutside,
    requestsThatMatter: (summary: Summary) => requestsFor(names, summary),
  };
  const graph = loadGraph(summaries, graphOptions);
  const hasOldName = searcherFor(job.spellings!);
  for (const module of graph.modules) {
    // A barrel that only passes the name on need not be rewritten, and so holds nothing back.
    if (!hasOldName(search.at(module.path)?.text ?? '') && !isInstalled(module.path))
      Object.assign(module, { inRun: true });
    // `declare module './a'` follows the export that it adds to.
    for (const value of module.summary.values)
      if (value.fixed?.cause === 'augmented') Object.assign(value, { fixed: undefined });
  }

  const packages = findPublicPackages(new Set(summaries.keys()), repository);
  const publicPaths = new Set(packages.flatMap(({ paths }) => paths));
  const mentions = new Mentions('export', new Map(), new Map());
  const options = { settings, mentions, publicPaths, isInternal: false, hasMembers: false };
  const linked = link(graph, options);
  const matchedRequests = graph.modules.flatMap((module) => requestThroughUses(module, requests, linked));
  const facts = exportFactsOf(graph, linked, publicPaths);
  const instructions = nameExports(graph, linked, options);
  for (const [module, own] of instructions) leaveNoAlias(module, own, linked, locator);

  const modules = new Map(graph.modules.map((module) => [module.path, module]));
  steps.report(reportPublicNames(packages, modules, linked.table, settings));
  return {
    ...linked,
    matchedRequests,
    instructions: new Map([...instructions].map(([{ path }, own]) => [path, own])),
    // Its importers are not in sight, so an export would seem unused.
    facts: { ...facts, pinOfExport: () => undefined },
    check: (changed) => checkLinks(linked, loadGraph(new Map([...summaries, ...changed]), graphOptions)),
  };
}

/** Those that give one of the names, and those whose module is passed on or used as a whole. */
function requestsFor(names: ReadonlySet<string>, { values, stars, exports }: Summary): Set<ValueId> {
  const found = new Set(stars);
  for (const { word, value } of exports)
    if (value !== undefined && (names.has(word.name) || !isAccess(values[value]!))) found.add(value);
  for (const [id, value] of values.entries())
    if (isAccess(value) ? names.has(value.word.name) : value.escape) found.add(id);
  for (const id of found) {
    const value = values[id]!;
    if (isAccess(value)) found.add(value.of);
  }
  return found;
}

/** A place on an import, or on `ns.a`, asks for the export behind it. */
function requestThroughUses(
  { path, summary }: Module,
  requests: readonly NameRequest[],
  { uses }: Linked,
): string[] {
  return summary.values.filter(isAccess).flatMap((access) => {
    const request = requests.find(({ place }) => place?.path === path && place.start === access.word.start);
    const bid = access.local?.bid;
    const to = request?.to ?? (bid?.singledOut ? bid.claimed : undefined);
    const family = uses.families.get(access);
    if (!to || !family) return [];
    const families = new Set([family]);
    for (const { sources, oldName } of families)
      for (const source of sources) if (source.oldName === oldName) families.add(source);
    for (const { entry } of [...families].flatMap(({ exports }) => exports))
      if (entry.bid) Object.assign(entry.bid, { claimed: to, motive: 'request', singledOut: true });
    return request?.key ?? [];
  });
}

/** An import whose export stays would need an alias, so it stays too. A prop of Svelte's changes with its variable. */
function leaveNoAlias(
  module: Module,
  instructions: Instructions,
  { uses, table }: Linked,
  locator: RenameLocator,
): void {
  const { path, summary } = module;
  const isForeign = (access: Access): boolean => {
    const holder = summary.values[access.of]!;
    if (isAccess(holder)) return isForeign(holder);
    return typeof holder.specifier === 'string' && !holder.own && locator.isForeign(path, holder.specifier);
  };
  for (const access of summary.values.filter(isAccess)) {
    const { local, word } = access;
    if (!local?.bid || local.bid.singledOut) continue;
    const family = uses.families.get(access);
    const stays = family ? family.name === word.name : local.syntax === 'import' || isForeign(access);
    if (stays) instructions.linkedNames.set(local.binding!, word.name);
  }
  for (const entry of summary.exports)
    if (entry.binding !== undefined && !entry.bid?.pinned && table.familyOf(entry).pin)
      instructions.linkedNames.set(entry.binding, entry.word.name);
  for (const { word, bid } of summary.props ?? [])
    if (bid?.motive === 'request') instructions.exportNames.set(word.name, bid.granted);
  // Imports that have nothing to do with the rename need not resolve.
  const reports = instructions.diagnostics.filter(({ code }) => code !== 'unresolved-module');
  instructions.diagnostics.splice(0, Infinity, ...reports);
}
