import { AlphanameError } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { MAX_LENGTH } from '@alphaname/text';
import { disk } from '../repository/disk';
import { doubleByteError, doubleByteReadings, looksWestern } from './double-byte';
import { decode, type DecodedText } from './encoding';
import { attempt } from './file-error';
import { type Fault, faultInJson, parseJsonc } from './jsonc';

/** No encoding takes more than three bytes for a code unit. */
const MOST_BYTES = 3 * MAX_LENGTH;

/** `name` is the file as messages call it. */
export function readBytes(path: string, name: string): Buffer {
  return attempt('read', name, () => disk.read(path));
}

/** The bytes of a source file. Of a huge one that is not text, such as a film named .ts, only enough to see that. */
export function readSource(path: string, name: string): Buffer {
  return attempt('read', name, () => {
    const bytes = disk.readUpTo(path, MOST_BYTES);
    if (bytes) return bytes;
    const [start] = disk.pieces(path, 1 << 16);
    if (!decode(start!)) return start!;
    const message = `${name} has ${disk.stat(path)?.size} bytes, past the size limit of ${MAX_LENGTH} characters.`;
    throw new AlphanameError('limit', message, { code: 'size-limit' });
  });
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
