// What lies at a path. A file system may answer to `a.js` with `A.js`, and a move must tell the two apart.
import { lstatSync, type Stats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { errorCode } from '../files/file-error';
import { disk } from '../repository/disk';

/** Of the entry itself, even if it is a link that leads nowhere. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** The same for all the paths that some file system takes for one. */
export function folded(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** The folders as they were when first asked about. */
export class Listings {
  readonly #names = new Map<string, ReadonlySet<string>>();

  /** Empty for anything but a folder. */
  namesIn(folder: string): ReadonlySet<string> {
    let names = this.#names.get(folder);
    if (!names) this.#names.set(folder, (names = new Set(list(folder))));
    return names;
  }

  /** Whether there is an entry that is spelled just so. */
  has(path: string): boolean {
    const folder = dirname(path);
    if (folder === path) return true;
    try {
      return this.has(folder) && this.namesIn(folder).has(basename(path));
    } catch (error) {
      // A folder above the project may be one that can be entered, and not listed.
      if (errorCode(error) === 'EACCES' || errorCode(error) === 'EPERM') return entryAt(path) !== undefined;
      throw error;
    }
  }
}

function list(folder: string): string[] {
  try {
    return disk
      .list(folder)
      .map(({ name }) => name)
      .sort();
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return [];
    throw error;
  }
}
