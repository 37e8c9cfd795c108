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

/** How much other code is searched for doubts against a bare name. */
const MOST_CHARACTERS = 200_000;

/**
 * The files in which a member is looked for. `Cart.total` depends on every assignment in the projects that have the
 * spelling. A bare name changes wherever it stands, so the files that import those come next, and only a few others.
 */
export function focusOf(files: readonly Text[], search: Search, isNarrowed: boolean): Text[] {
  const projectOf = ({ path }: Text): string | undefined => search.repository.tsconfigs.of(path)?.path;
  const projects = new Set(files.map(projectOf));
  const routes = new Set(files.flatMap(({ path }) => routesTo(path, search)));
  const importsOne = ({ path, text }: Text): boolean =>
    specifiersIn(text).some((specifier) => routesOf(specifier, path).some((route) => routes.has(route)));

  const others = search.sources.filter((file) => isScript(file.path) && projects.has(projectOf(file)));
  const importers = others.filter(importsOne);
  const inProjects = others.filter(projectOf);
  const focus = new Set([...files, ...(isNarrowed ? [...importers, ...inProjects] : [])]);
  let left = MOST_CHARACTERS;
  for (const file of [...importers, ...inProjects, ...others])
    if (!focus.has(file) && (left -= file.text.length) > 0) focus.add(file);
  return [...focus];
}

/** Some files and all that they import, each with the tsconfig that it is read under. */
export function withImports(
  files: readonly Text[],
  search: Search,
  locator: Locator,
): Map<Text, string | undefined> {
  const found = new Map(files.map((file) => [file, search.repository.tsconfigs.of(file.path)?.path]));
  for (const [{ path, text }, project] of found) {
    for (const specifier of specifiersIn(text)) {
      const imported = search.at(locator.sourceOf(path, specifier) ?? '');
      if (imported && !found.has(imported)) found.set(imported, project);
    }
  }
  return found;
}
