// A run, in order: options, files, examine them all, save the map, write. Nothing is written before the last two.
import { reportUnmatched, type Settings } from '@alphaname/scopes/internal';
import { relativePosix } from '../files/paths';
import type { Change } from '../files/write';
import { count, type Reporter } from '../output/reporter';
import type { Arguments } from './arguments';
import { commit } from './commit';
import { linkInputs } from './exports';
import { prepare, type Run } from './prepare';
import type { Input, Outcome } from './tasks';
import { Workers } from './workers';

interface Findings {
  /** For each file, its own change and its source map's. */
  readonly changes: Change[][];
  renames: number;
  changedFiles: number;
  /** By an error that belongs to no one file. */
  isHeldBack: boolean;
}

export async function rename(args: Arguments, cwd: string, reporter: Reporter): Promise<void> {
  const run = await prepare(args, cwd, reporter);
  const workers = new Workers(run.job, run.inputs.length);
  try {
    const renamesExports = run.job.options.exports === 'rename';
    const inputs = renamesExports ? await linkInputs(run, workers, reporter) : run.inputs;
    const findings = await examine({ ...run, inputs }, workers, reporter);
    const written = findings.isHeldBack ? 0 : await commit(run, findings.changes, workers, reporter);
    if (renamesExports && reporter.status === 2 && written === 0)
      return reporter.finish('Nothing was written, as exports are renamed in all files or in none', {
        files: run.inputs.length,
      });
    const { renames, changedFiles } = findings;
    reporter.finish(summarize(run, findings, written), { files: run.inputs.length, changedFiles, renames });
  } finally {
    await workers.close();
  }
}

async function examine(run: Run, workers: Workers, reporter: Reporter): Promise<Findings> {
  const { inputs, settings } = run;
  const findings: Findings = { changes: [], renames: 0, changedFiles: 0, isHeldBack: false };
  const matched = new Set<string>();

  reporter.progress.start('Renaming', inputs.length);
  for await (const [input, outcome] of workers.map('examine', inputs)) {
    const { failure, diagnostics, renames, shown } = outcome;
    if (failure) reporter.fail(failure);
    reporter.listRenames(renames);
    reporter.report(diagnostics);
    if (shown) reporter.print(shown);
    for (const wish of failure ? wishesThatMayMatch(settings, input) : outcome.matchedWishes)
      matched.add(wish);
    findings.renames += outcome.renameCount;
    if (outcome.isChanged) findings.changedFiles++;
    const changes = record(run, input, outcome);
    if (changes.length > 0) findings.changes.push(changes);
    reporter.progress.advance();
  }

  const unmatched = inputs.length > 0 ? reportUnmatched(settings, matched) : [];
  reporter.report(unmatched);
  findings.isHeldBack = unmatched.some(({ severity }) => severity === 'error');
  return findings;
}

/** A file that failed may hold any name, and a binding at any of its places. */
function wishesThatMayMatch({ wanted }: Settings, { name }: Input): string[] {
  const places = wanted.byPlace.filter(({ file }) => file === undefined || file === name);
  return [...wanted.byName.keys(), ...places.map(({ key }) => key)];
}

/** Puts a file's outcome in the name map, and gives what is to be written for it. */
function record({ cwd, flags, map }: Run, { path, destination = path }: Input, outcome: Outcome): Change[] {
  const { patch, sourceMapPatch } = outcome;
  if (!patch) return [];
  if (outcome.isChanged) {
    map?.addRenames(path, outcome.renames);
    map?.addPatch(path, patch);
  }
  if (!flags.write && !flags['out-dir']) return [];

  const name = relativePosix(cwd, destination);
  const change = { name, source: path, destination, patch };
  if (!sourceMapPatch) return [change];
  const beside = `${destination}.map`;
  if (flags.write) map?.addPatch(beside, sourceMapPatch);
  return [change, { name: `${name}.map`, source: beside, destination: beside, patch: sourceMapPatch }];
}

function summarize(
  { cwd, flags, inputs, job }: Run,
  { renames, changedFiles }: Findings,
  written: number,
): string {
  const files = count(inputs.length, 'file');
  const found =
    changedFiles === 0
      ? `No renames in ${files}`
      : `${count(renames, 'rename')} in ${changedFiles} of ${files}`;
  if (flags['out-dir']) return `${found}; wrote ${count(written, 'file')} to ${flags['out-dir']}`;
  if (changedFiles === 0 || flags.check || job.show === 'code') return found;
  if (flags.write) return `${found}; wrote ${count(written, 'file')}`;
  const route = job.show === 'diff' && relativePosix(cwd, job.diffFolder);
  return `${found}; pass --write to apply${route ? `, or give the diff to 'git -C ${route} apply'` : ''}`;
}
