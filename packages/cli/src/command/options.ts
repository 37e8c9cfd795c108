// The config file and the flags, merged into one set of options. Flags win.
import { AlphanameError, type TargetDefinition, type Targets } from '@alphaname/core';
import {
  checkRunOptions,
  locateOptions,
  overlay,
  readTarget,
  requestsOf,
  type RunOptions,
} from '@alphaname/project/internal';
import type { RenameOptions } from '@alphaname/scopes/internal';
import type { Config } from '../define-config';
import { itemsOf, pairsOf } from './arguments';
import { blaming, type LoadedConfig } from './config';
import type { Flags } from './flags';

/** The options of a run, checked. */
export function mergeOptions(
  { config, folder, name }: LoadedConfig,
  flags: Flags,
  cwd: string,
  leniency?: { readonly mayAskForNothing: boolean },
): RunOptions {
  const given = locate(fromFlags(flags), cwd, cwd);
  try {
    const options = putFlagsOver(locate(config, folder, cwd, name), given);
    checkRunOptions(options, leniency);
    return options;
  } catch (cause) {
    if (name === undefined || !(cause instanceof AlphanameError) || cause.kind !== 'options') throw cause;
    // The mistake may be that of a config which the user does not know of.
    const message = `${cause.message}\nThe options come from the flags and from ${name}.`;
    throw new AlphanameError(cause.kind, message, { code: cause.diagnostic.code, cause });
  }
}

function putFlagsOver(config: RunOptions, flags: RunOptions): RunOptions {
  return {
    ...overlay(config, flags),
    // Whatever a config keeps out, such as generated code, one more --ignore must not let in.
    ignore: [...(config.ignore ?? []), ...(flags.ignore ?? [])],
    overrides: config.overrides?.map((override) => {
      const contested = Object.entries(flags).filter(([key]) => key in override.options);
      return { ...override, options: overlay(override.options, Object.fromEntries(contested)) };
    }),
  };
}

function fromFlags(flags: Flags): Config {
  const keepNames = flags['keep-names'];
  return {
    target: itemsOf(flags.target),
    reserved: itemsOf(flags.reserved),
    reservedPrefixes: itemsOf(flags['reserved-prefixes']),
    safePrefix: flags['safe-prefix'],
    builtins: flags.builtins,
    ascii: flags.ascii,
    rename: flags.rename && requestsOf(pairsOf('rename', flags.rename)),
    onConflict: flags['on-conflict'],
    style: flags.style,
    acronyms: itemsOf(flags.acronyms),
    naming: flags.naming !== 'off' && flags.naming,
    unique: flags.unique !== 'off' && flags.unique,
    exports: flags.exports,
    members: flags.members,
    quote: flags.quote,
    files: flags.files,
    previous: flags.previous,
    comments: flags.comments,
    entry: itemsOf(flags.entry),
    keep: itemsOf(flags.keep),
    force: itemsOf(flags.force),
    keepNames: keepNames?.includes('') || itemsOf(keepNames),
    topLevel: flags['top-level'],
    jsxFactory: itemsOf(flags['jsx-factory']),
    reports: flags.report && Object.fromEntries(pairsOf('report', flags.report)),
    sourceType: flags['source-type'],
    sourceMap: flags['source-map'],
    ignore: itemsOf(flags.ignore),
    gitignore: flags.gitignore,
    cache: flags.cache,
    jobs: flags.jobs === undefined ? undefined : ((Number(flags.jobs) || flags.jobs) as number),
  };
}

/** Makes paths start from the working folder, and reads the files that they name. `name` is the config file's. */
function locate(config: Config, folder: string, cwd: string, name?: string): RunOptions {
  const complete = <Options extends RenameOptions>(options: Options): Options => ({
    ...options,
    ...(options.target && { target: readTargets(options.target, folder, cwd) }),
    ...(options.rename && { rename: blaming(options.rename, name) }),
  });
  const located = locateOptions(config, folder, cwd);
  return {
    ...complete(located),
    overrides: located.overrides?.map((override) => ({ ...override, options: complete(override.options) })),
  };
}

function readTargets(targets: Targets, folder: string, cwd: string): Targets {
  return [targets]
    .flat()
    .flatMap<string | TargetDefinition>((target) =>
      typeof target === 'string' ? itemsOf([target])! : [target],
    )
    .map((target) => readTarget(target, folder, cwd));
}
