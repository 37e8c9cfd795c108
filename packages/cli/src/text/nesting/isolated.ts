import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { AlphanameError } from '@alphaname/core';
import type { LineIndex } from '@alphaname/core/internal';
import { tooDeep } from '../limits';
import type { ParseRequest } from '../parse/attempts';
import type { Parsed, Refusal } from '../parse/grammar';

/** `nodes` lists each node after those inside it, so that the serializer never has to go deep. */
export type Reply =
  { readonly nodes?: readonly object[]; readonly outcome: Parsed | Refusal } | { readonly tooDeepAt: number };

/** Where TypeScript's grammar makes a parser backtrack, its time grows with the square of the nesting, or faster. */
const TIME_LIMIT_SECONDS = 60;
const WINDOWS_STACK_OVERFLOW = 0xc00000fd;

/** Parses in a process of its own, which has a large stack, and may die of a signal without harm. */
export function parseInIsolation(request: ParseRequest, lines: LineIndex): Parsed | Refusal {
  const { status, signal, error, stdout, stderr } = spawnSync(
    process.execPath,
    [join(__dirname, 'isolated-main.js')],
    {
      input: serialize(request),
      maxBuffer: Infinity,
      timeout: TIME_LIMIT_SECONDS * 1000,
      // A core dump must not land among the user's files.
      cwd: tmpdir(),
      env: { ...process.env, NODE_OPTIONS: '', ELECTRON_RUN_AS_NODE: '1' },
      windowsHide: true,
    },
  );
  if (status === 0) {
    const reply = deserialize(stdout) as Reply;
    if ('outcome' in reply) return reply.outcome;
    throw tooDeep(lines.locate(reply.tooDeepAt));
  }

  const location = lines.locate(0);
  if (signal === 'SIGSEGV' || signal === 'SIGBUS' || status === WINDOWS_STACK_OVERFLOW)
    throw tooDeep(location);
  const timedOut = error && 'code' in error && error.code === 'ETIMEDOUT';
  const outcome = timedOut
    ? `passed the time limit of ${TIME_LIMIT_SECONDS} seconds`
    : 'could not start, or reached the limit of its memory';
  throw new AlphanameError(
    'limit',
    `The code may be deeply nested, and the process that parses such code ${outcome}.`,
    {
      location,
      cause: error ?? new Error(String(stderr)),
    },
  );
}
