// The plugin's options. A JSON config can name a target's definition or a name map only by its path.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type * as Project from '@alphaname/project/internal';
import { checkOptions, type RenameOptions, type Settings } from '@alphaname/scopes/internal';
import type { Host } from './host';
import type { Options } from './options';

/** The settings for each `cwd` of Babel's, from which files are named. Paths in the options start from `folder`. */
export function readOptions(
  host: Host,
  options: Options | undefined,
  folder: string,
): (cwd: string) => Settings {
  const { target, previous } = options ?? {};
  const targets = [target ?? []].flat();
  const paths = targets.filter((one): one is string => typeof one === 'string' && /\.json$/i.test(one));
  if (typeof previous === 'string') paths.push(previous);
  if (paths.length === 0) {
    const settings = checkOptions(options as RenameOptions);
    return () => settings;
  }

  for (const path of paths) watch(host, resolve(folder, path));
  // Loaded late, because most configs have no path.
  const { locatePrevious, readTarget } = require('@alphaname/project/internal') as typeof Project;
  const read = (cwd: string): Settings =>
    checkOptions({
      ...options,
      target: target && targets.map((one) => readTarget(one, folder, cwd)),
      previous: typeof previous === 'string' ? locatePrevious(previous, folder, cwd) : previous,
    });
  const byCwd = new Map([[folder, read(folder)]]);
  return (cwd) => byCwd.get(cwd) ?? byCwd.set(cwd, read(cwd)).get(cwd)!;
}

/** Makes Babel load the plugin again once a file has changed, and tells a bundler's watcher of the file. */
function watch(host: Host, path: string): void {
  host.cache.invalidate(() => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return `${stats?.mtimeMs} ${stats?.size}`;
  });
  host.addExternalDependency?.(path);
}
