import { readFileSync } from 'node:fs';
import { LineIndex } from '@alphaname/core/internal';
import { fitsOnStack } from '../dist/parse/oxc/stack';
import { errorOf } from './errors';
import { nest, rename, type Shape, SHAPES } from './limits-shapes';

test.each(Object.entries<Shape>(SHAPES))('deep %s never reach oxc on our own stack', (name, shape) => {
  const text = nest(shape, 40_000);
  expect(fitsOnStack(text, shape[0], new LineIndex(text))).toBe(false);
  // The scan follows one level of type arguments on a tag, and leaves more to the other process.
  const shallow = `${nest(shape, name === 'generics of a tag' ? 1 : 20)}${shape[0] === 'tsx' ? '/>' : ''}${'\n'.repeat(50_000)}`;
  expect(fitsOnStack(shallow, shape[0], new LineIndex(shallow))).toBe(true);
});

test('deep code is renamed in another process, and deeper code is refused', () => {
  const text = nest(SHAPES.brackets, 6000);
  expect(rename(text).code).toBe(text.replace(/\ba\b/g, 'z'));
  expect(errorOf(() => rename(nest(SHAPES.parentheses, 50_001))).diagnostic).toMatchObject({
    code: 'nesting-limit',
    location: { line: 2, column: 50_001 },
  });
});

test('a file of ordinary size needs no scan, so even one that would lose the scan stays here', () => {
  const text = `${'const sum = (a, b) => a + b;\n'.repeat(300)}({[`;
  expect(fitsOnStack(text, 'js', new LineIndex(text))).toBe(true);
  expect(fitsOnStack(text.repeat(20), 'js', new LineIndex(text))).toBe(false);
});

test.each(['A.', 'A\n.', 'A . /* . */ ', 'é.// A\n'])(
  'a namespace of 100,000 %j is refused without parsing',
  (part) => {
    const text = `namespace ${part.repeat(100_000)}B {}`;
    expect(errorOf(() => fitsOnStack(text, 'ts', new LineIndex(text))).diagnostic.code).toBe('nesting-limit');
  },
);

test('dots count only within one name, and in code', () => {
  const name = (parts: number) => `a${'.b'.repeat(parts)}`;
  const text = `${name(30_000)} + ${name(30_000)} + "${name(100_000)}" // ${name(100_000)}`;
  expect(fitsOnStack(text, 'ts', new LineIndex(text))).toBe(false);
});

test('brackets that are not code do not count', () => {
  const open = '('.repeat(100_000);
  const text = `var a = ["${open}", \`${open}\`, /${open}${')'.repeat(100_000)}/, <i>${open}</i>]; // ${open}`;
  expect(fitsOnStack(text, 'js', new LineIndex(text))).toBe(true);
  expect(rename(text).renames).toHaveLength(1);
});

test.each([
  ['js', 'a = b\nf(a)\n'],
  ['js', 'function f() {}'],
  ['js', '{ let a; }'],
  ['js', '{ let a; } // b\n'],
  ['js', 'if (a) {}\n{}\n'],
  ['js', 'l: {}\n'],
  ['js', 'try {} catch {}\n'],
  ['js', '(() => {})();\n'],
  ['js', 'if (a) /[)]/.test(b); else a++ / 2, (a) / 2;'],
  ['tsx', 'const f = <T,>(a: T) => <A<T> b="\\" {...c} /* > */>it\'s {a! / 2}</A>\n'],
  ['ts', 'export type A = B<C, D>[]\n'],
] as const)('long, flat %s stays on the fast path: %j', (language, statement) => {
  const text = statement.repeat(10_000);
  expect(fitsOnStack(text, language, new LineIndex(text))).toBe(true);
});

test.each(['typescript', 'lodash/lodash.min.js', 'three'])('so does %s', (name) => {
  const text = readFileSync(require.resolve(name), 'utf8');
  expect(fitsOnStack(text, 'js', new LineIndex(text))).toBe(true);
});

test('a file past the size limit is refused', () => {
  expect(errorOf(() => rename(' '.repeat(32_000_001))).message).toMatch(
    /^deep\.js:.*size limit of 32,000,000/,
  );
});
