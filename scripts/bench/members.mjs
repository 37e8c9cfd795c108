// `--members rename` beside `tsc --noEmit`, each in a fresh process, on the sources of three libraries.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawnSync } from 'node:child_process';
import { median, printTable } from './measure.mjs';
import { copyLibrary, LIBRARIES, shareRenamed } from './members-libraries.cjs';

const ALPHANAME = fileURLToPath(new URL('../../packages/cli/bin/alphaname.js', import.meta.url));
const FLAGS = '--target python --style idiomatic --members rename --format json --out-dir';
const TSC = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
const PRINT_PEAK = `data:text/javascript,
  import { writeSync } from 'node:fs';
  import { peakMegabytes } from '${new URL('measure.mjs', import.meta.url)}';
  process.on('exit', () => writeSync(3, String(peakMegabytes())));`;

/** Each of these runs takes seconds. */
const MOST_ROUNDS = 3;

export function benchMembers({ rounds }) {
  const scratch = mkdtempSync(join(tmpdir(), 'alphaname-bench-'));
  try {
    const cases = [...LIBRARIES.map((library) => [library, 1]), ['mobx', 10]];
    const rows = cases.map(([library, copies]) => {
      const cwd = copyLibrary(library, join(scratch, `${library}-${copies}`), copies);
      const runs = Array.from({ length: copies > 1 ? 1 : Math.min(rounds, MOST_ROUNDS) }, (_, round) => ({
        tsc: measure([TSC, '--noEmit'], cwd),
        ours: measure([ALPHANAME, 'src', ...FLAGS.split(' '), `${cwd}-out${round}`], cwd),
      }));
      const { renames, diagnostics } = JSON.parse(runs[0].ours.stdout);
      const error = diagnostics.find(({ severity }) => severity === 'error');
      if (error) throw new Error(`${library}: ${error.message}`);
      const [tsc, ours] = ['tsc', 'ours'].map((tool) => ({
        ms: median(runs.map((run) => run[tool].ms)),
        megabytes: median(runs.map((run) => run[tool].megabytes)),
      }));
      return [
        copies > 1 ? `${library}, ${copies} times` : library,
        `${Math.round(100 * shareRenamed(cwd, renames))}%`,
        tsc.ms.toFixed(0),
        (ours.ms / tsc.ms).toFixed(2),
        String(tsc.megabytes),
        (ours.megabytes / tsc.megabytes).toFixed(2),
      ];
    });
    printTable(
      'Members, against tsc --noEmit',
      ['input', 'renamed', 'tsc ms', 'x time', 'tsc MB', 'x peak memory'],
      rows,
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** The status is not looked at, because tsc finds errors in sources that were written for an older version. */
function measure(args, cwd) {
  const start = performance.now();
  const { stdout, output } = spawnSync(process.execPath, ['--import', PRINT_PEAK, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  return { ms: performance.now() - start, megabytes: Number(output[3]), stdout };
}
