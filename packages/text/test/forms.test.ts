import { renameSource, type RenameSourceOptions } from '@alphaname/cli';

const rename = (text: string, filename: string, options: RenameSourceOptions = { rename: { a: 'b' } }) =>
  renameSource(text, { filename, ...options }).code;

test.each([
  ['a.js', 'let a = { a }, { a: c = a } = {};', 'let b = { a: b }, { a: c = b } = {};'],
  ['a.js', 'let { a = 1 } = {}; ({ a } = {});', 'let { a: b = 1 } = {}; ({ a: b } = {});'],
  ['a.js', 'let \\u0061 = { \\u{61} };', 'let b = { \\u{61}: b };'],
  ['a.js', '\uFEFF#!/bin/node\r\n"😀é"; let a\r\na', '\uFEFF#!/bin/node\r\n"😀é"; let b\r\nb'],
  ['a.js', 'import { a } from "m"; export { a };', 'import { a as b } from "m"; export { b as a };'],
  ['a.js', 'import { b as a } from "m"; export { a as b };', 'import { b } from "m"; export { b };'],
  ['a.js', 'import { b /* c */ as a } from "m";', 'import { b /* c */ as b } from "m";'],
  ['a.js', 'import { "b" as a } from "m";', 'import { "b" as b } from "m";'],
  [
    'a.ts',
    'import { type a } from "m"; export { type a };',
    'import { type a as b } from "m"; export { type b as a };',
  ],
  ['a.js', 'export const a = 1, c = 2; // d', 'const b = 1, c = 2; // d\nexport { b as a, c };'],
  ['a.js', 'export let a = () => {}\nc()', 'let b = () => {}\nexport { b as a }\nc()'],
  ['a.js', 'export let a', 'let b\nexport { b as a }'],
  ['a.js', 'export function a() {}a()', 'function b() {}b()\nexport { b as a }'],
  ['a.ts', '@d /* export */ export class a {}', '@d /* export */ class b {}\nexport { b as a };'],
  ['a.ts', 'export @d class a {}', '@d class b {}\nexport { b as a };'],
  ['a.ts', 'export type a = {}', 'type b = {}\nexport type { b as a }'],
  ['a.ts', 'export import a = c.d;', 'import b = c.d;\nexport { b as a };'],
  [
    'a.ts',
    'export function a(): void\nexport function a() {}',
    'function b(): void\nfunction b() {}\nexport { b as a };',
  ],
  [
    'a.ts',
    'class C<in out a> { m(@d() c?: a) {} n(@d() a?: 1) {} }',
    'class C<in out b> { m(@d() c?: b) {} n(@d() b?: 1) {} }',
  ],
  ['a.js', 'let a; <a.c a={a}><a /></a.c>;', 'let b; <b.c a={b}><a /></b.c>;'],
])('%s: %j', (filename, input, output) => {
  expect(rename(input, filename)).toBe(output);
  // Only Babel reads a `do` expression, so this takes the same program through the fallback.
  const forBabel = '\n\nif (do {}) {}';
  expect(rename(input + forBabel, filename)).toBe(output + forBabel);
});

test('the shorthand __proto__ stays an own property', () => {
  const code = rename('const __proto__ = 1; Object.keys({ __proto__ })', 'a.js', { rename: () => 'v' });
  expect(code).toContain('const v');
  expect(eval(code)).toEqual(['__proto__']);
});
