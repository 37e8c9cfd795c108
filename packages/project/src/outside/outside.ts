// The rest of the repository, as far as it bears on a run: what its packages offer, and what its other files mention.
// Nothing is read until it is asked for.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Location } from '@alphaname/core';
import type { Settings } from '@alphaname/scopes/internal';
import type { SourceFile } from '../files/find';
import type { GitIgnores } from '../files/git/ignores';
import { ancestors, commonFolder, isWithin, relativePosix } from '../files/paths';
import { readManifest } from '../files/read';
import { listRepository } from '../files/repository';
import { Tsconfigs } from '../files/tsconfig';
import { findPublicModules, isModule, type PublicModules } from './public-modules';
import { Roles } from './roles';
import { searchWords, type Sighting } from './words';

/** A package with files in the run. */
export interface PublicPackage extends PublicModules {
  readonly name: string;
  readonly folder: string;
  /** Of its package.json. */
  readonly location: Location;
  /** The run's files that lie in it, and in no package inside it. */
  readonly own: readonly string[];
}

export interface OutsideOptions {
  readonly cwd: string;
  readonly settings: Settings;
  /** Files and folders that belong to the run itself: its config, and its output. */
  readonly except: readonly string[];
  /** The finder's, so that git is not asked again. */
  readonly git?: GitIgnores;
}

export class Outside {
  readonly #run: ReadonlySet<string>;
  readonly #tsconfigs = new Tsconfigs();
  #repository: { roles: Roles; others: SourceFile[]; paths: readonly string[] } | undefined;
  #packages: PublicPackage[] | undefined;

  constructor(
    run: readonly SourceFile[],
    private readonly options: OutsideOptions,
  ) {
    this.#run = new Set(run.map(({ path }) => path));
  }

  /** Where each of these words stands in the files that the run does not rewrite. */
  search(words: ReadonlySet<string>): Map<string, Sighting[]> {
    if (words.size === 0) return new Map();
    const { others, roles } = this.#list();
    const isTargetDefinition = (text: string): boolean =>
      /"(keywords|extends)"/.test(text) &&
      this.options.settings.rules.targets.includes(/"name"\s*:\s*"([^"]*)"/.exec(text)?.[1] ?? '');
    return searchWords(others, words, roles, isTargetDefinition);
  }

  /** They hold the keys of what a test prints, but no name of a binding. */
  get snapshots(): SourceFile[] {
    const paths = this.#list().paths.filter((path) => path.endsWith('.snap'));
    return paths.map((path) => ({ path, name: relativePosix(this.options.cwd, path) }));
  }

  get packages(): readonly PublicPackage[] {
    return (this.#packages ??= this.#findPackages());
  }

  #findPackages(): PublicPackage[] {
    const byFolder = new Map<string, { own: string[]; modules: string[] } | undefined>();
    for (const path of this.#run) {
      const packages = [...ancestors(dirname(path))].flatMap((folder) => {
        if (!byFolder.has(folder))
          byFolder.set(
            folder,
            existsSync(join(folder, 'package.json')) ? { own: [], modules: [] } : undefined,
          );
        return byFolder.get(folder) ?? [];
      });
      packages[0]?.own.push(path);
    }
    for (const path of new Set([...this.#run, ...this.#list().paths.filter(isModule)]))
      for (const folder of ancestors(dirname(path))) byFolder.get(folder)?.modules.push(path);

    return [...byFolder].flatMap(([folder, files]) => {
      if (!files) return [];
      const file = relativePosix(this.options.cwd, join(folder, 'package.json'));
      const manifest = readManifest(folder);
      const offered = manifest
        ? findPublicModules({ folder, manifest, modules: files.modules }, (output) =>
            this.#tsconfigs.mirrorsOf(output, folder),
          )
        : { paths: [], untraced: 'what it offers' };
      const name = typeof manifest?.name === 'string' ? manifest.name : basename(folder);
      return [{ ...offered, name, folder, own: files.own, location: { file, line: 1, column: 1 } }];
    });
  }

  #list(): { roles: Roles; others: SourceFile[]; paths: readonly string[] } {
    if (this.#repository) return this.#repository;
    const { cwd, except, git } = this.options;
    const { root, paths } = listRepository(
      commonFolder([...new Set([...this.#run].map((path) => dirname(path)))]),
      git,
    );
    const roles = new Roles(root, this.#tsconfigs);
    const others = paths
      .filter(
        (path) =>
          !this.#run.has(path) && roles.mayUseNames(path) && !except.some((own) => isWithin(own, path)),
      )
      .sort()
      .map((path) => ({ path, name: relativePosix(cwd, path) }));
    return (this.#repository = { roles, others, paths });
  }
}
