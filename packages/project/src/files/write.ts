import { accessSync, constants, existsSync, mkdirSync, type Stats, statSync, unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { replaceFile } from './atomic';
import { attempt } from './file-error';
import { hashOf, invert, type Patch, splice } from './patch';
import { ancestors } from './paths';
import { readBytes } from './read';

/** A patch, and where it goes. Paths are absolute. */
export interface Change {
  /** The destination as messages call it. */
  readonly name: string;
  readonly source: string;
  /** The source itself, for a change in place. */
  readonly destination: string;
  readonly patch: Patch;
}

/** Writes a change, unless its source is no longer what the patch was made for. */
export function writeChange({ name, source, destination, patch }: Change): void {
  attempt('write', name, () => {
    const { stats, bytes } = readUnchanged(source, name, patch);
    if (patch.after === null) return unlinkSync(destination);

    const output = splice(bytes ?? Buffer.alloc(0), patch.edits, patch.encoding);
    if (hashOf(output) !== patch.after) {
      throw new AlphanameError('file', `${name} was not written: its edits do not give the recorded result.`);
    }
    if (!stats || destination !== source) mkdirSync(dirname(destination), { recursive: true });
    // A rename asks only the folder's permission, and would replace a file that the user may not write.
    else accessSync(destination, constants.W_OK);

    replaceFile(destination, output, {
      like: stats,
      confirm() {
        if (versionOf(statIfAny(source)) !== versionOf(stats)) throw stale(name);
      },
    });
  });
}

/** Throws what writing the change would, as far as that can be told without writing. */
export function checkChange({ name, source, destination, patch }: Change): void {
  attempt('write', name, () => {
    const { stats } = readUnchanged(source, name, patch);
    if (stats && destination === source) accessSync(destination, constants.W_OK);
    accessSync([...ancestors(dirname(destination))].find(existsSync)!, constants.W_OK | constants.X_OK);
  });
}

/** What takes back a change that was made in place. */
export function reverse(change: Change): Change {
  return { ...change, patch: invert(change.patch) };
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

export function statIfAny(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

function versionOf(stats: Stats | undefined): string | undefined {
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}
