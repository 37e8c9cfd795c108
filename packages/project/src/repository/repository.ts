// The one model of what lies on the disk. It reads on the first question and then remembers, so one serves a whole run
// and no longer. Every path is absolute.
import { dirname } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { remembering } from '@alphaname/core/internal';
import { decode } from '../files/encoding';
import { type FindOptions, findFiles, type FoundFiles, type SourceFile } from '../files/find';
import { commonFolder, relativePosix } from '../files/paths';
import { readSource } from '../files/read';
import type * as Builds from './builds';
import { readBuildConfigs } from './configs';
import type { Contents } from './contents';
import { GitIgnores } from './git/ignores';
import { isSharedFolder, type Listing, listFiles } from './listing';
import { type Package, Packages } from './packages';
import type * as Roles from './roles';
import { Tsconfigs } from './tsconfig';
import { walk } from './walk';

export type Role = Roles.Role;

export class Repository implements Contents {
  readonly packages = new Packages();
  readonly tsconfigs = new Tsconfigs();
  /** The files that `textOf` could not read, each with the reason. */
  readonly unread = new Map<string, string>();
  readonly #git: GitIgnores;
  #found: readonly string[] = [];
  #lastFind: { readonly query: string; readonly found: FoundFiles } | undefined;
  #listing: Listing | undefined;
  #builds: Builds.Builds | undefined;

  /** Empty for a binary file, and for one that cannot be read. Only the last is kept: roles and searches take turns. */
  readonly textOf = remembering((path: string): string => {
    try {
      return decode(readSource(path, path))?.text ?? '';
    } catch (error) {
      if (!(error instanceof AlphanameError)) throw error;
      this.unread.set(path, error.kind === 'limit' ? 'too large' : 'not readable');
      return '';
    }
  }, 1);

  /** The text of all that may set up a build in a folder. */
  readonly configsIn = remembering(readBuildConfigs);

  // Roles and builds are loaded late, because a run that stays inside each file needs neither.
  readonly roleOf = remembering((path: string) => (require('./roles') as typeof Roles).roleOf(path, this));

  constructor(readonly cwd: string) {
    this.#git = new GitIgnores(cwd);
  }

  /** The files of a run. They say which repository this is; until then, it is the one around the working folder. */
  find(patterns: readonly string[], options: Omit<FindOptions, 'cwd'> = {}): FoundFiles {
    const query = JSON.stringify([patterns, options]);
    if (query === this.#lastFind?.query) return this.#lastFind.found;
    const found = findFiles(patterns, { ...options, cwd: this.cwd }, this.#git);
    this.#lastFind = { query, found };
    this.#found = found.files.map(({ path }) => path);
    this.#listing = this.#builds = undefined;
    return found;
  }

  get listing(): Listing {
    if (this.#listing) return this.#listing;
    const folders = [...new Set(this.#found.map((path) => dirname(path)))];
    const start = folders.length > 0 ? commonFolder(folders) : this.cwd;
    const listing = listFiles(start, this.#git, this.packages);
    return (this.#listing = { ...listing, paths: [...new Set([...listing.paths, ...this.#found])].sort() });
  }

  /** Sorted: those of the run, and each file of any kind that git does not ignore, outside node_modules. */
  get files(): readonly string[] {
    return this.listing.paths;
  }

  /** The files of one package, found only as far as they are asked for. */
  *filesOf({ folder }: Package): Generator<string> {
    const skips = (path: string, isFolder: boolean): boolean =>
      isFolder && this.packages.at(path) !== undefined;
    for (const { path } of walk(folder, {
      git: this.#git,
      skips,
      depth: isSharedFolder(folder) ? 1 : Infinity,
    }))
      yield path;
  }

  get builds(): Builds.Builds {
    return (this.#builds ??= new (require('./builds') as typeof Builds).Builds(this));
  }

  fileAt(path: string): SourceFile {
    return { path, name: relativePosix(this.cwd, path) };
  }

  /** The files that a path is built from, whether or not it has been built. None for a source, or if unsure. */
  sourcesOf(output: string): readonly string[] {
    return this.builds.sourcesOf(output);
  }
}
