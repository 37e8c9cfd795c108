import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { INPUTS } from './inputs.mjs';
import { interleave, node, printTable } from './measure.mjs';

const { resolve } = createRequire(import.meta.url);
const ALPHANAME = resolve('../../packages/cli/bin/alphaname.js');
const TREE_SIZE = 10_000;

export function benchCommand({ rounds }) {
  const cwd = mkdtempSync(join(tmpdir(), 'alphaname-bench-'));
  try {
    benchStartUp(cwd, rounds);
    benchRewrite(cwd, Math.min(rounds, 3));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function benchStartUp(cwd, rounds) {
  writeFileSync(
    join(cwd, 'small.js'),
    'export function span(from, list) {\n  return { from, len: list.length };\n}\n',
  );
  // Variables such as NODE_EXTRA_CA_CERTS slow every start, which would flatter the ratio.
  const options = { cwd, env: {} };
  const jobs = {
    'node -e 0': () => node(['-e', '0'], options),
    alphaname: () => node([ALPHANAME, 'small.js', '--target', 'python'], options),
  };
  printRatios('The command on one small file', interleave(jobs, rounds * 5));
}

function benchRewrite(cwd, rounds) {
  const files = INPUTS["three's src/"]();
  const writeTree = () => {
    for (let index = 0; index < TREE_SIZE; index++) {
      const { filename, text } = files[index % files.length];
      const path = join(cwd, 'tree', String(Math.floor(index / files.length)), filename);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
  };
  const alphaname = (...flags) =>
    node([ALPHANAME, 'tree', '--rename', 'x=posX,y=posY', '--write', ...flags], { cwd });
  const transform = resolve('./jscodeshift-transform.cjs');
  const jobs = {
    alphaname: () => alphaname(),
    'alphaname --jobs 1': () => alphaname('--jobs', '1'),
    jscodeshift: () =>
      node(
        [
          resolve('jscodeshift/bin/jscodeshift.js'),
          '--cpus',
          String(availableParallelism()),
          '-t',
          transform,
          'tree',
        ],
        { cwd },
      ),
  };
  printRatios(
    `${TREE_SIZE} files, copies of three's src/, renamed in place`,
    interleave(jobs, rounds, { prepare: writeTree }),
  );
}

function printRatios(title, times) {
  const [base] = Object.values(times);
  const rows = Object.entries(times).map(([name, time]) => [name, time.toFixed(0), (time / base).toFixed(2)]);
  printTable(title, ['command', 'ms', 'ratio'], rows);
}
