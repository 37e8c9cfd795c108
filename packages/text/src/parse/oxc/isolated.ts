import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { AlphanameError } from '@alphaname/core';
import type { LineIndex } from '@alphaname/core/internal';
import { tooDeep } from '../../limits';
import type { Grammar, Parsed, ParseRequest, Refusal } from '../grammar';

export type Question =
  | ({ readonly task: 'parse' } & ParseRequest)
  | { readonly task: 'findRedeclaration'; readonly text: string; readonly grammar: Grammar };

export interface Replies {
  /** `nodes` lists each node after those inside it, so that the serializer never has to go deep. */
  parse:
    | { readonly nodes?: readonly object[]; readonly outcome: Parsed | Refusal }
    | { readonly tooDeepAt: number };
  findRedeclaration: Refusal | undefined;
}

/** Where TypeScript's grammar makes a parser backtrack, its time grows with the square of the nesting, or faster. */
const TIME_LIMIT_SECONDS = 60;
const WINDOWS_STACK_OVERFLOW = 0xc00000fd;

export function parseInIsolation(request: ParseRequest, lines: LineIndex): Parsed | Refusal {
  const reply = ask({ task: 'parse', ...request }, lines);
  if ('outcome' in reply) return reply.outcome;
  throw tooDeep(lines.locate(reply.tooDeepAt));
}

/** Apart from parsing, because oxc takes time in proportion to the depth for each reference. */
export function findRedeclarationInIsolation(
  text: string,
  grammar: Grammar,
  lines: LineIndex,
): Refusal | undefined {
  return ask({ task: 'findRedeclaration', text, grammar }, lines);
}

/** Asks a process of its own, which has a large stack, and may die of a signal without harm. */
function ask<Asked extends Question>(question: Asked, lines: LineIndex): Replies[Asked['task']] {
  const { status, signal, error, stdout, stderr } = spawnSync(
    process.execPath,
    [join(__dirname, 'isolated-main.js')],
    {
      input: serialize(question),
      maxBuffer: Infinity,
      timeout: TIME_LIMIT_SECONDS * 1000,
      // A core dump must not land among the user's files.
      cwd: tmpdir(),
      env: { ...process.env, NODE_OPTIONS: '', ELECTRON_RUN_AS_NODE: '1' },
      windowsHide: true,
    },
  );
  if (status === 0) return deserialize(stdout) as Replies[Asked['task']];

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
