// The build points this at our own copy. The user's may be missing, or be version 7, which has no checker to call.
import ts = require('typescript');

export { ts };

/** TypeScript's parser and checker recurse. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
