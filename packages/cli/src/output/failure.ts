import { AlphanameError, type Diagnostic } from '@alphaname/core';

/** An error as a report. `file` is what was being worked on: the report names it, even if the error does not. */
export function describeFailure(error: unknown, file?: string): Diagnostic {
  const { diagnostic } =
    error instanceof AlphanameError
      ? error
      : new AlphanameError('internal', `${String(error)}\nRun again with --debug to see where it came from.`);
  const isPlaced = file === undefined || diagnostic.location || diagnostic.message.includes(file);
  return isPlaced ? diagnostic : { ...diagnostic, message: `${file}: ${diagnostic.message}` };
}
