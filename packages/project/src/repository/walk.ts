import { join } from 'node:path';
import { type Dirent, disk } from './disk';
import type { GitIgnores, Ignores } from './git/ignores';
import { NEVER_ENTERED } from '../files/ignore';

export interface Entry {
  readonly path: string;
  readonly isLink: boolean;
}

export interface WalkOptions {
  /** Without it, what git ignores is listed too. */
  readonly git?: GitIgnores;
  /** 1 stays in the folder itself. */
  readonly depth?: number;
  readonly skips?: (path: string, isFolder: boolean) => boolean;
  /** Told of a folder that cannot be read. Unless it throws, the walk goes on. */
  readonly fail?: (folder: string, cause: unknown) => void;
}

/** The files and symbolic links under a folder, the shallow ones first. It follows no link. */
export function* walk(start: string, { git, depth = Infinity, skips, fail }: WalkOptions): Generator<Entry> {
  const pending: { folder: string; level: number; outer?: Ignores }[] = [{ folder: start, level: 1 }];
  for (const { folder, level, outer } of pending) {
    const entries = entriesOf(folder, fail);
    // A nested repository has rules of its own.
    const ignores = outer && !entries.some(({ name }) => name === '.git') ? outer : git?.under(folder);
    for (const entry of entries) {
      const path = join(folder, entry.name);
      const isFolder = entry.isDirectory();
      if (NEVER_ENTERED.has(entry.name) || (isFolder && level >= depth)) continue;
      if (skips?.(path, isFolder) || ignores?.(path, isFolder)) continue;
      if (isFolder) pending.push({ folder: path, level: level + 1, outer: ignores });
      else if (entry.isFile() || entry.isSymbolicLink()) yield { path, isLink: entry.isSymbolicLink() };
    }
  }
}

function entriesOf(folder: string, fail: WalkOptions['fail']): Dirent[] {
  try {
    return disk.list(folder);
  } catch (cause) {
    fail?.(folder, cause);
    return [];
  }
}
