// The main command: turns the arguments into a run, and its outcome into a summary.
import { dirname, resolve } from 'node:path';
import {
  baseFolder,
  commonFolder,
  type Job,
  type Outcome,
  relativePosix,
  run,
} from '@alphaname/project/internal';
import { count } from '../output/count';
import type { Reporter } from '../output/reporter';
import { type Arguments, usageError } from './arguments';
import { loadConfig } from './config';
import { tuneEngine } from './engine';
import type { Flags } from './flags';
import { mergeOptions } from './options';
import { readsStdin, readStdin } from './stdin';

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
  const writes = Boolean(flags.write || flags['out-dir']);
  if (flags['source-map'] && !writes) throw usageError('--source-map needs --write or --out-dir.');

  const { isTerminal, color } = reporter.stdout;
  const diff = color ? 'colored-diff' : isTerminal ? 'terminal-diff' : 'diff';
  const job: Job = {
    cwd,
    options,
    show: writes || reporter.listsRenames || flags['list-different'] ? 'nothing' : isStdin ? 'code' : diff,
    // git takes no `..` in a path.
    diffFolder: commonFolder([cwd, base]),
    listRenames: reporter.listsRenames,
    write: flags.write,
    outDir: flags['out-dir'],
    map: flags.map,
    config: config.name && resolve(cwd, config.name),
  };
  const stdin = isStdin ? readStdin(flags['stdin-filepath'], cwd) : undefined;
  reporter.readSourcesFrom(cwd, stdin);
  const found = (files: number): void => tuneEngine(files, options.members === 'rename');
  const outcome = run(stdin ?? operands, job, Object.assign(reporter, { found }));
  if (outcome.isHeldBack && acrossFiles && !flags.check) {
    const summary = `Nothing was written, as ${acrossFiles} are renamed in all files or in none`;
    return reporter.finish(summary, { files: outcome.files, isHeldBack: true });
  }
  reporter.finish(summarize(outcome, flags, job), outcome);
}

function summarize(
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
