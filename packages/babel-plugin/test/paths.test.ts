import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { babel } from '../../../test/support/babel';
import { ROOT, temporaryFolder, writeFiles } from '../../../test/support/files';

const folder = temporaryFolder();

function configure(options: object): void {
  const plugins = [[require.resolve('@alphaname/babel-plugin'), options]];
  writeFiles(folder, { 'babel.config.json': JSON.stringify({ plugins }) });
}

const compile = (text: string, cwd = folder) =>
  babel.transformSync(text, { cwd, root: folder, filename: join(folder, 'src/a.js') })!;

test("a target's path starts from the config, and the file is read again when it changes", () => {
  configure({ target: ['python', './mine.json'] });
  writeFiles(folder, { 'mine.json': '{ "name": "mine", "keywords": ["a"] } // ours' });
  expect(compile('let a, bb, def;', ROOT).code).toBe('let a_, bb, def_;');
  writeFiles(folder, { 'mine.json': '{ "name": "mine", "keywords": ["bb"] }' });
  expect(compile('let a, bb, def;', ROOT).code).toBe('let a, bb_, def_;');
});

test('so does that of a name map, wherever Babel runs', () => {
  writeFiles(folder, { 'src/a.js': 'let def;' });
  const command = [join(ROOT, 'packages/cli/bin/alphaname.js'), 'src', '--target=python', '--out-dir=out'];
  execFileSync(process.execPath, [...command, '--map=names.json'], { cwd: folder, stdio: 'pipe' });
  configure({ target: 'python', previous: 'names.json' });
  for (const cwd of [folder, join(folder, 'src')])
    expect(compile('let def, def_;', cwd).code).toBe('let def_, def__;');
});

test.each([{ target: 'missing.json' }, { target: 'python', previous: 'missing.json' }])(
  'a file that is not there is an error: %j',
  (options) => {
    configure(options);
    expect(() => compile('')).toThrow(/missing\.json/);
  },
);
