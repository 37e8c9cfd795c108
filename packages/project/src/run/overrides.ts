// Other options for some files. With
//
//     { target: 'go', keep: 'main', overrides: [{ files: 'py', target: 'python' }] }
//
// the files under py/ get `{ target: 'python', keep: 'main' }`, and the others `{ target: 'go', keep: 'main' }`.
import { resolve } from 'node:path';
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import {
  checkNaming,
  checkOptions,
  type LintRules,
  type RenameOptions,
  reportUnmatched,
  type Settings,
  settingsIn,
  withLintRules,
} from '@alphaname/scopes/internal';
import { matchIgnored } from '../files/ignore';
import { ancestors, isWithin } from '../files/paths';
import type { Override } from './project-options';

export interface LocatedOverride {
  /** Where the globs start. */
  readonly folder: string;
  readonly globs: readonly string[];
  readonly options: RenameOptions;
}

/** The options that take more values in a run than for one text. */
export const WIDENED: Record<string, check.Check> = {
  naming: (value, path) => (value === 'eslint' ? undefined : checkNaming(value, path)),
};

const someGlobs = check.expecting('a glob, or a list of globs', (value) => {
  const globs = [value].flat();
  return globs.length > 0 && globs.every((glob) => typeof glob === 'string' && glob !== '');
});

/** Checks the globs. `locate` makes the paths in an override's options start from the working folder. */
export function locateOverrides(
  overrides: readonly Override[],
  folder: string,
  locate: (options: RenameOptions) => RenameOptions,
): LocatedOverride[] {
  check.listOf(check.anObject)(overrides, 'options.overrides');
  return overrides.map(({ files, ...options }, index) => {
    someGlobs(files, `options.overrides[${index}].files`);
    return { folder, globs: [files].flat(), options: overlay({}, locate(options)) };
  });
}

/** Checks every override, even one that matches no file. `runKeys` are the options that only a whole run has. */
export function checkOverrides(overrides: readonly LocatedOverride[], runKeys: readonly string[]): void {
  for (const [index, { options }] of overrides.entries()) {
    try {
      const misplaced = runKeys.find((key) => key in options);
      if (misplaced) throw new AlphanameError('options', `'${misplaced}' can only be set for the whole run.`);
      if ('options' in options) throw new AlphanameError('options', "Write the options beside 'files'.");
      checkOptions(options, WIDENED, { mayAskForNothing: true });
    } catch (cause) {
      if (!(cause instanceof AlphanameError)) throw cause;
      const { code } = cause.diagnostic;
      throw new AlphanameError(cause.kind, `In overrides[${index}]: ${cause.message}`, { code, cause });
    }
  }
}

/** An option that is given replaces the one below it. `rename` and `reports` replace only the keys that they name. */
export function overlay<Options extends RenameOptions>(below: Options, above: Partial<Options>): Options {
  const merged = { ...below } as Record<string, unknown>;
  for (const [key, value] of Object.entries(above)) {
    const merges = (key === 'rename' || key === 'reports') && isRecord(merged[key]) && isRecord(value);
    if (value !== undefined) merged[key] = merges ? { ...(merged[key] as object), ...value } : value;
  }
  return merged as Options;
}

function isRecord(value: unknown): value is object {
  return check.tagOf(value) === 'Object';
}

type Overridable = RenameOptions & { readonly overrides?: readonly LocatedOverride[] };

/** The options of the file at an absolute path. */
export function optionsAt<Options extends Overridable>(options: Options, path: string): Options {
  return withAll(options, options.overrides?.filter((override) => matcherOf(override)(path)) ?? []);
}

function withAll<Options extends Overridable>(base: Options, overrides: readonly LocatedOverride[]): Options {
  return overrides.reduce((below, { options }) => overlay(below, options as Partial<Options>), base);
}

/** The settings of a run. Each set of overrides that some file matches is compiled once. */
export function compileWithOverrides<Options extends Overridable>(
  options: Options,
  cwd: string,
  compile: (options: Options) => Settings,
): Settings {
  const base = compile(options);
  const { overrides } = options;
  if (!overrides?.length) return base;
  const matchers = overrides.map(matcherOf);
  const byMatches = new Map<string, Settings>();
  const byFile = new Map<string, Settings>();

  function settingsAt(path: string): Settings {
    const matches = matchers.map((matcher) => matcher(path));
    const key = matches.join();
    if (!byMatches.has(key))
      byMatches.set(
        key,
        compile(
          withAll(
            options,
            overrides!.filter((_, index) => matches[index]),
          ),
        ),
      );
    return byMatches.get(key)!;
  }

  return {
    ...base,
    inFile(file) {
      if (!byFile.has(file)) byFile.set(file, settingsAt(resolve(cwd, file)));
      return byFile.get(file)!;
    },
  };
}

/** Adds what ESLint's config says of each file. Those that have the same options and the same rules share their settings. */
export function followingLint(
  settings: Settings,
  lint: ReadonlyMap<string, LintRules> | undefined,
): Settings {
  if (!lint) return settings;
  const compiled = new Map<Settings, Map<object, Settings>>();
  const inFile = (file: string): Settings => {
    const [own, rules] = [settingsIn(settings, file), lint.get(file)];
    if (!rules) return own;
    const byRules = compiled.get(own) ?? compiled.set(own, new Map()).get(own)!;
    return byRules.get(rules) ?? byRules.set(rules, withLintRules(own, rules)).get(rules)!;
  };
  return { ...settings, inFile };
}

/** A glob takes the files that it matches and those in the folders that it matches. A later `!glob` takes back. */
function matcherOf({ folder, globs }: LocatedOverride): (path: string) => boolean {
  const rules = globs.map((glob) => ({
    takes: !glob.startsWith('!'),
    matches: matchIgnored([{ folder, globs: [glob.replace(/^!/, '')] }]),
  }));
  return (path) => {
    // The name of a folder above the config says nothing of the project.
    const paths = [...ancestors(path)].filter((above) => above === folder || !isWithin(above, folder));
    return rules.findLast(({ matches }) => paths.some(matches))?.takes ?? !rules[0]!.takes;
  };
}

/** The different settings that some files have. */
export function settingsOf(files: readonly { name: string }[], settings: Settings): Settings[] {
  return [...new Set(files.map(({ name }) => settingsIn(settings, name)))];
}

/** The requests that named nothing. Those of an override count only if it applies to one of the files. */
export function unmatchedRequests(
  files: readonly { name: string }[],
  settings: Settings,
  matched: ReadonlySet<string>,
): Diagnostic[] {
  const reports = settingsOf(files, settings).flatMap((each) => reportUnmatched(each, matched));
  // Several settings may share a request. It is reported once, as an error if any of them says so.
  const byMessage = new Map<string, Diagnostic>();
  for (const report of reports)
    if (byMessage.get(report.message)?.severity !== 'error') byMessage.set(report.message, report);
  return [...byMessage.values()];
}
