import { resolve } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import {
  asksForSomething,
  checkOptions,
  type RenameOptions,
  type Settings,
} from '@alphaname/scopes/internal';
import type { SourceFile } from '../files/find';
import type { IgnoreGlobs } from '../files/ignore';
import { realPath, relativePosix } from '../files/paths';
import { locatePrevious } from '../name-map/previous';
import { checkOverrides, type LocatedOverride, locateOverrides, WIDENED } from './overrides';
import type { ProjectOptions } from './project-options';

/** Options whose paths no longer depend on where they were written. */
export interface RunOptions
  extends Omit<ProjectOptions, 'ignore' | 'overrides' | 'previous'>, Pick<RenameOptions, 'previous'> {
  readonly overrides?: readonly LocatedOverride[];
  readonly ignore?: readonly IgnoreGlobs[];
  readonly sourceMap?: boolean;
}

export const somePaths: check.Check = (value, path) =>
  (Array.isArray(value) ? check.listOf(check.aWord) : check.aWord)(value, path);

const RUN_OPTIONS: Record<Exclude<keyof RunOptions, keyof RenameOptions>, check.Check> = {
  exports: check.oneOf(['preserve', 'rename', 'internal']),
  entry: somePaths,
  members: check.oneOf(['preserve', 'rename']),
  files: check.oneOf(['preserve', 'rename']),
  sourceType: check.oneOf(['module', 'commonjs', 'script', 'unambiguous']),
  sourceMap: check.aBoolean,
  ignore: (lists, path) =>
    somePaths(
      (lists as IgnoreGlobs[]).flatMap(({ globs }) => globs),
      path,
    ),
  gitignore: check.aBoolean,
  jobs: check.expecting(
    'a whole number above 0',
    (value) => Number.isInteger(value) && (value as number) > 0,
  ),
  cache: check.aBoolean,
  overrides: (overrides) => checkOverrides(overrides as LocatedOverride[], Object.keys(RUN_OPTIONS)),
};

export function checkRunOptions(options: RunOptions, { mayAskForNothing = false } = {}): Settings {
  const overrideAsks = options.overrides?.some((override) => asksForSomething(override.options));
  return checkOptions(
    options,
    { ...RUN_OPTIONS, ...WIDENED },
    { mayAskForNothing: mayAskForNothing || overrideAsks },
  );
}

/** Whether the files depend on each other's new names. */
export function isLinked(options: RunOptions): boolean {
  return (options.exports ?? 'preserve') !== 'preserve' || renamesMembers(options);
}

/** Whether no file may change unless all do. */
export function isAllOrNone(options: RunOptions): boolean {
  return isLinked(options) || options.files === 'rename';
}

/** Without the option, a request such as `Cart.total=sum` renames that one member. */
export function renamesMembers({ members, rename }: RunOptions): boolean {
  if (members !== undefined) return members === 'rename';
  return Object.keys(rename ?? {}).some((key) => key.includes('.') && !PLACE.test(key));
}

/**
 * Makes the paths of options that were written in `folder` start from the working folder. Values of the wrong type
 * are passed on as they are, for `checkRunOptions` to refuse.
 */
export function locateOptions(options: ProjectOptions, folder: string, cwd: string): RunOptions {
  const { rename, ignore, entry, overrides, previous } = options;
  const fromCwd = (path: string): string =>
    typeof path === 'string' && path !== '' ? relativePosix(cwd, resolve(folder, path)) || '.' : path;
  return {
    ...options,
    rename: locatePlaces(rename, folder, cwd),
    overrides:
      overrides === undefined
        ? undefined
        : locateOverrides(overrides, folder, (each) => locateOptions(each, folder, cwd)),
    previous: previous === undefined ? undefined : locatePrevious(previous, folder, cwd),
    entry: entry && [entry].flat().map(fromCwd),
    ignore: ignore === undefined ? undefined : [{ folder, globs: [ignore].flat() }],
  };
}

const PLACE = /^(.+)(:\d+:\d+)$/;

/** The planner matches a place by the very name that the file is given. */
function locatePlaces(rename: RenameOptions['rename'], folder: string, cwd: string): RenameOptions['rename'] {
  if (check.tagOf(rename) !== 'Object') return rename;
  const locate = (_: string, file: string, position: string): string =>
    nameOf(resolve(folder, file.replaceAll('\\', '/')), cwd) + position;
  const pairs = Object.entries(rename as Record<string, string>);
  return requestsOf(pairs.map(([key, name]) => [key.replace(PLACE, locate), name]));
}

/** The `rename` record for some pairs. One key may not ask for two names. */
export function requestsOf(pairs: readonly (readonly [string, string])[]): Record<string, string> {
  const record = Object.fromEntries(pairs);
  const overruled = pairs.find(([key, value]) => !Object.is(record[key], value));
  if (!overruled) return record;
  const [key, value] = overruled;
  throw new AlphanameError('options', `Cannot rename '${key}' to both '${value}' and '${record[key]}'.`);
}

/** `12:7` is a place only if there is one file. */
export function checkPlaces({ requested }: Settings, files: readonly SourceFile[]): void {
  const vague = requested.byPlace.find(({ file }) => file === undefined);
  if (!vague || files.length < 2) return;
  throw new AlphanameError(
    'options',
    `Say which file ${vague.key} is in, as in ${files[0]!.name}:${vague.key}.`,
  );
}

export function nameOf(path: string, cwd: string): string {
  return relativePosix(cwd, realPath(path));
}

/** A function may count or remember, so it must meet every binding, in order. */
export function hasRenameFunction({ rename, overrides = [] }: RunOptions): boolean {
  return [rename, ...overrides.map(({ options }) => options.rename)].some(
    (each) => typeof each === 'function',
  );
}
