import * as fs from 'node:fs';
import { readNameMap } from 'alphaname';
import { BIN, expectError, Project, type Result } from './project';

const FILES = {
  'package.json': '{}',
  '.gitignore': 'cache\n',
  'main.js': `console.log(require('./a'), require('./b'), require('./Lib/deep/c'), require('./d'));\n`,
  'a.js': 'module.exports = 1;\n',
  'b.js': 'module.exports = 2;\n',
  'd.js': 'module.exports = 4;\n',
  'Lib/deep/c.js': `module.exports = require('../../a') + 2;\n`,
  'Lib/logo.png': '\0\x01',
};
/** A swap, a change of case, and a move into new folders. */
const MOVES = ['rename', 'a.js=b.js', 'b.js=a.js', './Lib=./lib', 'd.js=e/f/d.js'];
const WRITE = [...MOVES, '--write', '--map', 'names.json'];

/** Each entry with its mode and its content. */
function treeOf(project: Project): Record<string, unknown> {
  const contents = project.snapshot();
  const names = fs.readdirSync(project.root, { recursive: true }) as string[];
  return Object.fromEntries(
    names
      .filter((name) => !/^(names\.json|\.git(\/|$))/.test(name))
      .map((name) => [name, [fs.lstatSync(project.path(name)).mode, contents[name]]]),
  );
}

function runAfter(hook: string, project: Project, ...args: string[]): Result {
  const path = new Project({ 'hook.cjs': `const fs = require('node:fs'); ${hook}` }).path('hook.cjs');
  return project.exec(process.execPath, ['--require', path, BIN, ...args]);
}

const output = (project: Project) => project.exec(process.execPath, ['main.js']).stdout;

test('a folder takes its assets, links, modes and ignored files, and the undo brings all back', () => {
  const project = new Project({ ...FILES, 'Lib/cache/x': '' });
  fs.mkdirSync(project.path('Lib/empty'));
  fs.symlinkSync('deep/c.js', project.path('Lib/link.js'));
  fs.chmodSync(project.path('Lib/deep/c.js'), 0o755);
  fs.chmodSync(project.path('Lib/deep'), 0o700);
  const before = treeOf(project);

  expect(project.run(...WRITE).status).toBe(0);
  expect(output(project)).toBe('1 2 3 4\n');
  const after = treeOf(project);
  expect(Object.keys(after).filter((name) => name.startsWith('Lib'))).toEqual([]);
  for (const name of ['', '/deep', '/cache/x', '/empty', '/link.js', '/logo.png'])
    expect(after[`lib${name}`]).toEqual(before[`Lib${name}`]);
  expect(fs.statSync(project.path('lib/deep/c.js')).mode & 0o777).toBe(0o755);
  expect(readNameMap(project.path('names.json')).moves).toContainEqual({ from: 'd.js', to: 'e/f/d.js' });

  for (let time = 0; time < 2; time++) expect(project.run('--undo', 'names.json').status).toBe(0);
  expect(treeOf(project)).toEqual(before);
});

test('git applies the diff, even one that is made in a folder below its top', () => {
  const nested = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`my app/${name}`, text]));
  const [written, patched] = [new Project(nested), new Project(nested)];
  for (const project of [written, patched]) {
    fs.chmodSync(project.path('my app/d.js'), 0o755);
    project.exec('git', ['init', '--quiet']);
  }
  written.runWith({ cwd: written.path('my app') }, ...MOVES, '--write');
  const cwd = patched.path('my app');
  const { bytes: input } = patched.runWith({ cwd }, ...MOVES);
  expect(patched.exec('git', ['apply'], { cwd, input }).status).toBe(0);
  expect(treeOf(patched)).toEqual(treeOf(written));
  expect(fs.existsSync(patched.path('my app/e/f/d.js'))).toBe(true);
});

test('on a file system that ignores case, a change of case works, and another case is not overwritten', () => {
  const ignoringCase = `
    const { join, dirname, basename, resolve } = require('node:path'), list = fs.readdirSync;
    const find = (path) => {
      if (dirname(path) === path) return path;
      const folder = find(dirname(path));
      let names = [];
      try { names = list(folder); } catch {}
      return join(folder, names.find((name) => name.toLowerCase() === basename(path).toLowerCase()) ?? basename(path));
    };
    const { native } = fs.realpathSync;
    fs.realpathSync.native = (path) => native(find(resolve(path)));
    for (const name of 'access exists lstat stat mkdir rmdir open readFile readdir rename chmod'.split(' ')) {
      const real = fs[name + 'Sync'];
      fs[name + 'Sync'] = (...args) =>
        real(...args.map((arg, index) => typeof arg === 'string' && index < (name === 'rename' ? 2 : 1) ? find(resolve(arg)) : arg));
    }`;
  const project = new Project(FILES);
  const before = treeOf(project);
  expectError(runAfter(ignoringCase, project, 'rename', 'a.js=B.js', '--write'), 'nothing is overwritten');
  expect(runAfter(ignoringCase, project, ...WRITE, 'main.js=Main.js').status).toBe(0);
  expect(project.exec(process.execPath, ['Main.js']).stdout).toBe('1 2 3 4\n');
  expect(runAfter(ignoringCase, project, '--undo', 'names.json').stderr).toMatch(/^Restored (\d+) of \1/);
  expect(treeOf(project)).toEqual(before);
});

describe('a run that stops halfway', () => {
  const atStep = (step: number, code: string) => `let steps = 0;
    for (const name of ['renameSync', 'mkdirSync', 'rmdirSync']) {
      const real = fs[name];
      fs[name] = (...args) => { if (!args[1]?.recursive && ++steps === ${step}) ${code}; return real(...args); };
    }`;
  const KILL = `process.kill(process.pid, 'SIGKILL')`;
  // Two patches, four moves that leave, two new folders, a move, two removed folders, and the four that arrive.
  const STEPS = [2, 4, 7, 9, 11, 13, 16];

  test.each(STEPS)('is undone after a kill at step %i, even if the undo is killed too', (step) => {
    const project = new Project(FILES);
    const before = treeOf(project);
    expect(runAfter(atStep(step, KILL), project, ...WRITE).status).toBe(null);
    runAfter(atStep(step >> 1, KILL), project, '--undo', 'names.json');
    expect(project.run('--undo', 'names.json').status).toBe(0);
    expect(treeOf(project)).toEqual(before);
  });

  test('is finished if it is only interrupted', () => {
    const project = new Project(FILES);
    const { stderr } = runAfter(atStep(4, `process.kill(process.pid, 'SIGINT')`), project, ...WRITE);
    expect([stderr, output(project)]).toEqual([expect.stringContaining('finished first'), '1 2 3 4\n']);
    expect(fs.existsSync(project.path('e/f/d.js'))).toBe(true);
  });

  test.each([2, 9, 16])('takes itself back if step %i fails', (step) => {
    const project = new Project(FILES);
    const before = treeOf(project);
    const refuse = `throw Object.assign(new Error('denied'), { code: 'EACCES' })`;
    expectError(runAfter(atStep(step, refuse), project, ...WRITE), 'error[');
    expect(treeOf(project)).toEqual(before);
    expect(fs.existsSync(project.path('names.json'))).toBe(false);
  });
});

test.each([
  ['a moved file was edited', { 'e/f/d.js': '// mine' }, 'edited since'],
  ['an old place is taken', { 'd.js': '// mine' }, 'nothing is overwritten'],
])('the undo restores nothing if %s', (_, files, message) => {
  const project = new Project(FILES);
  project.run(...WRITE);
  project.write(files);
  const edited = treeOf(project);
  expectError(project.run('--undo', 'names.json'), message);
  expect(treeOf(project)).toEqual(edited);
});

test.each([
  ['a.js=b.js', 'that name is taken'],
  ['a.js=b.js/c.js', 'b.js is in the way'],
  ['a.js=x.js b.js=x.js', 'is to become x.js'],
  ['Lib/deep/cc.js=x.js', "Did you mean 'Lib/deep/c.js'"],
  ['a.js=../a.js', "among the repository's files"],
  ["a.js=it's.js", 'has a quote'],
])('%s is refused, and nothing changes', (requests, message) => {
  const project = new Project(FILES);
  expectError(project.run('rename', ...requests.split(' '), '--write'), message);
  expect(project.snapshot()).toEqual(FILES);
});

test('a file goes into a folder that is named with a slash', () => {
  const project = new Project(FILES);
  expect(project.run('rename', 'a.js=Lib/', 'b.js=new/', '--write').status).toBe(0);
  expect(Object.keys(project.snapshot())).toEqual(expect.arrayContaining(['Lib/a.js', 'new/b.js']));
});

test('a map with no move has the version that the first release reads', () => {
  const project = new Project({ 'a.js': 'let one;' });
  project.run('rename', 'one=two', '--write', '--map', 'names.json');
  expect(JSON.parse(project.read('names.json'))).toMatchObject({ version: 1, renames: [{ from: 'one' }] });
});
