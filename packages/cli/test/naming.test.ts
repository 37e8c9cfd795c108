// `--naming eslint`, judged by the project's own ESLint.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { renameProject } from 'alphaname';
import { ROOT } from '../../../test/support/files';
import { expectError, Project } from './project';

const NAMING = ['.', '--naming', 'eslint'];

function linted(config: string, files = {}): Project {
  const project = new Project({
    'package.json': '{ "private": true, "type": "module" }',
    'eslint.config.js': config,
    ...files,
  });
  symlinkSync(join(ROOT, 'node_modules'), project.path('node_modules'), 'junction');
  return project;
}

test('one command clears the reports, file by file, and leaves what ESLint is told to', () => {
  const project = linted(
    `import tseslint from 'typescript-eslint';
    console.log('a config may print');
    const camel = { selector: 'default', format: ['camelCase'] };
    export default [
      { ignores: ['generated', '*.js'] },
      { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser }, plugins: { ts: tseslint.plugin },
        rules: { 'ts/naming-convention': ['error', camel], 'ts/no-shadow': ['error', { builtinGlobals: true }] } },
      { files: ['loud/*.ts'], rules: { 'ts/naming-convention': ['warn', { ...camel, format: ['UPPER_CASE'] }] } },
    ];`,
    {
      'main.ts': `import { row_of } from './rows';
const row = row_of(1), all = [row].map((row) => row.cell_count), escape = 1;
// eslint-disable-next-line ts/naming-convention -- the server spells it so
const user_id = all;`,
      'rows.ts': 'export const row_of = (cell_count: number) => ({ cell_count });',
      'loud/a.ts': 'export {}; let row_count;',
      'off.ts': '/* eslint ts/naming-convention: off */ export {}; let row_count;',
      'generated/eslint.config.js': "import 'not-installed';",
      'generated/a.ts': 'export {}; let row_count;',
    },
  );
  const flags = [...NAMING, '--exports', 'internal', '--members', 'rename'];
  expect(project.run(...flags, '--write').status).toBe(0);
  expect(project.read('main.ts')).toContain(
    'const row = rowOf(1), all = [row].map((row2) => row2.cellCount), escape2 = 1;',
  );
  expect(project.read('main.ts')).toContain('const user_id');
  expect(project.read('loud/a.ts')).toContain('ROW_COUNT');
  expect(project.read('off.ts') + project.read('generated/a.ts')).not.toContain('rowCount');
  const lint = project.exec(process.execPath, ['node_modules/eslint/bin/eslint.js', '--max-warnings', '0']);
  expect(lint).toMatchObject({ status: 0 });
  expect(project.run(...flags, '--check').status).toBe(0);
});

const NO_SHADOW = (options = {}) =>
  `export default [{ rules: { 'no-shadow': [2, ${JSON.stringify(options)}] } }];`;
const SHADOWS = 'let a; (a) => a;';

test('renameProject takes it, with threads too', () => {
  const { root } = linted(NO_SHADOW(), { 'a.js': SHADOWS, 'b.js': SHADOWS });
  const { files } = renameProject(['a.js', 'b.js'], { cwd: root, naming: 'eslint', jobs: 2 });
  expect(files.map(({ code }) => code)).toEqual(['let a; (a2) => a2;', 'let a; (a2) => a2;']);
});

test('the cache sees a change of the config', () => {
  const project = new Project({
    'app/package.json': '{ "type": "module" }',
    'app/a.js': SHADOWS,
    'app/eslint.config.js': NO_SHADOW(),
  });
  symlinkSync(join(ROOT, 'node_modules'), project.path('node_modules'), 'junction');
  const check = () => project.runWith({ cwd: project.path('app') }, ...NAMING, '--check', '--cache').status;
  expect(check()).toBe(1);
  project.write({ 'app/eslint.config.js': NO_SHADOW({ allow: ['a'] }) });
  expect(check()).toBe(0);
});

test('`filename-case` gives the names of files, and of folders in a version that checks them', () => {
  const config = (
    properties,
  ) => `const rule = { meta: { schema: [{ properties: ${properties} }] }, create: () => ({}) };
    export default [{ plugins: { unicorn: { rules: { 'filename-case': rule } } },
      rules: { 'unicorn/filename-case': [2, { case: 'pascalCase', ignore: [/^skip/] }] } }];`;
  const names = ['date-utils', 'parseURL', 'XAxis', 'skip-me', 'turned-off', 'my-dir/index'];
  const files = {
    ...Object.fromEntries(names.map((name) => [`Src/${name}.js`, 'export {};'])),
    'Src/turned-off.js': '/* eslint-disable unicorn/filename-case */',
    'Src/index.js': names.map((name) => `import './${name}.js';`).join(''),
  };
  for (const [properties, folder] of [
    ['{}', 'my-dir'],
    ['{ checkDirectories: {} }', 'MyDir'],
  ]) {
    const project = linted(config(properties), files);
    expect(project.run('Src', '--naming', 'eslint', '--files', 'rename', '--write').status).toBe(0);
    const after = ['DateUtils', 'ParseUrl', 'XAxis', 'skip-me', 'turned-off', `${folder}/index`, 'index'];
    expect(Object.keys(project.snapshot('Src')).sort()).toEqual(after.map((name) => `${name}.js`).sort());
  }
});

test('it says what is missing', () => {
  const files = { 'a.js': SHADOWS };
  expectError(new Project(files).run(...NAMING), 'no ESLint config');
  expectError(
    new Project({ ...files, 'eslint.config.js': NO_SHADOW() }).run(...NAMING),
    'needs ESLint, but it is not installed',
  );
  expectError(
    linted("export default [{ rules: { 'no-shadow': 'off' } }];", files).run(...NAMING),
    'turns on none of',
  );
  expectError(linted("throw new Error('oops');", files).run(...NAMING), /cannot read its config.*oops/);
  expectError(linted('process.exit(0);', files).run(...NAMING), 'ESLint stopped');
});
