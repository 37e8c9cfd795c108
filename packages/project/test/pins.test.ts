import { rename } from './support';

const A = 'export const lambda = 1, def = 2;';
const PINNED = 'const lambda_ = 1, def_ = 2;\nexport { lambda_ as lambda, def_ as def };';
const ONE_PINNED = 'const lambda_ = 1, def_ = 2;\nexport { lambda_ as lambda, def_ };';
const RENAMED = 'export const lambda_ = 1, def_ = 2;';

describe('an export whose uses cannot all be seen is pinned and reported', () => {
  test.each([
    ["import * as ns from './a.js'; Object.keys(ns);", 'as a whole'],
    ["import * as ns from './a.js'; export default ns;", 'as a whole'],
    ["import * as ns from './a.js'; export const other = ns;", 'as a whole'],
    ["import * as ns from './a.js'; const { ...rest } = ns;", 'as a whole'],
    ["import * as ns from './a.js'; let other = ns; other = {}; other.x;", 'as a whole'],
    ["import * as ns from './a.js'; eval('ns.x');", 'as a whole'],
    ["import * as ns from './a.js'; type Keys = keyof typeof ns;", 'as a whole'],
    ["import * as ns from './a.js'; (ns as { x: 1 }).x;", 'as a whole'],
    ["type All = typeof import('./a.js');", 'as a whole'],
    ["/** @type {typeof import('./a.js')} */ let x;", 'as a whole'],
    ["export * as ns from './a.js'; import * as self from './b.js'; use(self);", 'as a whole'],
    ["export * from './a.js'; lazy(() => import('./b.js'));", 'as a whole'],
    ["import('./a.js').then(use);", 'as a whole'],
    ["import('./a.js').then(function () { use(arguments[0]); });", 'as a whole'],
    ["import whole from './a.js'; use(whole);", 'as a whole'],
    ["import * as ns from './a.js'; ns[key];", 'indexed'],
    ["const { [key]: x } = await import('./a.js');", 'indexed'],
    ["use(require('./a'));", 'as a whole'],
    ["use(require('./' + name));", 'computed'],
    ["import a = require('./a'); use(a);", 'as a whole'],
    ["jest.mock('./a', () => ({}));", 'in a string'],
    ["proxyquire('./a.js', {});", 'in a string'],
    ["const load = createRequire(url); use(load('./a.js'));", "'require'"],
    ["import.meta.glob(['./*.js', '!./x.js']);", 'computed'],
    ["require.context('./', true);", 'computed'],
    ['use(await import(`./${name}.js`));', 'computed'],
    ['use(await import(name));', 'computed'],
  ])('%s', (b, why) => {
    const { code, diagnostics } = rename({ 'a.js': A, 'b.ts': b });
    expect(code['a.js']).toBe(PINNED);
    const report = {
      code: 'pinned-export',
      message: expect.stringContaining(why) as string,
      related: [{ location: { file: 'b.ts' } }],
    };
    expect(diagnostics.filter(({ location }) => location!.file === 'a.js')).toMatchObject([report, report]);
  });

  test.each([
    "import * as ns from './a.js'; ns['lambda'];",
    "import * as ns from './a.js'; type T = (typeof ns)['lambda'];",
    '(await import(name)).lambda;',
    "import { lambda } from '@/anything';",
    "import { lambda } from './generated/a.js';",
  ])('only the name that is used: %s', (b) => {
    expect(rename({ 'a.js': A, 'b.ts': b }).code['a.js']).toBe(ONE_PINNED);
  });

  test.each([
    'use(await import(`./pages/${name}.js`));',
    'use(await import(`./${name}.json`));',
    "import './a.js'; import('./a.js'); void import('./a.js').catch(() => {});",
    "import.meta.glob('./*.css'); path.resolve('./b.js'); text.startsWith('./');",
    "import { other } from 'not-installed'; require('../dist/missing');",
  ])('nothing, by %s', (b) => {
    expect(rename({ 'a.js': A, 'b.ts': b }).code['a.js']).toBe(RENAMED);
  });

  test("a function that reads its namespace through 'this'", () => {
    const { reports } = rename({
      'a.js': `${A} export function get() { return this.lambda; }`,
      'main.js': "import * as ns from './a.js'; console.log(ns.get());",
    });
    expect(reports[0]).toContain("uses 'this'");
  });

  test("'then' is neither taken nor given", () => {
    const { code } = rename(
      {
        'a.js': 'export const lambda = 1; export function then(done) { done({ lambda: 2 }); }',
        'b.js': 'export const def = () => {};',
        'main.js': "console.log((await import('./a.js')).lambda, typeof (await import('./b.js')).def);",
      },
      { rename: { then: 'after', def: 'then', lambda: 'x' } },
    );
    expect(code['a.js']).toContain('after as then');
    expect(code['b.js']).toContain('export const then_');
  });
});

describe('names that stay', () => {
  test("an entry's, through stars and namespaces; what it names itself may change behind an 'as'", () => {
    const { code } = rename(
      {
        'a.js': A,
        'b.js': A,
        'c.js': A,
        'index.js':
          "export * from './a.js'; export * as b from './b.js'; export { def as x, lambda as pass } from './c.js';",
      },
      { entry: 'index.js', reports: { 'exported-name': 'off' } },
    );
    expect(code).toMatchObject({ 'a.js': PINNED, 'b.js': PINNED, 'c.js': RENAMED });
    expect(code['index.js']).toContain('{ def_ as x, lambda_ as pass }');
  });

  test('a missing entry is an error', () => {
    expect(() => rename({ 'a.js': A }, { entry: 'indx.js' })).toThrow("'indx.js'");
  });

  test('a kept binding, and its re-exports', () => {
    const files = { 'a.js': 'export const fooBar = 1;', 'b.js': "export { fooBar } from './a.js';" };
    expect(rename(files, { keep: 'fooBar', style: 'idiomatic' })).toMatchObject({ code: files, reports: [] });
  });

  test('what is passed on from a package', () => {
    const files = {
      'a.js': "export { from } from 'rx';",
      'b.js': "import { from } from './a.js'; export { from };",
    };
    expect(rename(files).code).toEqual({
      ...files,
      'b.js': "import { from as from_ } from './a.js'; export { from_ as from };",
    });
  });

  test('those that a declaration file beside the module describes', () => {
    const { code, reports } = rename({ 'a.js': A, 'a.d.ts': 'export const lambda: 1;' }, { paths: 'a.js' });
    expect(code['a.js']).toBe(ONE_PINNED);
    expect(reports).toEqual([expect.stringContaining('pinned-export')]);
  });

  test("those of a module's mock", () => {
    const { code } = rename({ 'a.js': A, '__mocks__/a.js': A, 'b.js': "jest.mock('./a');" });
    expect(code['__mocks__/a.js']).toBe(PINNED);
  });

  test.each([
    ['./a', 'raise'],
    ['./index', '1'],
  ])('those that an augmentation of %s names, with their type parameters', (module, type) => {
    const { code } = rename(
      {
        'a.ts': 'export interface pass<def> { a: def } export type raise = 1; export type lambda = 2;',
        'index.ts': "export { type pass } from './a';",
        'b.ts': `import type { pass } from '${module}'; export const x: pass<1> = { a: 1, b: [1, 1] };
          declare module '${module}' { interface pass<def> { b: [def, ${type}] } }`,
      },
      { typed: true },
    );
    expect(code['a.ts']).toContain('<def>');
    expect(code['a.ts']).toContain('export type lambda_');
  });

  test('those of a CommonJS module whose object escapes, and those that export * mixes with them', () => {
    const { code } = rename({
      'a.js': A,
      'old.cjs': 'exports.lambda_ = 3; exports.pass = 4; Object.keys(exports);',
      'index.js': "export * from './a.js'; export * from './old.cjs';",
      'main.js':
        "import * as ns from './index.js'; import { pass } from './old.cjs'; console.log(ns.lambda, pass);",
    });
    expect(code['a.js']).toBe(PINNED);
    expect(code['main.js']).toContain('{ pass as pass_ }');
  });

  test('those that a file outside the run has or uses', () => {
    const { code } = rename(
      {
        'a.js': A,
        'generated.js': "import { lambda } from './a.js'; export const pass = lambda;",
        'main.js': "import { pass } from './generated.js'; console.log(pass);",
      },
      { ignore: 'generated.js' },
    );
    expect(code['a.js']).toBe(ONE_PINNED);
    expect(code['main.js']).toContain('{ pass as pass_ }');
  });
});
