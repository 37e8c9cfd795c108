import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, rename } from './support';

const A = 'export const lambda = 1;';
const RENAMED = 'export const lambda_ = 1;';
const json = JSON.stringify;
const importing = (specifier: string): string => `import { lambda } from '${specifier}';`;

function link(folder: string): void {
  mkdirSync(join(folder, 'node_modules/@ws'), { recursive: true });
  symlinkSync(join(folder, 'lib'), join(folder, 'node_modules/@ws/lib'), 'junction');
}

function expectFollowed(specifier: string, files: Files, prepare?: typeof link): void {
  const { code, reports } = rename({ ...files, 'app/b.ts': importing(specifier) }, { prepare });
  expect(reports.filter((report) => !report.startsWith('public-name'))).toEqual([]);
  expect(code['app/b.ts']).toBe(importing(specifier).replace('lambda', 'lambda_'));
  for (const name in files) if (files[name] === A) expect(code[name]).toBe(RENAMED);
}

test.each<[string, Files]>([
  ['./a.js', { 'app/a.ts': A }],
  ['./a.js', { 'app/a.tsx': A }],
  ['./a.mjs', { 'app/a.mts': A }],
  ['./a', { 'app/a/index.ts': A }],
  ['.', { 'app/index.js': A }],
  ['./a', { 'app/a.ios.js': A, 'app/a.js': A }],
  [
    '@/a',
    { 'x/a.ts': A, 'tsconfig.json': '{ /* ! */ "compilerOptions": { "paths": { "@/*": ["./x/*"] } }, }' },
  ],
  [
    '~/a.js',
    {
      'x/a.ts': A,
      'tsconfig.json': json({ extends: './base.json' }),
      'base.json': json({ compilerOptions: { paths: { '~/*': ['./x/*'] } } }),
    },
  ],
  ['x/a', { 'x/a.js': A, 'jsconfig.json': json({ compilerOptions: { baseUrl: '.' } }) }],
  [
    '#a',
    {
      'node.js': A,
      'web.js': A,
      'package.json': json({ imports: { '#a': { worker: './web.js', default: './node.js' } } }),
    },
  ],
])('%s is followed: %j', (specifier, files) => expectFollowed(specifier, files));

describe.each([
  ['linked', link],
  ['not installed', undefined],
])('a workspace package, %s', (_, prepare) => {
  const manifest = (fields: object): Files => ({
    'lib/package.json': json({ name: '@ws/lib', ...fields }),
    'lib/src/a.ts': A,
  });

  test.each([
    ['@ws/lib', { main: 'src/a.ts' }],
    ['@ws/lib', { exports: { import: './src/a.ts' } }],
    ['@ws/lib/a', { exports: { './*': './src/*.ts' } }],
    ['@ws/lib/src/a', {}],
  ])('%s is followed with %j', (specifier, fields) => expectFollowed(specifier, manifest(fields), prepare));

  test.each<[string, Files]>([
    ['not built', {}],
    ['built', { 'lib/dist/main.js': A }],
    ['built and ignored', { 'lib/dist/main.js': A, '.gitignore': 'dist' }],
  ])('keeps the names that are taken from its dist, %s', (_, dist) => {
    const files = { ...manifest({ main: 'dist/main.js' }), ...dist, 'lib/src/b.ts': 'export const def = 1;' };
    const { code, reports } = rename({ ...files, 'app/b.ts': importing('@ws/lib') }, { prepare });
    expect(code['lib/src/a.ts']).toContain('lambda_ as lambda');
    expect(code['app/b.ts']).toContain('lambda as lambda_');
    expect(code['lib/src/b.ts']).toBe('export const def_ = 1;');
    expect(reports).toContainEqual(expect.stringContaining('a built or installed copy'));
  });
});

test('an installed package keeps its names, and export * leaves room for them', () => {
  const { code } = rename({
    'node_modules/dep/package.json': json({ type: 'module', exports: './index.js' }),
    'node_modules/dep/index.js': "export * from './more.js'; export const pass = 2;",
    'node_modules/dep/more.js': 'export const lambda_ = 3;',
    'a.js': A,
    'index.js': "export * from './a.js'; export * from 'dep';",
    'main.js': "import { lambda, pass } from './index.js'; console.log(lambda, pass);",
  });
  expect(code['main.js']).toContain('{ lambda2, pass as pass_ }');
});

test.each([
  ['./a%20b.js', 'a b.js'],
  ['./%C3%A9/a.js', 'é/a.js'],
  ['./a%23b.js', 'a#b.js'],
  ['./100%25.js', '100%.js'],
])('%s is followed as a URL', (specifier, name) => {
  const { code, reports } = rename({ [name]: A, 'main.js': `${importing(specifier)} console.log(lambda);` });
  expect(code[name]).toBe(RENAMED);
  expect(reports).toEqual([]);
});

test.each(['a%20b', '100%'])('./%s is followed as it is written, too', (name) =>
  expectFollowed(`./${name}`, { [`app/${name}.ts`]: A }),
);

test('a computed specifier is read as a URL', () => {
  const main = "const name = 'a'.trim(); console.log((await import(`./x%20y/${name}.js`)).lambda);";
  expect(rename({ 'x y/a.js': A, 'main.js': main }).code['x y/a.js']).toContain('lambda_ as lambda');
});

describe('a module without a known extension keeps the names that it uses', () => {
  const tool = `#!/usr/bin/env node\n${importing('../a.js')} console.log(lambda);`;

  test.each<[string, Files]>([
    ['none', { 'bin/tool': tool, 'main.js': "import './bin/tool';" }],
    ["a loader's", { 'bin/tool.es6': tool, 'b.js': "import './bin/tool.es6';" }],
  ])('%s', (_, files) => {
    const { code, reports } = rename({ 'a.js': A, ...files });
    expect(code['a.js']).toContain('lambda_ as lambda');
    expect(reports).toEqual([expect.stringContaining('a file outside this run')]);
  });

  test('and does not hide the source of the same name', () => {
    const files = { tool: '#!/bin/sh\nexec node tool.js "$@"', 'tool.ts': A, 'b.ts': importing('./tool') };
    const { code } = rename(files);
    expect(code['tool.ts']).toContain('lambda_ as lambda');
    expect(code['b.ts']).toContain('lambda as lambda_');
  });
});

test('an import that leads nowhere is reported, and an asset is not', () => {
  const b =
    "import { a } from './gone.js'; import b from './gone.css'; import c from './c.json'; import d from './D.astro'; import fs from 'fs';";
  const { reports } = rename({ 'b.js': b, 'c.json': '1', 'D.astro': '' });
  expect(reports).toEqual([
    expect.stringMatching(/^unresolved-module: '.\/gone.js' cannot be resolved/),
    expect.stringMatching(/^unresolved-module: '.\/D.astro' is not JavaScript/),
  ]);
});

test("a folder beside the run's is not taken for its build", () => {
  const files = { 'src/a.js': A, 'lib/vendor.js': A, 'src/b.js': importing('../lib/vendor.js') };
  expect(rename(files, { paths: 'src' })).toMatchObject({ code: { 'src/a.js': RENAMED }, reports: [] });
});
