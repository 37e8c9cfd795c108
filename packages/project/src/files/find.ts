// From the paths, folders and globs of the command line to a sorted list of files, each of them once.
import { basename, dirname, resolve, sep } from 'node:path';
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { fileKindOf, isScript } from '@alphaname/scopes/internal';
import { fileError } from './file-error';
import { disk, type Stats } from '../repository/disk';
import { GitIgnores } from '../repository/git/ignores';
import { type IgnoreGlobs, matchIgnored, NEVER_ENTERED, picomatch } from './ignore';
import { ancestors, commonFolder, isWithin, realPath, relativePosix } from './paths';
import { type Entry, walk } from '../repository/walk';

export interface SourceFile {
  /** Absolute, with no symbolic link in it. */
  readonly path: string;
  /** The way there from the working folder, with forward slashes: what reports call the file. */
  readonly name: string;
}

export interface FindOptions {
  readonly cwd: string;
  readonly ignore?: readonly IgnoreGlobs[];
  /** Whether to pass over what git ignores. Default: true. */
  readonly gitignore?: boolean;
  /** A folder that is not searched, such as the one for the output. */
  readonly except?: string;
}

export interface FoundFiles {
  readonly files: SourceFile[];
  /** What was passed over, where the user might think that it was not. */
  readonly notes: Diagnostic[];
}

export function findFiles(
  patterns: readonly string[],
  options: FindOptions,
  git = new GitIgnores(options.cwd),
): FoundFiles {
  const { cwd } = options;
  const isNegation = (pattern: string): boolean =>
    pattern.startsWith('!') && !disk.stat(resolve(cwd, pattern));
  const negations = patterns.filter(isNegation).map((pattern) => pattern.slice(1));
  const finder = new FileSearch(options, negations, git);
  for (const pattern of patterns) if (!isNegation(pattern)) finder.add(pattern);
  return finder.finish();
}

/** The deepest folder that holds all that the patterns could match. */
export function baseFolder(patterns: readonly string[], cwd: string): string {
  const folders = startsOf(patterns, cwd).map(({ path, stats }) =>
    stats?.isDirectory() ? path : dirname(path),
  );
  return folders.length > 0 ? commonFolder(folders) : cwd;
}

/** The folders that are named, or in which a glob starts. */
export function searchedFolders(patterns: readonly string[], cwd: string): string[] {
  return startsOf(patterns, cwd).flatMap(({ path, stats }) => (stats?.isDirectory() ? [path] : []));
}

/** The files and folders that are named, or in which a glob starts. */
export function startingPoints(patterns: readonly string[], cwd: string): string[] {
  return startsOf(patterns, cwd).map(({ path }) => path);
}

export function skipped(name: string, why: string): Diagnostic {
  return { code: 'skipped-file', severity: 'note', message: `${name} was skipped: ${why}.`, related: [] };
}

interface Start {
  readonly path: string;
  readonly stats: Stats | undefined;
  /** What is left of a glob after its fixed folders. */
  readonly glob?: string;
}

function startsOf(patterns: readonly string[], cwd: string): Start[] {
  return patterns.filter((pattern) => !pattern.startsWith('!')).map((pattern) => startOf(pattern, cwd));
}

/** What exists is taken as it is spelled, so `pages/[id].ts` is a file, and `app/(shop)/*.ts` starts in a folder. */
function startOf(pattern: string, cwd: string): Start {
  if (pattern === '') throw new AlphanameError('options', 'One of the paths is empty.');
  const stats = disk.stat(resolve(cwd, pattern));
  if (stats) return { path: realPath(resolve(cwd, pattern)), stats };

  const steps = pattern.split(sep === '/' ? '/' : /[/\\]/);
  const folderOf = (count: number): string =>
    resolve(
      cwd,
      steps
        .slice(0, count)
        .map((step) => `${step}/`)
        .join(''),
    );
  let fixed = steps.length - 1;
  while (fixed > 0 && !disk.stat(folderOf(fixed))?.isDirectory()) fixed--;
  const path = realPath(folderOf(fixed));
  return { path, stats: disk.stat(path), glob: steps.slice(fixed).join('/') };
}

function isSource(path: string): boolean {
  return isScript(path) || fileKindOf(path)?.role === 'component';
}

class FileSearch {
  readonly #paths = new Set<string>();
  readonly #links = new Set<string>();
  readonly #notes: Diagnostic[] = [];
  readonly #isExcluded: (path: string) => boolean;
  readonly #git: GitIgnores | undefined;
  #ignoredOnPurpose = false;

  constructor(
    private readonly options: FindOptions,
    negations: readonly string[],
    git: GitIgnores,
  ) {
    const negated = { folder: options.cwd, globs: negations };
    this.#isExcluded = matchIgnored([...(options.ignore ?? []), negated]);
    this.#git = options.gitignore === false ? undefined : git;
  }

  add(pattern: string): void {
    const { path, stats, glob } = startOf(pattern, this.options.cwd);
    const why = stats && this.#whyIgnored(path, stats.isDirectory());
    if (stats && !stats.isDirectory()) return this.#addFile(pattern, path, stats, why);

    const matches = glob ? picomatch()(glob, { dot: true }) : () => true;
    // A glob without `**` reaches no deeper than its slashes go.
    const depth = glob && !glob.includes('**') ? glob.split('/').length : Infinity;
    let count = 0;
    for (const { path: file, isLink } of stats && !why ? this.#walk(path, depth) : []) {
      if (!matches(relativePosix(path, file))) continue;
      (isLink ? this.#links : this.#paths).add(file);
      if (!isLink) count++;
    }
    if (count > 0) return;
    const message = `No JavaScript or TypeScript file matches '${pattern}'${why ? `: ${why}` : ''}.`;
    throw new AlphanameError('file', message, { code: 'no-files' });
  }

  finish(): FoundFiles {
    // A hook that passes on whichever files were changed must not fail because all of them are ignored.
    if (this.#paths.size === 0 && !this.#ignoredOnPurpose) {
      const message = ['There is no file to work on.', ...this.#notes.map((note) => note.message)].join(' ');
      throw new AlphanameError('file', message, { code: 'no-files' });
    }
    for (const link of [...this.#links].sort()) {
      if (!this.#paths.has(realPath(link)))
        this.#notes.push(skipped(this.#nameOf(link), 'a symbolic link is followed only if it is named'));
    }
    const files = [...this.#paths].map((path) => ({ path, name: this.#nameOf(path) }));
    return { files: files.sort((a, b) => (a.name < b.name ? -1 : 1)), notes: this.#notes };
  }

  #addFile(pattern: string, path: string, stats: Stats, ignored: string | undefined): void {
    // A file with no extension, named on purpose, is a script such as `bin/tool`.
    const isCode = stats.isFile() && (isSource(path) || /^[^.]+$/.test(basename(path)));
    const why = ignored ?? (isCode ? undefined : 'it is not a JavaScript or TypeScript file');
    if (ignored) this.#ignoredOnPurpose = true;
    if (why) this.#notes.push(skipped(pattern, why));
    else this.#paths.add(path);
  }

  #walk(folder: string, depth: number): Iterable<Entry> {
    return walk(folder, {
      depth,
      git: this.#git,
      skips: (path, isFolder) =>
        !(isFolder || isSource(path)) || path === this.options.except || this.#isExcluded(path),
      fail: (path, cause) => {
        throw fileError('read', this.#nameOf(path) || '.', cause);
      },
    });
  }

  /** Only the steps from the working folder count: whoever works inside an ignored folder means to. */
  #whyIgnored(path: string, isFolder: boolean): string | undefined {
    for (const step of ancestors(path)) {
      if (isWithin(step, this.options.cwd)) break;
      if (NEVER_ENTERED.has(basename(step))) return `alphaname never enters ${basename(step)}`;
      if (this.#isExcluded(step)) return 'it is ignored';
    }
    const isIgnored = !isWithin(path, this.options.cwd) && this.#git?.ignores(path, isFolder);
    return isIgnored ? 'a .gitignore or an exclude file of git lists it (see --no-gitignore)' : undefined;
  }

  #nameOf(path: string): string {
    return relativePosix(this.options.cwd, path);
  }
}
