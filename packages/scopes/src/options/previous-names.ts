import { AlphanameError } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import { append } from '../lists';
import type { PreviousRename, PreviousRenames } from './options';
import { normalizePath } from './requested-names';

const aRename: check.Check = (value, path) => {
  check.anObject(value, path);
  const rename = value as PreviousRename;
  for (const key of ['scope', 'kind', 'from', 'to'] as const) check.aWord(rename[key], `${path}.${key}`);
  check.aString(rename.file ?? rename.location?.file ?? '', `${path}.file`);
};

const aNameMap = check.expecting(
  'a name map as readNameMap gives it, an earlier result, or its renames',
  (value) => Array.isArray((value as { renames?: unknown } | null)?.renames),
);

export const checkPrevious: check.Check = (value, path) => {
  if (Array.isArray(value)) return check.listOf(aRename)(value, path);
  aNameMap(value, path);
  check.listOf(aRename)((value as { renames: unknown }).renames, `${path}.renames`);
};

/** The renames of one file, by `keyOf`. */
type FileRenames = Map<string, PreviousRename[]>;

const ABSOLUTE = /^([a-z]:)?\//i;

/** The option `previous`, for looking up. */
export class PreviousNames {
  /** The renames of a text that had no file name are under ''. */
  readonly #byFile = new Map<string, FileRenames>();
  /** The new names at the top of any file, where the exports are. */
  readonly topLevelNames = new Set<string>();

  constructor(previous: PreviousRenames) {
    for (const rename of 'renames' in previous ? previous.renames : previous) {
      const file = normalizePath(rename.file ?? rename.location?.file ?? '');
      if (!this.#byFile.has(file)) this.#byFile.set(file, new Map());
      append(this.#byFile.get(file)!, keyOf(rename.scope, rename.kind, rename.from), rename);
      if (rename.scope === '<top>') this.topLevelNames.add(rename.to);
    }
  }

  /** The earlier renames of what had this file, scope, kind and name, in source order. Blocks may hold several. */
  find(file: string | undefined, scope: string, kind: string, from: string): readonly PreviousRename[] {
    return this.#renamesOf(file)?.get(keyOf(scope, kind, from)) ?? [];
  }

  /** All the earlier renames of a file. */
  inFile(file: string | undefined): PreviousRename[] {
    return [...(this.#renamesOf(file)?.values() ?? [])].flat();
  }

  #renamesOf(file: string | undefined): FileRenames | undefined {
    const byFile = this.#byFile;
    if (!file) {
      if (byFile.size < 2 || byFile.has('')) return byFile.get('') ?? [...byFile.values()][0];
      throw new AlphanameError(
        'options',
        "The option 'previous' covers several files, so give the text's filename.",
      );
    }
    let path = normalizePath(file);
    // Babel and ESLint name a file by its whole path, and a map names it from the project's root.
    if (ABSOLUTE.test(path))
      while (!byFile.has(path) && path.includes('/')) path = path.slice(path.indexOf('/') + 1);
    return byFile.get(path) ?? byFile.get('');
  }
}

export function keyOf(scope: string, kind: string, name: string): string {
  return `${scope} ${kind} ${name}`;
}
