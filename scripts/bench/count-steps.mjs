// Prints, as JSON, how many blocks of alphaname's own code each shape runs at two sizes. V8's block coverage
// does the counting, so the code needs no counters and the result does not depend on the machine's speed.
import { Session } from 'node:inspector/promises';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

// Only code that is loaded after coverage starts is counted by the block.
const { SHAPES } = await import('./shapes.mjs');

/** A job may return the size of what it hands to other code, whose steps are not counted. */
async function stepsOf(job) {
  await session.post('Profiler.takePreciseCoverage');
  const handedOver = job();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  return result
    .filter(({ url }) => /\/packages\/[^/]+\/dist\//.test(url))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, typeof handedOver === 'number' ? handedOver : 0);
}

// The first long text also runs a sample, once, which would count against that shape.
const { renameSource } = await import('alphaname');
renameSource(' '.repeat(1_000_000), { target: 'python' });

const steps = {};
for (const [name, { size, prepare }] of Object.entries(SHAPES)) {
  const large = Math.min(size, 20_000);
  // Once for whatever is loaded or compiled on first use.
  prepare(10)();
  steps[name] = { small: await stepsOf(prepare(large / 10)), large: await stepsOf(prepare(large)) };
}
console.log(JSON.stringify(steps));
