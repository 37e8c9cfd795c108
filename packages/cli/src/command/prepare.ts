import { dirname, resolve } from 'node:path';
import type { Settings } from '@alphaname/scopes/internal';
import { baseFolder, findFiles, searchedFolders } from '../files/find';
import { OutDir } from '../files/out-dir';
import { commonFolder, realPath } from '../files/paths';
import { MapRecorder } from '../name-map/recorder';
import type { Reporter } from '../output/reporter';
import { type Arguments, usageError } from './arguments';
import { loadConfig } from './config';
import type { Flags } from './flags';
import { readsStdin, readStdin } from './inputs';
import { checkMerged, checkPlaces, mergeOptions, type Options } from './options';
import type { Input, Job } from './tasks';

/** All that is settled before the first file is read. */
export interface Run {
  readonly cwd: string;
  readonly flags: Flags;
  readonly job: Job;
  readonly settings: Settings;
  readonly inputs: readonly Input[];
  readonly outDir: OutDir | undefined;
  readonly map: MapRecorder | undefined;
}

export async function prepare(args: Arguments, cwd: string, reporter: Reporter): Promise<Run> {
  const { flags, operands } = args;
  const isStdin = readsStdin(args);
  const base = isStdin ? dirname(resolve(cwd, flags['stdin-filepath'] ?? '-')) : baseFolder(operands, cwd);
  const config = await loadConfig(flags.config, base, cwd);
  const options = mergeOptions(config, flags, cwd);
  const settings = checkMerged(options, config);
  if (isStdin && options.exports === 'rename')
    throw usageError(
      '--exports rename needs the files that use the exports, and standard input is only one.',
    );
  const outDir = flags['out-dir']
    ? new OutDir(realPath(resolve(cwd, flags['out-dir'])), searchedFolders(operands, cwd), cwd)
    : undefined;

  const { ignore, gitignore } = options;
  const { files: inputs, notes } = isStdin
    ? { files: [readStdin(flags['stdin-filepath'], cwd)], notes: [] }
    : findFiles(operands, { cwd, ignore, gitignore, except: outDir?.path });
  reporter.readSourcesFrom(cwd, inputs);
  reporter.report(notes);

  checkPlaces(settings, inputs);
  // git takes no `..` in a path.
  const diffFolder = commonFolder([cwd, base]);

  return {
    cwd,
    flags,
    settings,
    inputs: outDir?.withDestinations(inputs, base) ?? inputs,
    outDir,
    job: { ...jobFor(options, flags, isStdin, reporter), diffFolder },
    map: flags.map
      ? new MapRecorder(
          flags.map,
          cwd,
          inputs.map(({ path }) => path),
        )
      : undefined,
  };
}

function jobFor(
  options: Options,
  flags: Flags,
  isStdin: boolean,
  reporter: Reporter,
): Omit<Job, 'diffFolder'> {
  const { isTerminal, color } = reporter.stdout;
  const writes = Boolean(flags.write || flags['out-dir']);
  if (flags['source-map'] && !writes) throw usageError('--source-map needs --write or --out-dir.');
  const diff = color ? 'colored-diff' : isTerminal ? 'terminal-diff' : 'diff';
  return {
    options,
    show: writes || reporter.listsRenames ? 'nothing' : isStdin ? 'code' : diff,
    patch: flags['out-dir'] ? 'all' : flags.write || flags.map ? 'changed' : 'none',
    sourceMap: writes && Boolean(options.sourceMap),
    listRenames: reporter.listsRenames || Boolean(flags.map),
  };
}
