import * as fs from 'node:fs';
import {
  AFTER,
  BEFORE,
  BIN,
  expectError,
  manyPrograms,
  programs,
  Project,
  PYTHON,
  type Result,
} from './project';

const WRITE = ['src', ...PYTHON, '--write', '--map', 'names.json'];

/** Runs the command with a piece of code that goes before each call of a function of `fs`. */
function runWithHook(project: Project, name: string, code: string, ...args: string[]): Result {
  const hook = new Project({
    'hook.cjs': `const fs = require('node:fs'), real = fs.${name}; let calls = 0;
      fs.${name} = (...args) => { calls++; ${code}; return real(...args); };`,
  });
  return project.exec(process.execPath, ['--require', hook.path('hook.cjs'), BIN, ...args]);
}

/** Code for a hook, which fails as the system does when it denies permission. */
function refuseIf(condition: string): string {
  return `if (${condition}) throw Object.assign(new Error('denied'), { code: 'EACCES' })`;
}

test.each([
  ['an unmatched rename', BEFORE, ['--rename', 'nope=q', '--report', 'unmatched-rename=error']],
  ['a syntax error', 'let def = ;', []],
  ['a report', `${BEFORE}({ pass: 1 });`, ['--report', 'member-name=error']],
])('a run that %s holds back leaves no map in the way of the next', (_, text, flags) => {
  const project = new Project({ 'src/a.js': text });
  expectError(project.run(...WRITE, ...flags), 'error[');
  expect(project.snapshot()).toEqual({ 'src/a.js': text });
});

test('a file keeps its mode, and one with nothing to change is not touched', () => {
  const project = new Project({ ...programs('src/run.js', 'src/own.js'), 'src/fine.js': AFTER });
  fs.chmodSync(project.path('src/run.js'), 0o777);
  fs.chmodSync(project.path('src/own.js'), 0o600);
  const stat = (name: string) => fs.statSync(project.path(`src/${name}.js`));
  const { ino, mtimeMs } = stat('fine');
  for (const args of [WRITE, ['--undo', 'names.json']]) {
    expect(project.run(...args).status).toBe(0);
    expect([stat('run').mode & 0o777, stat('own').mode & 0o777]).toEqual([0o777, 0o600]);
    expect(stat('fine')).toMatchObject({ ino, mtimeMs });
  }
});

test("a read-only file is replaced only by a user who may write it, and stays its owner's", () => {
  const project = new Project(programs('src/a.js'));
  const path = project.path('src/a.js');
  const isRoot = process.getuid?.() === 0;
  fs.chmodSync(path, 0o444);
  if (isRoot) fs.chownSync(path, 1234, 1234);
  const { mode, uid, gid } = fs.statSync(path);
  expect([project.run(...WRITE).status, project.read('src/a.js')]).toEqual(isRoot ? [0, AFTER] : [2, BEFORE]);
  expect(fs.statSync(path)).toMatchObject({ mode, uid, gid });
});

test('a symbolic link stays one, and the other name of a hard link keeps the old text', () => {
  const project = new Project(programs('real/a.js'));
  fs.symlinkSync('real/a.js', project.path('link.js'));
  fs.linkSync(project.path('real/a.js'), project.path('store.js'));
  project.run('link.js', ...PYTHON, '--write');
  expect(fs.readlinkSync(project.path('link.js'))).toBe('real/a.js');
  expect(project.snapshot()).toEqual({ 'real/a.js': AFTER, 'store.js': BEFORE });
});

test.each([
  ['between the reading and the writing', 'linkSync'],
  ['while its replacement is being written', 'fchmodSync'],
])('a file that is edited %s keeps the edit', (_, moment) => {
  const project = new Project(programs('src/a.js', 'src/b.js'));
  const result = runWithHook(
    project,
    moment,
    "if (calls === 1) fs.appendFileSync('src/a.js', '// new')",
    ...WRITE,
  );
  expectError(result, 'src/a.js was not written: the file has changed since it was read');
  expect(project.snapshot('src')).toEqual({ 'a.js': `${BEFORE}// new`, 'b.js': AFTER });
});

describe('failing writes', () => {
  const big = `${BEFORE}// ${'x'.repeat(100_000)}\n`;
  /** The system refuses to let any file grow past a few thousand bytes, even to root. */
  const cramped = (project: Project, ...args: string[]) =>
    project.exec('sh', ['-c', 'trap "" XFSZ; ulimit -f 16; exec "$@"', 'sh', process.execPath, BIN, ...args]);

  test('leave that file whole and nothing beside it; the rest is done, and can be undone', () => {
    const project = new Project({ 'src/a.js': big, 'src/b.js': BEFORE });
    expectError(cramped(project, ...WRITE), /Cannot write src\/a\.js: .*EFBIG[^]*wrote 1 file/);
    expect(project.snapshot('src')).toEqual({ 'a.js': big, 'b.js': AFTER });
    expect(project.run('--undo', 'names.json').status).toBe(0);
    expect(project.snapshot('src')).toEqual({ 'a.js': big, 'b.js': BEFORE });
  });

  test('of the map stop the run before any file is written', () => {
    const project = new Project(manyPrograms(100));
    expectError(cramped(project, ...WRITE), 'Cannot write names.json');
    expect(project.snapshot()).toEqual(manyPrograms(100));
  });

  test('of every file leave no map', () => {
    const project = new Project({ 'src/a.js': big });
    expectError(cramped(project, ...WRITE), 'Cannot write src/a.js');
    expect(project.snapshot()).toEqual({ 'src/a.js': big });
  });

  test('of only the source map keep the map, which undoes the file', () => {
    const project = new Project(programs('src/a.js'));
    const result = runWithHook(project, 'renameSync', refuseIf('calls === 2'), ...WRITE, '--source-map');
    expectError(result, 'Cannot write src/a.js.map');
    expect(project.read('src/a.js')).toBe(AFTER);
    project.run('--undo', 'names.json');
    expect(project.snapshot('src')).toEqual(programs('a.js'));
  });

  describe('under --exports rename', () => {
    const files = {
      'src/a.mjs': 'export const def = 1;',
      'src/s/b.mjs': "import { def } from '../a.mjs';",
    };
    const args = [...WRITE, '--exports', 'rename'];

    test.each(['b.mjs', 's'])('are foreseen if %s is read-only, and no file is touched', (name) => {
      const project = new Project(files);
      const { ino, mtimeMs } = fs.statSync(project.path('src/a.mjs'));
      // Root may write anything, so the refusal is staged.
      const refusal = refuseIf(`require('node:path').basename(args[0]) === '${name}'`);
      const result = runWithHook(project, 'accessSync', refusal, ...args);
      expectError(result, /Cannot write src\/s\/b\.mjs[^]*Nothing was written/);
      expect(project.snapshot()).toEqual(files);
      expect(fs.statSync(project.path('src/a.mjs'))).toMatchObject({ ino, mtimeMs });
    });

    test.each(['1', '2'])('take back the other files, their source maps and the map, in %s jobs', (jobs) => {
      const project = new Project(files);
      const refusal = refuseIf("args[1].endsWith('b.mjs')");
      const result = runWithHook(project, 'renameSync', refusal, ...args, '--source-map', '--jobs', jobs);
      expectError(result, /Cannot write src\/s\/b\.mjs[^]*Nothing was written/);
      expect(project.snapshot()).toEqual(files);
    });

    test('keep the map if a file cannot be taken back', () => {
      const project = new Project(files);
      const result = runWithHook(project, 'renameSync', refuseIf('calls > 1'), ...args);
      expectError(result, /Cannot write src\/a\.mjs[^]*wrote 1 file/);
      expect(project.run('--undo', 'names.json').status).toBe(0);
      expect(project.snapshot()).toEqual({ ...files, 'names.json': expect.any(String) });
    });
  });

  test('to --out-dir are told', () => {
    expectError(
      new Project({ ...programs('src/a.js'), out: '' }).run('src', ...PYTHON, '--out-dir', 'out'),
      'Cannot write out/a.js',
    );
  });
});

test.each(['SIGINT', 'SIGTERM'])(
  '%s lets a write or an undo finish, says so, and ends the command',
  (signal) => {
    const project = new Project(manyPrograms(5));
    const interrupt = `if (calls === 2) process.kill(process.pid, '${signal}')`;
    for (const [args, text] of [
      [WRITE, AFTER],
      [['--undo', 'names.json'], BEFORE],
    ] as const) {
      const { status, stderr } = runWithHook(project, 'renameSync', interrupt, ...args);
      expect([status, stderr]).toEqual([
        null,
        expect.stringMatching(`5 files.\n${signal} .* finished first`),
      ]);
      expect(Object.values(project.snapshot('src'))).toEqual(Array(5).fill(text));
    }
  },
);

describe('SIGKILL', () => {
  const files = manyPrograms(20);
  const kill = (call: number) => `if (calls === ${call}) process.kill(process.pid, 'SIGKILL')`;
  const countOf = (project: Project, text: string) =>
    Object.keys(files).filter((name) => project.read(name) === text).length;

  test.each([
    ['with the first file half made', 'writeFileSync', 2, 0],
    ['with the eighth ready to move', 'renameSync', 8, 7],
  ])('%s leaves each file whole, and the run can be undone', (_, moment, call, written) => {
    const project = new Project(files);
    expect(runWithHook(project, moment, kill(call), ...WRITE).status).toBeNull();
    expect([countOf(project, AFTER), countOf(project, BEFORE)]).toEqual([written, 20 - written]);
    expect(Object.keys(project.snapshot('src'))).toHaveLength(21);

    expect(project.run('--undo', 'names.json').status).toBe(0);
    expect(project.snapshot()).toEqual({ ...files, 'names.json': expect.any(String) });
  });

  test('before the map is in place leaves no map and no change, and the next run tidies up', () => {
    const project = new Project(files);
    expect(runWithHook(project, 'linkSync', kill(1), ...WRITE).status).toBeNull();
    expect(countOf(project, BEFORE)).toBe(20);
    expect(project.run(...WRITE).status).toBe(0);
    expect(fs.readdirSync(project.root).sort()).toEqual(['names.json', 'src']);
  });

  test('in an undo is mended by another undo', () => {
    const project = new Project(files);
    project.run(...WRITE);
    expect(runWithHook(project, 'renameSync', kill(5), '--undo', 'names.json').status).toBeNull();
    expect(project.run('--undo', 'names.json').stderr).toBe('Restored 16 of 20 files; 4 needed nothing.\n');
    expect(project.snapshot()).toEqual({ ...files, 'names.json': expect.any(String) });
  });
});

test('output in which a name means something else is an internal error, and the file stays', () => {
  // A small file's tree comes from the parser as JSON. In the output's tree, this makes the new name capture.
  const sabotage = `
    const { parse } = JSON;
    JSON.parse = (text, ...rest) => parse(text.replace(/"name":"inner_"/g, '"name":"outer"'), ...rest);`;
  const source = 'let outer; function f(inner) { return outer + inner; }';
  const project = new Project({ 'a.js': source, 'hook.cjs': sabotage });
  const args = ['--require', './hook.cjs', BIN, 'a.js', '--reserved', 'inner', '--write'];
  expectError(project.exec(process.execPath, args), /a\.js.*error\[internal\]/);
  expect(project.read('a.js')).toBe(source);
});
