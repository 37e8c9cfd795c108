// Renaming exports holds one AST at a time: each file is summarised, the summaries are linked, and each file is then
// renamed by its instructions. This file has all but that last step.
import { basename, dirname } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import { findFiles } from '../files/find';
import { type ExportFacts, exportFactsOf } from '../link/for-members';
import { link, nameExports } from '../link/link';
import { reportPublicNames, reportUntraced } from '../link/public-names';
import { checkLinks } from '../link/relink';
import { shortNames } from '../repository/file-kinds';
import { type Entry, loadGraph, readSummary } from '../modules/load';
import { losesCapital } from '../outside/constructors';
import type { FreeNames } from '../outside/free-names';
import { entriesNamedInStrings } from '../outside/loose-paths';
import { Mentions } from '../outside/mentions';
import type { PublicPackage } from '../outside/outside';
import { wordsOf } from '../outside/words';
import type { Summary } from '../summary/model';
import type { Context } from './context';
import type { Input } from './model';
import { renamesMembers } from './options';

export interface LinkedInputs {
  /** With their instructions. None if a file cannot be read: it might use any name. */
  readonly inputs: readonly Input[];
  /** For the member pass, if there is one. */
  readonly exportFacts?: ExportFacts;
  /** Takes the summaries of the changed files, and throws if their imports no longer find what they did. */
  readonly check?: (changed: ReadonlyMap<string, Summary>) => void;
}

export function linkInputs(inputs: readonly Input[], context: Context): LinkedInputs {
  const { job, settings, steps, outside } = context;
  const { cwd, options } = job;
  const named = findEntries(options.entry, cwd);
  const { read, summaries, freeNames } = summarizeAll(inputs, context);
  if (steps.hasErrors || summaries.size === 0) return { inputs: steps.hasErrors ? [] : read };

  const isInternal = options.exports === 'internal';
  const hasMembers = renamesMembers(options);
  const packages = outside().packages.map((found) => settled(found, named));
  const publicPaths = new Set(packages.flatMap(({ paths }) => paths));
  const sightings = outside().search(wordsThatLeadHere(summaries, packages, hasMembers));
  const importers = [...sightings.values()]
    .flat()
    .flatMap(({ role, file }) => (role === 'code' ? [file.path] : []));
  const summaryOutside = remembering((path: string) =>
    readSummary(path, cwd, settings, context.surroundings),
  );
  const code = new Map([...summaries, ...importers.map((path) => [path, summaryOutside(path)] as const)]);
  const entries = [
    ...named.map((path): Entry => ({ path, pin: { cause: 'entry' } })),
    ...(isInternal ? packages.flatMap(entriesOf).filter(({ path }) => summaries.has(path)) : []),
  ];
  const inStrings = entriesNamedInStrings({
    cwd,
    summaries,
    code,
    packages,
    publicModules: publicPaths,
    sightings,
  });
  const locator = context.locator();
  const graphOptions = { settings, entries, named: inStrings, locator, importers, summaryOutside };
  const graph = loadGraph(summaries, graphOptions);

  const mentions = new Mentions('export', sightings, freeNames);
  const linkOptions = { settings, mentions, publicPaths, isInternal, hasMembers };
  const linked = link(graph, linkOptions);
  const exportFacts = hasMembers
    ? exportFactsOf(graph, linked, new Set([...publicPaths, ...named]))
    : undefined;
  if ((options.exports ?? 'preserve') === 'preserve') return { inputs: read, exportFacts };

  const { table } = linked;
  const instructions = nameExports(graph, linked, linkOptions);
  const modules = new Map(graph.modules.map((module) => [module.path, module]));
  steps.report(
    isInternal
      ? reportUntraced(packages, table, settings)
      : reportPublicNames(packages, modules, table, settings),
  );
  return {
    inputs: read.map((input) => ({ ...input, instructions: instructions.get(modules.get(input.path)!) })),
    exportFacts,
    check: (changed) => checkLinks(linked, loadGraph(new Map([...summaries, ...changed]), graphOptions)),
  };
}

interface Summaries {
  readonly read: Input[];
  readonly summaries: Map<string, Summary>;
  readonly freeNames: Map<Input, FreeNames>;
}

function summarizeAll(inputs: readonly Input[], { pool, steps }: Context): Summaries {
  const all: Summaries = { read: [], summaries: new Map(), freeNames: new Map() };
  steps.eachFile('Reading', inputs, pool.map('summarize', inputs), (input, { summary, freeNames, hash }) => {
    if (summary) all.summaries.set(input.path, summary);
    if (freeNames) all.freeNames.set(input, freeNames);
    all.read.push({ ...input, hash });
  });

  // An export that another file calls with `new` bids again, as a class.
  const constructed = new Set([...all.freeNames.values()].flatMap((names) => names.constructed));
  for (const [index, input] of all.read.entries()) {
    const constructors = all.summaries
      .get(input.path)
      ?.exports.flatMap(({ word: { name }, bid }) =>
        bid && bid.motive !== 'request' && constructed.has(name) && losesCapital(name, bid.claimed)
          ? name
          : [],
      );
    if (!constructors?.length) continue;
    const { value } = pool.run('summarize', (all.read[index] = { ...input, constructors }));
    if (value?.summary) all.summaries.set(input.path, value.summary);
  }
  return all;
}

/** The files that `entry` names. One that matches nothing is an error, as its names would go unprotected. */
export function findEntries(entry: string | readonly string[] | undefined, cwd: string): string[] {
  return [entry ?? []]
    .flat()
    .flatMap((pattern) => findFiles([pattern], { cwd, gitignore: false }).files.map(({ path }) => path));
}

/** An entry that the user names in a package answers what its package.json left open. */
export function settled(found: PublicPackage, named: readonly string[]): PublicPackage {
  return named.some(found.owns) ? { ...found, untraced: undefined } : found;
}

function entriesOf({ paths, untraced, own, location }: PublicPackage): Entry[] {
  return [
    ...paths.map((path): Entry => ({ path, pin: { cause: 'public', location } })),
    ...(untraced ? own : []).map((path): Entry => ({ path, pin: { cause: 'untraced', location } })),
  ];
}

/**
 * A file outside the run can depend on an export only if it spells its name, or that of a module or package on the way
 * to it, as `Object.keys(require('../src/colors'))` does. Other files need not be parsed.
 */
function wordsThatLeadHere(
  summaries: ReadonlyMap<string, Summary>,
  packages: readonly PublicPackage[],
  hasMembers: boolean,
): Set<string> {
  const modules = [...summaries].map(([path, { exports, stars }]) => {
    const names = exports.flatMap(({ bid, word }) => (hasMembers || bid?.motive ? [word.name] : []));
    return { path, names, passesOn: stars.length > 0 || exports.some(({ value }) => value !== undefined) };
  });
  const words = new Set(modules.flatMap(({ names }) => names));
  if (words.size === 0) return words;
  const routes = modules.flatMap(({ path, names, passesOn }) =>
    names.length > 0 || passesOn ? [...shortNames(path), basename(dirname(path))] : [],
  );
  for (const route of [...routes, ...packages.map(({ name }) => name)])
    words.add(wordsOf(route).at(-1) ?? route);
  return words;
}
