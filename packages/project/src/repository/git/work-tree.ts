import { dirname, join, resolve } from 'node:path';
import { ancestors, relativePosix } from '../../files/paths';
import { disk, exists } from '../disk';
import { pathsInIndex } from './index-file';

/** In a hook, git sets these for the hook's own repository, which need not be the one that is asked. */
const REPOSITORY_VARIABLE = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|\w+_PATHSPECS)$/;

/** A folder with a `.git`. */
export class WorkTree {
  readonly ignoresCase: boolean;
  readonly #gitFolder: string;
  /** What linked work trees share. */
  readonly #commonFolder: string;
  readonly #config: string;
  readonly #listings = new Map<string, PathSet | undefined>();
  #tracked: PathSet | undefined;

  constructor(readonly root: string) {
    // In a submodule or a linked work tree, `.git` is a file that names the folder.
    this.#gitFolder = resolve(root, /^gitdir: (.+)/.exec(readIfAny(join(root, '.git')))?.[1] ?? '.git');
    this.#commonFolder = resolve(this.#gitFolder, readIfAny(join(this.#gitFolder, 'commondir')).trim());
    this.#config = [...userConfigs(), join(this.#commonFolder, 'config')].map(readIfAny).join('\n');
    this.ignoresCase = /^(true|yes|on|1)$/i.test(this.#setting('ignoreCase') ?? '');
  }

  /** The patterns that are in no .gitignore: the repository's, and then the user's. */
  excludes(): string[] {
    const users = this.#setting('excludesFile')?.replace(/^~(?=\/)/, home) ?? inConfigHome('ignore');
    return [join(this.#commonFolder, 'info/exclude'), resolve(this.root, users)].map(readIfAny);
  }

  /** Whether the index has this file, or one in this folder. */
  tracks(path: string): boolean {
    this.#tracked ??= this.#pathSet(this.#lsFiles('--cached') ?? this.#readIndex());
    return this.#tracked.has(path);
  }

  /** All that git does not ignore under a folder, if git can tell. */
  list(folder: string): PathSet | undefined {
    const listed = [...ancestors(folder)].find((above) => this.#listings.has(above)) ?? folder;
    if (!this.#listings.has(listed)) {
      const under = relativePosix(this.root, folder) || '.';
      const names = this.#lsFiles('--cached', '--others', '--exclude-standard', '--', under);
      this.#listings.set(folder, names && this.#pathSet(names));
    }
    return this.#listings.get(listed);
  }

  /** The tracked files that a sparse checkout leaves off the disk. */
  absent(): string[] {
    if (!exists(join(this.#gitFolder, 'info/sparse-checkout'))) return [];
    const skipped = this.#lsFiles('-t')?.flatMap((line) => (line.startsWith('S ') ? line.slice(2) : []));
    return (skipped ?? this.#readIndex())
      .map((name) => resolve(this.root, name))
      .filter((path) => !disk.lstat(path));
  }

  /** Nothing if git is missing, distrusts the repository, or warns that it could not read all of it. */
  #lsFiles(...flags: string[]): string[] | undefined {
    const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
    const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLE.test(name));
    const { status, stdout, stderr } = spawnSync(
      'git',
      // The monitor is a program that the repository's config names, and listing files should run none.
      ['-C', this.root, '-c', 'core.fsmonitor=', '--literal-pathspecs', 'ls-files', '-z', ...flags],
      {
        env: { ...Object.fromEntries(inherited), GIT_CEILING_DIRECTORIES: dirname(this.root) },
        encoding: 'utf8',
        maxBuffer: Infinity,
        windowsHide: true,
      },
    );
    return status === 0 && !stderr ? stdout.split('\0').slice(0, -1) : undefined;
  }

  #readIndex(): string[] {
    const path = join(this.#gitFolder, 'index');
    const hashLength = this.#setting('objectFormat') === 'sha256' ? 32 : 20;
    return exists(path) ? pathsInIndex(disk.read(path), hashLength) : [];
  }

  /** The last value of a key that only one section of git's config has. */
  #setting(key: string): string | undefined {
    const line = new RegExp(`^(?:\\[\\w+\\])?[ \\t]*${key}[ \\t]*=[ \\t]*(?:"(.*)"|([^#;\\n]*))`, 'gim');
    const [, quoted, plain] = [...this.#config.matchAll(line)].at(-1) ?? [];
    return (quoted ?? plain?.trim())?.replaceAll('\\\\', '\\');
  }

  #pathSet(names: readonly string[]): PathSet {
    // Where the file system ignores case or composes accents, the index may spell a name otherwise than the disk.
    const keyOf = (path: string): string => (this.ignoresCase ? path.toLowerCase() : path).normalize();
    const keys = new Set<string>();
    for (const name of names) {
      for (const path of ancestors(keyOf(resolve(this.root, name)))) {
        if (keys.has(path)) break;
        keys.add(path);
      }
    }
    return { has: (path) => keys.has(keyOf(path)) };
  }
}

/** Files, and the folders above them. */
export interface PathSet {
  has(path: string): boolean;
}

/** As git reads its files: always as UTF-8, and as empty if they are out of reach. */
export function readIfAny(path: string): string {
  try {
    return exists(path)
      ? disk
          .read(path)
          .toString()
          .replace(/^\uFEFF/, '')
      : '';
  } catch {
    return '';
  }
}

function userConfigs(): string[] {
  const { GIT_CONFIG_GLOBAL: global } = process.env;
  return ['/etc/gitconfig', ...(global ? [global] : [inConfigHome('config'), join(home(), '.gitconfig')])];
}

function inConfigHome(name: string): string {
  return join(process.env.XDG_CONFIG_HOME || join(home(), '.config'), 'git', name);
}

function home(): string {
  return process.env.HOME ?? process.env.USERPROFILE ?? '';
}
