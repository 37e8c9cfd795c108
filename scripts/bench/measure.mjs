import { spawnSync } from 'node:child_process';

export { peakMegabytes } from './peak.cjs';

/** A job that has used this long gets no more than three rounds. */
const BUDGET_MS = 15_000;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median milliseconds of each job. They take turns, so that a slow minute slows them all. No collection is
 * forced between them: that would throw away optimised code, which no real run does. `prepare` is not timed.
 */
export function interleave(jobs, rounds, { prepare = () => {}, budget = BUDGET_MS } = {}) {
  const times = new Map(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, samples] of times) {
      if (round >= 3 && samples.reduce((sum, sample) => sum + sample) > budget) continue;
      prepare();
      const start = performance.now();
      jobs[name]();
      samples.push(performance.now() - start);
    }
  }
  return Object.fromEntries([...times].map(([name, samples]) => [name, median(samples)]));
}

/** Runs Node.js, and gives what it printed; nothing, if it ran out of time. */
export function node(args, options = {}) {
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    ...options,
  });
  if (error?.code === 'ETIMEDOUT') return undefined;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`, { cause: error });
  return stdout;
}

export function printTable(title, header, rows) {
  const table = [header, header.map(() => '---'), ...rows];
  const widths = header.map((_, column) => Math.max(...table.map((row) => row[column].length)));
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]));
  console.log(`\n${title}\n\n${table.map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')}`);
}
