import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import ts from 'typescript';
import { type Rename, type RenameOptions, renameSource } from '@alphaname/cli';

const CHECKED = join(__dirname, 'fixtures/checked.js');
const source = readFileSync(CHECKED, 'utf8');

function typeErrors(text: string): string[] {
  const options = {
    checkJs: true,
    allowJs: true,
    strict: true,
    noEmit: true,
    types: [],
    lib: ['lib.es2020.d.ts'],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === CHECKED ? text : ts.sys.readFile(path));
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([CHECKED], options, host));
  return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

describe.each<[string, RenameOptions]>([
  ['for Python', { target: 'python' }],
  ['with every name pressed towards one', { rename: () => 'v' }],
  ['with every name changed', { rename: ({ name, location }) => `${name}_${location.line}` }],
])('a checkJs file, %s', (_, options) => {
  const { code, renames } = renameSource(source, { filename: 'checked.js', ...options });

  test('still checks', () => {
    expect(renames.length).toBeGreaterThan(20);
    expect(typeErrors(code)).toEqual([]);
  });

  test('gets the same names from the plugin', () => {
    const plugins = [[require.resolve('@alphaname/babel-plugin'), options]];
    const result = transformSync(source, { filename: 'checked.js', configFile: false, plugins });
    expect((result!.metadata as { alphaname: { renames: Rename[] } }).alphaname.renames).toEqual(renames);
  });
});

test('the checker notices comments that are left behind', () => {
  expect(typeErrors(source)).toEqual([]);
  expect(typeErrors(source.replace('isShape = (from) => from', 'isShape = (a) => a'))).not.toEqual([]);
});

/** `§` stands where `a` must become `b`; any other `a` must stay. */
function expectRenamed(template: string, filename = 'a.js'): void {
  const { code } = renameSource(template.replaceAll('§', 'a'), { filename, rename: { a: 'b' } });
  expect(code).toBe(template.replaceAll('§', 'b'));
}

test.each([
  '/** @param § a word */ function f(§) {}',
  '/** @param § {number} */ function f(§) {}',
  '/**\r\n * @param {number}\r\n *   [§ = 1]\r\n * @argument {x} §.a */ function f(§) {}',
  '/** @param §—the first, 😀 @param §：x */ function f(§) {}',
  'let §; /** @param a */ function f(c) {}',
  '/** @param a */ f(); function g(§) {}',
  '/** @param § */ x.y = x.y || async function g(§) {};',
  '/** @param § */ export default (§) => {};',
  'f(/** @param § */ § => §, { /** @param § */ m: function (§) {}, /** @param § */ set s(§) {} });',
  '/** @param § */ class C { constructor(§) {} /** @param § */ static async *#m(§) {} }',
  '/** @param § */ /** @deprecated */ function f(§) {}',
  'class § {} /** @type {?§|!§[]|Array.<§>|function(this:§, ...§):§=|x.a|x#a|module:a/a~a|"a"} */ let x;',
  'class § {} /** @type {{a, a?: §, readonly a: §\n * a<T>(a: T): §\n * [a: string]: [a: §]}} */ let x;',
  'class § {} /** @type {{ f: <a>(x: a) => a, g: § }} */ let x;',
  'let §; /** @type {{ [§]: import("a").a }} */ let x;',
  'class § {} /** @extends § */ class C {} /** @augments x.y<§> */ class D {} /** @throws {§} a */ f();',
  'let §; /** {@link §}, {@linkcode §#a a}, {@link §.a|a}, {@link a://a}, x@link a */',
  'let §; /**\n * @see §\n * @see a book\n * @default {a}\n * @example a */',
  'let §; /** @overload @param {1} a @returns {a is 1} */ /** @param {1} c */ function f(c) {}',
  'class § {} /** Follows each @import of a sheet. */ /** @type {§} */ let x;',
  'let §; /* @type {a} */ // @type {a}',
  'const § = {}; /** @typedef {1} §.T */ /** @type {§.T} */ let x;',
  'class § {} /** @param {§ @returns {§} */ function f() {}',
])('%j', (template) => expectRenamed(template));

test.each([
  '/** @template § @typeParam § - a type */ function f<§>(x: §) {}',
  '/** @typeParam § */ interface I<§> {} /** @template § */ type T<§> = §;',
  'interface I { /** @param § */ m(§: 1): 1; /** @param § */ p: (§: 1) => 1 }',
  '/** @param § */ type F = (§: 1) => 1; /** @param a */ enum E {} /** @param a */ namespace N {}',
  'class C { /** @param § */ @d() m(§: 1) {} }',
])('in TypeScript: %j', (template) => expectRenamed(template, 'a.ts'));

test.each([
  '/** @typedef {1} b */ class a {}',
  '/** @import * as b from "m" */ class a {}',
  'class a {} /** @template b @param {a} x */ function f(x) {}',
  'class a {} /** @type {<b>() => a} */ let x;',
  'let a; /** @type {(b: 1) => typeof a} */ let x;',
  'class a {} /** @type {b} */ let x;',
])('a new name stays clear of those in %j', (text) => {
  expect(renameSource(text, { rename: { a: 'b' } }).renames).toMatchObject([{ from: 'a', to: 'b_' }]);
});

test('a type that a comment declares hides a binding', () => {
  const text =
    'class list {} function f() { /** @type {list} */ let x; /** @typedef {1} list */ } /** @type {list} */ let y;';
  expect(renameSource(text, { target: 'python' }).code.match(/list_?/g)).toEqual([
    'list_',
    'list',
    'list',
    'list_',
  ]);
});

test('a primitive type is no variable', () => {
  const text = '/** @type string */ let x; /** @type {string} */ let y;';
  expect(renameSource(`let string; ${text}`, { rename: { string: 's' } }).code).toBe(`let s; ${text}`);
});

test('a parameter may take the name that its comment already has', () => {
  expect(renameSource('/** @param b */ function f(a) {}', { rename: { a: 'b' } }).code).toContain('f(b)');
});
