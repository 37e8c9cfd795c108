// V8's precise coverage counts every block that runs, which makes a step counter with no hook in the product.
import { type Files, folderWith, run } from './support';

const COUNT_STEPS = `
  const session = new (require('node:inspector').Session)();
  session.connect();
  session.post('Profiler.enable');
  session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  const { files } = require(process.argv[1]).renameProject('.', { target: 'python', exports: 'rename' });
  session.post('Profiler.takePreciseCoverage', (_, { result }) => {
    const ranges = result.filter(({ url }) => url.includes('/project/dist/')).flatMap((s) => s.functions).flatMap((f) => f.ranges);
    const steps = ranges.reduce((sum, { count }) => sum + count, 0);
    console.log(JSON.stringify({ steps, unchanged: files.filter(({ changed }) => !changed).length }));
  });`;

type Link = (index: number, length: number) => string;

function steps(length: number, link: Link): number {
  const files: Files = {};
  for (let index = 0; index < length; index++) files[`m${index}.js`] = link(index, length);
  // A stack this small overflows on any recursion along the chain.
  const output = run(folderWith(files), '--stack-size=100', '-e', COUNT_STEPS, require.resolve('alphaname'));
  const counted = JSON.parse(output) as { steps: number; unchanged: number };
  expect(counted.unchanged).toBe(0);
  expect(counted.steps).toBeGreaterThan(length);
  return counted.steps;
}

const star = (index: number, length: number): string =>
  index < length ? `export * from './m${index}.js';` : '';

test.each<[string, Link]>([
  [
    'a chain whose every link adds a name and uses the farthest',
    (i, n) =>
      `${star(i + 1, n)} export const a$${i} = 1; import { a$${n - 1} as last } from './m${i}.js'; import { a$${i} as own } from './m0.js';`,
  ],
  [
    'a cycle whose every link shadows the next',
    (i, n) => `${star((i + 1) % n, n)} export const lambda = ${i};`,
  ],
  [
    'a chain of named re-exports',
    (i, n) => (i + 1 < n ? `export { lambda } from './m${i + 1}.js';` : 'export let lambda;'),
  ],
])('ten times the modules take at most twelve times the steps: %s', (_, link) => {
  expect(steps(2000, link) / steps(200, link)).toBeLessThanOrEqual(12);
});
