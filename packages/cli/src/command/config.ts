// Finds and reads the config file.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { inspect } from 'node:util';
import { AlphanameError } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import { ancestors, readJsonc, relativePosix } from '@alphaname/project/internal';
import { isScript, type RenameOptions } from '@alphaname/scopes/internal';
import type { Config } from '../define-config';
import type * as Importing from './import-config';

export interface LoadedConfig {
  readonly config: Config;
  readonly folder: string;
  /** The file as messages call it, if there is one. */
  readonly name?: string;
}

const NAMES = ['json', 'js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((ending) => `alphaname.config.${ending}`);

/** `chosen` is the value of `--config`, which is empty for `--no-config`. The search starts where the inputs are. */
export async function loadConfig(
  chosen: string | undefined,
  inputs: string,
  cwd: string,
): Promise<LoadedConfig> {
  const path =
    chosen === undefined ? (findConfig(inputs) ?? findConfig(cwd)) : chosen && resolve(cwd, chosen);
  if (!path) return { config: {}, folder: cwd };
  const name = relativePosix(cwd, path);
  const config = isScript(path) ? await runConfig(path, name) : readJsonc(path, name);
  check.anObject(config, name);
  return { config: config as Config, folder: dirname(path), name };
}

function findConfig(start: string): string | undefined {
  return [...ancestors(start)].flatMap((folder) => NAMES.map((name) => join(folder, name))).find(existsSync);
}

async function runConfig(path: string, name: string): Promise<unknown> {
  try {
    return await (require('./import-config') as typeof Importing).importConfig(path, name);
  } catch (cause) {
    if (cause instanceof AlphanameError) throw cause;
    throw new AlphanameError('options', `Cannot load ${name}: ${describe(cause)}`, { cause });
  }
}

/** What a `rename` function throws is the config's mistake. Whatever else is thrown counts as our own bug. */
export function blaming(rename: RenameOptions['rename'], name: string | undefined): RenameOptions['rename'] {
  // An async function is left for the check of the options to refuse.
  if (typeof rename !== 'function' || check.tagOf(rename) !== 'Function') return rename;
  return (binding) => {
    try {
      return rename(binding);
    } catch (cause) {
      const message = `The rename function of ${name} threw for '${binding.name}': ${describe(cause)}`;
      throw new AlphanameError('options', message, { location: binding.location, cause });
    }
  };
}

function describe(thrown: unknown): string {
  return thrown instanceof Error ? String(thrown) : inspect(thrown);
}
