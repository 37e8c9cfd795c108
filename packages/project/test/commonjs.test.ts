import { parse } from 'cjs-module-lexer';
import { type Files, rename, type Renamed } from './support';

const STYLE = { target: 'python', style: 'idiomatic' } as const;

/** The program must print the same, and Node's scan must find each name that it found, in its old or its new spelling. */
function renameCommonJs(files: Files, options: Parameters<typeof rename>[1] = {}): Renamed {
  const result = rename({ 'package.json': '{ "type": "commonjs" }', ...files }, { ...STYLE, ...options });
  for (const { file, code, renames } of result.files.filter(({ file }) => /\.c?js$/.test(file))) {
    const found = new Set(parse(code).exports);
    const isFound = (name: string): boolean =>
      found.has(name) || renames.some(({ from, to }) => from === name && found.has(to));
    expect(parse(files[file]!).exports.filter((name) => !isFound(name))).toEqual([]);
  }
  return result;
}

/** Each case is a folder of one project, so that one process runs them all. */
function renameCases(cases: readonly Files[]): { code: string; reports: string[] }[] {
  const files = cases.flatMap((files, at) =>
    Object.entries(files).map(([name, text]) => [
      `c${at}/${name}`,
      text.replaceAll('getOne', `getOne${at}x`),
    ]),
  );
  const mains = files.map(([name]) => name!).filter((name) => /main\.m?js$/.test(name));
  const main = `(async () => { ${mains.map((name) => `await import('./${name}');`).join(' ')} })();`;
  const { code, diagnostics } = renameCommonJs({ ...Object.fromEntries(files), 'main.js': main });
  return cases.map((_, at) => ({
    code: Object.keys(code)
      .flatMap((name) => (name.startsWith(`c${at}/`) ? [code[name]] : []))
      .join('\n'),
    reports: diagnostics
      .filter(({ location }) => location?.file?.startsWith(`c${at}/`))
      .map(({ code, message }) => `${code}: ${message}`),
  }));
}

const USER = "console.log(require('./a').getOne());";
const A = 'exports.getOne = () => 1;';
const exporting = (text: string, more?: Files): Files => ({ 'a.js': text, 'main.js': USER, ...more });
const using = (text: string, more?: Files): Files => ({ 'a.js': A, 'main.js': text, ...more });
const importing = (text: string, more?: Files): Files => ({ 'a.js': A, 'main.mjs': text, ...more });
const B = { 'b.js': A };

const FOLLOWED: Files[] = [
  ...[
    'module.exports.getOne = function () { return 1; };',
    "module['exports'].getOne = () => 1;",
    'function getOne() { return 1; } module.exports = { getOne };',
    'function getOne() { return 1; } module.exports = { getOne: getOne };',
    'function getOne() { return 1; } exports.getOne = getOne;',
    'module.exports = { getOne() { return 1; } };',
    'module.exports = { get getOne() { return () => 1; } };',
    'module.exports = Object.freeze({ getOne: () => 1 });',
    'const more = { getOne: () => 1 }; module.exports = { ...more, b: 2 };',
    'const api = { getOne: () => 1 }; api.getOne(); module.exports = api;',
    'exports = module.exports = make; function make() {} exports.getOne = () => 1; make.getOne();',
    'module.exports = exports = function make() { return make.getOne; }; exports.getOne = () => 1;',
    'module.exports = Object.assign(() => {}, { getOne: () => 1 });',
    'var app = exports = module.exports = {}; app.getOne = () => 1; exports.getOne();',
    'var exports = module.exports = {}; exports.getOne = () => 1;',
    'module.exports = (function () { const getOne = () => 1; return { getOne }; })();',
    'Object.assign(exports, { getOne: () => 1 });',
    "Object.defineProperty(exports, '__esModule', { value: true }); exports.getOne = void 0; exports.getOne = () => 1;",
    "const f = () => 1; Object.defineProperty(exports, 'getOne', { enumerable: true, get: function () { return f; } });",
    "require('node:os'); this.getOne = () => 1;",
    'exports.getOne = function () { return this.b(); }; exports.b = () => 1;',
    'module.exports = { b() { return this.getOne(); }, getOne: () => 1 }; module.exports.b();',
    'if (process.env.NONE) exports.getOne = () => 2; else module.exports = { getOne: () => 1 };',
    'module.exports = process.env.NONE ? { getOne: () => 2 } : { getOne: () => 1 };',
    'const getOne = () => 1, b = 2; module.exports = { getOne\n , b };',
    'exports.Base = function () { Object.keys(this); }; exports.getOne = () => 1; new exports.Base();',
    'exports.b = exports.getOne = () => 1; const { getOne } = exports; getOne();',
    "const api = { getOne: () => 1 }; if (typeof module === 'object' && module.exports) module.exports = api;",
    'if (require.main === module || !module.parent) module.id; exports.getOne = () => 1;',
  ].map((text) => exporting(text)),
  ...[
    "module.exports = require('./b');",
    "module.exports = { ...require('./b'), c: 1 };",
    "const b = require('./b'); module.exports = { ...b };",
    "const { getOne } = require('./b'); module.exports = { getOne };",
    "exports.getOne = require('./b').getOne;",
    "const tslib = { __exportStar: (from, to) => Object.assign(to, from) }; tslib.__exportStar(require('./b'), exports);",
    "module.exports = process.env.NONE ? require('./b') : { ...require('./b') };",
  ].map((text) => exporting(text, B)),
  ...[
    "const { getOne } = require('./a'); console.log(getOne());",
    "const a = require('./a'), { getOne: b } = a; console.log(a.getOne(), a?.getOne(), b());",
    "let a; function f() { a ??= require('./a'); return a.getOne(); } console.log(f());",
    "const load = require; console.log(load('./a').getOne(), module.require('./a').getOne());",
    "const name = './a.js'; import(name).then((a) => console.log(a.getOne()));",
    "console.log(require(require('node:path').join(__dirname, 'a.js')).getOne());",
    "const a = require('./a'); a.getOne = () => 2; console.log(a.getOne()); delete a.getOne;",
  ].map((text) => using(text)),
  using("console.log(require('./b').sub.getOne());", { 'b.js': "exports.sub = require('./a');" }),
  using("const { a } = require('./b'); console.log(a.getOne());", {
    'b.js': "const a = require('./a'); module.exports = { a };",
  }),
  ...[
    "import { getOne } from './a.js'; console.log(getOne());",
    "import a from './a.js'; const { getOne } = a; console.log(a.getOne(), getOne());",
    "import * as a from './a.js'; console.log(a.getOne(), a.default.getOne());",
    "console.log((await import('./a.js')).default.getOne());",
    "import { createRequire } from 'node:module'; console.log(createRequire(import.meta.url)('./a').getOne());",
  ].map((text) => importing(text)),
  importing("import { a } from './b.mjs'; console.log(a.getOne());", {
    'b.mjs': "export { default as a } from './a.js';",
  }),
  importing("import { getOne } from './b.mjs'; console.log(getOne());", {
    'b.mjs': "export * from './a.js';",
  }),
];

const PINNED: Files[] = [
  ...[
    'exports.getOne = () => 1; console.log(Object.keys(exports));',
    "exports['getOne'] = () => 1;",
    "module.exports = { 'getOne': () => 1 };",
    "module.exports = { getOne: () => 2, ['get' + 'One'.trim()]: () => 1 };",
    'const make = () => ({}); module.exports = make(); module.exports.getOne = () => 1;',
    'module.exports = class { static f() { return this.getOne(); } }; module.exports.getOne = () => 1; module.exports.f();',
    'function F() { this.constructor.getOne(); } module.exports = F; F.getOne = () => 1; new F();',
    "exports.getOne = () => 1; eval('exports.getOne()');",
    'exports.getOne = () => 1; ((m) => m.exports.getOne())(module);',
    'let api = { getOne: () => 2 }; api = { getOne: () => 1 }; module.exports = api;',
    'const api = { getOne: () => 1 }; module.exports = api; globalThis.api = api; globalThis.api.getOne();',
    '/** @type {{ getOne(): number }} */\nmodule.exports = { getOne: () => 1 };',
    "(function (root, factory) { factory(typeof exports === 'object' ? exports : (root.a = {})); })(this, function (exports) { exports.getOne = () => 1; });",
    "(function (root, factory) { if (typeof module === 'object') module.exports = factory(); else root.a = factory(); })(this, function () { return { getOne: () => 1 }; });",
    "module.exports = { getOne: () => 1, ...require('./data.json') };",
    'exports.getOne = () => 1; exports.b = function () { return this.getOne(); }; console.log(exports.b.call({ getOne: () => 2 }));',
    "exports.getOne = () => 1; exports.b = function (key) { return this[key](); }; exports.b('getOne');",
    'function b() { return this.getOne(); } module.exports = { b, getOne: () => 1 }; module.exports.b();',
  ].map((text) => exporting(text, { 'data.json': '{}' })),
  exporting(
    "module.exports = require('./b'); module.exports.getOne = () => 1; console.log(Object.keys(require('./b')));",
    { 'b.js': '' },
  ),
  exporting("module.exports = { ...require('./b'), getOne: () => 1 }; module.exports.f();", {
    'b.js': 'exports.f = function () { return this.getOne(); };',
  }),
  exporting(`${A} exports.f = require('./b'); exports.f();`, {
    'b.js': 'module.exports = function () { return this.getOne(); };',
  }),
  exporting(`${A} require('./b');`, { 'b.js': 'console.log(module.parent.exports.getOne());' }),
  ...[
    "console.log(require('./a').hasOwnProperty('getOne'));",
    "console.log('getOne' in require('./a'));",
    "const a = require('./a'); a.f = function () { return this.getOne(); }; console.log(a.f());",
    "let a = require('./a'); a = { getOne: () => 2 }; console.log(a.getOne());",
    "const a = process.env.NONE ? require('./a') : { getOne: () => 2 }; console.log(a.getOne());",
    "((require) => console.log(require('./a').getOne()))(() => ({ getOne: () => 2 }));",
    "const path = require.resolve('./a'); require('./a'); console.log(require.cache[path].exports.getOne());",
  ].map((text) => using(text)),
  importing("import a from './a.js'; console.log(a.getOne());", {
    'a.js': `${A} exports.default = { getOne: () => 2 };`,
  }),
  using("console.log(require('./b').default.getOne());", {
    'a.js': `${A} exports.default = { getOne: () => 2 };`,
    'b.js': "module.exports = require('./a');",
  }),
  { 'settings.js': "module.exports = { getOne: 'node' };" },
  exporting(A, { 'a.d.ts': 'export function getOne(): number;' }),
  exporting(A, { 'a.d.ts': 'declare const a: { getOne(): number }; export = a;' }),
];

describe('an export is followed', () => {
  let results: ReturnType<typeof renameCases>;
  beforeAll(() => void (results = renameCases(FOLLOWED)));
  test.each(FOLLOWED.map((files, at) => [files, at] as const))('%j', (_, at) => {
    expect(results[at]!.code).not.toContain('getOne');
    expect(results[at]!.reports.join()).not.toContain('pinned-export');
  });
});

describe('an export is pinned and reported', () => {
  let results: ReturnType<typeof renameCases>;
  beforeAll(() => void (results = renameCases(PINNED)));
  test.each(PINNED.map((files, at) => [files, at] as const))('%j', (_, at) => {
    expect(results[at]!.reports).toContainEqual(expect.stringMatching(/^pinned-export: The export 'getOne/));
  });
});

test('the scan still finds every name when only bindings are renamed', () => {
  const text =
    'const getOne = 1, getTwo = 2, getThree = 3; module.exports = { getOne /* a */\n , getTwo, getThree };';
  const { code } = renameCommonJs(
    {
      'a.js': text,
      'b.mjs': "import { getThree } from './a.js'; console.log(getThree);",
      'main.js': "import('./b.mjs');",
    },
    { exports: 'preserve' },
  );
  expect(code['a.js']).toContain('{ getOne /* a */\n , getTwo: get_two, getThree: get_three }');
});

test("a config's keys stay, and need no report", () => {
  const files = { 'jest.config.js': 'module.exports = { globalSetup() {} };' };
  expect(renameCommonJs(files)).toMatchObject({ code: files, reports: [] });
});

test('under --exports internal, all that a public module passes on stays', () => {
  const files = {
    'package.json': '{ "main": "index.js" }',
    'index.js': "module.exports = require('./api');",
    'api.js': "exports.subModule = require('./sub'); exports.getTwo = () => require('./inner').getOne();",
    'sub.js': A,
    'main.js': "console.log(require('./sub').getOne(), require('.').getTwo());",
  };
  const { code } = renameCommonJs({ ...files, 'inner.js': A }, { exports: 'internal' });
  expect(code).toMatchObject({
    'main.js': files['main.js'],
    'sub.js': A,
    'inner.js': 'exports.get_one = () => 1;',
  });
});

test('a module with a disable comment keeps its names', () => {
  const files = exporting(`// alphaname: disable\n${A}`);
  expect(renameCommonJs(files).code).toEqual(files);
});

test('a class stays a type when its neighbour is pinned', () => {
  const { code } = renameCommonJs(
    {
      'a.js':
        '// @ts-check\nclass Row {} function getOne() {} function getTwo() {} module.exports = { Row, getOne, getTwo };',
      'b.js': "const a = require('./a'); /** @type {import('./a').Row} */ let x; a['getOne'](); a.getTwo();",
      'c.js': 'exports.my_row = class {}; /** @type {my_row} */ let x;',
    },
    { typed: true },
  );
  expect(code['a.js']).toContain('{ Row, getOne, get_two }');
});

test('a shorthand stays one on both sides', () => {
  const { code } = renameCommonJs({
    'a.js': 'const getOne = 1; module.exports = { getOne };',
    'main.js': "const { getOne } = require('./a'); console.log(getOne);",
  });
  expect(code).toEqual({
    'a.js': 'const get_one = 1; module.exports = { get_one };',
    'main.js': "const { get_one } = require('./a'); console.log(get_one);",
  });
});

test('a name that the target accepts stays, also where JavaScript would refuse it for a variable', () => {
  const files = {
    'a.js': 'exports.delete = exports.static = 1; exports.old = 2;',
    'main.js': "console.log(require('./a').delete);",
  };
  const { code } = renameCommonJs(files, { target: undefined, style: undefined, rename: { old: 'fresh' } });
  expect(code['a.js']).toBe('exports.delete = exports.static = 1; exports.fresh = 2;');
});

test("a function's export gets no name that the function has", () => {
  const files = {
    'a.js': 'module.exports = () => {}; module.exports.old = 2;',
    'main.js': "console.log(require('./a').old);",
  };
  const { code } = renameCommonJs(files, { rename: { old: 'name' }, once: true });
  expect(code['main.js']).toContain('.name_');
});

test('require follows the exports of an ES module', () => {
  const main = process.features.require_module ? 'main.js' : 'unrun.js';
  const { code } = renameCommonJs({
    'a.mjs': 'export const getOne = 1;',
    'b.mjs': "export const getTwo = 1; const b = { getTwo: 2 }; export { b as 'module.exports' };",
    [main]: "console.log(require('./a.mjs').getOne, require('./b.mjs').getTwo);",
  });
  expect(code[main]).toBe("console.log(require('./a.mjs').get_one, require('./b.mjs').getTwo);");
});

test("TypeScript's own forms are followed", () => {
  const { code } = renameCommonJs(
    {
      'a.cts': 'function getOne() { return 1; } export = { getOne };',
      'b.cts': "import a = require('./a.cjs'); export const getTwo: typeof a.getOne = a.getOne;",
      'c.cts': "import b = require('./b.cjs'); b.getTwo;",
    },
    { typed: true },
  );
  expect(Object.values(code).join()).not.toMatch(/getOne|getTwo/);
});

test('JSDoc follows a class that is exported', () => {
  const { code } = renameCommonJs(
    {
      'a.js': 'class Old {} function getOne() {} module.exports = { Old, getOne };',
      'b.js':
        "const a = require('./a'); /** @type {import('./a').Old} */ let x; /** @type {a.Old} */ let y; a.getOne();",
    },
    { typed: true, rename: { Old: 'Fresh' } },
  );
  expect(Object.values(code).join()).not.toMatch(/Old|getOne/);
});
