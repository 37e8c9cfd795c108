import { AFTER, BEFORE, expectError, Project, PYTHON } from './project';

const FILES = {
  'a.js': 'let def, list, pass; f({ from: 1 }, { from: 2 }, { from: 3 });\n',
  'b.js': 'f({ from: 1 }, { from: 2 }, { is: 3 }); function g(lambda) { eval(""); }\n',
};
const project = new Project(FILES);
const run = (...flags: string[]) => project.run('.', ...PYTHON, ...flags);
const timesSaid = (text: string): number => text.split("'from' is a keyword").length - 1;

test('the members of a pinned export are listed under the line that pins it', () => {
  const project = new Project({
    'src/a.js': 'export const myTable = { firstKey: 1 };\nconsole.log(myTable.firstKey);\n',
    'package.json': '{}',
    'run.sh': 'echo myTable\n',
  });
  const flags = ['--style', 'idiomatic', '--exports', 'rename', '--members', 'rename'];
  expect(project.run('src', ...PYTHON, ...flags).stderr).toContain('pins 2 names: myTable, firstKey');
});

test('a repeated report is shown once, with the text from before the write, and the summary counts it all', () => {
  const { stderr } = new Project(FILES).run('.', ...PYTHON, '--write');
  expect(timesSaid(stderr)).toBe(1);
  expect(stderr).toContain('1 | let def, list');
  expect(stderr).toContain('5 times in 2 files: also at a.js:1:39, a.js:1:52, b.js:1:5 and 1 more');
  expect(stderr).toContain("'is' is a keyword");
  expect(stderr.split('\n').slice(-4)).toEqual([
    'Renames by reason: 2 keyword, 1 builtin.',
    'Pins by cause: 6 member-name, 1 eval.',
    '3 renames in 1 of 2 files; wrote 1 file (7 warnings).',
    '',
  ]);
});

test.each(['--verbose', '--check', '--format=json', '--format=sarif'])('%s keeps every report', (flag) => {
  const { stdout, stderr } = run(flag);
  expect(timesSaid(stdout + stderr)).toBe(5);
});

test('--quiet shows errors and nothing else', () => {
  expect(run('--quiet')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('+let def_'),
  });
  const { status, stderr } = run('--quiet', '--report', 'pinned-binding=error');
  expect(status).toBe(2);
  expect(stderr).toContain('error[pinned-binding]');
  expect(stderr).not.toContain('warning');
  expect(JSON.parse(run('--quiet', '--format=json').stdout).diagnostics).toEqual([]);
});

test('--max-warnings counts every repeat, even under --quiet', () => {
  expect(run('--max-warnings', '7').status).toBe(0);
  expect(run('--max-warnings', '6', '--quiet')).toMatchObject({
    status: 1,
    stderr: 'Found too many warnings: 7, and --max-warnings allows 6.\n',
  });
  expectError(run('--max-warnings', 'few'), 'takes a whole number');
});

test('-l lists the files that change, and fails unless it also writes them', () => {
  const listed = new Project({ 'a b.js': BEFORE, 'clean.js': AFTER });
  const list = (...flags: string[]) => listed.run('.', ...PYTHON, '-l', ...flags);
  expect(list()).toMatchObject({ status: 1, stdout: 'a b.js\n', stderr: '' });
  expect(list('--write')).toMatchObject({ status: 0, stdout: 'a b.js\n' });
  expect(list()).toMatchObject({ status: 0, stdout: '' });
  expectError(list('--check'), 'cannot be used together');
});

test('-l leaves out a file that an error holds back', () => {
  expect(run('-l', '--report', 'member-name=error')).toMatchObject({ status: 2, stdout: '' });
});

test('SARIF doubles the braces of a message', () => {
  const { stdout } = new Project({ 'a.js': 'function f() {' }).run('.', '{}.js', ...PYTHON, '--format=sarif');
  expect(JSON.parse(stdout).runs[0].invocations[0].toolExecutionNotifications[0].message.text).toContain(
    '{{}}.js',
  );
});
