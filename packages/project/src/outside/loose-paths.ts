// A loader that we do not read may be told of a module by a mere string: `plugins: ['./lib/a.js']` in an object or in a
// config file, or `load('a-package')`. It may then use any of that module's names.
import { basename, dirname, join } from 'node:path';
import { LineIndex } from '@alphaname/core/internal';
import { append, isScript } from '@alphaname/scopes/internal';
import { isWithin } from '../files/paths';
import { textIfAny } from '../files/read';
import { shortNames, withoutScriptExtension } from '../repository/file-kinds';
import type { Entry } from '../modules/load';
import { isAccess, type LoosePath, type Summary } from '../summary/model';
import { OWN_CONFIG, type PublicPackage, type Sighting } from './outside';
import { partsThatCount } from './parts';

/** What is run as a program, or is only checked, has no use for its exports. */
const PATH_IN_CONFIG =
  /(?<![\w@./-])(?=[\w@./])(?<!\b(?:node|nodemon|tsx|ts-node|bun|deno|mocha|jest|vitest|eslint|prettier)(?: watch| run| --[\w-]+)* )[\w@.-]*(?:\/[\w@.-]+|\.[cm]?[jt]sx?\b)+/g;
/** A page that takes a whole module need not spell any of its names. */
const NAMESPACE_IN_PAGE = /(?<=\* ?(?:as [$\w]+ )?from ?['"])[^'"\n]+/g;
/** Jest's `<rootDir>/a.js` */
const PLACEHOLDER = /^<\w+>/;
/** `src/orders.create`, `@/ui/Logo#Icon`. Each tool has its own idea of where such a path starts, so only its end counts. */
const EXPORT_IN_MODULE = /([^/]+)[.#]([$\w]+)$/;
const TSCONFIG = /^[jt]sconfig\b/;

export interface Surveyed {
  readonly cwd: string;
  readonly summaries: ReadonlyMap<string, Summary>;
  /** The run's modules, and the code outside it that spells one of their names. */
  readonly code: ReadonlyMap<string, Summary>;
  readonly packages: readonly PublicPackage[];
  /** The public modules. The config of a build names them, and they have rules of their own. */
  readonly publicModules: ReadonlySet<string>;
  /** Of the modules' short names, among other words. */
  readonly sightings: ReadonlyMap<string, readonly Sighting[]>;
}

export function entriesNamedInStrings({
  cwd,
  summaries,
  code,
  packages,
  publicModules,
  sightings,
}: Surveyed): Entry[] {
  const byStem = new Map<string, string[]>();
  for (const path of summaries.keys()) append(byStem, withoutScriptExtension(path), path);
  const modulesAt = (folder: string, text: string): string[] =>
    byStem.get(withoutScriptExtension(join(folder, text.replace(PLACEHOLDER, '')))) ?? [];
  const starts = computedStarts(summaries);

  // A config that spells one of a module's names says what it uses, and that name has a mention.
  const spellsName = (file: string, path: string): boolean =>
    summaries
      .get(path)!
      .exports.some(({ word }) =>
        sightings
          .get(word.name)
          ?.some(
            (one) => one.role === 'config' && one.file.path === file && word.name !== shortNames(path)[0],
          ),
      );

  const byLastStep = new Map<string, string[]>();
  for (const path of summaries.keys()) for (const name of shortNames(path)) append(byLastStep, name, path);
  for (const { name, paths } of packages)
    for (const path of paths) if (summaries.has(path)) append(byLastStep, shortNames(name)[0]!, path);

  const exported = new Set(
    [...summaries.values()].flatMap(({ exports }) => exports.map(({ word }) => word.name)),
  );

  const entries: Entry[] = [];
  for (const [file, { text, location, isGiven }] of stringsIn(code, sightings)) {
    const homes = packages.filter(({ folder }) => isWithin(folder, file));
    const folders = new Set([dirname(file), cwd, ...homes.map(({ folder }) => folder)]);
    const isPath = isScript(text) || text.startsWith('.') || (isGiven && text.includes('/'));
    const paths = isPath
      ? [...folders].flatMap((folder) => modulesAt(folder, text)).filter((path) => !publicModules.has(path))
      : [];
    // With `../lib/a` for its name, `./pages/${name}.js` leaves its folder.
    if (text.includes('../'))
      for (const [prefix, suffix] of starts) paths.push(...modulesAt('', prefix + text + suffix));
    if (isGiven)
      paths.push(
        ...packages.flatMap((found) => (found.name === text && !homes.includes(found) ? found.paths : [])),
      );
    for (const path of paths)
      if (path !== file && summaries.has(path) && !spellsName(file, path))
        entries.push({ path, pin: { cause: 'path', location } });

    // In a config, the name is a mention.
    const [, step = '', name = ''] = (code.has(file) && EXPORT_IN_MODULE.exec(text)) || [];
    for (const path of (exported.has(name) && byLastStep.get(shortNames(step)[0]!)) || [])
      entries.push({ path, name, pin: { cause: 'string-export', location } });
  }
  return entries;
}

/** The fixed parts of each computed specifier, the first of them made absolute. */
function computedStarts(summaries: Surveyed['summaries']): [prefix: string, suffix: string][] {
  return [...summaries].flatMap(([path, { values }]) =>
    values.flatMap((value): [string, string][] => {
      if (isAccess(value) || typeof value.specifier === 'string' || !value.specifier.prefix.startsWith('.'))
        return [];
      return [[`${dirname(path)}/${value.specifier.prefix}`, value.specifier.suffix]];
    }),
  );
}

function* stringsIn(
  summaries: Surveyed['summaries'],
  sightings: Surveyed['sightings'],
): Generator<[file: string, LoosePath]> {
  for (const [path, { loosePaths = [] }] of summaries)
    if (!OWN_CONFIG.test(basename(path))) for (const loose of loosePaths) yield [path, loose];
  const unread = new Map([...sightings.values()].flat().map(({ file, role }) => [file, role]));
  for (const [file, role] of unread) {
    const name = basename(file.path);
    if ((role === 'code' && !summaries.get(file.path)?.isUnreadable) || TSCONFIG.test(name)) continue;
    const text = partsThatCount(textIfAny(file.path), file.path);
    const lines = new LineIndex(text, file.name);
    for (const { 0: path, index } of text.matchAll(role === 'page' ? NAMESPACE_IN_PAGE : PATH_IN_CONFIG))
      yield [file.path, { text: path, location: lines.locate(index) }];
  }
}
