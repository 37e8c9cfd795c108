// A run, in order: options, files, examine them all, save the map, write. Nothing is written before the last two.
import { dirname, resolve } from 'node:path';
import { checkOptions, reportUnmatched, type Settings } from '@alphaname/scopes/internal';
import { removeLeftovers } from '../files/atomic';
import { baseFolder, findFiles } from '../files/find';
import { destinationsIn } from '../files/out-dir';
import { realPath, relativePosix } from '../files/paths';
import type { Change } from '../files/write';
import { MapRecorder } from '../name-map/recorder';
import { count, type Reporter } from '../output/reporter';
import { type Arguments, usageError } from './arguments';
import { loadConfig } from './config';
import { linkInputs } from './exports';
import type { Flags } from './flags';
import { readsStdin, readStdin } from './inputs';
import { COMMAND_OPTIONS, mergeOptions, type Options } from './options';
import type { Input, Job } from './tasks';
import { Workers } from './workers';

/** All that is settled before the first file is read. */
export interface Run {
  readonly cwd: string;
  readonly flags: Flags;
  readonly job: Job;
  readonly settings: Settings;
  readonly inputs: readonly Input[];
  /** By the path of the input, if the files are not changed in place. */
  readonly destinations: ReadonlyMap<string, string> | undefined;
  readonly map: MapRecorder | undefined;
}

interface Findings {
  readonly changes: Change[];
  renames: number;
  changedFiles: number;
}

export async function rename(args: Arguments, cwd: string, reporter: Reporter): Promise<void> {
  const run = await prepare(args, cwd, reporter);
  const workers = new Workers(run.job, run.inputs.length);
  try {
    const renamesExports = run.job.options.exports === 'rename';
    const inputs = renamesExports ? await linkInputs(run, workers, reporter) : run.inputs;
    const findings = await examine({ ...run, inputs }, workers, reporter);
    // The files now depend on each other's new names, so none may change unless all do.
    if (renamesExports && reporter.status === 2)
      return reporter.finish('Nothing was written, as exports are renamed in all files or in none', {
        files: run.inputs.length,
      });
    run.map?.save();
    const written = await write(findings.changes, workers, reporter);
    const { renames, changedFiles } = findings;
    reporter.finish(summarize(run, findings, written), { files: run.inputs.length, changedFiles, renames });
  } finally {
    await workers.close();
  }
}

async function prepare(args: Arguments, cwd: string, reporter: Reporter): Promise<Run> {
  const { flags, operands } = args;
  const isStdin = readsStdin(args);
  const base = isStdin ? dirname(resolve(cwd, flags['stdin-filepath'] ?? '-')) : baseFolder(operands, cwd);
  const options = mergeOptions(await loadConfig(flags.config, base, cwd), flags, cwd);
  const settings = checkOptions(options, COMMAND_OPTIONS);
  if (isStdin && options.exports === 'rename')
    throw usageError(
      '--exports rename needs the files that use the exports, and standard input is only one.',
    );
  const outDir = flags['out-dir'] && realPath(resolve(cwd, flags['out-dir']));

  const { ignore, gitignore } = options;
  const { files: inputs, notes } = isStdin
    ? { files: [readStdin(flags['stdin-filepath'], cwd)], notes: [] }
    : findFiles(operands, { cwd, ignore, gitignore, except: outDir });
  reporter.readSourcesFrom(cwd, inputs);
  reporter.report(notes);

  const vague = settings.wanted.byPlace.find(({ file }) => file === undefined);
  if (vague && inputs.length > 1)
    throw usageError(`Say which file ${vague.key} is in, as in ${inputs[0]!.name}:${vague.key}.`);

  return {
    cwd,
    flags,
    settings,
    inputs,
    job: jobFor(options, flags, isStdin, reporter),
    destinations: outDir ? destinationsIn(outDir, base, inputs) : undefined,
    map: flags.map
      ? new MapRecorder(
          flags.map,
          cwd,
          inputs.map(({ path }) => path),
        )
      : undefined,
  };
}

function jobFor(options: Options, flags: Flags, isStdin: boolean, reporter: Reporter): Job {
  const { isTerminal, color } = reporter.stdout;
  const writes = Boolean(flags.write || flags['out-dir']);
  if (flags['source-map'] && !writes) throw usageError('--source-map needs --write or --out-dir.');
  const diff = color ? 'colored-diff' : isTerminal ? 'terminal-diff' : 'diff';
  return {
    options,
    show: writes || reporter.listsRenames ? 'nothing' : isStdin ? 'code' : diff,
    patch: flags['out-dir'] ? 'all' : flags.write || flags.map ? 'changed' : 'none',
    listRenames: reporter.listsRenames || Boolean(flags.map),
  };
}

async function examine(run: Run, workers: Workers, reporter: Reporter): Promise<Findings> {
  const { cwd, flags, inputs, destinations, map, settings } = run;
  const findings: Findings = { changes: [], renames: 0, changedFiles: 0 };
  const matched = new Set<string>();

  reporter.progress.start('Renaming', inputs.length);
  for await (const [{ path }, outcome] of workers.map('examine', inputs)) {
    const { failure, diagnostics, renames, shown, patch } = outcome;
    if (failure) reporter.fail(failure);
    reporter.listRenames(renames);
    reporter.report(diagnostics);
    if (shown) reporter.print(shown);
    for (const wish of outcome.matchedWishes) matched.add(wish);
    findings.renames += outcome.renameCount;
    if (outcome.isChanged) findings.changedFiles++;

    if (patch && outcome.isChanged) {
      map?.addRenames(path, renames);
      map?.addPatch(path, patch);
    }
    if (patch && (flags.write || destinations)) {
      const destination = destinations?.get(path) ?? path;
      findings.changes.push({ name: relativePosix(cwd, destination), source: path, destination, patch });
    }
    reporter.progress.advance();
  }

  const unmatched = inputs.length > 0 ? reportUnmatched(settings, matched) : [];
  reporter.report(unmatched);
  // This error belongs to no one file, so it holds them all back.
  if (unmatched.some(({ severity }) => severity === 'error')) findings.changes.length = 0;
  return findings;
}

/** Gives the number of files written. */
async function write(changes: readonly Change[], workers: Workers, reporter: Reporter): Promise<number> {
  let written = 0;
  removeLeftovers(changes.map(({ destination }) => destination));
  reporter.progress.start('Writing', changes.length);
  for await (const [, failure] of workers.map('write', changes)) {
    if (failure) reporter.fail(failure);
    else written++;
    reporter.progress.advance();
  }
  return written;
}

function summarize(
  { flags, inputs, job }: Run,
  { renames, changedFiles }: Findings,
  written: number,
): string {
  const files = count(inputs.length, 'file');
  const found =
    changedFiles === 0
      ? `Nothing to rename in ${files}`
      : `${count(renames, 'rename')} in ${changedFiles} of ${files}`;
  if (flags['out-dir']) return `${found}; wrote ${count(written, 'file')} to ${flags['out-dir']}`;
  if (changedFiles === 0 || flags.check || job.show === 'code') return found;
  return flags.write ? `${found}; wrote ${count(written, 'file')}` : `${found}; pass --write to apply`;
}
