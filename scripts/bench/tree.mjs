// The command on a tree, in fresh processes, against the floor: a process that only reads the files and builds their ASTs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { INPUTS } from './inputs.mjs';
import { interleave, printTable } from './measure.mjs';

const { resolve } = createRequire(import.meta.url);
const ALPHANAME = resolve('../../packages/cli/bin/alphaname.js');
const OXLINT = join(dirname(resolve('oxlint/package.json')), 'bin/oxlint');
export const COPIES = 4;

const CHECK = ['--target', 'python', '--check'];
const STYLE = ['--target', 'python', '--style', 'idiomatic'];
const ONE_THREAD = ['--jobs', '1'];

export function benchTree({ rounds }) {
  withTree(COPIES, (run, files) => {
    const times = interleave(
      {
        'the floor': () => run(resolve('./each-file.cjs'), 'parse'),
        '--check': () => run(ALPHANAME, 'tree', ...CHECK),
        '--check --jobs 1': () => run(ALPHANAME, 'tree', ...CHECK, ...ONE_THREAD),
        '--exports rename, as a diff': () => run(ALPHANAME, 'tree', ...STYLE, '--exports', 'rename'),
        'the same, --jobs 1': () => run(ALPHANAME, 'tree', ...STYLE, '--exports', 'rename', ...ONE_THREAD),
        // The first round fills the cache, and the median passes over it.
        '--check --cache, again': () => run(ALPHANAME, 'tree', ...CHECK, '--cache'),
        'oxlint, one rule': () => run(OXLINT, '-A', 'all', '-W', 'no-shadow-restricted-names', 'tree'),
        "oxc-minify's mangler": () => run(resolve('./each-file.cjs'), 'mangle'),
      },
      Math.max(rounds, 3),
      { budget: Infinity },
    );
    const rows = Object.entries(times).map(([name, time]) => [
      name,
      time.toFixed(0),
      (time / times['the floor']).toFixed(2),
    ]);
    printTable(
      `${files} files: ${COPIES} copies each of three's and RxJS's sources`,
      ['run', 'ms', 'x floor'],
      rows,
    );
  });
}

export function benchLargeTree({ rounds }) {
  const runs = {
    '--check': CHECK,
    '--check --jobs 1': [...CHECK, ...ONE_THREAD],
    '--exports internal, as a diff': [...STYLE, '--exports', 'internal'],
  };
  const [small, large] = [COPIES, 10 * COPIES].map((copies) =>
    withTree(copies, (run) => {
      const peaks = {};
      const jobs = Object.entries(runs).map(([name, flags]) => [
        name,
        () => (peaks[name] = run(ALPHANAME, 'tree', ...flags)),
      ]);
      return { times: interleave(Object.fromEntries(jobs), Math.min(rounds, 3)), peaks };
    }),
  );
  const rows = Object.keys(runs).map((name) => [
    name,
    large.times[name].toFixed(0),
    (large.times[name] / small.times[name]).toFixed(1),
    String(small.peaks[name]),
    String(large.peaks[name]),
  ]);
  printTable(
    'Ten times the tree',
    ['run', 'ms', 'x the time', 'peak MB, the tree', 'peak MB, ten times'],
    rows,
  );
}

/** `measure` is given a function that runs a script beside the tree, and gives its peak memory in MB. */
export function withTree(copies, measure) {
  const cwd = mkdtempSync(join(tmpdir(), 'alphaname-bench-'));
  const files = [...INPUTS["three's src/"](), ...INPUTS["RxJS's src/"]()];
  const run = (...args) => {
    // Variables such as NODE_EXTRA_CA_CERTS slow every start, which would flatter the ratios.
    const options = { cwd, env: {}, maxBuffer: Infinity };
    const { status, stderr } = spawnSync(
      process.execPath,
      ['-r', resolve('./record-peak.cjs'), ...args],
      options,
    );
    if (status !== 0 && !(status === 1 && args.includes('--check')))
      throw new Error(`${args.join(' ')} failed: ${stderr}`);
    return Number(readFileSync(join(cwd, 'peak.txt'), 'utf8'));
  };
  try {
    for (let copy = 0; copy < copies; copy++) {
      for (const { filename, text } of files) {
        const path = join(cwd, 'tree', String(copy), filename);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text);
      }
    }
    return measure(run, copies * files.length);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
