// The file that `--map` writes, as docs/name-map.md describes it. Maps of every version must stay readable.
import { AlphanameError } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import { ENCODINGS } from '../files/encoding';
import type { Patch } from '../files/patch';
import { readJson } from '../files/read';
import type { NameMapEntry } from './entry';

export const FORMAT = 'alphaname-name-map';
export const VERSION = 1;

export interface PatchedFile extends Patch {
  /** From the project's root, with forward slashes. */
  readonly path: string;
}

export interface NameMapDocument {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  /** The way from the map's folder to the project's root. */
  readonly root: string;
  readonly renames: readonly NameMapEntry[];
  readonly files: readonly PatchedFile[];
}

const { anObject, aString, expecting, listOf, oneOf } = check;

/** Keys that are not known are let through: a later release may add some without a new version. */
function having(fields: Readonly<Record<string, check.Check>>): check.Check {
  return (object, path) => {
    anObject(object, path);
    for (const [key, field] of Object.entries(fields))
      field((object as Record<string, unknown>)[key], `${path}.${key}`);
  };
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

const aNameMap = having({
  root: aString,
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
  if (version !== VERSION) {
    throw new AlphanameError(
      'unsupported',
      `${name} is a name map of version ${JSON.stringify(version)}, and this alphaname reads only version ${VERSION}. ` +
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

/** One line for each rename and each file, so that a map can be searched and compared. */
export function serialize({ renames, files, ...head }: NameMapDocument): string {
  const list = (items: readonly object[]): string =>
    items.length === 0 ? '[]' : `[\n${items.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`;
  const fields = [
    ...Object.entries(head).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`),
    `"renames": ${list(renames)}`,
    `"files": ${list(files)}`,
  ];
  return `{\n  ${fields.join(',\n  ')}\n}\n`;
}
