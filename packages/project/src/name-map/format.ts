// The file that `--map` writes, as docs/name-map.md describes it. Maps of every version must stay readable.
import { AlphanameError } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import type { Folder, Moves } from '../change/change';
import type { Patch } from '../change/patch';
import { ENCODINGS } from '../files/encoding';
import { readJson } from '../files/read';
import type { NameMapEntry } from './entry';

export const FORMAT = 'alphaname-name-map';
/** Version 2 adds moves. Only a map that has some is given it, so that the first release can undo all others. */
const VERSIONS = [1, 2] as const;

interface RecordedFile extends Patch {
  /** From the project's root, with forward slashes. */
  readonly path: string;
}

export interface NameMapDocument extends Partial<Moves> {
  readonly format: typeof FORMAT;
  readonly version: (typeof VERSIONS)[number];
  /** The way from the map's folder to the project's root. */
  readonly root: string;
  /** The first release did not write it. */
  readonly allOrNone?: boolean;
  readonly renames: readonly NameMapEntry[];
  readonly files: readonly RecordedFile[];
}

const { aBoolean, anObject, aString, expecting, listOf, oneOf } = check;

/** Keys that are not known are let through: a later release may add some without a new version. */
function having(fields: Readonly<Record<string, check.Check>>): check.Check {
  return (object, path) => {
    anObject(object, path);
    for (const [key, field] of Object.entries(fields))
      field((object as Record<string, unknown>)[key], `${path}.${key}`);
  };
}

function optional(field: check.Check): check.Check {
  return (value, path) => value === undefined || field(value, path);
}

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const aCount = expecting('a whole number', isCount);
const aHash = expecting(
  'a SHA-256 or null',
  (value) => value === null || (typeof value === 'string' && /^[\da-f]{64}$/.test(value)),
);
const aSplice = expecting(
  '[offset, removed, inserted]',
  (edit) =>
    Array.isArray(edit) && isCount(edit[0]) && typeof edit[1] === 'string' && typeof edit[2] === 'string',
);
const aPathInside = expecting(
  'a relative path that stays inside the project',
  (path) =>
    typeof path === 'string' &&
    !/^([/\\]|[a-z]:[/\\]|$)|\0/i.test(path) &&
    !path.split(/[/\\]/).includes('..'),
);

const someFolders = optional(listOf(having({ path: aPathInside, mode: optional(aCount) })));

const aNameMap = having({
  root: aString,
  allOrNone: optional(aBoolean),
  moves: optional(listOf(having({ from: aPathInside, to: aPathInside, via: optional(aPathInside) }))),
  removedFolders: someFolders,
  madeFolders: someFolders,
  renames: listOf(
    having({
      file: aPathInside,
      scope: aString,
      kind: aString,
      from: aString,
      to: aString,
      reason: aString,
      location: having({ line: aCount, column: aCount }),
    }),
  ),
  files: listOf(
    having({
      path: aPathInside,
      encoding: oneOf(ENCODINGS),
      before: aHash,
      after: aHash,
      edits: listOf(aSplice),
    }),
  ),
});

/** `name` is the file as messages call it. */
export function readDocument(path: string, name: string): NameMapDocument {
  const document = readJson(path, name);
  const { format, version } = (document ?? {}) as { format?: unknown; version?: unknown };
  const invalid = (message: string, cause?: unknown): AlphanameError =>
    new AlphanameError('file', message, { code: 'invalid-map', cause });

  if (format !== FORMAT) throw invalid(`${name} is not a name map: it lacks "format": "${FORMAT}".`);
  if (!VERSIONS.some((known) => known === version)) {
    throw new AlphanameError(
      'unsupported',
      `${name} is a name map of version ${JSON.stringify(version)}, and this alphaname reads only versions ${VERSIONS.join(' and ')}. ` +
        'Use the release that wrote it, or a later one.',
    );
  }
  try {
    aNameMap(document, 'map');
  } catch (cause) {
    throw invalid(`${name} is not a valid name map: ${(cause as Error).message}`, cause);
  }
  return document as NameMapDocument;
}

/** One line for each rename, file and move, so that a map can be searched and compared. */
export function serialize(document: NameMapDocument): string {
  const show = (value: unknown): string =>
    Array.isArray(value) && value.length > 0
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
      : JSON.stringify(value);
  const fields = Object.entries(document).map(([key, value]) => `"${key}": ${show(value)}`);
  return `{\n  ${fields.join(',\n  ')}\n}\n`;
}

/** The same moves, with each path spelled another way. */
export function withPaths(given: Moves, spell: (path: string) => string): Moves {
  const folder = ({ path, mode }: Folder): Folder => ({ path: spell(path), mode });
  return {
    moves: given.moves.map(({ from, to, via }) => ({
      from: spell(from),
      to: spell(to),
      via: via && spell(via),
    })),
    removedFolders: given.removedFolders.map(folder),
    madeFolders: given.madeFolders.map(folder),
  };
}
