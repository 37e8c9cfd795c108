// A run over a tree lasts seconds, and for most of them V8 is still optimizing our code. It inlines large functions
// into each other, which pays off only in a process that lives much longer. With less of that, the fast code is ready
// sooner. The setting holds for the whole process, so the command makes it, and the library does not.
import type * as V8 from 'node:v8';

/** A smaller run ends before much is optimized, and Node.js cannot use its own saved bytecode once a flag changes. */
const FILES_WORTH_TUNING = 200;

/** TypeScript's checker makes a long run of any number of files. */
export function tuneEngine(files: number, checksTypes: boolean): void {
  if ((files < FILES_WORTH_TUNING && !checksTypes) || 'bun' in process.versions || 'deno' in process.versions)
    return;
  // Each compilation reads this budget once. `--max-inlined-bytecode-size` is read twice, and a change in between
  // crashes V8.
  (require('node:v8') as typeof V8).setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}
