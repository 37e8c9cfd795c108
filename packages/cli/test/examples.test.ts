// Each example is run as its README says, in a copy of its folder.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, Project } from './project';

function follow(example: string): { project: Project; stdout: string; stderr: string } {
  const project = new Project();
  cpSync(join(__dirname, '../../../examples', example), project.root, { recursive: true });
  const script = /```sh\n([^]*?)```/.exec(project.read('README.md'))![1]!;
  const { status, stdout, stderr } = project.exec('sh', [
    '-ec',
    script.replace('../../packages/cli/bin/alphaname.js', '"$0"'),
    BIN,
  ]);
  expect(status).toBe(0);
  return { project, stdout, stderr };
}

test('the codemod from the command', () => {
  const { project, stdout } = follow('codemod-command');
  expect(stdout).toContain("+import { mean_of, range_of } from './stats.mjs';");
  expect(stdout).toContain('+export function mean_of(list_) {');
  expect(stdout).toContain('+  return { from: from_, to };');
  expect(stdout).toMatch(/^18 to 24, mean 21$/m);
  expect(project.read('input/stats.mjs')).toContain('meanOf(list)');
});

test('the codemod from a rename function', () => {
  const { project, stdout, stderr } = follow('codemod-function');
  expect(project.read('output/cart.mjs')).toMatch(/describe\(prices, currency_\)[^]*\{ numTotal: total,/);
  expect(stdout).toContain(project.exec(process.execPath, ['input/cart.mjs']).stdout);
  expect(stderr).toContain('warning[name-taken]');
});
