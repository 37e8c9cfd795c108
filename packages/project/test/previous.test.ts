import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { readNameMap, renameProject, renameSource } from 'alphaname';
import { codeOf, COMMAND, type Files, folderWith, node, readTree, rename, run, writeFiles } from './support';

/** Renames each release with the result of the one before. */
function releases(trees: readonly Files[]) {
  let previous;
  for (const tree of trees)
    previous = renameProject('.', { cwd: folderWith(tree), target: 'python', exports: 'rename', previous });
  return { ...previous!, code: codeOf(previous!) };
}

describe('exports', () => {
  const first = {
    'a.js': 'export const def = 1;',
    'b.js': 'export const b = 2;',
    'all.js': "export * from './a.js'; export * from './b.js';",
    'main.js': "import { def } from './all.js'; console.log(def);",
  };
  const both = "import { def, def_ } from './all.js'; console.log(def, def_);";
  const second = { ...first, 'b.js': 'export const def_ = 2;', 'main.js': both };

  test('a newcomer in the same module yields', () => {
    const { code, diagnostics } = releases([
      first,
      { ...first, 'a.js': 'export const def = 1, def_ = 2;', 'main.js': both },
    ]);
    expect([code['a.js'], diagnostics]).toEqual(['export const def_ = 1, def__ = 2;', []]);
  });

  test('so does one in another module behind the same barrel, and it keeps what it got', () => {
    expect(rename(second, { previous: releases([first]) }).code).toMatchObject({
      'a.js': 'export const def_ = 1;',
      'b.js': 'export const def__ = 2;',
      'main.js': "import { def_, def__ } from './all.js'; console.log(def_, def__);",
    });
    const third = {
      ...second,
      'a.js': 'export {};',
      'main.js': "import { def_ } from './all.js'; console.log(def_);",
    };
    expect(releases([first, second, third]).code['b.js']).toBe('export const def__ = 2;');
  });

  test('a namesake that never meets it stays', () => {
    expect(releases([first, { ...first, 'c.js': 'export const def_ = 3;' }]).code['c.js']).toBe(
      'export const def_ = 3;',
    );
  });

  test('an export with no binding of its own keeps its name', () => {
    const alias = { 'a.js': 'const a = 1; export { a as def };' };
    const { code } = releases([alias, { 'a.js': `${alias['a.js']} export const def_ = 2;` }]);
    expect(code['a.js']).toBe('const a = 1; export { a as def_ }; export const def__ = 2;');
  });

  test('one whose name a pinned export has taken is reported once', () => {
    const { code, reports } = rename(second, { previous: releases([first]), entry: 'b.js' });
    expect(code['a.js']).toBe('const def_ = 1;\nexport { def_ as def__ };');
    expect(reports).toEqual([
      "previous-name: The export 'def' cannot keep its earlier name 'def_': another export has that name. It is called 'def__'.",
    ]);
  });
});

describe('a name map on disk', () => {
  const SECOND = 'let def, def_; export {};';
  const KEPT = 'let def_, def__; export {};';
  let folder: string;

  beforeAll(() => {
    folder = folderWith({ 'src/a.js': 'let def; export {};', 'src/b.js': 'export {};' });
    run(folder, COMMAND, 'src', '-t', 'python', '--out-dir', 'out', '--map', 'maps/1.json');
    writeFiles(folder, { 'src/a.js': SECOND });
  });

  test('serves the command from another folder, on threads, and its own map serves the next release', () => {
    const flags = ['-t', 'python', '-j', '2', '--out-dir'];
    run(
      join(folder, 'src'),
      COMMAND,
      '.',
      ...flags,
      '../out2',
      '--previous',
      '../maps/1.json',
      '--map',
      '../maps/2.json',
    );
    expect(readTree(join(folder, 'out2'))['a.js']).toBe(KEPT);
    const next = folderWith({ 'a.js': 'let def_; export {};' });
    const result = renameProject('.', { cwd: next, target: 'python', previous: join(folder, 'maps/2.json') });
    expect(codeOf(result)['a.js']).toBe('let def__; export {};');
  });

  test("is found from a config's folder", () => {
    writeFiles(folder, { 'conf/c.json': '{ "target": "python", "previous": "../maps/1.json" }' });
    expect(run(folder, COMMAND, 'src/a.js', '--config', 'conf/c.json')).toContain(KEPT);
  });

  test('serves renameProject and renameSource, as a path, as readNameMap gives it, and after a move', () => {
    const path = join(folder, 'maps/1.json');
    mkdirSync(join(folder, 'old/maps'), { recursive: true });
    copyFileSync(path, join(folder, 'old/maps/1.json'));
    for (const previous of ['maps/1.json', 'old/maps/1.json', readNameMap(path)])
      expect(codeOf(renameProject('src', { cwd: folder, target: 'python', previous }))['src/a.js']).toBe(
        KEPT,
      );
    const inFile = (name: string) =>
      renameSource(SECOND, { target: 'python', previous: path, filename: join(folder, name) }).code;
    expect([inFile('src/a.js'), inFile('src/b.js')]).toEqual([KEPT, 'let def2, def_; export {};']);
  });

  test.each([
    ['none.json', 'none.json'],
    ['package.json', 'is not a name map'],
  ])('%s is refused', (previous, message) => {
    const { status, stderr } = node(folder, COMMAND, 'src', '-t', 'python', '--previous', previous);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
