import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pool } from 'workerpool';
import { type Job, Tasks } from './tasks';

type ItemOf<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
type ResultOf<Name extends keyof Tasks> = ReturnType<Tasks[Name]>;

/** Each thread loads and warms up its own copy of the code, which takes as long as this many files do. */
const FILES_A_THREAD = 1500;
/** Enough to make a message's cost vanish, and few enough to keep the threads equally busy. */
const LARGEST_BATCH = 50;

export function runBatch<Name extends keyof Tasks>(
  tasks: Tasks,
  name: Name,
  items: readonly ItemOf<Name>[],
): ResultOf<Name>[] {
  return items.map((item) => tasks[name](item as never) as ResultOf<Name>);
}

/** Runs tasks in this thread or in a pool. The results are the same, and come in the same order. */
export class Workers {
  readonly #tasks: Tasks;
  readonly #threads: number;
  readonly #pool: Pool | undefined;

  constructor(job: Job, fileCount: number) {
    this.#tasks = new Tasks(job);
    this.#threads = threadsFor(job, fileCount);
    if (this.#threads === 1) return;
    this.#pool = (require('workerpool') as typeof import('workerpool')).pool(join(__dirname, 'worker.js'), {
      workerType: 'thread',
      maxWorkers: this.#threads,
      // The main thread's stack, which the parser's native code counts on.
      workerThreadOpts: { workerData: job, resourceLimits: { stackSizeMb: 8 } },
    });
  }

  async *map<Name extends keyof Tasks, Item extends ItemOf<Name>>(
    name: Name,
    items: readonly Item[],
  ): AsyncGenerator<[Item, ResultOf<Name>]> {
    const pool = this.#pool;
    const size = pool ? Math.min(LARGEST_BATCH, Math.ceil(items.length / this.#threads / 4)) : 1;
    const batches = Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
      items.slice(index * size, (index + 1) * size),
    );
    const pending = batches.map(
      (batch) => pool?.exec('runBatch', [name, batch]) as PromiseLike<ResultOf<Name>[]> | undefined,
    );
    for (const [index, batch] of batches.entries()) {
      const results = (await pending[index]) ?? runBatch(this.#tasks, name, batch);
      pending[index] = undefined;
      for (const [at, item] of batch.entries()) yield [item, results[at]!];
    }
  }

  async close(): Promise<void> {
    await this.#pool?.terminate(true);
  }
}

function threadsFor({ options: { jobs, rename } }: Job, fileCount: number): number {
  const wanted = Math.min(fileCount, jobs ?? Math.floor(fileCount / FILES_A_THREAD));
  // A function may count or remember, so it must meet every binding, in order.
  if (wanted < 2 || typeof rename === 'function' || isAddressSpaceLimited()) return 1;
  return jobs
    ? wanted
    : Math.min(wanted, (require('node:os') as typeof import('node:os')).availableParallelism());
}

/** Under `ulimit -v`, a thread for which V8 cannot reserve its memory takes the whole process down. */
function isAddressSpaceLimited(): boolean {
  const limits = '/proc/self/limits';
  return existsSync(limits) && /^Max address space +\d/m.test(readFileSync(limits, 'utf8'));
}
