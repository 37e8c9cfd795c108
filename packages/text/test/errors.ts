import { AlphanameError } from '@alphaname/cli';

/** The error that a call must throw. */
export function errorOf(call: () => unknown): AlphanameError {
  try {
    call();
  } catch (error) {
    if (error instanceof AlphanameError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}
