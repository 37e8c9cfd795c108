// Runs the commands of docs/recipes.md, in a repository where alphaname and Prettier are installed.
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { AFTER, BEFORE, BIN, type Files, Project } from './project';

const page = readFileSync(join(__dirname, '../../../docs/recipes.md'), 'utf8');
const [hook, sarif, formatter, ...untested] = [...page.matchAll(/```sh\n(.*?)```/gs)].map(
  ([, code]) => code!,
);

function repository(files: Files) {
  const project = new Project({
    ...files,
    '.gitignore': 'node_modules',
    'package.json': '{}',
    'alphaname.config.json': '{ "target": "python", "ignore": "vendor" }',
    'node_modules/.bin/.keep': '',
  });
  symlinkSync(BIN, project.path('node_modules/.bin/alphaname'));
  symlinkSync(require.resolve('prettier/bin/prettier.cjs'), project.path('node_modules/.bin/prettier'));
  const shell = (script: string) => project.exec('sh', ['-c', script]);
  shell('git init && git config user.name test && git config user.email test@example.invalid');
  return { project, shell };
}

test('every recipe is tested', () => {
  expect(untested).toEqual([]);
  expect(page).toContain(`- run: ${sarif}`);
});

test('the hook refuses a commit until its names are safe', () => {
  const { project, shell } = repository({ '-a b.mjs': BEFORE, 'vendor/c.js': BEFORE });
  project.write({ '.git/hooks/pre-commit': hook! });
  chmodSync(project.path('.git/hooks/pre-commit'), 0o755);
  const commit = () => shell('git add . && git -c commit.gpgSign=false commit -m Change');
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('-a b.mjs:1:5: rename') });
  project.write({ '-a b.mjs': AFTER });
  expect(commit().status).toBe(0);
  shell('rm ./-a*');
  expect(commit().status).toBe(0);
});

test('CI fails, and leaves its findings', () => {
  const { project, shell } = repository({ 'a.js': BEFORE });
  expect(shell(sarif!).status).toBe(1);
  expect(JSON.parse(project.read('alphaname.sarif')).runs[0].results).toMatchObject([
    { ruleId: 'rename/keyword' },
  ]);
});

test('only the changed files are formatted', () => {
  const { project, shell } = repository({ "it's a.js": 'let   def=1', 'b.js': 'let   b=1' });
  expect(shell(formatter!).status).toBe(0);
  expect([project.read("it's a.js"), project.read('b.js')]).toEqual([AFTER, 'let   b=1']);
  expect(shell(formatter!).status).toBe(0);
});
