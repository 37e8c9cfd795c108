// The only part of a run that touches the disk: save the map, write the files, and take back what must not stay.
import { resolve } from 'node:path';
import { removeLeftovers } from '../files/atomic';
import { baseFolder, searchedFolders } from '../files/find';
import { OutDir } from '../files/out-dir';
import { realPath, relativePosix } from '../files/paths';
import { type Change, checkChange, reverse, writeChange } from '../files/write';
import { MapRecorder } from '../name-map/recorder';
import type { Examined, Input, Job } from './model';
import { isAllOrNone } from './options';
import type { Steps } from './steps';

/** For each file, its own change and then its source map's. */
type Changes = readonly (readonly Change[])[];

/** Collects what a run is to write. What can be refused is refused before any work. */
export class Commit {
  readonly outDir: OutDir | undefined;
  #map: MapRecorder | undefined;
  readonly #changes: Change[][] = [];

  constructor(
    private readonly job: Job,
    private readonly patterns: readonly string[],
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
    if (map) this.#map = new MapRecorder(map, cwd, paths);
    return placed;
  }

  add({ path, destination = path }: Input, { patch, sourceMapPatch, isChanged, renames }: Examined): void {
    if (!patch) return;
    const { cwd, write } = this.job;
    if (isChanged) {
      this.#map?.addRenames(path, renames);
      this.#map?.addPatch(path, patch);
    }
    if (!write && !this.outDir) return;

    const name = relativePosix(cwd, destination);
    const changes = [{ name, source: path, destination, patch }];
    this.#changes.push(changes);
    if (!sourceMapPatch) return;
    const beside = `${destination}.map`;
    if (write) this.#map?.addPatch(beside, sourceMapPatch);
    changes.push({ name: `${name}.map`, source: beside, destination: beside, patch: sourceMapPatch });
  }

  /** Gives the number of files that are left written. */
  write(steps: Steps): number {
    const changes = this.#changes;
    const map = this.#map;
    const together = isAllOrNone(this.job.options);
    if (together && !steps.hasErrors) perform('Checking', changes, checkChange, steps);
    if (steps.hasErrors && (together || (changes.length === 0 && map?.isEmpty))) return 0;

    if (changes.length > 0) this.outDir?.mark();
    map?.save();
    removeLeftovers(changes.flat().map(({ destination }) => destination));
    let written = perform('Writing', changes, writeChange, steps).done;
    if (together && steps.hasErrors && this.job.write) {
      const reversed = written.map((forFile) => forFile.map(reverse));
      written = perform('Restoring', reversed, writeChange, steps).left;
    }
    // With nothing to undo, the map would only be in the way of the next try.
    if (changes.length > 0 && written.length === 0) map?.discard();
    return written.length;
  }
}

/** Parts the changes into those that went through and the rest. */
function perform(
  title: string,
  changes: Changes,
  action: (change: Change) => void,
  steps: Steps,
): { done: Changes; left: Changes } {
  const done = new Set<Change>();
  steps.each(
    title,
    changes,
    (forFile) => {
      for (const change of forFile) {
        action(change);
        done.add(change);
      }
    },
    ([first]) => first!.name,
  );
  const select = (isDone: boolean): Changes =>
    changes
      .map((forFile) => forFile.filter((change) => done.has(change) === isDone))
      .filter(({ length }) => length > 0);
  return { done: select(true), left: select(false) };
}
