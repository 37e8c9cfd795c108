import { checkOptions } from '@alphaname/scopes/internal';
import { analyze } from '../dist/analyze';
import { renameText } from '../dist/rename-text';
import { verify } from '../dist/verify';
import { errorOf } from './errors';

function check(before: string, after: string, keepsInterface = true): void {
  const edit = { start: 0, end: before.length, text: after };
  verify(analyze(before, { filename: 'a.ts' }), [edit], after, { keepsInterface });
}

test.each([
  ['a reference is left behind', 'let a; a;', 'let b; a;'],
  ['an inner binding captures', 'let a; { let b; a; }', 'let a; { let a; a; }'],
  ['a global is captured', 'let a; b;', 'let b; b;'],
  ['a global is renamed', 'a;', 'b;'],
  ['two variables merge', 'var a, b;', 'var a, a;'],
  ['two references swap', 'let a, b; a - b;', 'let a, b; b - a;'],
  ['a type is left behind', 'type A = 1; let x: A;', 'type B = 1; let x: A;'],
  [
    'a hoisted function captures',
    'let a; function f() { { function b() {} } a; }',
    'let a; function f() { { function a() {} } a; }',
  ],
  ['a name is lost', 'let a; a;', 'let a;'],
  ['a name is added', 'let a;', 'let a; a;'],
  ['a scope is added', 'let a;', '{ let a; }'],
  ['a key changes', 'let a = { a };', 'let b = { b };'],
  ['an import changes', 'import { a } from "m";', 'import { b } from "m";'],
  ['an export changes', 'export let a;', 'export let b;'],
  ['an export is lost', 'export let a;', 'let b;'],
  ['exports swap', 'export let a, b;', 'let c, d; export { d as a, c as b };'],
  ['the output does not parse', 'let a;', 'let class;'],
])('it is an internal error if %s', (_, before, after) => {
  expect(errorOf(() => check(before, after))).toMatchObject({ kind: 'internal', location: { file: 'a.ts' } });
});

test('a codemod may change what is imported and exported, but not which binding is', () => {
  check(
    'import { a } from "m"; export let c = a; export { a };',
    'import { b } from "m"; export let d = b; export { b };',
    false,
  );
  expect(errorOf(() => check('let a, b; export { a };', 'let a, b; export { b };', false)).kind).toBe(
    'internal',
  );
});

test.each([
  'import { a } from "m"; export const b = { a }, { c } = b; export { a, c as d };',
  'export function f(): void; export function f(a?: 1) {} export namespace f { export let b; }',
  'var a; function f() { { function b() {} } b(); }',
  'function f() { { function a() {} { function a() {} } } a(); }',
])('a right rename of %j passes', (text) => {
  const { code } = renameText(text, checkOptions({ rename: () => 'v' }), { filename: 'a.ts', verify: true });
  expect(code).toMatch(/\bv\b/);
});
