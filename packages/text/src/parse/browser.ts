// Takes the place of the oxc adapter where there is no Node.js. Babel's parser then reads everything.
import { AlphanameError } from '@alphaname/core';
import { bestAttempt } from './attempts';
import { OVERFLOW, type Platform } from './grammar';

export const platform: Platform = {
  heapLimit: () => Infinity,

  parse(request, lines) {
    const attempt = bestAttempt(request);
    if (attempt !== OVERFLOW) return attempt;
    const details = { code: 'nesting-limit', location: lines.locate(0) };
    throw new AlphanameError('limit', 'The code is nested too deeply for the stack.', details);
  },

  // Babel has refused any already.
  findRedeclaration: () => undefined,
};
