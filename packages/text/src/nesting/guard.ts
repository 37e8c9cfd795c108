import type * as Threads from 'node:worker_threads';
import type { LineIndex } from '@alphaname/core/internal';
import { tooDeep } from '../limits';
import type { Grammar } from '../parse/grammar';
import { HEAVY, scanNesting } from './scan';

const MEGABYTE = 2 ** 20;
const MAIN_THREAD_STACK_MB = 8;
/** The scan can be out by half where a comma follows a long prefix, and the caller needs some room too. */
const SHARE_OF_STACK = 0.4;
/** Asking how much this thread has costs milliseconds at start-up, and none has less than a megabyte. */
const ALWAYS_AVAILABLE = MEGABYTE * SHARE_OF_STACK;

/** Whether oxc can read the text on this thread's stack. Throws if brackets or a dotted name alone pass the limit. */
export function fitsOnStack(text: string, language: Grammar['language'], lines: LineIndex): boolean {
  if (text.length * HEAVY < ALWAYS_AVAILABLE) return true;
  const { stack, tooDeepAt } = scanNesting(text, language);
  if (tooDeepAt !== undefined) throw tooDeep(lines.locate(tooDeepAt));
  return stack < ALWAYS_AVAILABLE || stack < available();
}

function available(): number {
  const { resourceLimits } = require('node:worker_threads') as typeof Threads;
  return (resourceLimits?.stackSizeMb ?? MAIN_THREAD_STACK_MB) * MEGABYTE * SHARE_OF_STACK;
}
