import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { attempt } from '../files/file-error';
import type { SourceFile } from '../files/find';
import { isWithin, realPath, relativePosix } from '../files/paths';
import { disk, exists } from '../repository/disk';

/** Among the inputs, nothing else tells an earlier run's output from the user's own sources. */
const MARKER = '.alphaname-out';
const MARKER_TEXT =
  'This folder holds the output of alphaname --out-dir, which may overwrite any file in it.\n';

/** The folder of `--out-dir`. It refuses whatever would overwrite a file of the folders that are searched. */
export class OutDir {
  readonly #isAmongInputs: boolean;

  constructor(
    readonly path: string,
    private readonly searched: readonly string[],
    private readonly cwd: string,
  ) {
    this.#isAmongInputs = this.#isSearched(path);
  }

  /** Where each input goes, when the tree under `base` is copied here. */
  withDestinations(files: readonly SourceFile[], base: string): (SourceFile & { destination: string })[] {
    const inputs = new Set(files.map(({ path }) => path));
    const folders = new Map<string, string>();
    const placed = files.map(({ path, name }) => {
      const folder = dirname(path);
      if (!folders.has(folder)) folders.set(folder, realPath(join(this.path, relative(base, folder))));
      const destination = join(folders.get(folder)!, basename(path));
      if (inputs.has(destination)) throw refusal(`would overwrite the input ${this.#nameOf(destination)}`);
      if (this.#isIgnoredSource(destination))
        throw refusal(`would overwrite ${this.#nameOf(destination)}, which lies in an input folder`);
      return { path, name, destination };
    });
    if (this.#needsMarker() && this.#hasEntries())
      throw refusal(
        `${this.#nameOf(this.path)} lies in an input folder, and holds files that may be sources`,
      );
    return placed;
  }

  /** Lets later runs know the folder for output. It goes before the first file, in case the run is killed. */
  mark(): void {
    if (!this.#needsMarker()) return;
    const marker = join(this.path, MARKER);
    attempt('write', this.#nameOf(marker), () => {
      mkdirSync(this.path, { recursive: true });
      writeFileSync(marker, MARKER_TEXT);
    });
  }

  #needsMarker(): boolean {
    return this.#isAmongInputs && !exists(join(this.path, MARKER));
  }

  #hasEntries(): boolean {
    const name = this.#nameOf(this.path);
    return exists(this.path) && attempt('read', name, () => disk.list(this.path)).length > 0;
  }

  /** A destination can lead back among the inputs from a folder above them, or through a link. */
  #isIgnoredSource(destination: string): boolean {
    if (this.#isAmongInputs && isWithin(this.path, destination)) return false;
    return this.#isSearched(destination) && exists(destination);
  }

  #isSearched(path: string): boolean {
    return this.searched.some((folder) => isWithin(folder, path));
  }

  #nameOf(path: string): string {
    return relativePosix(this.cwd, path) || '.';
  }
}

function refusal(problem: string): AlphanameError {
  return new AlphanameError('options', `--out-dir ${problem}. Choose a new folder, or use --write.`);
}
