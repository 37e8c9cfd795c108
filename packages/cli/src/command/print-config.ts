// `alphaname --print-config [FILE]`: the options in force, as a config file in the working folder would give them.
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { check } from '@alphaname/core/internal';
import { optionsAt, realPath, relativePosix, type RunOptions } from '@alphaname/project/internal';
import { toJson } from '../output/json';
import type { Reporter } from '../output/reporter';
import { type Arguments, usageError } from './arguments';
import { loadConfig } from './config';
import { mergeOptions } from './options';

export async function printConfig(
  { flags, operands }: Arguments,
  cwd: string,
  reporter: Reporter,
): Promise<void> {
  const [file = '.', second] = [flags['print-config'] || [], operands, flags['stdin-filepath'] ?? []].flat();
  if (second !== undefined) throw usageError(`--print-config takes one path, not also '${second}'.`);
  const path = realPath(resolve(cwd, file));
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const config = await loadConfig(flags.config, isFolder ? path : dirname(path), cwd);
  const options = mergeOptions(config, flags, cwd, { mayAskForNothing: true });
  const shown = isFolder ? options : { ...optionsAt(options, path), overrides: undefined };
  reporter.print(toJson(asConfig(shown, cwd), describeValue));
  reporter.tell(config.name ? `The config file is ${config.name}.` : 'There is no config file.');
}

function asConfig({ ignore = [], overrides, ...options }: RunOptions, cwd: string): object {
  const fromCwd = ({ folder, globs }: { folder: string; globs: readonly string[] }): string[] =>
    globs.map((glob) => {
      const route = relativePosix(cwd, folder);
      // A glob with no slash inside it matches at any depth, wherever it was written.
      return route && /\/./.test(glob)
        ? glob.replace(/^!?(?!\*\*\/|[!/])/, (sign) => `${sign}${route}/`)
        : glob;
    });
  return {
    ...options,
    ignore: ignore.length > 0 ? ignore.flatMap(fromCwd) : undefined,
    overrides: overrides?.map((override) => ({ files: fromCwd(override), ...override.options })),
  };
}

/** JSON has neither. A pattern may be written as a string in any config. */
function describeValue(_key: string, value: unknown): unknown {
  if (typeof value === 'function') return '[function]';
  return check.tagOf(value) === 'RegExp' ? String(value) : value;
}
