import { renameSource, type RenameSourceOptions } from '@alphaname/cli';
import { errorOf } from './errors';

const rename = (text: string, options: RenameSourceOptions = {}) =>
  renameSource(text, { rename: { a: 'b' }, ...options });

// `§` stands where `a` must become `b`.
test.each([
  ['a.js', 'let §; if (§) return new.target;'],
  ['a.js', 'let §, await, yield; with (x) 010; <!-- a\n§'],
  ['a.js', 'let § = await import.meta.a;'],
  ['a.js', 'let §; @§ class C { @§ accessor a; }'],
  ['a.js', 'let §; x::§; § |> f(%, §); f(?, §); () => throw §;'],
  ['a.js', 'import § from "m" assert { type: "json" }; export a from "m";'],
  ['a.js', 'let § = "\uD800\uFFFD"; § // \uDC00'],
  ['a.cts', 'import § from "m"; export = §;'],
  ['a.ts', 'let §; <T>§;'],
  ['A.TSX', 'let §: T = <i>{§}</i>;'],
  [undefined, 'let §; enum E { c = <T>§ }'],
  [undefined, 'let § = <i>{§ as T}</i>;'],
  ['a.js', 'var §; var §; function §() {}'],
  ['a.js', 'function f() { if (x) function §() {} class § {} }'],
  ['a.js', '{ function §() {} function §() {} } try {} catch (§) { var §; }'],
  ['a.js', 'function f(§, §) { var §; }'],
  ['a.ts', 'class § {} interface § {} namespace § { export const c = 1 }'],
  ['a.ts', 'enum § { c } enum § { d = 1 }'],
  ['a.ts', 'function §(): 1; function §() {} namespace § {} type § = 1;'],
  ['a.ts', 'import type { c as § } from "m"; const § = 1;'],
  ['a.ts', 'import { c as § } from "m"; interface § {}'],
  ['a.js', ''],
])('%s reads %j', (filename, template) => {
  // A long text takes oxc's raw transfer, and a short one, at first, does not.
  for (const text of [template, template + '\n'.repeat(50_000)]) {
    expect(rename(text.replaceAll('§', 'a'), { filename }).code).toBe(text.replaceAll('§', 'b'));
  }
});

// `¶` stands where the error is.
test.each([
  ['a.js', '"😀"; let x = ¶;'],
  ['a.js', 'let x: number = 1;\nlet y = ¶);'],
  ['a.js', 'return;\nlet y = ¶);'],
  ['a.ts', 'let x: number = 1;\r\nlet y: ¶= 1;'],
  ['a.js', 'let a; let ¶a;'],
  ['a.js', 'var a; class ¶a {}'],
  ['a.js', '{ let a; { var ¶a; } }'],
  ['a.js', 'function f(a) { let ¶a; }'],
  ['a.js', '(a, ¶a) => {}'],
  ['a.js', 'try {} catch (a) { let ¶a; }'],
  ['a.js', 'import a from "m"; const ¶a = 1;'],
  ['a.mjs', 'function a() {} function ¶a() {}'],
  ['a.ts', 'const a: 1 = 1; const ¶a = 2;'],
  ['a.js', '// @flow\nlet a: 1; let ¶a;'],
])('%s refuses %j', (filename, marked) => {
  const lines = marked.slice(0, marked.indexOf('¶')).split('\n');
  const error = errorOf(() => rename(marked.replace('¶', ''), { filename }));
  expect(error.kind).toBe('syntax');
  expect(error.location).toEqual({ file: filename, line: lines.length, column: lines.at(-1)!.length + 1 });
});

test('a redeclaration points at the first declaration too', () => {
  expect(errorOf(() => rename('let a; let a;')).diagnostic.related).toMatchObject([
    { location: { column: 5 } },
  ]);
});

test('the content tells a module from a script, unless the caller does', () => {
  const isRenamed = (text: string, options = {}) =>
    rename(text, { topLevel: false, ...options }).renames.length > 0;
  expect(isRenamed('var a;')).toBe(false);
  expect(isRenamed('var a = await (1);')).toBe(false);
  expect(isRenamed('var a = await 1;')).toBe(true);
  expect(isRenamed('var a = import.meta;')).toBe(true);
  expect(isRenamed('var a;', { sourceType: 'module' })).toBe(true);
  expect(isRenamed('var a;', { filename: 'a.cjs' })).toBe(true);
});

test('bad arguments are options errors', () => {
  expect(errorOf(() => rename('', { sourcemap: true } as RenameSourceOptions)).message).toContain(
    "'sourceMap'",
  );
  expect(errorOf(() => rename(Buffer.from('') as unknown as string)).kind).toBe('options');
});

test('a wanted name that matches nothing is a warning', () => {
  expect(rename('let c;').diagnostics).toMatchObject([{ code: 'unmatched-rename', severity: 'warning' }]);
});
