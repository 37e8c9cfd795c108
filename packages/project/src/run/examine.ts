// Examines every file of a run, and hands the results on in the order of the files.
import type { FreeNames } from '../outside/free-names';
import type * as Globals from '../outside/globals';
import { judgeAliasedTypes } from '../outside/type-aliases';
import type * as Caches from './cache';
import type { Context } from './context';
import type { Examined, Input, Result } from './model';

/**
 * Whether a script's global, an exported type or a capital may change depends on the files after it too. So from the
 * first file that changes one, the results wait until all are in, and a file that must keep a name after all is examined again.
 */
export function* examineAll(inputs: readonly Input[], context: Context): Generator<Result<Examined>> {
  const { pool, job, surroundings } = context;
  const cache = job.options.cache
    ? (require('./cache') as typeof Caches).openCache(job, surroundings)
    : undefined;
  const examine = (some: readonly Input[]): Iterable<Result<Examined>> => pool.map('examine', some);
  const freeNames = new Map<Input, FreeNames>();
  const scripts = new Map<Input, NonNullable<Examined['renamedGlobals']>>();
  const modules = new Map<Input, readonly string[]>();
  const aliasing: Input[] = [];
  const waiting: Result<Examined>[] = [];
  for (const result of cache?.results(inputs, examine) ?? examine(inputs)) {
    const { input, value } = result;
    if (value?.freeNames) freeNames.set(input, value.freeNames);
    if (value?.renamedGlobals?.length) scripts.set(input, value.renamedGlobals);
    if (value?.aliasedTypes?.length) modules.set(input, value.aliasedTypes);
    if (value?.hasImportAlias) aliasing.push(input);
    if (waiting.length + scripts.size + modules.size > 0 || value?.lowercased?.length) waiting.push(result);
    else yield result;
  }
  if (waiting.length === 0) return;

  const { judgeGlobals } = require('../outside/globals') as typeof Globals;
  const verdicts = new Map([
    ...judgeGlobals(
      scripts,
      freeNames,
      context.outside(),
      context.settings,
      job.options.exports === 'internal',
    ),
    ...judgeAliasedTypes(modules, aliasing, context.outside()),
  ]);
  const constructed = new Set([...freeNames.values()].flatMap((names) => names.constructed));
  for (const result of waiting) {
    const { input, value } = result;
    const verdict = verdicts.get(input);
    const more = value?.lowercased?.filter((name) => constructed.has(name)) ?? [];
    const constructors = [...(input.constructors ?? []), ...more];
    yield verdict || more.length > 0 ? pool.run('examine', { ...input, verdict, constructors }) : result;
  }
}
