// V8's defaults suit a server, and a run lasts seconds. Its settings hold for the whole process, so the command changes
// them, and the library does not.
import type * as V8 from 'node:v8';

/** A smaller run ends before much is optimized, and Node.js cannot use its own saved bytecode once a flag changes. */
const FILES_WORTH_TUNING = 200;

/** TypeScript's checker makes a long run of any number of files. */
export function tuneEngine(files: number, checksTypes: boolean): void {
  if ((files < FILES_WORTH_TUNING && !checksTypes) || 'bun' in process.versions || 'deno' in process.versions)
    return;
  const { setFlagsFromString } = require('node:v8') as typeof V8;
  // For most of a run V8 is still optimizing, and with less inlining the fast code is ready sooner. Each compilation
  // reads this budget once. `--max-inlined-bytecode-size` is read twice, and a change in between crashes V8.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  // Otherwise the first program is still in the heap, as garbage, while the second is checked.
  if (checksTypes) setFlagsFromString('--heap-growing-percent=30');
}
