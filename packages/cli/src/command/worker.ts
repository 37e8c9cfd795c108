// The entry point of a thread in the pool.
import { workerData } from 'node:worker_threads';
import { worker } from 'workerpool';
import { type Job, Tasks } from './tasks';
import { runBatch } from './workers';

worker({ runBatch: runBatch.bind(undefined, new Tasks(workerData as Job)) });
