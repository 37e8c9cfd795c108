import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renameProject, type RenameProjectOptions } from 'alphaname';
import fc from 'fast-check';
import { COMMAND, type Files, folderWith, node, writeFiles } from './support';

/** Each file with the texts that it may have. Several differ in nothing that the size or another file would show. */
const TEXTS: Record<string, string[]> = {
  'src/a.js': ['function format(list) {}', 'function formal(list) {}', 'export const fooBar = 1, def = 2;'],
  'src/b.js': ['format();', 'formal();', 'var len;', "import { def } from './a.js'; def;"],
  'src/c.jsx': ["import { id } from 'x'; export default <a />;", 'export const getStaticProps = <b />;'],
  'src/pages/d.js': ['export function getServerSideProps(fooBar) {}'],
  'index.html': ['', 'format len'],
  'package.json': ['{}', '{ "type": "module" }', '{ "dependencies": { "next": "15" } }'],
  'tsconfig.json': ['{}', '{ "extends": "./base.json" }'],
  'vite.config.js': ['', "export default { esbuild: { jsxFactory: 'id' } };"],
  'base.json': ['{}', '{ "compilerOptions": { "jsxFactory": "id", "allowJs": true } }'],
};

const OPTIONS: RenameProjectOptions[] = [
  { target: 'python' },
  { target: 'python', style: 'idiomatic' },
  { target: 'python', keep: /^l/ },
  { target: 'python', keep: /^f/ },
  { target: 'python', exports: 'rename' },
  { rename: ({ name }) => `${name}1` },
  { rename: ({ name }) => `${name}2` },
];

test('whatever changes between runs, the results are those of a run without the cache', () => {
  const edit = fc.constantFrom(
    ...Object.entries(TEXTS).flatMap(([file, texts]) => texts.map((text): Files => ({ [file]: text }))),
  );
  // Mostly the same options, so that most runs find something in the cache.
  const options = fc.oneof({ weight: 3, arbitrary: fc.constant(OPTIONS[1]!) }, fc.constantFrom(...OPTIONS));
  const history = fc.array(fc.tuple(edit, options), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(history, (steps) => {
      const cwd = folderWith(
        Object.fromEntries(Object.entries(TEXTS).map(([file, [text]]) => [file, text!])),
      );
      for (const [files, given] of steps) {
        writeFiles(cwd, files);
        expect(renameProject('src', { ...given, cwd, cache: true })).toEqual(
          renameProject('src', { ...given, cwd }),
        );
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 10), seed: Number(process.env.SEED ?? 1) },
  );
});

describe('the command', () => {
  const FILES = {
    'a.js': 'export let def;',
    'spy.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
  };
  const check = (cwd: string) => {
    const { status, stdout, stderr } = node(
      cwd,
      '-r',
      './spy.cjs',
      COMMAND,
      'a.js',
      '-t',
      'python',
      '--check',
      '--cache',
    );
    return { status, stdout, parses: stderr.includes('oxc-parser') };
  };

  test('parses nothing the second time, and ignores a damaged cache', () => {
    const cwd = folderWith(FILES);
    const first = check(cwd);
    expect(first).toEqual({ status: 1, stdout: expect.stringContaining('def -> def_'), parses: true });
    expect(check(cwd)).toEqual({ ...first, parses: false });

    const folder = join(cwd, 'node_modules/.cache/alphaname');
    const path = join(folder, readdirSync(folder)[0]!);
    for (const damage of [
      (text: string) => text.replaceAll('def_', 'xyz_'),
      (text: string) => text.slice(0, 90),
    ]) {
      writeFileSync(path, damage(readFileSync(path, 'latin1')), 'latin1');
      expect(check(cwd)).toEqual(first);
    }
  });
});

test("an edit that keeps a file's size and time is seen", () => {
  const cwd = folderWith({ 'a.js': 'let def;' });
  const path = join(cwd, 'a.js');
  const code = () => renameProject('.', { target: 'python', cwd, cache: true }).files[0]!.code;
  const later = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  utimesSync(path, 1, 1);
  expect(code()).toBe('let def_;');
  const { ctimeMs } = statSync(path);
  while (statSync(path).ctimeMs === ctimeMs) writeFileSync(path, 'let del;');
  utimesSync(path, 1, 1);
  expect(code()).toBe('let del_;');
  later.mockRestore();
});
