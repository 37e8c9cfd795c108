// The files that matter to a rename though they do not have its spelling.
import { dirname, join } from 'node:path';
import { append, isScript } from '@alphaname/scopes/internal';
import type { Locator } from '../modules/locator';
import { isRelative, packageNameOf, specifiersIn } from '../modules/specifiers';
import { shortNames, withoutScriptExtension } from '../repository/file-kinds';
import type { Search, Text } from './search';

const WHOLE_MODULE = /(?:\*\s*(?:as\s+[$\w]+\s+)?from|\b(?:import|require)\s*\()\s*['"`]([^'"`\s]+)['"`]/g;
const PASSES_ON = /\bexport\s*(type\s*)?[*{]|\bexports\b/;

/** Those that use one of these modules as a whole, as `export *` does, and so on from each that may pass it on. */
export function linkingFiles(modules: readonly Text[], search: Search): Text[] {
  if (modules.length === 0) return [];
  const users = new Map<string, Text[]>();
  for (const file of search.all.filter(({ path }) => isScript(path)))
    for (const [, specifier] of file.text.matchAll(WHOLE_MODULE))
      for (const route of routesOf(specifier!, file.path)) append(users, route, file);

  const found = new Set(modules);
  for (const file of found) {
    if (!PASSES_ON.test(file.text) && !modules.includes(file)) continue;
    for (const route of routesTo(file.path, search))
      for (const user of users.get(route) ?? []) if (search.isSource(user)) found.add(user);
  }
  return [...found];
}

/** Without resolving it: a relative specifier has one route, and any other its package and its last step. */
function routesOf(specifier: string, importer: string): string[] {
  if (isRelative(specifier)) return [withoutScriptExtension(join(dirname(importer), specifier, '.'))];
  return [packageNameOf(specifier) ?? '', shortNames(specifier)[0]!];
}

function routesTo(path: string, { repository }: Search): string[] {
  const stem = withoutScriptExtension(path).replace(/\.d$/, '');
  const names = shortNames(path);
  const owner = repository.packages.of(path);
  return [stem, ...names, ...(names[0] === 'index' ? [dirname(path)] : []), ...(owner ? [owner.name] : [])];
}

/**
 * What the checker reads for a member, each file with the tsconfig that it is read under: the projects that have the
 * spelling, and all that they import. A file that is in no project brings along those that import it.
 */
export function projectFiles(
  files: readonly Text[],
  search: Search,
  locator: Locator,
): Map<Text, string | undefined> {
  const { tsconfigs } = search.repository;
  const projectOf = ({ path }: Text): string | undefined => tsconfigs.of(path)?.path;
  const projects = new Set(files.map(projectOf));
  const loose = new Set(
    files.filter((file) => !projectOf(file)).flatMap(({ path }) => routesTo(path, search)),
  );
  const importsLoose = ({ path, text }: Text): boolean =>
    specifiersIn(text).some((specifier) => isRelative(specifier) && loose.has(routesOf(specifier, path)[0]!));

  const found = new Map(files.map((file) => [file, projectOf(file)]));
  for (const file of search.sources) {
    const project = projectOf(file);
    if (projects.has(project) && (project !== undefined || importsLoose(file))) found.set(file, project);
  }
  for (const [{ path, text }, project] of found) {
    for (const specifier of specifiersIn(text)) {
      const imported = search.at(locator.sourceOf(path, specifier) ?? '');
      if (imported && !found.has(imported)) found.set(imported, project);
    }
  }
  return found;
}
