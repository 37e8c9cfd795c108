import { renameSource } from '@alphaname/cli';

// `§` stands where `a` must become `b`; any other `a` must stay.
test.each([
  'type § = { a: §, +a?: ?§, [a: §]: §, [[a]]: §, ...§, a(a: §): §, get a(): §, (a: §): § };',
  'type § = {| a: §[] |} | [§, §] & (§ => §) | X[§] | X?.[§] | X.a | "a";',
  'type T<+§: §[] = §> = §; type U<-§> = §; type V<§> = §;',
  'function f<§>(x: §, ...y: §[]): § { return (x: §); }',
  'type F = <§>(a: §, ...a: §) => §; type G = (this: a) => a;',
  'const § = 1; type T = typeof § | typeof §.a | §.a<§>;',
  'class § {} class C<T> extends D<§> implements §, E<§> { a: §; static +a: § = §; #a: §; declare c: § }',
  'interface § extends X<§> { a: § } type T = interface extends § { a: § };',
  'opaque type §: X<§> = Y<§>;',
  'class § {} f<§>(x); new F<§>(x); f?.<§>(x); async <T: §>(x) => x;',
  'function f(§: mixed): boolean %checks { return !!§; }',
  'const § = 1; declare function f(x: 1): boolean %checks(§);',
  'const § = 1; declare function f(a: 1, ...c: 1): boolean %checks(a);',
  'class § {} declare var x: §; declare function f(a: §): §; declare class C extends § mixins § { a: § }',
  'class § {} declare export default §; declare module.exports: §; declare export var x: §;',
  'class § {} declare module "m" { declare var x: §; }',
  'enum § { A, B } §.A; let x: §;',
  'import type § from "m"; let x: §;',
  'import typeof * as § from "m"; let x: §.a;',
  'function f(this: X, { x }: { a: 1 }, §?: 1, [y]: typeof § = []) {}',
  'class § {} try {} catch (e) { for (const x: § of y); }',
  'type § = 1; { type T = §; } function f() { const x: § = 1; }',
  'const § = () => <§.a<typeof §> />;',
])('%s', (template) => {
  const text = `// @flow\n${template}`;
  const { code } = renameSource(text.replaceAll('§', 'a'), { filename: 'a.js', rename: { a: 'b' } });
  expect(code).toBe(text.replaceAll('§', 'b'));
});

const rename = (text: string) => renameSource(text, { filename: 'a.js', rename: { a: 'b' } });

test.each([
  ['import { type a } from "m";', 'import { type a as b } from "m";'],
  ['import { typeof a } from "m";', 'import { typeof a as b } from "m";'],
  ['export type a = 1;', 'type b = 1;\nexport type { b as a };'],
  ['export opaque type a = 1', 'opaque type b = 1\nexport type { b as a };'],
  ['export interface a {}', 'interface b {}\nexport type { b as a };'],
  ['export enum a {}', 'enum b {}\nexport { b as a };'],
  ['type a = 1; export type { a };', 'type b = 1; export type { b as a };'],
])('without a pragma: %s', (input, output) => expect(rename(input).code).toBe(output));

test.each(['// @flow\n', '#!/bin/node\n"use strict";\n/* @flow strict */\n'])(
  '%j makes f<T>(x) a call',
  (head) => {
    expect(rename(`${head}let a; f<{ a: 1 }>(a); f<(a) => 1>(x)`).code).toBe(
      `${head}let b; f<{ a: 1 }>(b); f<(b) => 1>(x)`,
    );
    expect(rename(`${head}type a = 1; f<a>(x)`).code).toBe(`${head}type b = 1; f<b>(x)`);
  },
);

test.each([
  ['declare var a: 1; a;', 'defined elsewhere'],
  ['declare class a {} let x: a;', 'defined elsewhere'],
  ['declare function a(): 1; function a() {}', 'defined elsewhere'],
  ['class a {} function f(x /*: Array<a> */) {}', 'Flow type comment'],
  ['function f(a) /*: typeof a */ {}', 'Flow type comment'],
  ['class a {} /*:: export type { a }; */', 'Flow type comment'],
  ['class a {} /* flow-include type T = { ...a }; */', 'Flow type comment'],
])('%s is pinned and reported', (text, reason) => {
  const { code, diagnostics } = rename(text);
  expect(code).toBe(text);
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(reason)]);
});

test('a key in a comment type pins nothing, and a name in one is not captured', () => {
  expect(rename('let a /*: { a: X.a } */;').code).toBe('let b /*: { a: X.a } */;');
  expect(rename('/*:: type b = 1; */ let a;').code).toBe('/*:: type b = 1; */ let b_;');
});
