// What the function and the command promise, beyond the names that they choose.
import { AlphanameError, renameProject } from 'alphaname';
import { codeOf, COMMAND, folderWith, node, readTree, run } from './support';

const FILES = {
  'src/a.js': '\uFEFFexport const lambda = 1;\r\nconst b = 2; export { b as def };',
  'src/b.js': "import { lambda } from './a.js';",
  'src/c.js': 'export {};',
};
const FLAGS = ['src', '--target', 'python', '--exports', 'rename'];

describe('renameProject', () => {
  test('gives every file, and writes none', () => {
    const cwd = folderWith(FILES);
    const before = readTree(cwd);
    const { files } = renameProject(['src/**/*.js'], { cwd, target: 'python', exports: 'rename' });
    expect(files).toMatchObject([
      { file: 'src/a.js', changed: true, code: FILES['src/a.js'].replace(/lambda|def/g, '$&_') },
      { file: 'src/b.js', changed: true, renames: [{ from: 'lambda', to: 'lambda_' }] },
      { file: 'src/c.js', changed: false, renames: [], diagnostics: [] },
    ]);
    expect(readTree(cwd)).toEqual(before);
  });

  test('keeps exports unless asked', () => {
    const result = renameProject('src', { cwd: folderWith(FILES), target: 'python', rename: { gone: 'x' } });
    expect(codeOf(result)['src/b.js']).toContain('lambda as lambda_');
    expect(result.diagnostics.at(-1)!.code).toBe('unmatched-rename');
  });

  test.each<[unknown, object, string]>([
    ['src', { exports: true }, 'options.exports must be one of preserve, rename'],
    ['src', { entries: [] }, "Unknown key 'entries'"],
    ['src', { entry: [1] }, 'options.entry[0] must be'],
    ['src', { rename: { '1:14': 'x' } }, 'Say which file'],
    [[], {}, 'Name the files'],
    [undefined, {}, 'paths must be'],
    ['gone', {}, "matches 'gone'"],
    ['.', { exports: 'rename' }, 'bad.js:1:'],
  ])('refuses %j with %j', (paths, options, message) => {
    const cwd = folderWith({ ...FILES, 'bad.js': 'let a = ;' });
    const call = (): unknown => renameProject(paths as string, { cwd, target: 'python', ...options });
    expect(call).toThrow(message);
    expect(call).toThrow(AlphanameError);
  });
});

describe('the command', () => {
  test('gives the same for any number of jobs, and maps every export', () => {
    const [one, two] = ['1', '2'].map((jobs) => {
      const cwd = folderWith(FILES);
      run(cwd, COMMAND, ...FLAGS, '--jobs', jobs, '--write', '--map', 'names.json');
      return readTree(cwd);
    });
    expect(two).toEqual(one);
    expect(one!['src/b.js']).toBe("import { lambda_ } from './a.js';");
    const { renames } = JSON.parse(one!['names.json']!) as { renames: unknown[] };
    expect(renames).toContainEqual(expect.objectContaining({ file: 'src/a.js', from: 'def', to: 'def_' }));
  });

  test("takes both options from a config, with paths from the config's folder", () => {
    const config = JSON.stringify({ target: 'python', exports: 'rename', entry: 'index.js' });
    const cwd = folderWith({
      ...FILES,
      'src/index.js': 'export const pass = 1;',
      'src/alphaname.config.json': config,
    });
    run(cwd, COMMAND, 'src', '--write');
    expect(readTree(cwd)['src/b.js']).toContain('{ lambda_ }');
    expect(readTree(cwd)['src/index.js']).toContain('pass_ as pass');
  });

  test.each([
    ['a file does not parse', 'let a = ;', [], 'src/z.js:1:'],
    ['a report is an error', 'o = { pass: 1 };', ['--report', 'member-name=error'], 'member-name'],
    ['a name is not free', 'let x, y;', ['--rename', 'x=y', '--on-conflict', 'error'], 'rename-conflict'],
    ['an entry is missing', '', ['--entry', 'src/index.js'], 'src/index.js'],
  ])('writes nothing if %s', (_, z, flags, message) => {
    const cwd = folderWith({ ...FILES, 'src/z.js': z });
    const before = readTree(cwd);
    const { status, stderr } = node(cwd, COMMAND, ...FLAGS, ...flags, '--write', '--map', 'names.json');
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(readTree(cwd)).toEqual(before);
  });
});
