import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { MAX_LENGTH } from '@alphaname/text';
import { decode } from './encoding';
import { attempt } from './file-error';

/** No encoding takes more than three bytes for a code unit. */
const MOST_BYTES = 3 * MAX_LENGTH;

/** `name` is the file as messages call it. */
export function readBytes(path: string, name: string): Buffer {
  return attempt('read', name, () => readFileSync(path));
}

/** The bytes of a source file. Of a huge one that is not text, such as a film named .ts, only enough to see that. */
export function readSource(path: string, name: string): Buffer {
  return attempt('read', name, () => {
    const file = openSync(path, 'r');
    try {
      const { size } = fstatSync(file);
      if (size <= MOST_BYTES) return readFileSync(file);
      const start = Buffer.alloc(1 << 16);
      readSync(file, start);
      if (!decode(start)) return start;
      const message = `${name} has ${size} bytes, past the size limit of ${MAX_LENGTH} characters.`;
      throw new AlphanameError('limit', message, { code: 'size-limit' });
    } finally {
      closeSync(file);
    }
  });
}

/** A file's text, in whichever encoding it was saved. */
export function readText(path: string, name: string): string {
  const decoded = decode(readBytes(path, name));
  if (!decoded) throw new AlphanameError('file', `${name} is not a text file.`);
  return decoded.text;
}

export function readJson(path: string, name: string): unknown {
  const text = readText(path, name);
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = cause as SyntaxError;
    const offset = /at position (\d+)/.exec(message)?.[1];
    const location = offset === undefined ? undefined : new LineIndex(text, name).locate(+offset);
    throw new AlphanameError('syntax', `${name} is not valid JSON: ${message}.`, { location, cause });
  }
}

export type Manifest = Readonly<Record<string, unknown>>;

/** A folder's package.json. Test fixtures and templates have broken ones, which count as none. */
export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, 'package.json');
  try {
    return existsSync(path) ? (Object(JSON.parse(readText(path, path))) as Manifest) : undefined;
  } catch {
    return undefined;
  }
}
