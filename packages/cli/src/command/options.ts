// The config file and the flags, merged into one set of options. Flags win.
import { resolve } from 'node:path';
import { AlphanameError, type TargetDefinition, type Targets } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import {
  checkRunOptions,
  locateOptions,
  readJson,
  relativePosix,
  requestsOf,
  type RunOptions,
} from '@alphaname/project/internal';
import { itemsOf, pairsOf } from './arguments';
import type { Config, LoadedConfig } from './config';
import type { Flags } from './flags';

export function mergeOptions({ config, folder }: LoadedConfig, flags: Flags, cwd: string): RunOptions {
  const base = locate(config, folder, cwd);
  const given = locate(fromFlags(flags), cwd, cwd);
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  return {
    ...base,
    ...Object.fromEntries(defined),
    ...(base.reports && given.reports && { reports: { ...base.reports, ...given.reports } }),
    ...(isRecord(base.rename) && isRecord(given.rename) && { rename: { ...base.rename, ...given.rename } }),
    // Whatever a config keeps out, such as generated code, one more --ignore must not let in.
    ignore: [...(base.ignore ?? []), ...(given.ignore ?? [])],
  };
}

/** Checks merged options. A mistake may be the config's, which the user need not know of, so the error names it. */
export function checkMerged(options: RunOptions, { name }: LoadedConfig): void {
  try {
    checkRunOptions(options);
  } catch (cause) {
    if (name === undefined || !(cause instanceof AlphanameError)) throw cause;
    const message = `${cause.message}\nThe options come from the flags and from ${name}.`;
    throw new AlphanameError(cause.kind, message, { code: cause.diagnostic.code, cause });
  }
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
    unique: flags.unique !== 'off' && flags.unique,
    exports: flags.exports,
    members: flags.members,
    entry: itemsOf(flags.entry),
    keep: itemsOf(flags.keep),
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

function locate(config: Config, folder: string, cwd: string): RunOptions {
  return {
    ...locateOptions(config, folder, cwd),
    target: config.target && readTargets(config.target, folder, cwd),
  };
}

function readTargets(targets: Targets, folder: string, cwd: string): Targets {
  return [targets]
    .flat()
    .flatMap<string | TargetDefinition>((target) =>
      typeof target === 'string' ? itemsOf([target])! : [target],
    )
    .map((target) => {
      if (typeof target !== 'string' || !/\.json$/i.test(target)) return target;
      const path = resolve(folder, target);
      const name = relativePosix(cwd, path);
      const definition = readJson(path, name);
      check.anObject(definition, name);
      return definition as TargetDefinition;
    });
}

function isRecord(value: unknown): value is Readonly<Record<string, string>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
