import { getSystemErrorMap } from 'node:util';
import { AlphanameError } from '@alphaname/core';

/** Runs a file operation, and turns the system's refusal into an error that names the file as the user knows it. */
export function attempt<Result>(verb: string, name: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw errorCode(error) === undefined ? error : fileError(verb, name, error);
  }
}

export function fileError(verb: string, name: string, cause: unknown): AlphanameError {
  const { code, errno = 0, message } = cause as NodeJS.ErrnoException;
  const why = getSystemErrorMap().get(errno)?.[1] ?? message;
  return new AlphanameError('file', `Cannot ${verb} ${name}: ${why} (${code}).`, { cause });
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}
