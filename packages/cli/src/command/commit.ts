// The only steps of a run that touch the disk: save the map, write the files, and take back what must not stay.
import { removeLeftovers } from '../files/atomic';
import { type Change, reverse } from '../files/write';
import type { Reporter } from '../output/reporter';
import type { Run } from './prepare';
import type { Workers } from './workers';

/** For each file, its own change and its source map's. */
type Changes = readonly (readonly Change[])[];

const STEPS = {
  check: { task: 'checkWrite', title: 'Checking' },
  write: { task: 'write', title: 'Writing' },
  restore: { task: 'write', title: 'Restoring' },
} as const;

/** Gives the number of files that are left written. */
export async function commit(
  { flags, job, map, outDir }: Run,
  changes: Changes,
  workers: Workers,
  reporter: Reporter,
): Promise<number> {
  // The files depend on each other's new names, so none may change unless all do.
  const isAllOrNone = job.options.exports === 'rename';
  const hasFailed = (): boolean => reporter.status === 2;
  if (isAllOrNone && !hasFailed()) await perform('check', changes, workers, reporter);
  if (hasFailed() && (isAllOrNone || (changes.length === 0 && map?.isEmpty))) return 0;

  if (changes.length > 0) outDir?.mark();
  map?.save();
  removeLeftovers(changes.flat().map(({ destination }) => destination));
  let written = (await perform('write', changes, workers, reporter)).done;
  if (isAllOrNone && hasFailed() && flags.write) {
    const reversed = written.map((forFile) => forFile.map(reverse));
    written = (await perform('restore', reversed, workers, reporter)).left;
  }
  // With nothing to undo, the map would only be in the way of the next try.
  if (changes.length > 0 && written.length === 0) map?.discard();
  return written.length;
}

/** Parts the changes into those that went through and the rest. */
async function perform(
  step: keyof typeof STEPS,
  changes: Changes,
  workers: Workers,
  reporter: Reporter,
): Promise<{ done: Changes; left: Changes }> {
  const done: Change[][] = [];
  const left: Change[][] = [];
  reporter.progress.start(STEPS[step].title, changes.length);
  for await (const [forFile, attempted] of workers.map(STEPS[step].task, changes)) {
    if (attempted.done > 0) done.push(forFile.slice(0, attempted.done));
    if (attempted.failure) {
      left.push(forFile.slice(attempted.done));
      reporter.fail(attempted.failure);
    }
    reporter.progress.advance();
  }
  return { done, left };
}
