import { AlphanameError, type Location } from '@alphaname/core';
import type { LineIndex } from '@alphaname/core/internal';

/** In UTF-16 code units. */
export const MAX_LENGTH = 32_000_000;
const FITS_ANY_HEAP = 200_000;

/** The heap that a word or a mark takes, about: 80 to 100 bytes, and as much again to verify the output. */
const BYTES_PER_TOKEN = 200;

/** Of brackets, and of the syntax tree. */
export const MAX_NESTING = 50_000;

const count = (limit: number): string => limit.toLocaleString('en-US');

/** Running out of heap kills the process, so a text that might is refused. */
export function checkSize(lines: LineIndex, heapLimit: () => number): void {
  const { text } = lines;
  const refuse = (message: string): never => {
    throw new AlphanameError('limit', message, { code: 'size-limit', location: lines.locate(0) });
  };
  if (text.length > MAX_LENGTH)
    refuse(`The file has ${count(text.length)} characters, past the size limit of ${count(MAX_LENGTH)}.`);
  if (text.length < FITS_ANY_HEAP) return;

  const heap = heapLimit();
  if (hasMoreTokens(text, heap / BYTES_PER_TOKEN)) {
    refuse(
      `The file is too large for Node's heap limit of ${count(Math.round(heap / 2 ** 20))} MB. Raise it with NODE_OPTIONS=--max-old-space-size.`,
    );
  }
}

function hasMoreTokens(text: string, limit: number): boolean {
  if (text.length <= limit) return false;
  const token = /\w+|\S/g;
  let tokens = 0;
  while (tokens <= limit && token.test(text)) tokens++;
  return tokens > limit;
}

export function tooDeep(location: Location): AlphanameError {
  const message = `The code is nested too deeply, past the nesting limit of ${count(MAX_NESTING)} levels.`;
  return new AlphanameError('limit', message, { code: 'nesting-limit', location });
}
