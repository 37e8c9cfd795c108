// The rest of the repository, as far as it bears on a run: what its packages offer, and what its other files mention.
// Nothing is read until it is asked for.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileKindOf, type Settings } from '@alphaname/scopes/internal';
import type { SourceFile } from '../files/find';
import type { GitIgnores } from '../files/git/ignores';
import { ancestors, commonFolder, isWithin, realPath, relativePosix } from '../files/paths';
import { listRepository } from '../files/repository';
import { Tsconfigs } from '../files/tsconfig';
import { walk } from '../files/walk';
import { findPublicPackages, type PublicPackage } from './public-packages';
import { Roles } from './roles';
import { searchWords, type Sighting } from './words';

export type { PublicPackage };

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
    // A symbolic link to a file of the run changes with it.
    return searchWords(
      others,
      words,
      roles,
      ({ path }, role, text) =>
        this.#run.has(realPath(path)) || (role === 'config' && isTargetDefinition(text)),
    );
  }

  /** They hold the keys of what a test prints, but no name of a binding. */
  get snapshots(): SourceFile[] {
    const paths = this.#list().paths.filter((path) => path.endsWith('.snap'));
    return paths.map((path) => ({ path, name: relativePosix(this.options.cwd, path) }));
  }

  get packages(): readonly PublicPackage[] {
    return (this.#packages ??= findPublicPackages(
      this.#run,
      this.#list().paths,
      this.#tsconfigs,
      this.options.cwd,
    ));
  }

  #list(): { roles: Roles; others: SourceFile[]; paths: readonly string[] } {
    if (this.#repository) return this.#repository;
    const { cwd, except, git } = this.options;
    const { root, paths } = listRepository(
      commonFolder([...new Set([...this.#run].map((path) => dirname(path)))]),
      git,
    );
    const roles = new Roles(root, this.#tsconfigs);
    const others = [...paths, ...pagesAbove(root, cwd)]
      .filter(
        (path) =>
          !this.#run.has(path) && roles.mayUseNames(path) && !except.some((own) => isWithin(own, path)),
      )
      .sort()
      .map((path) => ({ path, name: relativePosix(cwd, path) }));
    return (this.#repository = { roles, others, paths });
  }
}

/** With neither git nor a package.json, a site's scripts are often in `js/`, and its pages one folder up. */
function pagesAbove(root: string, cwd: string): string[] {
  if (['package.json', '.git'].some((name) => existsSync(join(root, name)))) return [];
  return [...ancestors(root)]
    .filter((folder) => folder !== root && isWithin(cwd, folder))
    .flatMap((folder) => [...walk(folder, { depth: 1 })].map(({ path }) => path))
    .filter((path) => fileKindOf(path)?.role === 'page');
}
