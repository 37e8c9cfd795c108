// The main command: turns the arguments into a run, and its outcome into a summary.
import { dirname, resolve } from 'node:path';
import {
  baseFolder,
  commonFolder,
  type Job,
  type Outcome,
  relativePosix,
  Repository,
  run,
  type RunOptions,
} from '@alphaname/project/internal';
import { count } from '../output/count';
import type { Reporter } from '../output/reporter';
import { refuseIfInTrial } from '../verify/record';
import { type Arguments, usageError } from './arguments';
import { loadConfig, type LoadedConfig } from './config';
import { tuneEngine } from './engine';
import type { Flags } from './flags';
import { mergeOptions } from './options';
import type { Verifiable } from './rehearsal';
import { readsStdin, readStdin } from './stdin';
import type * as Verifying from './verify';

export async function rename(args: Arguments, cwd: string, reporter: Reporter): Promise<void> {
  const { flags, operands } = args;
  const isStdin = readsStdin(args);
  const base = isStdin ? dirname(resolve(cwd, flags['stdin-filepath'] ?? '-')) : baseFolder(operands, cwd);
  const config = await loadConfig(flags.config, base, cwd);
  const options = mergeOptions(config, flags, cwd);
  const acrossFiles = (['exports', 'members', 'files'] as const).find(
    (key) => (options[key] ?? 'preserve') !== 'preserve',
  );
  if (isStdin && acrossFiles) {
    throw usageError(
      `--${acrossFiles} ${options[acrossFiles]} needs the files that use the ${acrossFiles}, and standard input is only one.`,
    );
  }
  const usual = jobOf(options, config, flags, cwd, reporter);
  const job: Job = {
    ...usual,
    show: isStdin && usual.show !== 'nothing' ? 'code' : usual.show,
    // git takes no `..` in a path.
    diffFolder: commonFolder([cwd, base]),
  };
  const stdin = isStdin ? readStdin(flags['stdin-filepath'], cwd) : undefined;
  reporter.readSourcesFrom(cwd, stdin);
  const found = (files: number): void => tuneEngine(files, options.members === 'rename');
  if (!isStdin) refuseIfInTrial(cwd);
  const outcome =
    flags.verify === undefined
      ? run(stdin ?? operands, job, Object.assign(reporter, { found }))
      : await (require('./verify') as typeof Verifying).verify(
          verifiable(operands, cwd),
          job,
          flags,
          reporter,
        );
  if (outcome.isHeldBack && acrossFiles && !flags.check) {
    const summary = `Nothing was written, as ${acrossFiles} are renamed in all files or in none`;
    return reporter.finish(summary, { files: outcome.files, isHeldBack: true });
  }
  reporter.finish(summarize(outcome, flags, job), outcome);
}

function verifiable(patterns: readonly string[], cwd: string): Verifiable {
  // One for all the trials, so that none takes up the files that the check has made.
  const repository = new Repository(cwd);
  return { run: (job, listener, withheld) => run(patterns, { ...job, withheld }, listener, repository) };
}

export function jobOf(
  options: RunOptions,
  config: LoadedConfig,
  flags: Flags,
  cwd: string,
  reporter: Reporter,
): Job {
  const writes = Boolean(flags.write || flags['out-dir']);
  if (flags['source-map'] && !writes) throw usageError('--source-map needs --write or --out-dir.');
  const { isTerminal, color } = reporter.stdout;
  const diff = color ? 'colored-diff' : isTerminal ? 'terminal-diff' : 'diff';
  return {
    cwd,
    options,
    show: writes || reporter.listsRenames || flags['list-different'] ? 'nothing' : diff,
    listRenames: reporter.listsRenames,
    write: flags.write,
    outDir: flags['out-dir'],
    map: flags.map,
    config: config.name && resolve(cwd, config.name),
  };
}

export function summarize(
  { files, renames, changedFiles, written, diffFolder }: Outcome,
  flags: Flags,
  job: Job,
): string {
  const found =
    changedFiles === 0
      ? `No renames in ${count(files, 'file')}`
      : `${count(renames, 'rename')} in ${changedFiles} of ${count(files, 'file')}`;
  if (flags['out-dir']) return `${found}; wrote ${count(written, 'file')} to ${flags['out-dir']}`;
  if (changedFiles === 0 || flags.check || job.show === 'code') return found;
  if (flags.write) return `${found}; wrote ${count(written, 'file')}`;
  const route = job.show === 'diff' && relativePosix(job.cwd, diffFolder);
  return `${found}; pass --write to apply${route ? `, or give the diff to 'git -C ${route} apply'` : ''}`;
}
