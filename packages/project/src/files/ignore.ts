import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { ancestors, isWithin, relativePosix } from './paths';
import { readText } from './read';

export const NEVER_ENTERED: ReadonlySet<string> = new Set([
  'node_modules',
  '.git',
  '.hg',
  '.svn',
  '.sl',
  '.jj',
]);

export function picomatch(): typeof import('picomatch') {
  return require('picomatch') as typeof import('picomatch');
}

/** Globs of the user's own, and the folder that they start from. */
export interface IgnoreGlobs {
  readonly folder: string;
  readonly globs: readonly string[];
}

/** As in a .gitignore, a glob with no slash inside it matches at any depth, and a later `!glob` takes back. */
export function matchIgnored(lists: readonly IgnoreGlobs[]): (path: string) => boolean {
  const rules = lists.flatMap(({ folder, globs }) =>
    globs.map((glob) => ({
      matches: matchGlob(glob.replace(/^!|\/+$/g, ''), folder),
      ignores: !glob.startsWith('!'),
    })),
  );
  return (path) => rules.findLast(({ matches }) => matches(path))?.ignores ?? false;
}

function matchGlob(glob: string, folder: string): (path: string) => boolean {
  const floats = !glob.includes('/') || glob.startsWith('**/');
  const matches = picomatch()(floats ? `**/${glob}` : relativePosix(folder, resolve(folder, glob)) || '**', {
    dot: true,
  });
  // `**` does not match `..`, with which the way to a file outside the folder starts.
  return (path) => matches(relativePosix(folder, path).replace(floats ? /^(\.\.\/)+/ : '', ''));
}

/** The .gitignore files that govern one folder. */
export class GitIgnores {
  static readonly none = new GitIgnores([]);

  /** Nearest first, which is their order of precedence. */
  private constructor(private readonly files: readonly { folder: string; rules: Ignore }[]) {}

  /** The topmost folder whose .gitignore counts: the repository's, or outside one, the working folder. */
  static top(folder: string, cwd: string): string {
    for (const above of ancestors(folder)) if (existsSync(join(above, '.git'))) return above;
    return isWithin(cwd, folder) ? cwd : folder;
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.files) {
      const { ignored, unignored } = rules.test(relativePosix(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The rules inside a folder. A file that ignores the folder has been overruled, and has no say in it. */
  enter(folder: string): GitIgnores {
    const files = this.files.filter((file) => !new GitIgnores([file]).ignores(folder, true));
    const path = join(folder, '.gitignore');
    if (existsSync(path)) {
      const ignore = require('ignore') as typeof import('ignore');
      const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(readText(path, path));
      files.unshift({ folder, rules });
    }
    return new GitIgnores(files);
  }
}
