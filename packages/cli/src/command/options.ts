// The config file and the flags, merged into one set of options. Flags win.
import { resolve } from 'node:path';
import { AlphanameError, type TargetDefinition, type Targets } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import { checkOptions, type RenameOptions, type Settings } from '@alphaname/scopes/internal';
import type { IgnoreGlobs } from '../files/ignore';
import { realPath, relativePosix } from '../files/paths';
import { readJson } from '../files/read';
import { EXPORT_OPTIONS } from '../project/options';
import { itemsOf, pairsOf, usageError } from './arguments';
import type { Config, LoadedConfig } from './config';
import type { Flags } from './flags';

/** With every path made to start from the working folder, and every definition read. */
export interface Options extends Omit<Config, 'ignore'> {
  readonly ignore?: readonly IgnoreGlobs[];
}

/** For `checkOptions`: what the command has beyond the shared options. */
export const COMMAND_OPTIONS: Record<Exclude<keyof Options, keyof RenameOptions>, check.Check> = {
  ...EXPORT_OPTIONS,
  sourceType: check.oneOf(['module', 'commonjs', 'script', 'unambiguous']),
  sourceMap: check.aBoolean,
  ignore: (lists, path) =>
    check.listOf(check.aWord)(
      (lists as IgnoreGlobs[]).flatMap(({ globs }) => globs),
      path,
    ),
  gitignore: check.aBoolean,
  jobs: check.expecting(
    'a whole number above 0',
    (value) => Number.isInteger(value) && (value as number) > 0,
  ),
};

const PLACE = /^(.+)(:\d+:\d+)$/;

export function mergeOptions({ config, folder }: LoadedConfig, flags: Flags, cwd: string): Options {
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
export function checkMerged(options: Options, { name }: LoadedConfig): Settings {
  try {
    return checkOptions(options, COMMAND_OPTIONS);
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
    rename: flags.rename && wishes(pairsOf('rename', flags.rename)),
    onConflict: flags['on-conflict'],
    style: flags.style,
    unique: flags.unique !== 'off' && flags.unique,
    exports: flags.exports,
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
    jobs: flags.jobs === undefined ? undefined : ((Number(flags.jobs) || flags.jobs) as number),
  };
}

/** Values of the wrong type are passed on as they are, for `checkOptions` to refuse. */
function locate(config: Config, folder: string, cwd: string): Options {
  const { target, rename, ignore, entry } = config;
  const fromCwd = (path: string): string =>
    typeof path === 'string' && path !== '' ? relativePosix(cwd, resolve(folder, path)) || '.' : path;
  return {
    ...config,
    target: target && readTargets(target, folder, cwd),
    rename: locatePlaces(rename, folder, cwd),
    entry: entry && [entry].flat().map(fromCwd),
    ignore: ignore === undefined ? undefined : [{ folder, globs: [ignore].flat() }],
  };
}

/** The planner matches a place by the very name that the file is given. */
export function locatePlaces(rename: Config['rename'], folder: string, cwd: string): Config['rename'] {
  const place = (key: string): string =>
    key.replace(
      PLACE,
      (_, file: string, position: string) =>
        nameOf(resolve(folder, file.replaceAll('\\', '/')), cwd) + position,
    );
  return isRecord(rename) ? wishes(Object.entries(rename).map(([key, name]) => [place(key), name])) : rename;
}

/** `12:7` is a place only if there is one file. */
export function checkPlaces({ wanted }: Settings, files: readonly { readonly name: string }[]): void {
  const vague = wanted.byPlace.find(({ file }) => file === undefined);
  if (vague && files.length > 1)
    throw usageError(`Say which file ${vague.key} is in, as in ${files[0]!.name}:${vague.key}.`);
}

export function nameOf(path: string, cwd: string): string {
  return relativePosix(cwd, realPath(path));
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

function wishes(pairs: readonly (readonly [string, string])[]): Record<string, string> {
  const record = Object.fromEntries(pairs);
  const overruled = pairs.find(([key, value]) => !Object.is(record[key], value));
  if (!overruled) return record;
  const [key, value] = overruled;
  throw usageError(`Cannot rename '${key}' to both '${value}' and '${record[key]}'.`);
}

function isRecord(value: unknown): value is Readonly<Record<string, string>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
