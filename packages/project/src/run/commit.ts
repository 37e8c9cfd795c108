// The last step of a run: collects what each file becomes into one change, records it, and makes it.
import { resolve } from 'node:path';
import { applyChange } from '../change/apply';
import { type Change, countFiles, type Moves, NO_MOVES, type PatchedFile } from '../change/change';
import { OutDir } from '../change/out-dir';
import { baseFolder, searchedFolders } from '../files/find';
import { isWithin, realPath } from '../files/paths';
import { MapFile } from '../name-map/map-file';
import type { Examined, Input, Job } from './model';
import { isAllOrNone } from './options';
import type { Steps } from './steps';

/** What can be refused is refused before any work. */
export class Commit {
  readonly outDir: OutDir | undefined;
  #map: MapFile | undefined;
  #moves = NO_MOVES;
  readonly #files: PatchedFile[] = [];

  constructor(
    private readonly job: Job,
    readonly patterns: readonly string[],
  ) {
    const { cwd, outDir } = job;
    this.outDir = outDir
      ? new OutDir(realPath(resolve(cwd, outDir)), searchedFolders(patterns, cwd), cwd)
      : undefined;
  }

  /** Gives the inputs their destinations. */
  open(inputs: readonly Input[]): readonly Input[] {
    const { cwd, map } = this.job;
    const placed = this.outDir?.withDestinations(inputs, baseFolder(this.patterns, cwd)) ?? inputs;
    const paths = inputs.map(({ path }) => path);
    if (map) this.#map = new MapFile(map, cwd, paths);
    return placed;
  }

  /** Copies go straight to their new names, and nothing moves. */
  move(moves: Moves, inputs: readonly Input[]): readonly Input[] {
    if (!this.outDir) return ((this.#moves = moves), inputs);
    const base = baseFolder(this.patterns, this.job.cwd);
    const copied = inputs.filter(({ path, relocation }) => isWithin(base, path) && relocation!.hasContent);
    const places = copied.map(({ name, relocation }) => ({ name, path: relocation!.to }));
    return this.outDir
      .withDestinations(places, base)
      .map(({ destination }, index) => ({ ...copied[index]!, destination }));
  }

  add({ path, destination }: Input, { patch, sourceMapPatch, renames }: Examined): void {
    if (patch) this.#files.push({ path, patch, renames, copyTo: destination, sourceMap: sourceMapPatch });
  }

  get change(): Change {
    const isWhole = isAllOrNone(this.job.options) || this.#moves.moves.length > 0;
    return { files: this.#files, ...this.#moves, isAllOrNone: isWhole };
  }

  /** Gives the number of files that are left written. */
  write(steps: Steps): number {
    const { change, job, outDir } = this;
    const { listener } = steps;
    if (job.holdsChange) return 0;
    if (steps.hasErrors && (change.isAllOrNone || change.files.length === 0)) return 0;
    if (countFiles(change) === 0 || !(job.write || outDir)) {
      this.#map?.save(change);
      return 0;
    }

    let map: MapFile | undefined;
    const beforeWriting = (): void => {
      listener.writing?.();
      outDir?.mark();
      (map = this.#map)?.save(change);
    };
    const { files, errors } = applyChange(change, {
      cwd: job.cwd,
      progress: listener.progress,
      beforeWriting,
    });
    for (const error of errors) steps.fail(error);
    // With nothing to undo, the map would only be in the way of the next try.
    if (files === 0) map?.discard();
    return files;
  }
}
