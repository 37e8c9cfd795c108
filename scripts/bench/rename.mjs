// `alphaname rename` beside ts-morph, each in a fresh process. Neither writes its result.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { interleave, printTable } from './measure.mjs';
import { copyLibrary } from './members-libraries.cjs';
import { COPIES, withTree } from './tree.mjs';

const { resolve } = createRequire(import.meta.url);
const ALPHANAME = resolve('../../packages/cli/bin/alphaname.js');
const TS_MORPH = resolve('./ts-morph-rename.cjs');

/** ts-morph takes seconds. */
const MOST_ROUNDS = 3;

export function benchRename({ rounds }) {
  const compare = (title, baseline, jobs) => {
    const times = interleave(jobs, Math.min(rounds, MOST_ROUNDS), { budget: Infinity });
    const rows = Object.entries(times).map(([name, time]) => [
      name,
      time.toFixed(0),
      (time / times[baseline]).toFixed(2),
    ]);
    printTable(title, ['run', 'ms', `x ${baseline}`], rows);
  };

  withTree(COPIES, (run, files) => {
    // ts-morph renames the export in one copy of the sources, and a bare name renames it in all of them.
    const file = 'tree/0/rxjs/src/internal/util/isFunction.ts';
    compare(`One export, in ${files} files`, 'the floor', {
      'the floor': () => run(resolve('./each-file.cjs'), 'parse'),
      'rename isFunction=isCallable': () => run(ALPHANAME, 'rename', 'isFunction=isCallable'),
      'ts-morph': () => run(TS_MORPH, 'tree/**/*.{js,ts}', file, 'isFunction', 'isCallable'),
    });
  });

  const cwd = copyLibrary('rxjs', mkdtempSync(join(tmpdir(), 'alphaname-bench-')));
  const start = (...args) => spawnSync(process.execPath, args, { cwd, env: {}, maxBuffer: Infinity });
  const run = (...args) => {
    const { status, stderr } = start(...args);
    if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  };
  try {
    const [file, member] = ['src/internal/Subscriber.ts', 'Subscriber.isStopped'];
    compare("One member, in RxJS's sources", 'tsc --noEmit', {
      // It finds errors in sources that were written for an older version.
      'tsc --noEmit': () => start(resolve('typescript/lib/tsc.js'), '--noEmit'),
      [`rename ${member}=hasStopped`]: () => run(ALPHANAME, 'rename', `${member}=hasStopped`),
      'ts-morph': () => run(TS_MORPH, 'tsconfig.json', file, member, 'hasStopped'),
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
