// The entry point of a thread in the pool.
import { parentPort, workerData } from 'node:worker_threads';
import type { Job } from './model';
import { BACK, FRONT, type Round } from './pool';
import { Tasks } from './tasks';

const tasks = new Tasks(workerData as Job);

parentPort!.on('message', ({ name, inputs, cursors, port }: Round) => {
  for (let index; (index = Atomics.sub(cursors, BACK, 1) - 1) > Atomics.load(cursors, FRONT);) {
    try {
      port.postMessage([index, tasks[name](inputs[index]!)]);
    } catch {
      // The main thread does this file again, and so gets the error itself, and not a copy.
    }
  }
});
