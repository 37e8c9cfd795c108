// Judges one shard of the tests.
import { setImmediate } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { judge } from './judge.mjs';

// Many tests leave a rejected promise behind on purpose.
process.on('unhandledRejection', () => {});

const { checkout, paths, options } = workerData;
const verdicts = [];
for (const path of paths) {
  const verdict = judge(checkout, path, options);
  if (verdict) verdicts.push(verdict);
  // Lets Node.js drop those promises, and with them their contexts.
  await setImmediate();
}
parentPort.postMessage(verdicts);
// A test may have left work that never ends.
process.exit();
