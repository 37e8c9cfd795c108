// The one run, which the command and `renameProject` share: find the files, decide what crosses between them, examine
// each, check the result, and write. Nothing is written before the last step, so a failure in another loses nothing.
import type { Diagnostic } from '@alphaname/core';
import { type Settings, settingsIn } from '@alphaname/scopes/internal';
import { withoutUnreadable } from '../components';
import { reportUnreadableConfigs } from '../files/tsconfig-reports';
import type * as Locators from '../modules/locator';
import type * as Outsides from '../outside/outside';
import { Repository } from '../repository/repository';
import type { Summary } from '../summary/model';
import { Commit } from './commit';
import type { Context } from './context';
import { examineAll } from './examine';
import type * as Linking from './link-inputs';
import type * as Members from './members';
import type { Decided, Input, Job, Listener, Outcome } from './model';
import { withLint, withValueTypes } from './naming';
import { checkPlaces, checkRunOptions, isAllOrNone, isLinked } from './options';
import { settingsOf, unmatchedRequests } from './overrides';
import { Pool } from './pool';
import type * as Relocating from './relocate';
import type * as Scope from './scope';
import { hasError, Steps } from './steps';
import { Tasks } from './tasks';

/** `source` is the paths, folders and globs to search, or one input that is read already. */
export function run(
  source: readonly string[] | Input,
  given: Job,
  listener: Listener,
  repository = new Repository(given.cwd),
): Outcome {
  const { options } = given;
  checkRunOptions(options);
  const steps = new Steps(listener);
  const patterns = 'path' in source ? [] : source;
  const commit = new Commit(given, patterns);
  const found =
    'path' in source ? undefined : repository.find(source, { ...options, except: commit.outDir?.path });
  const readable = found ? withoutUnreadable(found) : { files: [source as Input], notes: [] };
  const { files, notes } = isAllOrNone(options)
    ? (require('./scope') as typeof Scope).onlySources(readable, patterns, repository)
    : readable;
  listener.found?.(files.length);
  steps.report(notes);
  return carryOut({ job: withLint(given, files), repository, steps, commit, files, decide });
}

/** A run whose files are found. */
export interface Found extends Pick<Context, 'job' | 'repository' | 'steps'> {
  readonly commit: Commit;
  readonly files: readonly Input[];
  /** Decides what crosses between the files. */
  readonly decide: (inputs: readonly Input[], context: Context) => Decided;
}

export function carryOut({ job, repository, steps, commit, files, decide }: Found): Outcome {
  const { options } = job;
  const tasks = new Tasks(job, repository);
  const { settings, surroundings } = tasks;
  const inputs = commit.open(files);

  let locator: Locators.Locator | undefined;
  let outside: Outsides.Outside | undefined;
  const except = [job.config, commit.outDir?.path].filter((path) => path !== undefined);
  const pool = new Pool(tasks, job);
  try {
    const context: Context = {
      job,
      settings,
      repository,
      surroundings,
      pool,
      steps,
      outside: () =>
        (outside ??= new (require('../outside/outside') as typeof Outsides).Outside(
          inputs,
          repository,
          settings,
          except,
        )),
      locator: () =>
        (locator ??= new (require('../modules/locator') as typeof Locators).Locator(
          inputs.map(({ path }) => path),
          repository,
          options.exports === 'internal',
        )),
    };
    const decided = decide(inputs, context);
    return renameAll(inputs.length, decided, commit, () => outside?.reportUnsearched() ?? [], context);
  } finally {
    pool.close();
  }
}

function decide(found: readonly Input[], context: Context): Decided {
  const { job, settings, steps, repository } = context;
  for (const each of settingsOf(found, settings)) checkPlaces(each, found);
  steps.report(reportUnreadableConfigs(found, { repository, settings, resolves: isAllOrNone(job.options) }));
  const typed = withValueTypes(found, context);
  // Loaded late, because most runs never need it.
  const linked: Linking.LinkedInputs = isLinked(job.options)
    ? (require('./link-inputs') as typeof Linking).linkInputs(typed, context)
    : { inputs: typed };
  const inputs = linked.exportFacts
    ? (require('./members') as typeof Members).withMembers(linked.inputs, linked.exportFacts, context)
    : linked.inputs;
  return { inputs, checkLinks: linked.check };
}

function renameAll(
  found: number,
  { inputs: planned, checkLinks }: Decided,
  commit: Commit,
  unsearched: () => Diagnostic[],
  context: Context,
): Outcome {
  const { job, settings, steps } = context;
  const inputs =
    (job.moves?.length || job.options.files === 'rename') && !steps.hasErrors
      ? (require('./relocate') as typeof Relocating).relocate(planned, commit, context)
      : planned;

  const { matched, summaries, ...counts } = examine(inputs, commit, context);
  const unmatched = [...unsearched(), ...(job.spellings ? [] : unmatchedRequests(inputs, settings, matched))];
  steps.report(unmatched);
  if (summaries.size > 0 && !steps.hasErrors) steps.attempt(() => checkLinks?.(summaries));

  const written = hasError(unmatched) ? 0 : commit.write(steps);
  const isHeldBack = hasError(unmatched) || (commit.change.isAllOrNone && steps.hasErrors && written === 0);
  const diffFolder = inputs[0]?.relocation?.diffFolder ?? job.diffFolder ?? job.cwd;
  return {
    files: Math.max(found, inputs.length),
    ...counts,
    written,
    isHeldBack,
    diffFolder,
    change: job.holdsChange ? commit.change : undefined,
  };
}

interface Totals {
  renames: number;
  changedFiles: number;
  /** The keys of the `rename` record that named something. */
  readonly matched: Set<string>;
  /** Of the new texts, by path. */
  readonly summaries: Map<string, Summary>;
}

function examine(inputs: readonly Input[], commit: Commit, context: Context): Totals {
  const { settings, steps } = context;
  const totals: Totals = {
    renames: 0,
    changedFiles: 0,
    matched: new Set(),
    summaries: new Map(),
  };
  const failed = new Set(inputs.map(({ name }) => name));
  steps.eachFile('Renaming', inputs, examineAll(inputs, context), (input, examined) => {
    failed.delete(input.name);
    for (const key of examined.matchedRequests) totals.matched.add(key);
    totals.renames += examined.reasons.length;
    if (examined.isChanged) totals.changedFiles++;
    if (examined.summary) totals.summaries.set(input.path, examined.summary);
    steps.hasErrors ||= hasError(examined.diagnostics);
    commit.add(input, examined);
    steps.listener.examined(input, examined);
  });
  for (const name of failed)
    for (const key of requestsThatMayMatch(settingsIn(settings, name), name)) totals.matched.add(key);
  return totals;
}

/** A file that failed may hold any name, and a binding at any of its places. */
function requestsThatMayMatch({ requested }: Settings, name: string): string[] {
  const places = requested.byPlace.filter(({ file }) => file === undefined || file === name);
  return [...requested.byName.keys(), ...places.map(({ key }) => key)];
}
