import { lstatSync, mkdirSync, unlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import type { Rename } from '@alphaname/scopes/internal';
import { createFile, removeLeftovers } from '../files/atomic';
import { attempt } from '../files/file-error';
import type { Patch } from '../files/patch';
import { isWithin, realPath, relativePosix } from '../files/paths';
import type { NameMapEntry } from './entry';
import { FORMAT, type PatchedFile, serialize, VERSION } from './format';

/** Collects a run's renames and patches for a new name map. What can be refused is refused before any work. */
export class MapRecorder {
  readonly #path: string;
  readonly #root: string;
  readonly #renames: NameMapEntry[] = [];
  readonly #files: PatchedFile[] = [];

  /** `inputs` are the absolute paths of all the files that the map may come to name. */
  constructor(
    private readonly name: string,
    cwd: string,
    inputs: readonly string[],
  ) {
    if (attempt('write', name, () => lstatSync(resolve(cwd, name), { throwIfNoEntry: false }))) {
      const message = `${name} already exists, and may be the only way to undo an earlier run. Remove it, or choose another name.`;
      throw new AlphanameError('file', message, { code: 'map-exists' });
    }
    this.#path = realPath(resolve(cwd, name));
    // These are the two folders in which an undo agrees to write.
    const root = [cwd, dirname(this.#path)].find((folder) => inputs.every((path) => isWithin(folder, path)));
    if (root === undefined) {
      const message =
        "With --map, the files must lie under the working folder or the map's. Run from a folder that holds them.";
      throw new AlphanameError('options', message);
    }
    this.#root = root;
  }

  addRenames(path: string, renames: readonly Rename[]): void {
    const file = relativePosix(this.#root, path);
    for (const { scope, kind, from, to, reason, target, location } of renames) {
      const { line, column } = location;
      this.#renames.push({ file, scope, kind, from, to, reason, target, location: { line, column } });
    }
  }

  addPatch(path: string, patch: Patch): void {
    this.#files.push({ path: relativePosix(this.#root, path), ...patch });
  }

  get isEmpty(): boolean {
    return this.#files.length === 0;
  }

  /** Removes the map that `save` made. */
  discard(): void {
    attempt('remove', this.name, () => unlinkSync(this.#path));
  }

  save(): void {
    const folder = dirname(this.#path);
    const root = relativePosix(folder, this.#root) || '.';
    const text = serialize({
      format: FORMAT,
      version: VERSION,
      root,
      renames: this.#renames,
      files: this.#files,
    });
    removeLeftovers([this.#path]);
    attempt('write', this.name, () => {
      mkdirSync(folder, { recursive: true });
      createFile(this.#path, Buffer.from(text));
    });
  }
}
