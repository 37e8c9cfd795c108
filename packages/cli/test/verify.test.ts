import { existsSync } from 'node:fs';
import { expectError, Project, PYTHON } from './project';

const STYLE = ['src', ...PYTHON, '--style', 'idiomatic'];
const WRITE = [...STYLE, '--write'];
const STEPS = Array.from({ length: 12 }, (_, n) => `export function stepNumber${n}(firstInput) {}\n`).join(
  '',
);
const CHECK = 'node check.txt';

/** The check is in a file that no analysis reads. It sees the functions' `names`, and its own `run`, from 1. */
function projectWith(check: string): Project {
  return new Project({
    'src/steps.mjs': STEPS,
    'src/other.mjs': 'let otherName = 1;\n',
    'check.txt': `const fs = require('fs'); fs.appendFileSync('runs', '.');
      const run = fs.readFileSync('runs').length;
      import('./src/steps.mjs').then(async (all) => {
        const names = Object.values(all).map(({ name }) => name), has = (n) => names.includes('stepNumber' + n);
        ${check}
      });`,
  });
}

test('the culprit stays, all else changes, and the map records just that', () => {
  const project = projectWith(`if (!has(7)) { console.log('seven is gone'); process.exit(3); }`);
  const before = project.snapshot('src');
  const { status, stderr } = project.run(...WRITE, '--verify', CHECK, '--map', 'names.json');
  expect(status).toBe(0);
  expect(project.read('src/steps.mjs').match(/function stepNumber\d+\(\w+/g)).toEqual([
    'function stepNumber7(first_input',
  ]);
  expect(stderr).toMatch(
    /failed-check\]: 'stepNumber7' is not renamed to 'step_number7'.*exited with 3:\n\s+seven is gone/,
  );
  expect(stderr).toContain('export function stepNumber7(firstInput)');
  expect(stderr).toContain('"keep": ["stepNumber7"]');
  expect(stderr).toContain(`The check ran ${project.read('runs').length} times`);
  const after = project.snapshot('src');

  expect(project.run('--undo', 'names.json').status).toBe(0);
  expect(project.snapshot('src')).toEqual(before);
  expect(project.run(...WRITE, '--verify', CHECK, '--keep', 'stepNumber7').stderr).toContain('ran 2 times');
  expect(project.snapshot('src')).toEqual(after);
});

test('a name that the failure mentions is tried first, and standard output stays JSON', () => {
  const project = projectWith(
    `console.log('stepNumber' + 1); if (!has(7)) throw new Error(names.find((n) => /7/.test(n)));`,
  );
  const { stdout } = project.run(...WRITE, '--verify', CHECK, '--format', 'json');
  expect(JSON.parse(stdout)).toMatchObject({ diagnostics: [{ code: 'failed-check', name: 'stepNumber7' }] });
  expect(project.read('runs')).toHaveLength(6);
});

test('at the bound, the files are those that last passed', () => {
  const project = projectWith(`process.exit(has(9) ? 0 : 1);`);
  const { status, stderr } = project.run(...WRITE, '--verify', CHECK, '--verify-runs', '4');
  expect([status, project.read('runs').length]).toEqual([0, 4]);
  expect(stderr).toContain('unfinished-search');
  expect(project.read('src/steps.mjs')).toContain('step_number0');
  expect(project.exec(process.execPath, ['check.txt']).status).toBe(0);
});

test('files that the check makes are not renamed by later trials', () => {
  const project = projectWith(
    `fs.writeFileSync('src/made.mjs', 'let madeName = ' + run); process.exit(has(3) ? 0 : 1);`,
  );
  expect(project.run(...WRITE, '--verify', CHECK).status).toBe(0);
  expect(project.read('src/made.mjs')).toContain('madeName');
});

test.each([[[]], [['--members', 'rename']]])('quoting can be the culprit, with %j', (flags) => {
  const project = new Project({
    'src/a.mjs': 'const mail = { from: 1 }, myList = Array.of(mail.from);\n',
    'lint.txt': `process.exit(+!require('fs').readFileSync('src/a.mjs', 'utf8').includes('mail.from)'))`,
  });
  const { stderr } = project.run(...WRITE, ...flags, '--quote', '--verify', 'node - < lint.txt');
  expect(project.read('src/a.mjs')).toBe('const mail = { from: 1 }, my_list = Array.of(mail.from);\n');
  expect(stderr).toContain("'from' is not quoted");
});

test.each([
  ['a swap survives the search', ['stepNumber1=stepNumber2', 'stepNumber2=stepNumber1'], [2, 1, 3]],
  ['a chain is taken back whole', ['stepNumber1=stepNumber3'], [1, 2, 3]],
  ['a request that needs the culprit goes too', ['src/steps.mjs:2:17=stepNumber3'], [1, 2, 3]],
])('under rename, %s', (_, pairs, numbers) => {
  const project = projectWith('process.exit(names.includes("thr" + "ee") ? 1 : 0)');
  const all = [...pairs, 'stepNumber3=three', 'otherName=changed'];
  expect(project.run('rename', ...all, '--write', '--verify', CHECK).status).toBe(1);
  expect(project.read('src/steps.mjs').match(/\d+/g)!.slice(1, 4).map(Number)).toEqual(numbers);
  expect(project.read('src/other.mjs')).toContain('changed');
});

test('a private name or a label can be the culprit, and is reported once', () => {
  const project = new Project({
    'src/a.mjs': 'class A { #in; }\npass: for (let def; ; ) break pass;\n',
    'lint.txt': `process.exit(+!/#in;[^]*pass:/.test(require('fs').readFileSync('src/a.mjs', 'utf8')))`,
  });
  const { stderr } = project.run(...WRITE, '--quote', '--verify', 'node - < lint.txt');
  expect(project.read('src/a.mjs')).toBe('class A { #in; }\npass: for (let def_; ; ) break pass;\n');
  expect(stderr).toContain('"keep": ["#in", "pass"]');
  expect(stderr).not.toContain("'pass' is a keyword");
});

test('the files may lie outside the working folder', () => {
  const project = projectWith('process.exit(has(3) ? 0 : 1)');
  project.write({ 'tools/notes.txt': '' });
  const args = ['../src', ...WRITE.slice(1), '--verify', `cd .. && ${CHECK}`];
  expect(project.runWith({ cwd: project.path('tools') }, ...args).stderr).toContain('["stepNumber3"]');
  expect(project.read('src/other.mjs')).toContain('other_name');
  expect(existsSync(project.path('.alphaname-trial'))).toBe(false);
});

test('a check may delete the files that it does not know', () => {
  const project = projectWith(
    `fs.rmSync('.alphaname-trial', { force: true }); process.exit(has(3) ? 0 : 1);`,
  );
  expect(project.run(...WRITE, '--verify', CHECK).status).toBe(0);
  expect(project.read('src/other.mjs')).toContain('other_name');
});

test.each([
  [[...STYLE, '--verify', CHECK], '--verify needs --write'],
  [[...WRITE, '--verify', ' '], '--verify takes a command'],
  [[...WRITE, '--verify', CHECK, '--verify-runs', '1'], 'from 2 up'],
  [[...WRITE, '--verify', 'echo broken from the start; exit 4'], /exited with 4:\n\s+broken from the start/],
  [[...WRITE, '--verify', CHECK], 'The check is flaky'],
])('%j is an error, and writes nothing', (args, message) => {
  const project = projectWith('process.exit(run === 1 ? 0 : 1)');
  const before = project.snapshot('src');
  expectError(project.run(...args), message);
  expect(project.snapshot('src')).toEqual(before);
});

test('a config cannot give the command', () => {
  const project = projectWith('');
  project.write({ 'alphaname.config.json': JSON.stringify({ verify: CHECK }) });
  expectError(project.run(...WRITE), "'verify'");
  expect(existsSync(project.path('runs'))).toBe(false);
});

test('a file that changes during a trial is not overwritten', () => {
  const project = projectWith(
    `if (run === 2) { fs.appendFileSync('src/other.mjs', '// mine'); process.exit(1); }`,
  );
  expectError(project.run(...WRITE, '--verify', CHECK), 'a file changed during a trial');
  expect([project.read('src/other.mjs'), project.read('src/steps.mjs')]).toEqual([
    'let other_name = 1;\n// mine',
    STEPS,
  ]);
});

describe('a signal during a trial', () => {
  const signalling = (signal: string) =>
    projectWith(`if (run === 2) {
      fs.writeFileSync('pid', String(process.pid));
      process.on('SIGTERM', () => {});
      process.kill(+process.argv[2], '${signal}');
      if ('${signal}' !== 'SIGKILL') setInterval(() => {}, 1000);
    }`);

  test.each(['SIGINT', 'SIGTERM'])('%s ends the check and restores the files', (signal) => {
    const project = signalling(signal);
    const before = project.snapshot('src');
    expect(project.run(...WRITE, '--verify', `${CHECK} $PPID; true`).stderr).toContain(
      'Every file is as it was',
    );
    expect(project.snapshot('src')).toEqual(before);
    expect(existsSync(project.path('.alphaname-trial'))).toBe(false);
    // It may linger as a zombie, until someone adopts it.
    expect(project.exec('ps', ['-o', 'stat=', '-p', project.read('pid')]).stdout).toMatch(/^(Z.*\s*)?$/);
  });

  test('after SIGKILL, the next run says how to restore them', () => {
    const project = signalling('SIGKILL');
    const before = project.snapshot('src');
    project.run(...WRITE, '--verify', `${CHECK} $PPID`);
    expect(project.snapshot('src')).not.toEqual(before);
    expectError(project.run(...WRITE), "run 'alphaname --undo .alphaname-trial'");
    expect(project.run('--undo', '.alphaname-trial').status).toBe(0);
    expect(project.snapshot('src')).toEqual(before);
    expect(project.run(...WRITE).status).toBe(0);
  });
});
