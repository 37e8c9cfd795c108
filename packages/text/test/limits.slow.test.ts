import { spawnSync } from 'node:child_process';
import { errorOf } from './errors';
import { nest, rename, type Shape, SHAPES } from './limits-shapes';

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

describe('in another process', () => {
  const program = `
    const { renameSource } = require(${JSON.stringify(require.resolve('@alphaname/text'))});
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

  const onLinux = process.platform === 'linux' ? test : test.skip;

  // The bound is only as good as its weights, which are facts about one build of oxc.
  onLinux('under a low ulimit -s, oxc survives the deepest text of each shape that it is given', () => {
    const deepest = `
      const { LineIndex } = require(${JSON.stringify(require.resolve('@alphaname/core/internal'))});
      const { fitsOnStack } = require(${JSON.stringify(require.resolve('../dist/parse/oxc/stack'))});
      const { parseWithOxc } = require(${JSON.stringify(require.resolve('../dist/parse/oxc/in-process'))});
      for (const [language, first, open, innermost, close = ''] of JSON.parse(process.argv[1])) {
        const nest = (levels) => first + open.repeat(levels) + innermost + close.repeat(levels);
        let levels = 1;
        for (let step = 2 ** 14; step >= 1; step /= 2)
          if (fitsOnStack(nest(levels + step), language, new LineIndex(''))) levels += step;
        parseWithOxc(nest(levels), { language });
        console.log(levels > 20);
      }`;
    const shapes = Object.values<Shape>(SHAPES);
    const command = [
      '-c',
      'ulimit -s 1500 && exec "$0" -e "$@"',
      process.execPath,
      deepest,
      JSON.stringify(shapes),
    ];
    expect(spawnSync('sh', command, { encoding: 'utf8' })).toMatchObject({
      status: 0,
      stdout: 'true\n'.repeat(shapes.length),
    });
  });

  test('a file that the heap cannot hold is refused', () => {
    const call = `require(${JSON.stringify(require.resolve('@alphaname/text'))}).renameSource('a;'.repeat(3e6), { target: 'python' })`;
    const main = `try { ${call} } catch (error) { console.log(error.message) }`;
    const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=128', '-e', main], {
      encoding: 'utf8',
    });
    expect(stdout).toMatch(/heap limit of \d+ MB/);
  });

  onLinux('4 GB of address space is enough', () => {
    const command = ['-c', 'ulimit -v 4000000 && exec "$0" -e "$1"', process.execPath, program];
    expect(spawnSync('sh', command, { encoding: 'utf8' })).toMatchObject(expected);
  });
});

test('a string with millions of escapes is read', () => {
  expect(rename(`var a = "${'\\0'.repeat(8e6)}";`).renames).toHaveLength(1);
});
