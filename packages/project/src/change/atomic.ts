// A file is written beside its place and then moved there, so that no reader, and no kill, finds half of it.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from '../files/file-error';

const TEMPORARY = /^\.alphaname-(\d+)-\w+\.tmp$/;

export interface Replacement {
  /** The file whose mode and owner the new one takes. */
  readonly like?: fs.Stats;
  /** Runs at the last moment, and throws to leave the old file. */
  readonly confirm?: () => void;
}

export function replaceFile(path: string, bytes: Buffer, { like, confirm }: Replacement): void {
  const temporary = writeBeside(path, bytes, like?.mode, (file) => like && copyAttributes(file, like));
  try {
    confirm?.();
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Makes a new file, flushed to the disk. It fails if the name is taken. */
export function createFile(path: string, bytes: Buffer): void {
  const temporary = writeBeside(path, bytes, undefined, fs.fsyncSync);
  try {
    // Unlike a rename, a link never replaces a file.
    fs.linkSync(temporary, path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error;
    // Some file systems have no links. There the name is claimed first.
    fs.closeSync(fs.openSync(path, 'wx'));
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
  flushFolder(dirname(path));
}

function flushFolder(path: string): void {
  try {
    const folder = fs.openSync(path, 'r');
    try {
      fs.fsyncSync(folder);
    } finally {
      fs.closeSync(folder);
    }
  } catch {
    // Windows, and some network file systems, cannot flush a folder.
  }
}

/** Removes the temporary files that killed runs left beside these files. */
export function removeLeftovers(paths: readonly string[]): void {
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    try {
      for (const name of fs.readdirSync(folder)) {
        const writer = TEMPORARY.exec(name)?.[1];
        if (writer && !isRunning(+writer)) fs.unlinkSync(join(folder, name));
      }
    } catch {
      // Tidying is a courtesy. If the folder is out of reach, writing to it will say so.
    }
  }
}

function writeBeside(
  path: string,
  bytes: Buffer,
  mode: number | undefined,
  finish: (file: number) => void,
): string {
  const temporary = join(
    dirname(path),
    `.alphaname-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const file = fs.openSync(temporary, 'wx', mode && mode & 0o777);
  try {
    try {
      fs.writeFileSync(file, bytes);
      finish(file);
    } finally {
      fs.closeSync(file);
    }
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  return temporary;
}

function copyAttributes(file: number, { mode, uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(file, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Only root may give a file away, and others may choose only among their own groups.
  }
  // After the owner, because a change of owner clears the set-id bits.
  fs.fchmodSync(file, mode & 0o7777);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
