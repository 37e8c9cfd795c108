import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { renameProject, type RenameProjectOptions } from '@alphaname/project';
import { type Files, temporaryFolder, writeFiles } from '../../../test/support/files';

const scratch = temporaryFolder();

function rename(files: Files, options: RenameProjectOptions) {
  const cwd = join(mkdtempSync(join(scratch, 'run-')), 'above');
  writeFiles(cwd, files);
  const result = renameProject('.', { ...options, cwd });
  return { ...result, codes: Object.fromEntries(result.files.map(({ file, code }) => [file, code])) };
}

test('each matching override applies in turn, and a request replaces only its own key', () => {
  const source = 'let def, func, a, b;';
  const { codes } = rename(
    { 'a.js': source, 'py/a.js': source, 'py/a.test.js': source },
    {
      target: 'go',
      rename: { a: 'x', b: 'y' },
      overrides: [
        { files: 'py', target: 'python', rename: { a: 'z' } },
        { files: '*.test.js', keep: 'def', rename: { 'py/a.test.js:1:10': 'here' } },
      ],
    },
  );
  expect(codes).toEqual({
    'a.js': 'let def, func_, x, y;',
    'py/a.js': 'let def_, func, z, y;',
    'py/a.test.js': 'let def, here, z, y;',
  });
});

const NAMES = ['a.js', 'lib/src/b.ts', 'src/c.js', 'src/old/d.js'];

test.each<[string | string[], string[]]>([
  ['src', NAMES.slice(1)],
  ['./src/', NAMES.slice(2)],
  ['src/**/*.js', NAMES.slice(2)],
  ['*.ts', ['lib/src/b.ts']],
  [['src/**', '!old'], ['src/c.js']],
  ['!src', ['a.js']],
  ['above', []],
])('the files of %j, in a config with only overrides', (files, expected) => {
  const result = rename(Object.fromEntries(NAMES.map((name) => [name, 'let def;'])), {
    overrides: [{ files, target: 'python' }],
  });
  expect(result.files.filter(({ changed }) => changed).map(({ file }) => file)).toEqual(expected);
});

test("an export is named by its own file's options, and its importers follow", () => {
  const { codes } = rename(
    {
      'py/a.mjs': 'export const def = 1, def_ = 2;',
      'b.mjs': "import { def } from './py/a.mjs'; export const pass = def;",
    },
    { exports: 'rename', overrides: [{ files: 'py', target: 'python' }] },
  );
  expect(codes).toEqual({
    'py/a.mjs': 'export const def2 = 1, def_ = 2;',
    'b.mjs': "import { def2 } from './py/a.mjs'; export const pass = def2;",
  });
});

test('the level of a report that crosses files is that of the file where it stands', () => {
  const { diagnostics } = rename(
    {
      'a.mjs': 'export const def = 1;',
      'b.mjs': 'export const pass = 1;',
      'c.mjs': "import * as a from './a.mjs'; import * as b from './b.mjs'; console.log(a, b);",
    },
    {
      target: 'python',
      exports: 'rename',
      reports: { 'pinned-export': 'off', 'exported-name': 'off', 'public-name': 'off' },
      overrides: [{ files: 'b.mjs', reports: { 'pinned-export': 'warning' } }],
    },
  );
  expect(diagnostics).toMatchObject([
    { code: 'pinned-export', cause: 'escape', location: { file: 'b.mjs' } },
  ]);
});

test('a request is unmatched only if its override applies to some file', () => {
  const { diagnostics } = rename(
    { 'a.js': 'let a;', 'b.js': 'let b;' },
    {
      rename: { nowhere: 'x' },
      overrides: [
        { files: 'a.js', rename: { a: 'x', b: 'y' } },
        { files: 'absent', rename: { c: 'z' } },
      ],
    },
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "No binding is named 'nowhere'.",
    "No binding is named 'b'.",
  ]);
});

test.each<[unknown, string | RegExp]>([
  [{ files: 'a' }, 'options.overrides must be an array'],
  [[null], 'options.overrides[0] must be an object'],
  [[{ target: 'go' }], 'options.overrides[0].files must be a glob'],
  [[{ files: [], target: 'go' }], 'options.overrides[0].files must be a glob'],
  [[{ files: 'absent', targte: 'go' }], /In overrides\[0\]: .*Did you mean 'target'/],
  [[{ files: 'absent', target: 'pyhton' }], /In overrides\[0\]: .*python/],
  [[{ files: 'a', exports: 'rename' }], "'exports' can only be set for the whole run"],
  [[{ files: 'a', options: { target: 'go' } }], "Write the options beside 'files'"],
  [[{ files: 'a', keep: 'x' }], 'ask for nothing'],
])('%j is a clear error', (overrides, message) => {
  expect(() => rename({ 'a.js': '' }, { overrides } as RenameProjectOptions)).toThrow(message);
});
