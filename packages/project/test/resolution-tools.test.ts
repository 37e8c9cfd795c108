// Resolution, with TypeScript and Node as the oracles.
import { join } from 'node:path';
import ts from 'typescript';
import { Locator } from '../src/modules/locator';
import { Repository } from '../src/repository/repository';
import { codeOf, type Files, folderWith, rename, run, writeFiles } from './support';

const A = 'export const lambda = 1;';
const RENAMED = 'export const lambda_ = 1;';
const PINNED = expect.stringContaining('lambda_ as lambda') as string;
const json = JSON.stringify;
const each = (...names: string[]): Files => Object.fromEntries(names.map((name) => [name, A]));
const importing = (specifier: string): string =>
  `import { lambda } from '${specifier}'; console.log(lambda);`;

test.each<[string, object, string[]]>([
  ['@/a', { paths: { '@/*': ['./gone/*', './x/*', './y/*'] } }, ['x/a.ts', 'y/a.ts']],
  ['@/x/a', { paths: { '@/*': ['./*'], '@/x/*': ['./y/*'] } }, ['x/a.ts', 'y/a.ts']],
  ['@/a.js', { paths: { '@/*': ['./x/*'], '@/*.js': ['./y/*.ts'] } }, ['x/a.ts', 'y/a.ts']],
  ['a', { baseUrl: 'x', paths: { '*': ['../y/*'], a: ['b.ts'] } }, ['x/a.ts', 'x/b.ts', 'y/a.ts']],
  ['a', { baseUrl: 'x', paths: { b: ['gone'] } }, ['x/a/index.tsx']],
  ['./a', { rootDirs: ['src', 'gen'] }, ['gen/a.ts', 'a.ts']],
  ['./a', { moduleSuffixes: ['_tv'] }, ['src/a_tv.ts', 'src/b.ts']],
  ['./a.js', { moduleSuffixes: ['.tv'] }, ['src/a.tv.ts', 'src/a.pc.ts']],
  ['@/a', { moduleSuffixes: ['.tv'], paths: { '@/*': ['./x/*'] } }, ['x/a/index.tv.ts']],
  ['./a/', {}, ['src/a.ts', 'src/a/index.ts']],
  ['..', {}, ['index.ts', 'src/index.ts']],
  ['#m', { rootDir: '.', outDir: 'build' }, ['x/m.ts', 'y/m.ts']],
])('%s with %j is the file that TypeScript finds', (specifier, options, names) => {
  const root = folderWith({
    ...each(...names, 'src/main.ts'),
    'package.json': json({ imports: { '#m': './build/x/m.js' } }),
    'tsconfig.json': json({ compilerOptions: { module: 'preserve', ...options } }),
  });
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const parsed = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), undefined, host)!;
  const importer = join(root, 'src/main.ts');
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, parsed.options, ts.sys);
  expect(new Locator(parsed.fileNames, new Repository(root)).sourceOf(importer, specifier)).toBe(
    resolvedModule!.resolvedFileName,
  );
});

test('neighbours with different tsconfigs reach different files', () => {
  const config = (to: string, name: string): string =>
    json({ compilerOptions: { paths: { api: [to] } }, files: [name] });
  const { code } = rename(
    {
      ...each('real.ts', 'mock.ts'),
      'a.ts': importing('api'),
      'b.ts': importing('api'),
      'tsconfig.json': json({
        files: [],
        references: [{ path: 'tsconfig.a.json' }, { path: 'tsconfig.b.json' }],
      }),
      'tsconfig.a.json': config('./mock.ts', 'a.ts'),
      'tsconfig.b.json': config('./real.ts', 'b.ts'),
    },
    { rename: { 'real.ts:1:14': 'one' }, once: true },
  );
  expect(Object.keys(code).filter((name) => code[name]!.includes('one'))).toEqual(['b.ts', 'real.ts']);
});

test('every branch of nested conditions still runs in Node', () => {
  const branches = { red: { green: './1/*.js', blue: [{ green: null }, './2/*.js'] }, default: './3/*.js' };
  const files = {
    ...each('1/a.js', '2/a.js', '3/a.js', '4/a.js'),
    'package.json': json({ type: 'module', imports: { '#*': './4/*.js', '#m/*': branches } }),
    'main.js': importing('#m/a'),
  };
  const result = rename(files, { rename: { '3/a.js:1:14': 'one' }, once: true });
  const folder = folderWith(files);
  writeFiles(folder, codeOf(result));
  for (const condition of ['green', 'blue'])
    expect(run(folder, '-C', 'red', '-C', condition, 'main.js')).toBe('1\n');
  expect([result.code['3/a.js'], result.code['4/a.js']]).toEqual(['export const one = 1;', A]);
});

test.each<[string, string, Files]>([
  ['a browser file', './m', { 'package.json': json({ browser: { './m.js': './other.js' } }) }],
  ['a browser main', '.', { 'package.json': json({ main: 'm.js', browser: { 'm.js': 'other.js' } }) }],
  [
    'a module suffix',
    './m',
    { 'tsconfig.json': json({ compilerOptions: { moduleSuffixes: ['-tv', ''] } }), 'm-tv.ts': A },
  ],
  [
    'a suffix that a missing base may set',
    './m',
    { 'tsconfig.json': json({ extends: 'gone' }), 'm.tv.ts': A },
  ],
  [
    "another build's paths",
    'm',
    {
      'tsconfig.json': json({ compilerOptions: { paths: { m: ['./m.js'] } } }),
      'tsconfig.web.json': json({ compilerOptions: { paths: { m: ['./other.js'] } } }),
    },
  ],
])('%s is renamed with the file that it stands in for', (_, specifier, files) => {
  const other = Object.keys(files).find((name) => name.endsWith('.ts')) ?? 'other.js';
  const all = { ...each('m.js', other), ...files, 'b.ts': importing(specifier) };
  const { code } = rename(all, { rename: { 'm.js:1:14': 'one' }, once: true });
  expect([code['m.js'], code[other]]).toEqual(['export const one = 1;', 'export const one = 1;']);
  expect(code['b.ts']).toContain('{ one }');
});

test.each<[string, object]>([
  ['#m', { imports: { '#m': { node: 'fs', default: './m.js' } } }],
  ['dep', { dependencies: { dep: '1' }, browser: { dep: './m.js' } }],
])("a stand-in for somebody else's module keeps its names: %s", (specifier, manifest) => {
  const { code } = rename({ 'm.js': A, 'b.ts': importing(specifier), 'package.json': json(manifest) });
  expect(code['m.js']).toEqual(PINNED);
});

describe('a bare specifier', () => {
  const files = { 'src/money.js': A, 'src/other.js': 'export const def = 1;' };
  const outcome = (text: string, more: Files = {}): unknown[] => {
    const { code, reports } = rename({ ...files, ...more, 'src/b.js': text });
    const isReported = reports.some((report) => report.startsWith('unresolved-module'));
    return [code['src/money.js'], code['src/other.js']!.includes('as def'), isReported];
  };
  const using = (...names: string[]): Files => ({
    'package.json': json({ devDependencies: Object.fromEntries(names.map((name) => [name, '1'])) }),
  });

  test.each(['shop', '@app/core', '~/anything'])(
    '%s may be an alias, and pins only the names taken from it',
    (name) => expect(outcome(importing(name))).toEqual([PINNED, false, true]),
  );

  test('that is used as a whole pins every module only if a config mentions it', () => {
    const text = "import * as shop from 'shop'; console.log(shop);";
    expect(outcome(text)).toEqual([RENAMED, false, true]);
    const config = { 'vite.config.js': 'export default { resolve: { alias: { shop: MONEY } } };' };
    expect(outcome(text, config)).toEqual([PINNED, true, true]);
    const linter = { '.eslintrc.json': '{ "rules": { "shop/no-floats": "error" } }' };
    expect(outcome(text, linter)).toEqual([RENAMED, false, true]);
  });

  test.each([
    'dep/sub',
    'estree',
    'node:fs',
    'bun:test',
    'astro:content',
    'virtual:a',
    '~icons/a',
    '$app/state',
    '$env/static/public',
    '#app',
  ])('%s pins nothing', (name) =>
    expect(outcome(importing(name), using('dep', '@types/estree', 'nuxt'))).toEqual([RENAMED, false, false]),
  );

  test('that a tsconfig maps to a file that is not generated yet pins nothing', () => {
    const config = { 'tsconfig.json': json({ compilerOptions: { paths: { '~/*': ['./src/*'] } } }) };
    expect(outcome("import * as db from '~/generated'; console.log(db);", config)).toEqual([
      RENAMED,
      false,
      true,
    ]);
  });

  test('that names a local package outside the run, not built yet, pins nothing', () => {
    const manifests = {
      'package.json': json({ dependencies: { shop: 'link:lib' } }),
      'lib/package.json': json({ name: 'shop', main: 'dist/index.js' }),
    };
    expect(outcome(importing('shop'), manifests)).toEqual([RENAMED, false, false]);
  });

  test("#imports passes on the project's own names, which stay without a warning", () =>
    expect(outcome(importing('#imports'))).toEqual([PINNED, false, false]));

  test.each([
    ['$lib/a', '@sveltejs/kit', 'src/lib/a.js', '.svelte-kit'],
    ['~/x/a', 'nuxt', 'app/x/a.js', '.nuxt'],
  ])('%s is followed before %s has generated its tsconfig', (specifier, framework, name, generated) => {
    const config = { 'tsconfig.json': json({ extends: `./${generated}/tsconfig.json` }) };
    const { code } = rename({ ...using(framework), ...config, [name]: A, 'b.ts': importing(specifier) });
    expect(code[name]).toBe(RENAMED);
    expect(code['b.ts']).toContain('{ lambda_ }');
  });

  test('that names a folder by another name is followed before it is installed', () => {
    const { code } = rename({
      'package.json': json({ dependencies: { shop: 'file:lib' } }),
      'lib/package.json': json({ name: 'other' }),
      'lib/index.js': A,
      'b.js': importing('shop'),
    });
    expect(code['b.js']).toContain('{ lambda_ }');
  });
});

test.each<[string, Files]>([
  ['not built', {}],
  ['built', { 'lib/out/main.js': A, '.gitignore': 'out' }],
])('an import of a workspace is followed through its output to its source, %s', (_, built) => {
  const { code } = rename({
    ...each('lib/code/main.ts', 'lib/code/other.ts'),
    ...built,
    'lib/package.json': json({ name: 'lib', main: 'out/main.js' }),
    'lib/tsconfig.json': json({ compilerOptions: { rootDir: 'code', outDir: 'out' } }),
    'app/b.ts': importing('lib'),
  });
  expect([code['lib/code/main.ts'], code['lib/code/other.ts']]).toEqual([RENAMED, RENAMED]);
  expect(code['app/b.ts']).toContain('import { lambda_ }');
});
