// `--naming eslint --write` beside ESLint, which only reports, each in a fresh process, on the sources of three libraries.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { interleave, node, printTable } from './measure.mjs';
import { LIBRARIES } from './members-libraries.cjs';
import { copyLinted, ESLINT } from './naming-libraries.cjs';

const ALPHANAME = fileURLToPath(new URL('../../packages/cli/bin/alphaname.js', import.meta.url));
const FIX = [ALPHANAME, ...'src --naming eslint --exports rename --write'.split(' ')];

/** Each of these runs takes seconds. */
const MOST_ROUNDS = 3;

export function benchNaming({ rounds, inputs }) {
  const scratch = mkdtempSync(join(tmpdir(), 'alphaname-bench-'));
  try {
    const libraries = LIBRARIES.filter((name) => inputs?.some((text) => name.includes(text)) ?? true);
    const rows = libraries.map((library) => {
      let cwd;
      const prepare = () => (cwd = copyLinted(library, mkdtempSync(join(scratch, library))));
      const jobs = {
        // It exits with 1, as it has reports.
        eslint: () => spawnSync(process.execPath, [ESLINT, 'src'], { cwd, stdio: 'ignore' }),
        exports: () => node(FIX, { cwd }),
        members: () => node([...FIX, '--members', 'rename'], { cwd }),
      };
      const { eslint, exports, members } = interleave(jobs, Math.min(rounds, MOST_ROUNDS), { prepare });
      return [library, eslint.toFixed(0), (exports / eslint).toFixed(2), (members / eslint).toFixed(2)];
    });
    const header = ['input', 'ESLint ms', 'x time, bindings and exports', 'x time, members too'];
    printTable('Fixing names, against ESLint reporting them', header, rows);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
