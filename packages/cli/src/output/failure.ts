import { inspect } from 'node:util';
import { AlphanameError, type Diagnostic } from '@alphaname/core';

/** An error as plain data, which may cross between threads. */
export interface Failure {
  readonly diagnostic: Diagnostic;
  /** For `--debug`. */
  readonly stack: string;
}

/** `file` is what was being worked on. The result names it, even if the error does not. */
export function toFailure(error: unknown, file?: string): Failure {
  const { diagnostic } =
    error instanceof AlphanameError
      ? error
      : new AlphanameError('internal', `${String(error)}\nRun again with --debug to see where it came from.`);
  const isPlaced = file === undefined || diagnostic.location || diagnostic.message.includes(file);
  return {
    diagnostic: isPlaced ? diagnostic : { ...diagnostic, message: `${file}: ${diagnostic.message}` },
    stack: inspect(error),
  };
}
