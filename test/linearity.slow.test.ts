import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const counter = join(__dirname, '../scripts/bench/count-steps.mjs');
const steps = JSON.parse(execFileSync(process.execPath, [counter], { encoding: 'utf8' }));

test.each(Object.keys(steps))('ten times the input takes at most twelve times the steps: %s', (shape) => {
  const { small, large } = steps[shape];
  // A count that did not grow would mean that the work is not being counted.
  expect(large / small).toBeGreaterThan(5);
  expect(large / small).toBeLessThanOrEqual(12);
});
