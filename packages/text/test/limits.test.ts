import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { LineIndex } from '@alphaname/core/internal';
import { renameSource } from '@alphaname/cli';
import { fitsOnStack } from '../dist/nesting/guard';
import { errorOf } from './errors';

/** The language, then what comes first, what opens a level, what is innermost, and what closes a level. */
type Shape = readonly ['js' | 'ts' | 'tsx', string, string, string, string?];

const SHAPES = {
  brackets: ['js', '', '[', 'a', ']'],
  parentheses: ['js', '', '(', 'a', ')'],
  blocks: ['js', '', '{', 'a', '}'],
  'brackets with closers in strings': ['js', '', '["]",/]/,`]`,/*]*/', 'a', ']'],
  'else if': ['js', '', 'if (a) {} else ', 'a'],
  'else if with commas': ['js', '', 'if (a) a, a;\n// c\nelse ', 'a'],
  'else if without semicolons': ['js', '', 'if (a) a, a\nelse ', 'a'],
  'else if after do': ['js', '', 'if (a) do a; while (a); else ', 'a'],
  'else if after try': ['js', '', 'if (a) try {} catch {} finally {} else ', 'a'],
  'if on new lines': ['js', '', 'if (a)\n', 'a'],
  do: ['js', '', 'do ', 'a;', 'while(a);'],
  unary: ['js', '', '!', 'a'],
  new: ['js', '', 'new\n', 'a'],
  arrows: ['js', '', 'a=>', 'a'],
  ternaries: ['js', '', 'a?', 'a', ':a'],
  assignments: ['js', '', 'a=', 'a'],
  labels: ['js', '', 'l:', 'a'],
  templates: ['js', '', '`${', 'a', '}`'],
  sums: ['js', 'a', '\n+ a', ''],
  members: ['js', 'a', '.b', ''],
  calls: ['js', 'a', '.b(a, 1)', ''],
  tags: ['js', 'a', '``', ''],
  classes: ['js', '0, ', 'class\nextends\n', 'a', '{}'],
  elements: ['js', '', "<i>),;'\n", '{a}', '</i>'],
  attributes: ['js', '', '<i b=', '{a}', ' />'],
  generics: ['ts', 'let x: ', 'A<B,', 'typeof a', '>'],
  'generics of a tag': ['tsx', '<i', '<A', '', '>'],
  'conditional types': ['ts', 'let x: ', 'A extends B ? C :\n', 'typeof a'],
  'else if with return types': ['ts', '', 'if (a) a = function (): {} {}; else ', 'a'],
  casts: ['ts', '', '<T>', 'a'],
} satisfies Record<string, Shape>;

function nest([, first, open, innermost, close = '']: Shape, levels: number): string {
  return `var a;\n${first}${open.repeat(levels)}${innermost}${close.repeat(levels)}`;
}

const rename = (text: string, extension = 'js') =>
  renameSource(text, { filename: `deep.${extension}`, rename: { a: 'z' } });

test.each(Object.entries<Shape>(SHAPES))('deep %s never reach oxc on our own stack', (_, shape) => {
  const text = nest(shape, 20_000);
  expect(fitsOnStack(text, shape[0], new LineIndex(text))).toBe(false);
  const shallow = `${nest(shape, 20)}${shape[0] === 'tsx' ? '/>' : ''}${'\n'.repeat(5000)}`;
  expect(fitsOnStack(shallow, shape[0], new LineIndex(shallow))).toBe(true);
});

test.each([
  ['sums', 20_000],
  ['calls', 20_000],
  ['else if', 20_000],
  ['brackets', 20_000],
  ['members', 5_000],
] as const)('%s are renamed at %d levels', (name, levels) => {
  const text = nest(SHAPES[name], levels);
  expect(rename(text).code === text.replace(/\ba\b/g, 'z')).toBe(true);
});

test.each([
  'brackets',
  'parentheses',
  'else if',
  'unary',
  'arrows',
  'templates',
  'elements',
  'generics',
] as const)('100,000 %s are refused', (name) => {
  const error = errorOf(() => rename(nest(SHAPES[name], 100_000), SHAPES[name][0]));
  expect(error.kind).toBe('limit');
  expect(error.message).toMatch(/^deep\.[jt]s:.*nesting limit of 50,000/);
});

test.each(['A.', 'A\n.', 'A . /* . */ ', 'é.// A\n'])(
  'a namespace of 100,000 %j is refused by the scan alone',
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

test('nesting that overflows even the large stack is refused', () => {
  expect(errorOf(() => rename(nest(SHAPES.assignments, 1_000_000))).diagnostic.code).toBe('nesting-limit');
});

test('deep Flow is renamed, and errors in deep code are still located', () => {
  expect(rename(`// @flow\n${nest(SHAPES.brackets, 3000)}`).renames).toHaveLength(1);
  expect(errorOf(() => rename(`${nest(SHAPES.brackets, 3000)}\nlet a;`))).toMatchObject({
    kind: 'syntax',
    location: { line: 3 },
  });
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

describe('in another process', () => {
  const program = `
    const { renameSource } = require(${JSON.stringify(require.resolve('@alphaname/cli'))});
    const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
    for (const text of ['a;'.repeat(50000), nested(700), nested(1500), 'a' + '+a'.repeat(20000), 'a='.repeat(100000) + 1]) {
      try { console.log(renameSource('var a;' + text, { rename: { a: 'z' } }).renames.length); }
      catch (error) { console.log(error.kind); }
    }`;
  const expected = { status: 0, stderr: '', stdout: '1\n1\n1\n1\nlimit\n' };

  test('a worker thread with a small stack is safe', () => {
    const main = `new (require('node:worker_threads').Worker)(${JSON.stringify(program)}, { eval: true, resourceLimits: { stackSizeMb: 1 } })`;
    expect(spawnSync(process.execPath, ['-e', main], { encoding: 'utf8' })).toMatchObject(expected);
  });

  test('a file that the heap cannot hold is refused', () => {
    const call = `require(${JSON.stringify(require.resolve('@alphaname/cli'))}).renameSource('a;'.repeat(3e6), { target: 'python' })`;
    const main = `try { ${call} } catch (error) { console.log(error.message) }`;
    const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=128', '-e', main], {
      encoding: 'utf8',
    });
    expect(stdout).toMatch(/heap limit of \d+ MB/);
  });

  (process.platform === 'linux' ? test : test.skip)('4 GB of address space is enough', () => {
    const command = ['-c', 'ulimit -v 4000000 && exec "$0" -e "$1"', process.execPath, program];
    expect(spawnSync('sh', command, { encoding: 'utf8' })).toMatchObject(expected);
  });
});
