import { readFileSync } from 'node:fs';
import { AlphanameError } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { decode } from './encoding';
import { attempt } from './file-error';

/** `name` is the file as messages call it. */
export function readBytes(path: string, name: string): Buffer {
  return attempt('read', name, () => readFileSync(path));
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
