// Spreads a task over threads, and never waits for one. This thread takes the files from the front, and the others
// take them from the back, until they meet. So a thread that starts late, fails or dies costs nothing: whatever it has
// not delivered is done here. That also keeps the run synchronous, which no pool library does.
import { join } from 'node:path';
import type * as Threads from 'node:worker_threads';
import { textIfAny } from '../files/read';
import type { Input, Job, Result } from './model';
import { hasRenameFunction } from './options';
import type { Tasks } from './tasks';

export type TaskName = 'summarize' | 'examine';
type ResultOf<Name extends TaskName> = ReturnType<Tasks[Name]>;

/** What each thread is sent for one task. */
export interface Round {
  readonly name: TaskName;
  readonly inputs: readonly Input[];
  /** Shared: the index that the main thread has reached, and the lowest that another has taken. */
  readonly cursors: Int32Array;
  /** Takes `[index, result]`. */
  readonly port: Threads.MessagePort;
}

export const FRONT = 0;
export const BACK = 1;

/** Each thread warms up its own copy of the code, and takes a core from V8's helpers. Fewer files do not repay that. */
const FILES_A_THREAD = 5000;

export class Pool {
  #workers: Threads.Worker[] | undefined;

  constructor(
    private readonly tasks: Tasks,
    private readonly job: Job,
  ) {}

  /** In this thread. */
  run<Name extends TaskName>(name: Name, input: Input): Result<ResultOf<Name>> {
    try {
      return { input, value: this.tasks[name](input) as ResultOf<Name> };
    } catch (error) {
      return { input, error };
    }
  }

  /** In the order of the inputs. */
  *map<Name extends TaskName>(name: Name, inputs: readonly Input[]): Generator<Result<ResultOf<Name>>> {
    this.#workers ??= Array.from({ length: threadsFor(this.job, inputs.length) - 1 }, () =>
      startWorker(this.job),
    );
    const cursors = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
    cursors[BACK] = inputs.length;
    const ports = this.#workers.map((worker) => {
      const { port1, port2: port } = new (threads().MessageChannel)();
      worker.postMessage({ name, inputs, cursors, port } satisfies Round, [port]);
      return port1;
    });
    const delivered = new Map<number, ResultOf<Name>>();
    try {
      for (const [index, input] of inputs.entries()) {
        Atomics.store(cursors, FRONT, index);
        if (index >= Atomics.load(cursors, BACK) && !delivered.has(index)) receive(ports, delivered);
        const value = delivered.get(index);
        yield value ? { input, value } : this.run(name, input);
        delivered.delete(index);
      }
    } finally {
      for (const port of ports) port.close();
    }
  }

  close(): void {
    for (const worker of this.#workers ?? []) void worker.terminate();
  }
}

/** Loaded late, because a small run needs no thread. */
function threads(): typeof Threads {
  return require('node:worker_threads') as typeof Threads;
}

function startWorker(job: Job): Threads.Worker {
  // The main thread's stack, which the parser's native code counts on.
  const options = { workerData: job, resourceLimits: { stackSizeMb: 8 } };
  const worker = new (threads().Worker)(join(__dirname, 'worker.js'), options);
  worker.unref();
  return worker.on('error', () => undefined);
}

function receive<Result>(ports: readonly Threads.MessagePort[], into: Map<number, Result>): void {
  for (const port of ports) {
    for (let next; (next = threads().receiveMessageOnPort(port));)
      into.set(...(next.message as [number, Result]));
  }
}

function threadsFor({ options }: Job, fileCount: number): number {
  const { jobs } = options;
  const wanted = Math.min(fileCount, jobs ?? Math.floor(fileCount / FILES_A_THREAD));
  if (wanted < 2 || hasRenameFunction(options) || isAddressSpaceLimited()) return 1;
  return jobs
    ? wanted
    : Math.min(wanted, (require('node:os') as typeof import('node:os')).availableParallelism());
}

/** Under `ulimit -v`, a thread for which V8 cannot reserve its memory takes the whole process down. */
function isAddressSpaceLimited(): boolean {
  const limits = '/proc/self/limits';
  return /^Max address space +\d/m.test(textIfAny(limits));
}
