// The one run, which the command and `renameProject` share: find the files, decide what crosses between them, examine
// each, and write. Nothing is written before the last step, so a failure in another loses nothing.
import { type Settings, settingsIn } from '@alphaname/scopes/internal';
import { withoutUnreadable } from '../components';
import { findFiles } from '../files/find';
import { Commit } from './commit';
import type * as Linking from './link-inputs';
import type { Input, Job, Listener, Outcome } from './model';
import { checkPlaces, isAllOrNone } from './options';
import { settingsOf, unmatchedRequests } from './overrides';
import { Pool } from './pool';
import { hasError, Steps } from './steps';
import { Tasks } from './tasks';

/** `source` is the paths, folders and globs to search, or one input that is read already. */
export function run(source: readonly string[] | Input, job: Job, listener: Listener): Outcome {
  const { cwd, options } = job;
  const tasks = new Tasks(job);
  const { settings } = tasks;
  const steps = new Steps(listener);
  const commit = new Commit(job, 'path' in source ? [] : source);
  const { files, notes } =
    'path' in source
      ? { files: [source], notes: [] }
      : withoutUnreadable(findFiles(source, { ...options, cwd, except: commit.outDir?.path }));
  steps.report(notes);
  for (const each of settingsOf(files, settings)) checkPlaces(each, files);
  let inputs = commit.open(files);

  const pool = new Pool(tasks, job, inputs.length);
  try {
    if ((options.exports ?? 'preserve') !== 'preserve') {
      // Loaded late, because most runs never need it.
      const { linkInputs } = require('./link-inputs') as typeof Linking;
      inputs = linkInputs(inputs, job, settings, pool, steps);
    }
    const { matched, ...counts } = examine(inputs, settings, pool, commit, steps);
    const unmatched = unmatchedRequests(inputs, settings, matched);
    steps.report(unmatched);
    const written = hasError(unmatched) ? 0 : commit.write(steps);
    const isHeldBack = hasError(unmatched) || (isAllOrNone(options) && steps.hasErrors && written === 0);
    return { files: files.length, ...counts, written, isHeldBack };
  } finally {
    pool.close();
  }
}

interface Totals {
  renames: number;
  changedFiles: number;
  /** The keys of the `rename` record that named something. */
  readonly matched: Set<string>;
}

function examine(
  inputs: readonly Input[],
  settings: Settings,
  pool: Pool,
  commit: Commit,
  steps: Steps,
): Totals {
  const totals: Totals = { renames: 0, changedFiles: 0, matched: new Set() };
  const failed = new Set(inputs);
  steps.each(
    'Renaming',
    inputs.length,
    pool.map('examine', inputs),
    ([input, result]) => {
      const examined = result();
      failed.delete(input);
      for (const key of examined.matchedRequests) totals.matched.add(key);
      totals.renames += examined.renameCount;
      if (examined.isChanged) totals.changedFiles++;
      steps.hasErrors ||= hasError(examined.diagnostics);
      commit.add(input, examined);
      steps.listener.examined(input, examined);
    },
    ([{ name }]) => name,
  );
  for (const input of failed)
    for (const key of requestsThatMayMatch(settingsIn(settings, input.name), input)) totals.matched.add(key);
  return totals;
}

/** A file that failed may hold any name, and a binding at any of its places. */
function requestsThatMayMatch({ requested }: Settings, { name }: Input): string[] {
  const places = requested.byPlace.filter(({ file }) => file === undefined || file === name);
  return [...requested.byName.keys(), ...places.map(({ key }) => key)];
}
