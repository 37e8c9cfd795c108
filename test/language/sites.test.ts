// Names that a target refuses, or reads differently, only in some places. verify-targets puts them to the compilers.
import { UniqueNames } from '@alphaname/core';
import { renameByBoth } from './routes';

const changes = (code, options) => renameByBoth(code, options).changes;

test.each([
  ['go', 'let init; const main = {};', 'init -> init_, main -> main_'],
  ['go', 'function f(init) { let main; } { let init; }', ''],
  ['go', '{ var init; } function g() { let init; }', 'init -> init_'],
  [
    'csharp',
    'class A { get v() { let field; } set v(field) {} m(field) {} }',
    'field -> field_, field -> field_',
  ],
  ['csharp', 'let field; ({ get v() { return () => field; } });', 'field -> field_'],
  ['csharp', 'let field; ({ get v() { return this.field; } });', ''],
  ['ruby', 'function f() { let x; () => { let x; }; }', 'x -> x_'],
  ['ruby', 'function f(x) { function g() { try {} catch (x) {} } }', 'x -> x_'],
  ['ruby', 'function f() { let x; (x) => x; }', ''],
  ['ruby', 'let x; run(() => { let x; }); run(function () { let x; });', 'x -> x_, x -> x_'],
  ['ruby', 'let x; function f() { let x; } class A { m() { let x; } }', ''],
  ['ruby', 'function f() { const g = () => { let x; }; for (const x of y) g(); }', 'x -> x_'],
  ['ruby', 'function f() { for (const x of y) g(); const g = () => { let x; }; }', 'x -> x_'],
  ['ruby', 'function f() { () => { let x; }; () => { let x; }; }', ''],
])('for %s, %s', (target, code, expected) => expect(changes(code, { target })).toBe(expected));

test('a new name is held to its site too', () => {
  const options = { target: 'go', rename: { a: 'init' } };
  const { changes, diagnostics } = renameByBoth('let a; function f(a) {}', options);
  expect(changes).toBe('a -> init_, a -> init');
  expect(diagnostics[0].message).toContain("'init' is a keyword at the top level in go");
});

test('a table that is not told the site avoids the word everywhere', () => {
  expect(UniqueNames.forTarget('go').translate('init')).toBe('init_');
  expect(UniqueNames.forTarget('go').translate('init', { kind: 'parameter' })).toBe('init');
  expect(UniqueNames.forTarget('csharp').translate('field')).toBe('field_');
});
