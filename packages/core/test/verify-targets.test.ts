import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { root } from './support';

/** Runs the script, after a line of code that may tamper with the data. */
function verify(args: string[], { tamper = '', PATH = process.env.PATH } = {}): [number | null, string] {
  const script = `const data = require('@alphaname/core/internal').builtInTarget('es3'); ${tamper};
    require('./scripts/verify-targets');`;
  const options = { cwd: root, env: { ...process.env, PATH }, encoding: 'utf8' } as const;
  const { status, stdout } = spawnSync(process.execPath, ['-e', script, '--', ...args], options);
  return [status, stdout];
}

test('a missing compiler is skipped, never passed, and is a failure on demand', () => {
  const skipped = expect.stringContaining('0 passed, 0 failed, 1 skipped');
  expect(verify(['go'], { PATH: root })).toEqual([0, skipped]);
  expect(verify(['go', '--no-skip'], { PATH: root })).toEqual([1, skipped]);
  expect(verify(['go', '--missing-packages'], { PATH: root })).toEqual([0, 'golang-go\n']);
});

test('a padded keyword and a missing one are both caught', () => {
  const [status, output] = verify(['es3'], {
    tamper: "data.keywords[data.keywords.indexOf('goto')] = 'banana'",
  });
  for (const folder of new Set(output.match(/\S*alphaname-es3-\w+/g))) rmSync(folder, { recursive: true });
  expect(status).toBe(1);
  expect(output).toContain("accepted the variable 'banana'");
  expect(output).toContain("The keyword 'goto' is reserved");
});
