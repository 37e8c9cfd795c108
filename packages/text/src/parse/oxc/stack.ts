// oxc recurses on the native stack, where an overflow kills the process. So it runs here only on a text that must fit.
import { existsSync, readFileSync } from 'node:fs';
import type * as Threads from 'node:worker_threads';
import type { LineIndex } from '@alphaname/core/internal';
import type { Language } from '@alphaname/scopes/internal';
import { MAX_NESTING, tooDeep } from '../../limits';
import { skipTrivia } from '../../spans';
import { HEAVY, Scan, totalWeight } from './scan';

const MEGABYTE = 2 ** 20;
const MAIN_THREAD_STACK = 8 * MEGABYTE;
/** The caller needs some room too. */
const SHARE_OF_STACK = 0.8;
/** A longer text is all but sure to fail the test of its total weight. */
const LEAST_WEIGHT_A_CHARACTER = 150;

/** Asking for the stack's size takes as long as scanning this much text, and no thread has less than a megabyte. */
const CHARACTERS_WORTH_ASKING = 30_000;

let stackSize: number | undefined;
let charactersSeen = 0;

/** Tries the cheapest bound first. Throws if brackets or a namespace's name alone pass the nesting limit. */
export function fitsOnStack(text: string, language: Language, lines: LineIndex): boolean {
  charactersSeen += text.length;
  if (
    charactersSeen < CHARACTERS_WORTH_ASKING &&
    new Scan(text, language).bound() < MEGABYTE * SHARE_OF_STACK
  )
    return true;
  const available = (stackSize ??= readStackSize()) * SHARE_OF_STACK;
  if (text.length * HEAVY < available) return true;
  if (text.length * LEAST_WEIGHT_A_CHARACTER < available && totalWeight(text) < available) return true;
  const scan = new Scan(text, language);
  if (scan.bound() < available) return true;
  const tooDeepAt = scan.tooDeepAt ?? findTooLongNamespace(text);
  if (tooDeepAt !== undefined) throw tooDeep(lines.locate(tooDeepAt));
  return false;
}

/** oxc's time for `namespace A.B.C` grows with the square of the parts, so one past the limit must not be parsed. */
function findTooLongNamespace(text: string): number | undefined {
  const part = /[^\s./{;]+/y;
  for (const { 0: keyword, index } of text.matchAll(/\b(?:namespace|module)(?=\s)/g)) {
    let dot = index + keyword.length;
    for (let parts = 1; parts === 1 || text[dot] === '.'; parts++) {
      if (parts > MAX_NESTING) return index;
      part.lastIndex = skipTrivia(text, dot + 1);
      if (!part.test(text)) break;
      dot = skipTrivia(text, part.lastIndex);
    }
  }
  return undefined;
}

function readStackSize(): number {
  const megabytes = (require('node:worker_threads') as typeof Threads).resourceLimits?.stackSizeMb;
  if (megabytes) return megabytes * MEGABYTE;
  const limits = existsSync('/proc/self/limits') ? readFileSync('/proc/self/limits', 'utf8') : '';
  return Math.min(Number(/^Max stack size +(\d+)/m.exec(limits)?.[1] ?? Infinity), MAIN_THREAD_STACK);
}
