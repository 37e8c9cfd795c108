import { dirname, join, resolve } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { removeLeftovers } from '../files/atomic';
import { attempt } from '../files/file-error';
import { hashOf, invert } from '../files/patch';
import { isWithin, realPath, relativePosix } from '../files/paths';
import { readBytes } from '../files/read';
import { statIfAny, writeChange } from '../files/write';
import type { Listener } from '../run/model';
import { Steps } from '../run/steps';
import { type PatchedFile, readDocument } from './format';

/** Restores each file that can be. A second undo takes up the files that the first had to refuse. */
export function undo(
  mapName: string,
  cwd: string,
  listener: Listener,
): Record<'files' | 'restored' | 'untouched', number> {
  const map = new Undo(mapName, cwd);
  map.tidy();
  const counts = { files: map.files.length, restored: 0, untouched: 0 };
  const restore = (file: PatchedFile): void => void counts[map.restore(file) ? 'restored' : 'untouched']++;
  new Steps(listener).each('Restoring', map.files, restore);
  return counts;
}

/** A name map, opened to take its run back. A map may come from anywhere, so no path in it is trusted. */
class Undo {
  readonly files: readonly PatchedFile[];
  readonly #root: string;

  constructor(
    mapName: string,
    private readonly cwd: string,
  ) {
    const path = realPath(resolve(cwd, mapName));
    const { root, files } = readDocument(path, mapName);
    this.files = files;
    this.#root = realPath(resolve(dirname(path), root));
    if (!isWithin(cwd, this.#root) && !isWithin(dirname(path), this.#root)) {
      throw outside(
        `${mapName} is for ${this.#root}, which is outside the working folder. Run --undo from there.`,
      );
    }
  }

  /** Clears away what the run left half written, if it was killed. */
  tidy(): void {
    const paths = this.files.map(({ path }) => realPath(join(this.#root, path)));
    removeLeftovers(paths.filter((path) => isWithin(this.#root, dirname(path))));
  }

  /** False if there is nothing to do: the file was never written, or has been restored already. */
  restore(file: PatchedFile): boolean {
    const name = relativePosix(this.cwd, join(this.#root, file.path));
    const path = realPath(join(this.#root, file.path));
    if (!isWithin(this.#root, path)) throw outside(`${name} was not restored: it leads outside the project.`);

    const hash = hashOf(attempt('read', name, () => statIfAny(path)) && readBytes(path, name));
    if (hash === file.before) return false;
    if (hash !== file.after) {
      const what = hash === null ? 'moved or deleted' : 'edited';
      throw new AlphanameError('file', `${name} was not restored: it has been ${what} since the rename.`, {
        code: 'file-changed',
      });
    }
    writeChange({ name, source: path, destination: path, patch: invert(file) });
    return true;
  }
}

function outside(message: string): AlphanameError {
  return new AlphanameError('file', message, { code: 'outside-project' });
}
