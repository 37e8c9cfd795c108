import { fstatSync, statSync, writeSync } from 'node:fs';
import { errorCode, fileError } from '@alphaname/project/internal';

/** What a reader that has left looks like, on a pipe and on a socket. */
const CLOSED = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];

/**
 * Standard output or standard error. A pipe or a file is written directly: Node's streams take longer to load than
 * a small file takes to rename, and would queue all the output in memory behind a slow reader.
 */
export class Channel {
  readonly isTerminal: boolean;
  readonly color: boolean;
  #isClosed = false;

  /** `makeWay` is called before each write to a terminal. */
  constructor(
    private readonly stream: 'stdout' | 'stderr',
    color?: boolean,
    private readonly makeWay?: () => void,
  ) {
    this.isTerminal = mayBeTerminal(this.#descriptor) && process[stream].isTTY === true;
    this.color = color ?? (this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb');
  }

  get #descriptor(): number {
    return this.stream === 'stdout' ? 1 : 2;
  }

  /** If the reader has left, as `head` does, the rest is dropped and the run goes on to its end. */
  write(data: string | Uint8Array): void {
    if (data.length === 0) return;
    if (this.isTerminal) {
      this.makeWay?.();
      return void process[this.stream].write(data);
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    for (let done = 0; done < bytes.length && !this.#isClosed;) {
      try {
        done += whenReady(() => writeSync(this.#descriptor, bytes, done));
      } catch (error) {
        this.#isClosed = true;
        if (this.stream === 'stdout' && !CLOSED.includes(errorCode(error)!))
          throw fileError('write', 'the output', error);
      }
    }
  }
}

function mayBeTerminal(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  return stats.isCharacterDevice() && stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
}

/** Waits out a pipe that another process has made non-blocking. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
