// The only reader of the disk in this package; a lint rule holds that. Nothing here is remembered.
import * as fs from 'node:fs';

export type { Dirent, Stats } from 'node:fs';

export interface Disk {
  /** Of what a path leads to. Nothing if it leads nowhere, or is out of reach. */
  stat(path: string): fs.Stats | undefined;
  /** Of the entry itself, even if it is a link. */
  lstat(path: string): fs.Stats | undefined;
  /** This and the rest throw the system's error. */
  realPath(path: string): string;
  readLink(path: string): string;
  list(folder: string): fs.Dirent[];
  read(path: string): Buffer;
  /** Nothing if it has more than `most` bytes. This asks the system less often than `stat` and `read` would. */
  readUpTo(path: string, most: number): Buffer | undefined;
  /** The bytes of a file of any size, in pieces of at most `size`. */
  pieces(path: string, size: number): Generator<Buffer>;
}

export const disk: Disk = {
  stat: (path) => orNothing(fs.statSync, path),
  lstat: (path) => orNothing(fs.lstatSync, path),
  realPath: (path) => fs.realpathSync.native(path),
  readLink: (path) => fs.readlinkSync(path),
  list: (folder) => fs.readdirSync(folder, { withFileTypes: true }),
  read: (path) => fs.readFileSync(path),
  readUpTo(path, most) {
    const file = fs.openSync(path, 'r');
    try {
      const { size } = fs.fstatSync(file);
      if (size > most) return undefined;
      // One byte more than expected shows a file that has grown, or a pipe.
      const bytes = Buffer.allocUnsafe(size + 1);
      const start = bytes.subarray(0, fs.readSync(file, bytes, 0, size + 1, null));
      return start.length === size ? start : Buffer.concat([start, fs.readFileSync(file)]);
    } finally {
      fs.closeSync(file);
    }
  },
  *pieces(path, size) {
    const file = fs.openSync(path, 'r');
    try {
      for (let left = fs.fstatSync(file).size; left > 0; left -= size) {
        const piece = Buffer.allocUnsafe(Math.min(left, size));
        yield piece.subarray(0, fs.readSync(file, piece));
      }
    } finally {
      fs.closeSync(file);
    }
  },
};

export function exists(path: string): boolean {
  return disk.stat(path) !== undefined;
}

export function isFile(path: string): boolean {
  return disk.stat(path)?.isFile() ?? false;
}

function orNothing(stat: fs.StatSyncFn, path: string): fs.Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    // A step of the path is a file, or may not be entered.
    return undefined;
  }
}
