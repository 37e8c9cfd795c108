// The files that a tool or a framework finds by where they lie, with no path written anywhere.
import { basename } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import { pathPattern, type Settings, settingsIn } from '@alphaname/scopes/internal';
import { relativePosix } from '../files/paths';
import { entryPointsIn } from '../repository/entry-points';
import { isToolConfig } from '../repository/configs';
import type { Repository } from '../repository/repository';
import { fillingOf } from './aliases';
import type { Destinations } from './destinations';
import type { Doubt } from './model';

/** These are taken for what they are wherever they lie, and a mock moves with its module. */
const KIND_OF_FILE = /^[^/]*\*[^/]*$|^__mocks__/;
/** The folders in which a framework takes any file, where its convention names no export of them. */
const SCANNED: readonly (readonly [dependency: string, title: string, folders: RegExp])[] = [
  [
    'nuxt',
    'Nuxt',
    /^(app\/|src\/)?((pages|components|layouts|middleware|plugins|modules|server|content)\/|(app|error)\.vue$)/,
  ],
  ['@sveltejs/kit', 'SvelteKit', /^src\/(routes\/(.*\/)?\+|(app|error)\.html$|service-worker\b)/],
  ['astro', 'Astro', /^src\/content\//],
  ['@docusaurus/core', 'Docusaurus', /^(docs|blog|src\/(pages|theme))\//],
  ['vitepress', 'VitePress', /^docs\/.*\.md$/],
  ['ember-source', 'Ember', /^(app|addon)\//],
  ['unplugin-vue-router', 'Vue Router', /^src\/pages\//],
  ['vite-plugin-pages', 'vite-plugin-pages', /^src\/pages\//],
  ['unplugin-vue-components', 'unplugin-vue-components', /^src\/components\/.*\.vue$/],
  ['react-scripts', 'Create React App', /^src\/(index|setupTests|setupProxy|service-worker)\.\w+$/],
];
const SERVED = /^(public|static)\//;
const FOUND_AT_TOP = /^(package\.json|[jt]sconfig\.json|index\.html|Dockerfile|Makefile|\..*)$/;

export function finderOf(
  path: string,
  destinations: Destinations,
  repository: Repository,
  settings: Settings,
): Doubt | undefined {
  const owner = repository.packages.of(path);
  const below = owner?.folder ?? repository.listing.root;
  const local = relativePosix(below, path);
  const moved = relativePosix(destinations.of(below), destinations.of(path));
  const dependencies = owner ? [...repository.packages.dependenciesOf(owner)] : [];
  const isUsed = (name: string): boolean =>
    dependencies.some((one) => one === name || (name.endsWith('/*') && one.startsWith(name.slice(0, -1))));

  for (const { title, packages, rules } of settingsIn(settings, repository.fileAt(path).name).conventions
    .enabled) {
    const isOn = packages?.some(isUsed) ?? true;
    const lists = rules.flatMap(
      (rule) => ('exports' in rule && (isOn || rule.needs === 'nothing') && rule.files) || [],
    );
    const matches = (glob: string, route: string): boolean => patternFor(glob).test(route);
    const isFound = lists.some(
      (glob) => matches(glob, local) && !(KIND_OF_FILE.test(glob) && matches(glob, moved)),
    );
    if (isFound) return { path, below, cause: 'found-by-path', detail: title };
  }

  const [, title] = SCANNED.find(([name, , folders]) => isUsed(name) && folders.test(local)) ?? [];
  if (title) return { path, below, cause: 'found-by-path', detail: title };
  if (SERVED.test(local)) return { path, below, cause: 'found-by-path', detail: 'a web server' };
  const isAtTop = !local.includes('/');
  const isSetting = isAtTop ? FOUND_AT_TOP.test(local) || isToolConfig(path, true) : local.startsWith('.');
  if (isSetting || (isToolConfig(path, false) && basename(path).startsWith('.')))
    return { path, below, cause: 'found-by-path', detail: 'a tool' };
  // An entry point that is written out follows the move. The default one cannot, and a pattern makes a new address.
  const isPublic = entryPointsIn(owner?.manifest ?? {}).some(
    ({ subpath, path: entry }) =>
      (subpath === 'default' || (entry.includes('*') && !owner!.manifest.private)) &&
      fillingOf(entry, local) !== undefined,
  );
  return isPublic ? { path, below, cause: 'public-path' } : undefined;
}

const patternFor = remembering((glob: string) => pathPattern([glob]));
