// Patches one file.
import { accessSync, constants, mkdirSync, type Stats, statSync, unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { attempt } from '../files/file-error';
import { ancestors } from '../files/paths';
import { readBytes } from '../files/read';
import { exists } from '../repository/disk';
import { replaceFile } from './atomic';
import type { PatchedFile } from './change';
import { hashOf, type Patch, splice } from './patch';

/** Writes the result, unless the file is no longer what the patch was made for. `name` is as messages call it. */
export function writePatched({ path, patch, copyTo }: PatchedFile, name: string): void {
  attempt('write', name, () => {
    const { stats, bytes } = readUnchanged(path, name, patch);
    const destination = copyTo ?? path;
    if (patch.after === null) return unlinkSync(destination);

    const output = splice(bytes ?? Buffer.alloc(0), patch.edits, patch.encoding);
    if (hashOf(output) !== patch.after) {
      throw new AlphanameError('file', `${name} was not written: its edits do not give the recorded result.`);
    }
    if (!stats || copyTo) mkdirSync(dirname(destination), { recursive: true });
    // A rename asks only the folder's permission, and would replace a file that the user may not write.
    else accessSync(destination, constants.W_OK);

    replaceFile(destination, output, {
      like: stats,
      confirm() {
        if (versionOf(statIfAny(path)) !== versionOf(stats)) throw stale(name);
      },
    });
  });
}

/** Throws what `writePatched` would, as far as that can be told without writing. */
export function checkPatched(file: PatchedFile, name: string): void {
  const { path, patch, copyTo } = file;
  attempt('write', name, () => {
    const { stats } = readUnchanged(path, name, patch);
    if (stats && !copyTo && needsWriting(file)) accessSync(path, constants.W_OK);
    checkFolderOf(copyTo ?? path);
  });
}

export function needsWriting({ patch, copyTo }: PatchedFile): boolean {
  return copyTo !== undefined || patch.before !== patch.after;
}

/** Throws unless the user may add and remove entries there. */
export function checkFolderOf(path: string): void {
  accessSync([...ancestors(dirname(path))].find(exists)!, constants.W_OK | constants.X_OK);
}

function readUnchanged(path: string, name: string, { before }: Patch): { stats?: Stats; bytes?: Buffer } {
  const stats = statIfAny(path);
  const bytes = stats && readBytes(path, name);
  if (hashOf(bytes) !== before) throw stale(name);
  return { stats, bytes };
}

function stale(name: string): AlphanameError {
  return new AlphanameError('file', `${name} was not written: the file has changed since it was read.`, {
    code: 'file-changed',
  });
}

function statIfAny(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

function versionOf(stats: Stats | undefined): string | undefined {
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}
