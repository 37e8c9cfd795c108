// TypeScript checks each project before and after.
import { renameSource } from 'alphaname';
import { type Files, rename, writeFiles } from '../support';

const PRICE = { rename: { Price: 'Amount' }, typed: true };
const TYPES =
  '/** @typedef {{ cents: number }} Price */\n/** @type {Price} */\nexport const free = { cents: 0 };';

describe('a type that JSDoc declares', () => {
  test.each<[string, Files]>([
    ['import()', { 'a.js': '/** @type {import("./types.js").Price} */ export const a = { cents: 1 };' }],
    [
      '@import',
      { 'a.js': '/** @import { Price } from "./types.js" */\n/** @type {Price[]} */ export const a = [];' },
    ],
    [
      'an alias',
      { 'a.js': '/** @import { Price as P } from "./types.js" */\n/** @type {P[]} */ export const a = [];' },
    ],
    [
      'a namespace',
      { 'a.js': '/** @import * as t from "./types.js" */\n/** @type {t.Price[]} */ export const a = [];' },
    ],
    [
      'a typedef',
      {
        'a.js':
          '/** @typedef {import("./types.js").Price} Price */\n/** @type {Price[]} */ export const a = [];',
      },
    ],
    [
      'a barrel',
      {
        'b.js': 'export * from "./types.js";',
        'a.ts': 'import type { Price } from "./b.js"; export let a: Price;',
      },
    ],
    [
      'CommonJS',
      {
        'c.cjs': '/** @callback Price\n * @returns {number} */\nexports.c = 1;',
        'a.cjs': '/** @type {import("./c.cjs").Price} */ exports.a = () => 1;',
      },
    ],
  ])('is renamed with its uses through %s', (_, files) => {
    const { code, reports } = rename({ 'types.js': TYPES, ...files }, PRICE);
    expect(Object.keys(code)).toEqual(
      expect.arrayContaining(['types.js', ...Object.keys(files).filter((name) => name !== 'b.js')]),
    );
    expect(Object.values(code).join()).not.toContain('Price');
    expect(reports).toEqual([]);
  });

  test('keeps its name while exports do, and an importer gets an alias', () => {
    const files = {
      'types.js': TYPES,
      'a.js': '/** @import { Price } from "./types.js" */\n/** @type {Price[]} */ export const a = [];',
    };
    const { code, reports } = rename(files, { ...PRICE, exports: 'preserve' });
    expect(code['a.js']).toContain('{ Price as Amount }');
    expect(reports).toEqual([expect.stringContaining("a '@typedef' exports this name")]);
  });

  test('changes for no target and no style', () => {
    const text = '/** @typedef {1} list */ /** @template def @param {def} a */ function f(a) {}';
    const options = { target: 'python', style: 'idiomatic', unique: 'file' } as const;
    expect(renameSource(text, options)).toMatchObject({ code: text, diagnostics: [] });
    expect(renameSource(text, { ...options, rename: { a: 'a' } })).toMatchObject({
      code: text,
      diagnostics: [],
    });
  });

  test('may be a template, which captures no other name', () => {
    const text = `
      /** @typedef {string} Item */
      /** @template T @typedef {{ value: T, name: Item }} Box */
      /** @template T @param {Box<T>} box @returns {T} */
      export function open(box) {
        /** @type {T} */ const value = box.value; return value; }
      /** @template T */
      export class Stack {
        /** @param {T} top */ push(top) {
        /** @typedef {T[]} List */
        /** @type {List} */ const all = [top]; return all; } }
      open({ value: 1, name: '' }).toFixed();`;
    const { code } = rename({ 'a.js': text }, { rename: { T: 'Item', List: 'Items' }, typed: true });
    expect(code['a.js']).not.toMatch(/\b(T|List)\b/);
    expect(code['a.js']).toContain('{ value: Item_, name: Item }');
  });

  test('stays if it is global, and another script uses it', () => {
    const files = {
      'package.json': '{}',
      'a.js': '/** @typedef {1} Price */',
      'b.js': '/** @type {Price} */ let b = 1;',
    };
    const { reports } = rename(files, { rename: PRICE.rename, exports: 'preserve' });
    expect(reports).toEqual([expect.stringContaining("'Price' cannot be renamed to 'Amount'")]);
  });

  test('is found by its place', () => {
    const text = 'function f() { /** @typedef {1} A */ /** @type {A} */ let a; }';
    expect(renameSource(text, { rename: { '1:33': 'B' } }).code).toBe(text.replaceAll('A', 'B'));
  });

  test('stays if a use is out of its scope', () => {
    const text =
      '/** @template T */ function Box() {}\n/** @param {T} a */ Box.prototype.put = function (a) {};';
    expect(renameSource(text, { rename: { T: 'U' } })).toMatchObject({
      code: text,
      diagnostics: [{ code: 'pinned-binding' }],
    });
  });
});

describe.each(['preserve', 'rename'] as const)('with exports: %s', (exports) => {
  test('a typedef and an export of one name stay one export', () => {
    const { code, reports } = rename(
      {
        'a.js': '/** @typedef {1 | 2} list */\nexport const list = [1, 2];',
        'b.js': 'import { list } from "./a.js";\n/** @type {list} */ export const b = 1;\nlist.length;',
      },
      { exports, typed: true },
    );
    if (exports === 'rename')
      expect(code['a.js']).toBe('/** @typedef {1 | 2} list_ */\nexport const list_ = [1, 2];');
    else expect(reports).toContainEqual(expect.stringContaining("a '@typedef' exports this name"));
  });

  test.each<Files>([
    { 'a.cjs': '// @ts-check\n' },
    { 'a.cjs': '', 'jsconfig.json': '{ "compilerOptions": { "checkJs": true } }' },
  ])('a class among shorthand exports stays a type: %j', ({ 'a.cjs': head, ...config }) => {
    const files = {
      'a.cjs': `${head}class Row {}\nfunction filter() {}\nmodule.exports = { Row, filter };`,
      'b.cjs':
        'const { Row } = require("./a.cjs");\n/** @type {import("./a.cjs").Row} */ const row = new Row();',
    };
    const { code, reports } = rename(files, {
      exports,
      typed: true,
      prepare: (folder) => writeFiles(folder, config),
    });
    expect([code['a.cjs'], ...reports].join()).toMatch(/\{ Row, filter_ \}|every property is a shorthand/);
  });

  test('another file may alias an exported type', () => {
    const { code } = rename(
      {
        'a.ts': 'export type list = 1[];\nexport type dict = 1;',
        'b.ts': 'import * as ns from "./a";\nimport List = ns.list;\nexport const b: List = [];',
      },
      { exports, typed: true },
    );
    expect(code['a.ts']).toContain('type dict_');
  });

  test('a disabled file stays, and so does what it exports and imports', () => {
    const off =
      '// alphaname: disable\nimport { list } from "./a.js";\nimport * as a from "./a.js";\nexport const def = [list, a.dict]; // `def`';
    const { code, diagnostics } = rename(
      {
        'a.js': 'export const list = 1;\nexport const dict = 2;\nexport const pass = 3;',
        'off.js': off,
        'main.js': 'import { def } from "./off.js"; console.log(def);',
      },
      { exports, comments: 'rename' },
    );
    expect(code['off.js'] ?? off).toBe(off);
    expect(code['a.js']).toContain('pass_');
    expect(diagnostics.filter(({ location }) => location?.file === 'off.js')).toEqual([]);
  });
});
