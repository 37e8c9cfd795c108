import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { AlphanameError, readNameMap } from '@alphaname/cli';
import { AFTER, BEFORE, expectError, programs, Project, PYTHON, utf16be } from './project';

const WRITE = [...PYTHON, '--write', '--map', 'names.json'];
const VERSION_1 = join(__dirname, 'fixtures/name-map-1');

function renamed(...names: string[]): Project {
  const project = new Project(programs(...names));
  expect(project.run('.', ...WRITE).status).toBe(0);
  return project;
}

test('a map records every rename, with relative paths, and can be looked up both ways', () => {
  const project = new Project({ 'src/a.js': 'function f(def) {}\nlet def, def_;', 'src/b.js': BEFORE });
  project.run(project.path('src'), ...WRITE);
  expect(project.read('names.json')).not.toContain(basename(project.root));

  const map = readNameMap(project.path('names.json'));
  expect(map.renames).toHaveLength(3);
  expect(map.lookup('def', { file: 'src/b.js' })).toEqual([
    {
      file: 'src/b.js',
      scope: '<top>',
      kind: 'let',
      from: 'def',
      to: 'def_',
      reason: 'keyword',
      target: 'python',
      location: { line: 1, column: 5 },
    },
  ]);
  expect(map.lookup('def', { scope: 'f' })).toMatchObject([{ kind: 'parameter' }]);
  expect(map.reverseLookup('def2', { kind: 'let' })).toMatchObject([{ file: 'src/a.js', from: 'def' }]);
  expect([map.lookup('def_'), map.reverseLookup('constructor')]).toEqual([[], []]);
  expect(() => readNameMap(project.path('src/a.js'))).toThrow(AlphanameError);
});

test('a map of version 1 is read and undone, for ever', () => {
  const project = new Project();
  fs.cpSync(VERSION_1, project.root, { recursive: true });
  const map = readNameMap(project.path('renamed/maps/names.json'));
  expect(map.reverseLookup('lambda_', { file: 'src/plain.ts' })).toMatchObject([
    { file: 'src/plain.ts', from: 'lambda', kind: 'function' },
  ]);
  expect(project.runWith({ cwd: project.path('renamed') }, '--undo', 'maps/names.json').status).toBe(0);
  expect(project.snapshot('renamed/src')).toEqual(project.snapshot('original/src'));
});

test('an existing map is never overwritten, and then nothing is written', () => {
  const project = new Project({ 'a.js': BEFORE, 'names.json': 'precious' });
  expectError(project.run('.', ...WRITE), 'names.json already exists');
  expect(project.snapshot()).toEqual({ 'a.js': BEFORE, 'names.json': 'precious' });
});

test('without --write the map is the only file written, and leaves nothing to undo', () => {
  const project = new Project(programs('a.js'));
  project.run('.', ...PYTHON, '--map', 'new/names.json');
  expect(readNameMap(project.path('new/names.json')).renames).toHaveLength(1);
  expect(project.run('--undo', 'new/names.json')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Restored 0/),
  });
  expect(project.read('a.js')).toBe(BEFORE);
});

test('a map may lie elsewhere than the working folder, but the files must lie under one of the two', () => {
  const [project, other] = [new Project(programs('a.js')), new Project()];
  expectError(other.run(project.root, ...WRITE), 'must lie under');
  for (const [from, map] of [
    [other, project.path('names.json')],
    [project, other.path('names.json')],
  ] as const) {
    from.run(project.root, ...PYTHON, '--write', '--map', map);
    expect(project.read('a.js')).toBe(AFTER);
    from.run('--undo', map);
    expect(project.read('a.js')).toBe(BEFORE);
  }
});

describe('--undo', () => {
  test('works after the project has moved, and after an editor has saved the map as UTF-16', () => {
    const moved = new Project(renamed('src/a.js').snapshot());
    moved.write({ 'names.json': utf16be(`\ufeff${moved.read('names.json').replaceAll('\n', '\r\n')}`) });
    expect(moved.runWith({ cwd: moved.path('src') }, '--undo', '../names.json').status).toBe(0);
    expect(moved.read('src/a.js')).toBe(BEFORE);
  });

  test('refuses a file that was edited or deleted since, naming it, and restores the others', () => {
    const project = renamed('src/a.js', 'src/b.js', 'src/c.js');
    project.write({ 'src/a.js': `${AFTER}// mine` });
    fs.rmSync(project.path('src/b.js'));
    expectError(
      project.run('--undo', 'names.json'),
      /src\/a\.js .* edited since[^]*src\/b\.js .* deleted since/,
    );
    expect(project.snapshot('src')).toEqual({ 'a.js': `${AFTER}// mine`, 'c.js': BEFORE });
  });

  describe('of a run across files', () => {
    const files = {
      'a.ts': 'export class A { pass() {} }\nexport function def() {}',
      'b.ts': "import { A, def } from './a';\nlet lambda = new A().pass() ?? def();",
    };
    const unmarked = (map: string) => map.replace(/ *"allOrNone": \w+,\n/, '');

    test.each([
      ['--exports', 'says so', String],
      ['--exports', 'does not say so', unmarked],
      ['--members', 'does not say so', unmarked],
    ])('restores none if one was edited: %s, in a map that %s', (flag, _, alter) => {
      const project = new Project(files);
      project.run('.', ...WRITE, flag, 'rename');
      const written = project.read('a.ts');
      project.write({ 'a.ts': `${written}// mine`, 'names.json': alter(project.read('names.json')) });
      const edited = project.snapshot();
      expectError(project.run('--undo', 'names.json'), /a\.ts .* edited since[^]*Nothing was restored/);
      expect(project.snapshot()).toEqual(edited);

      project.write({ 'a.ts': written });
      expect(project.run('--undo', 'names.json').status).toBe(0);
      expect(project.snapshot()).toMatchObject(files);
    });

    test('is not assumed of a map that does not say, if each file has only its own renames', () => {
      const project = new Project(files);
      project.run('.', ...WRITE);
      project.write({ 'a.ts': '// mine', 'names.json': unmarked(project.read('names.json')) });
      expectError(project.run('--undo', 'names.json'), 'Restored 1 of 2');
    });
  });

  test('never writes outside the project', () => {
    const project = renamed('a.js');
    const outside = new Project({ 'a.js': AFTER });
    const there = `../${basename(outside.root)}`;
    const map = project.read('names.json');
    fs.symlinkSync(outside.root, project.path('folder'));
    fs.symlinkSync(outside.path('a.js'), project.path('file.js'));

    const paths = [`${there}/a.js`, outside.path('a.js'), 'folder/a.js', 'file.js'];
    const roots = [there, outside.root, 'folder'];
    for (const changed of [
      ...paths.map((path) => map.replace('"path":"a.js"', `"path":"${path}"`)),
      ...roots.map((root) => map.replace('"root": "."', `"root": "${root}"`)),
    ]) {
      project.write({ 'names.json': changed });
      expectError(project.run('--undo', 'names.json'), /(in|out)side the/);
    }
    expect(outside.snapshot()).toEqual({ 'a.js': AFTER });
  });

  test.each<[string, (map: string) => string, string | RegExp]>([
    [
      'a later version',
      (map) => map.replace('"version": 1', '"version": 3'),
      /version 3, .* only versions 1 and 2/,
    ],
    ['other JSON', () => 'null', 'not a name map'],
    ['a cut', (map) => map.slice(0, 99), 'not valid JSON'],
    ['a missing field', (map) => map.replace('"edits"', '"edit"'), 'map.files[0].edits must be an array'],
    ['a damaged edit', (map) => map.replace('[4,"def"', '[3,"def"'), 'do not give the recorded result'],
  ])('refuses a map with %s', (_, damage, message) => {
    const project = renamed('a.js');
    project.write({ 'names.json': damage(project.read('names.json')) });
    expectError(project.run('--undo', 'names.json'), message);
    expect(project.read('a.js')).toBe(AFTER);
  });
});
