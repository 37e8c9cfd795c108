import { check } from '@alphaname/core/internal';
import type { NameMapEntry } from './entry';
import { readDocument } from './format';

/** Narrows a look-up. One spelling may have become several, in different files or scopes. */
export type NameMapFilter = Partial<Pick<NameMapEntry, 'file' | 'scope' | 'kind'>>;

/** The renames of one run of the command. */
export interface NameMap {
  /** By file, and within a file in source order. */
  readonly renames: readonly NameMapEntry[];
  /** The files that moved, by their paths from the project's root. */
  readonly moves: readonly { readonly from: string; readonly to: string }[];
  /** The renames of the bindings that had this name. */
  lookup(from: string, filter?: NameMapFilter): NameMapEntry[];
  /** The renames of the bindings that have this name now. */
  reverseLookup(to: string, filter?: NameMapFilter): NameMapEntry[];
}

const { aString, aWord, objectWith } = check;
const aFilter = objectWith({ file: aString, scope: aString, kind: aString });

/** Reads a file that `alphaname --map` wrote. */
export function readNameMap(path: string): NameMap {
  aWord(path, 'The path of a name map');
  const { renames, moves = [] } = readDocument(path, path);
  return {
    renames,
    moves: moves.map(({ from, to }) => ({ from, to })),
    lookup: indexBy('from', renames),
    reverseLookup: indexBy('to', renames),
  };
}

function indexBy(side: 'from' | 'to', renames: readonly NameMapEntry[]): NameMap['lookup'] {
  const index = new Map<string, NameMapEntry[]>();
  for (const entry of renames) {
    if (!index.get(entry[side])?.push(entry)) index.set(entry[side], [entry]);
  }
  return (name, filter = {}) => {
    aFilter(filter, 'filter');
    const file = filter.file?.replace(/^\.\//, '');
    const { scope, kind } = filter;
    return (index.get(name) ?? []).filter(
      (entry) =>
        (file ?? entry.file) === entry.file &&
        (scope ?? entry.scope) === entry.scope &&
        (kind ?? entry.kind) === entry.kind,
    );
  };
}
