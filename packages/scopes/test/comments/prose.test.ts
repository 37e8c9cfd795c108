import { transformSync } from '@babel/core';
import { renameSource } from '@alphaname/cli';

const NAMES: Record<string, string> = { maxSize: 'limit', list: 'items', MAX_ROWS: 'ROWS' };
const commentsIn = (code: string): string[] =>
  code.match(/\/\/.*|\/\*[^]*?\*\//g)!.map((comment) => comment.replace(/\s+/g, ' '));

/** `§` stands before each name that must change. */
test.each([
  'let §maxSize, §MAX_ROWS; // At most §maxSize, or §MAX_ROWS. Not maxSizes, a.maxSize or xmaxSize.',
  'let §list; // The list is `§list`, with `§list.length` and `f(...§list)`, not `a.list` or `"list"`.',
  '// Sorts `§list`.\nfunction f(§list) { /* `§list` */ }\n// No `list` is here.\nlet b;',
  'let §maxSize; function f() { // alphaname: keep -- maxSize\n /* alphaname: keep */ let maxSize; /* maxSize */ }',
  'let §maxSize; // See src/maxSize.js, maxSize.ts, https://a.b?maxSize, --maxSize-x and `{ maxSize: §maxSize }`.',
  '/** @param {{ maxSize: 1 }} §list The `§list`, up to §maxSize. {@link §maxSize} */ function f(§list, §maxSize) {}',
  'let §maxSize;\n/** @typedef {object} T\n * @property {1} [maxSize] As §maxSize.\n * @import { a as b, maxSize as c } from "a" */',
  'let §maxSize; /* webpackChunkName: maxSize */ // eslint-disable-line maxSize',
])('%j', (template) => {
  const text = template.replaceAll('§', '');
  const expected = template.replace(/§(\w+)/g, (_, name: string) => NAMES[name]!);
  const options = { rename: NAMES, comments: 'rename' } as const;
  expect(renameSource(text, options).code).toBe(expected);
  const plugins = [[require.resolve('@alphaname/babel-plugin'), options]];
  expect(commentsIn(transformSync(text, { configFile: false, plugins })!.code!)).toEqual(
    commentsIn(expected),
  );
});

test('prose stays by default, and has no say in the names', () => {
  expect(renameSource('let def; // `def`', { target: 'python' }).code).toBe('let def_; // `def`');
  expect(renameSource('let def; // `def` `def_`', { target: 'python', comments: 'rename' }).code).toBe(
    'let def_; // `def_` `def_`',
  );
});
