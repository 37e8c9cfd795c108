// The specifiers that stand for paths. The resolver says where one leads; this table also gives the way back.
import { dirname, join, resolve, sep } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import { isWithin } from '../files/paths';
import { isRelative } from '../modules/specifiers';
import { isToolConfig } from '../repository/configs';
import { objectOf, stringsIn } from '../repository/manifest';
import type { Package } from '../repository/packages';
import type { Repository } from '../repository/repository';
import type { Alias, Reference } from './model';

/** The end of `'@': path.resolve(__dirname, '` or of `find: '@', replacement: '`. */
const ALIAS_KEY = /([\w@~#$/-]+)['"]?\s*(?::|,\s*replacement:)\s*[\w.(,\s]*['"`]$/;

export class Aliases {
  readonly #ofPackage = remembering((owner: Package): Alias[] => [
    ...inMap(owner.manifest.imports, owner.folder),
    ...this.repository.files
      .filter((path) => isWithin(owner.folder, path) && isToolConfig(path, dirname(path) === owner.folder))
      .filter((path) => this.repository.packages.of(path) === owner)
      .flatMap((path) => this.#inConfig(path)),
  ]);

  /** `pathsIn` gives the paths of a file that need no alias to be read. */
  constructor(
    private readonly repository: Repository,
    private readonly pathsIn: (config: string, text: string) => readonly Reference[],
  ) {}

  /** Those that a file at this path may use, apart from the names of packages. */
  of(importer: string): Alias[] {
    const options = this.repository.tsconfigs.allOf(importer).map((config) => config.options);
    return [
      ...options.flatMap(({ paths = {} }) =>
        Object.entries(paths).flatMap(([key, targets]) =>
          targets.map((one) => ({ key, target: resolve(one) })),
        ),
      ),
      ...[...this.repository.packages.above(importer)].flatMap(this.#ofPackage),
      ...options.flatMap(({ baseUrl }) => (baseUrl ? { key: '*', target: join(baseUrl, '*') } : [])),
    ];
  }

  /** The folder within which a file keeps its aliases. */
  homeOf(importer: string): string {
    const { tsconfigs, packages, listing } = this.repository;
    const config = tsconfigs.of(importer);
    return config ? dirname(config.path) : (packages.of(importer)?.folder ?? listing.root);
  }

  /** Those of a bundler or an import map. The config is not run, so only what it writes as a key and a path is found. */
  #inConfig(config: string): Alias[] {
    const text = this.repository.textOf(config);
    const start = text.search(config.endsWith('package.json') ? /"alias"/ : /alias|"imports"/i);
    return (start < 0 ? [] : this.pathsIn(config, text)).flatMap(({ start: at, spelled, pattern }) => {
      const key = at > start && !pattern && ALIAS_KEY.exec(text.slice(Math.max(0, at - 200), at))?.[1];
      if (!key) return [];
      const name = key.replace(/(?<=.)[$/]$/, '');
      return [
        { key: name, target: spelled },
        { key: `${name}/*`, target: join(spelled, '*') },
      ];
    });
  }
}

/** How others name the files of a package. */
export function subpathsOf({ name, folder, manifest: { exports } }: Package): Alias[] {
  if (!exports) return [{ key: `${name}/*`, target: join(folder, '*') }];
  return inMap(exports, folder).flatMap(({ key, target }) =>
    key.startsWith('./') ? { key: name + key.slice(1), target } : [],
  );
}

/** The path that a specifier spells by an alias, if it fits. */
export function throughAlias({ key, target }: Alias, specifier: string): string | undefined {
  const filling = fillingOf(key, specifier);
  return filling === undefined ? undefined : resolve(target.split('*').join(filling));
}

/** The reverse. */
export function byAlias({ key, target }: Alias, path: string): string | undefined {
  const filling = fillingOf(target, path);
  return filling === undefined ? undefined : key.split('*').join(filling.replaceAll(sep, '/'));
}

/** What the star of a pattern stands for in a text that fits it. */
export function fillingOf(pattern: string, text: string): string | undefined {
  const [before, after] = pattern.split('*') as [string, string?];
  if (after === undefined) return pattern === text ? '' : undefined;
  const fits = text.startsWith(before) && text.slice(before.length).endsWith(after);
  return fits ? text.slice(before.length, text.length - after.length) : undefined;
}

function inMap(map: unknown, folder: string): Alias[] {
  return Object.entries(objectOf(map)).flatMap(([key, targets]) =>
    stringsIn(targets)
      .filter(isRelative)
      .map((target) => ({ key, target: resolve(folder, target) })),
  );
}
