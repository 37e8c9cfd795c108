// Saves a change as a name map.
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { createFile, removeLeftovers } from '../change/atomic';
import { type Change, withSourceMaps } from '../change/change';
import { entryAt } from '../change/entries';
import { attempt } from '../files/file-error';
import { isWithin, realPath, relativePosix } from '../files/paths';
import { FORMAT, serialize, withPaths } from './format';

/** A name map that is yet to be written. What can be refused is refused before any work. */
export class MapFile {
  readonly #path: string;

  /** `inputs` are the absolute paths of the files that the map is likely to name. */
  constructor(
    readonly name: string,
    private readonly cwd: string,
    private readonly inputs: readonly string[] = [],
  ) {
    if (attempt('write', name, () => entryAt(resolve(cwd, name)))) {
      const message = `${name} already exists, and may be the only way to undo an earlier run. Remove it, or choose another name.`;
      throw new AlphanameError('file', message, { code: 'map-exists' });
    }
    this.#path = realPath(resolve(cwd, name));
    this.#rootOf(inputs);
  }

  /** Flushes it to the disk. From then on, `--undo` takes back as much of the change as was made. */
  save(change: Change): void {
    // The map describes the inputs, even if the results go elsewhere.
    const files = withSourceMaps(
      change.files.map((file) => (file.copyTo ? { ...file, sourceMap: undefined } : file)),
    ).filter(({ patch, copyTo }) => !copyTo || patch.edits.length > 0);
    const moved = change.moves.flatMap(({ from, to, via = to }) => [from, to, via]);
    const root = this.#rootOf([...this.inputs, ...files.map(({ path }) => path), ...moved]);
    const nameOf = (path: string): string => relativePosix(root, path);
    const folder = dirname(this.#path);
    const text = serialize({
      format: FORMAT,
      version: moved.length > 0 ? 2 : 1,
      root: relativePosix(folder, root) || '.',
      allOrNone: change.isAllOrNone,
      renames: files.flatMap(({ path, renames = [] }) =>
        renames
          .filter(({ kind }) => kind !== 'quoted')
          .map(({ scope, kind, from, to, reason, target, location: { line, column } }) => {
            return { file: nameOf(path), scope, kind, from, to, reason, target, location: { line, column } };
          }),
      ),
      files: files.map(({ path, patch }) => ({ path: nameOf(path), ...patch })),
      ...(moved.length > 0 && withPaths(change, nameOf)),
    });
    removeLeftovers([this.#path]);
    attempt('write', this.name, () => {
      mkdirSync(folder, { recursive: true });
      createFile(this.#path, Buffer.from(text));
    });
  }

  /** Removes what `save` made. */
  discard(): void {
    attempt('remove', this.name, () => rmSync(this.#path, { force: true }));
  }

  #rootOf(paths: readonly string[]): string {
    // These are the two folders in which an undo agrees to write.
    const root = [this.cwd, dirname(this.#path)].find((folder) =>
      paths.every((path) => isWithin(folder, path)),
    );
    if (root !== undefined) return root;
    const message =
      "With --map, the files must lie under the working folder or the map's. Run from a folder that holds them.";
    throw new AlphanameError('options', message);
  }
}
