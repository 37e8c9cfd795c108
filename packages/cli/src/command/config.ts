import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { AlphanameError } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import {
  ancestors,
  decode,
  type ProjectOptions,
  readBytes,
  readJson,
  relativePosix,
} from '@alphaname/project/internal';
import { isScript } from '@alphaname/scopes/internal';

/** What an alphaname.config file may hold. Paths in it start from its own folder. */
export interface Config extends ProjectOptions {
  readonly sourceMap?: boolean;
}

export interface LoadedConfig {
  readonly config: Config;
  readonly folder: string;
  /** The file as messages call it, if there is one. */
  readonly name?: string;
}

const NAMES = ['json', 'js', 'mjs', 'cjs'].map((extension) => `alphaname.config.${extension}`);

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
  const config = isScript(path) ? await importConfig(path, name) : readJson(path, name);
  check.anObject(config, name);
  return { config: blamingRename(config as Config, name), folder: dirname(path), name };
}

/** Whatever else is thrown while a file is renamed counts as our own bug. */
function blamingRename(config: Config, name: string): Config {
  const { rename } = config;
  if (typeof rename !== 'function') return config;
  return {
    ...config,
    rename(binding) {
      try {
        return rename(binding);
      } catch (cause) {
        const message = `The rename function of ${name} threw for '${binding.name}': ${describe(cause)}`;
        throw new AlphanameError('options', message, { location: binding.location, cause });
      }
    },
  };
}

function describe(thrown: unknown): string {
  return thrown instanceof Error ? String(thrown) : inspect(thrown);
}

function findConfig(start: string): string | undefined {
  return [...ancestors(start)].flatMap((folder) => NAMES.map((name) => join(folder, name))).find(existsSync);
}

async function importConfig(path: string, name: string): Promise<unknown> {
  const decoded = decode(readBytes(path, name));
  // Node reads only UTF-8. A copy in the same folder finds the same neighbours and the same package.
  const needsCopy = decoded && decoded.encoding !== 'utf-8';
  const loaded = needsCopy ? join(dirname(path), `.alphaname-${process.pid}-config${extname(path)}`) : path;
  try {
    if (needsCopy) writeFileSync(loaded, decoded.text, { flag: 'wx' });
    const exported = await unlessStuck(import(pathToFileURL(loaded).href) as Promise<{ default?: unknown }>);
    return 'default' in exported ? await unlessStuck(exported.default) : { ...exported };
  } catch (cause) {
    throw new AlphanameError('options', `Cannot load ${name}: ${describe(cause)}`, { cause });
  } finally {
    if (needsCopy) rmSync(loaded, { force: true });
  }
}

/** Once nothing is left that could settle a promise, Node would exit with status 0, as if all were well. */
async function unlessStuck<Value>(pending: Value): Promise<Awaited<Value>> {
  let giveUp!: () => void;
  const stuck = new Promise<never>((_, reject) => {
    giveUp = () => reject(new Error('It waits for a promise that never settles.'));
  });
  process.once('beforeExit', giveUp);
  try {
    return await Promise.race([pending, stuck]);
  } finally {
    process.off('beforeExit', giveUp);
  }
}
