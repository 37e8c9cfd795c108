// Renames every binding of test262's language tests, and checks that each test still passes.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { listTests } from './test262.mjs';

const USAGE =
  'Usage: npm run conformance -- <a checkout of tc39/test262> [--only TEXT] [--strict] [--target NAME] [--quote] [--jobs N]';
const LEAST_SHARE_CHANGED = 0.97;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    strict: { type: 'boolean' },
    target: { type: 'string' },
    quote: { type: 'boolean' },
    jobs: { type: 'string' },
  },
});
const checkout = resolve(process.env.INIT_CWD ?? '.', positionals[0] ?? '');
const jobs = Number(options.jobs ?? availableParallelism());
if (positionals.length !== 1 || !(jobs >= 1) || !existsSync(resolve(checkout, 'harness/assert.js'))) {
  console.error(USAGE);
  process.exit(2);
}

const paths = listTests(checkout).filter((path) => path.includes(options.only));
// Neighbouring tests take about as long, so the shards are even if the tests are dealt out in turn.
const shards = Array.from({ length: jobs }, async (_, shard) => {
  const share = paths.filter((_, index) => index % jobs === shard);
  const workerData = { checkout, paths: share, options: { ...options } };
  const [verdicts] = await once(
    new Worker(new URL('worker.mjs', import.meta.url), { workerData }),
    'message',
  );
  return verdicts;
});
const verdicts = (await Promise.all(shards)).flat().sort((a, b) => (a.path < b.path ? -1 : 1));

let holds = verdicts.length > 0;
console.log(`${verdicts.length} tests pass on Node.js ${process.versions.node} before renaming.`);
for (const route of ['text', 'plugin']) {
  const counts = { passed: 0, broken: 0, refused: 0, beyondBabel: 0 };
  let bindings = 0;
  let changed = 0;
  const byQuoting = { quoted: 0, private: 0, label: 0 };
  for (const { path, isFree, routes } of verdicts) {
    const verdict = routes[route];
    counts[verdict.outcome]++;
    if (verdict.problem) console.log(`  ${route} ${verdict.outcome} ${path}: ${verdict.problem}`);
    for (const { kind } of verdict.renames ?? []) {
      if (kind in byQuoting) byQuoting[kind]++;
      else if (isFree) changed++;
    }
    if (isFree && verdict.renames) bindings += verdict.bindings;
  }
  const excused = counts.beyondBabel ? `, ${counts.beyondBabel} that Babel alone cannot parse or print` : '';
  console.log(
    `${route}: ${counts.passed} pass, ${counts.broken} broken, ${counts.refused} refused${excused}; ` +
      `${changed} of ${bindings} bindings changed (${((100 * changed) / (bindings || 1)).toFixed(2)}%)`,
  );
  holds &&= counts.broken + counts.refused === 0 && changed >= LEAST_SHARE_CHANGED * bindings;
  if (!options.quote) continue;
  console.log(
    `  ${byQuoting.quoted} names quoted; ${byQuoting.private} private names and ${byQuoting.label} labels renamed`,
  );
  holds &&= byQuoting.quoted > 0;
}

const disagreements = verdicts.filter(({ routes: { text, plugin } }) => {
  return text.renames && plugin.renames && !isDeepStrictEqual(text.renames, plugin.renames);
});
for (const { path } of disagreements) console.log(`  the routes choose different names for ${path}`);
console.log(`The routes disagree on ${disagreements.length} tests.`);
process.exitCode = holds && disagreements.length === 0 ? 0 : 1;
