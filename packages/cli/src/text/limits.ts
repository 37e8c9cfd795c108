import { AlphanameError, type Location } from '@alphaname/core';

/** In UTF-16 code units. The syntax tree of denser code than this would not fit in Node's default heap. */
export const MAX_LENGTH = 32_000_000;

/** Of brackets, and of the syntax tree. */
export const MAX_NESTING = 50_000;

const count = (limit: number): string => limit.toLocaleString('en-US');

export function tooLong(length: number, location: Location): AlphanameError {
  const message = `The file has ${count(length)} characters, past the size limit of ${count(MAX_LENGTH)}.`;
  return new AlphanameError('limit', message, { code: 'size-limit', location });
}

export function tooDeep(location: Location): AlphanameError {
  const message = `The code is nested too deeply, past the nesting limit of ${count(MAX_NESTING)} levels.`;
  return new AlphanameError('limit', message, { code: 'nesting-limit', location });
}
