// Runs the user's command, and leaves none of its processes behind.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { errorCode } from '@alphaname/project/internal';

const MOST_CHARACTERS = 1_000_000;
const TAIL_LINES = 15;
/** How long a process has to end by itself, in milliseconds. */
const GRACE = 2000;

export interface CheckResult {
  readonly passed: boolean;
  /** Completes "The check ...". */
  readonly ending: string;
  /** Both streams, or the end of them. */
  readonly output: string;
}

export interface CheckOptions {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly signal: AbortSignal;
  /** In milliseconds. */
  readonly timeLimit?: number;
}

export async function runCheck(command: string, options: CheckOptions): Promise<CheckResult> {
  const { cwd, env, signal, timeLimit } = options;
  // A group of its own lets one signal reach all that it starts.
  const detached = process.platform !== 'win32';
  const child = spawn(command, { cwd, env, shell: true, detached, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => {
      output += text;
      if (output.length > 2 * MOST_CHARACTERS) output = output.slice(-MOST_CHARACTERS);
    });
  const closed = new Promise((resolve) => child.once('close', resolve));

  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<undefined>((resolve) => {
    if (timeLimit) timer = setTimeout(() => resolve(undefined), timeLimit);
  });
  try {
    const exit = await Promise.race([once(child, 'exit', { signal }), timeUp]);
    await endGroup(child, closed);
    const [status, killer] = (exit ?? []) as [number?, string?];
    let ending = killer ? `was ended by ${killer}` : `exited with ${status}`;
    if (!exit) ending = `had not ended after ${Math.round(timeLimit! / 1000)} seconds`;
    return { passed: status === 0, ending, output: stripVTControlCharacters(output) };
  } catch (error) {
    await endGroup(child, closed);
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** Completes "The check ...", with the last lines of its output. */
export function endOf({ ending, output }: CheckResult): string {
  const lines = output.split(/\r\n?|\n/).filter((line) => line.trim());
  const tail = lines.slice(-TAIL_LINES).map((line) => `\n    ${line.slice(0, 300)}`);
  return tail.length > 0 ? `${ending}:${tail.join('')}` : `${ending}.`;
}

async function endGroup({ pid, stdout, stderr }: ChildProcess, closed: Promise<unknown>): Promise<void> {
  if (pid === undefined) return;
  const send = (signal: NodeJS.Signals): void => {
    try {
      if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
      else process.kill(-pid, signal);
    } catch (error) {
      // macOS says EPERM of a group that has only zombies.
      if (!['ESRCH', 'EPERM'].includes(errorCode(error) ?? '')) throw error;
    }
  };
  send('SIGTERM');
  await Promise.race([closed, sleep(GRACE, undefined, { ref: false })]);
  send('SIGKILL');
  for (const stream of [stdout, stderr]) stream?.destroy();
}
