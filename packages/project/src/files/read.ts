import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { MAX_LENGTH } from '@alphaname/text';
import { doubleByteError, doubleByteReadings, looksWestern } from './double-byte';
import { decode, type DecodedText } from './encoding';
import { attempt } from './file-error';
import { type Fault, faultInJson, parseJsonc } from './jsonc';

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
      if (size <= MOST_BYTES) return readKnown(file, size);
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

/** `readFileSync` would ask for the size again. One byte more than expected shows a file that has grown, or a pipe. */
function readKnown(file: number, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size + 1);
  const start = bytes.subarray(0, readSync(file, bytes, 0, size + 1, null));
  return start.length === size ? start : Buffer.concat([start, readFileSync(file)]);
}

/** A file's text, in whichever encoding it was saved. */
export function readText(path: string, name: string): string {
  return readDecoded(path, name).text;
}

/** Empty for a file that cannot be read, or is not text. */
export function textIfAny(path: string): string {
  try {
    return readText(path, path);
  } catch (error) {
    if (error instanceof AlphanameError) return '';
    throw error;
  }
}

/** Strict JSON, as programs write it. */
export function readJson(path: string, name: string): unknown {
  const text = readText(path, name);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw notJson(name, text, faultInJson(text) ?? { offset: 0, message: (cause as Error).message });
  }
}

/** JSON as people write it: with comments and trailing commas. */
export function readJsonc(path: string, name: string): unknown {
  const decoded = readDecoded(path, name);
  const doubleByte = doubleByteReadings(decoded).find(() => !looksWestern(decoded.text));
  const { text } = doubleByte ?? decoded;
  const { value, fault } = parseJsonc(text);
  if (fault || value === undefined)
    throw notJson(name, text, fault ?? { offset: 0, message: 'it has no value' });
  if (doubleByte && /[^ -~]/.test(JSON.stringify(value))) throw doubleByteError(name, 'a value is not ASCII');
  return value;
}

function readDecoded(path: string, name: string): DecodedText {
  const decoded = decode(readBytes(path, name));
  if (!decoded) throw new AlphanameError('file', `${name} is not a text file.`);
  return decoded;
}

function notJson(name: string, text: string, { offset, message }: Fault): AlphanameError {
  const location = new LineIndex(text, name).locate(offset);
  return new AlphanameError('syntax', `${name} is not valid JSON: ${message}.`, { location });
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
