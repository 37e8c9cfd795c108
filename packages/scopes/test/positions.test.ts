import { parseSync, type ParserOptions, transformSync } from '@babel/core';
import { parse as parseTypeScript } from '@typescript-eslint/typescript-estree';
import { analyze, type AnyNode, type Rename } from '@alphaname/scopes';

const espree = require('espree') as { parse(text: string, options: object): AnyNode };

const TEXT = `let def, /* alphaname: keep */ del;
// alphaname: keep
let lambda;
let pass; // alphaname: keep
let raise;
function f(elif /* alphaname: keep */, from) {}
const Shape = class {};
/** @param {Shape} nonlocal */
function g(nonlocal) { /** @type {raise_} */ let x; }`;
const RENAMED = 'def_ raise2 from_ nonlocal_';

const OFFSETS: ParserOptions[] = [
  { startColumn: 40 },
  { startLine: 7 },
  { startIndex: 500, startLine: 7, startColumn: 40 },
];
const babel = (parserOpts: ParserOptions = {}) => parseSync(TEXT, { configFile: false, parserOpts })!;
const newNames = (renames: readonly Rename[]): string => renames.map(({ to }) => to).join(' ');
const options = { target: 'python', rename: { raise: 'raise2' } };

describe.each<[string, () => AnyNode]>([
  ['typescript-estree', () => parseTypeScript(TEXT, { range: true, loc: true, comment: true })],
  ['espree', () => espree.parse(TEXT, { ecmaVersion: 'latest', range: true, loc: true, comment: true })],
  ["Babel's File", babel],
  ["Babel's Program", () => babel().program],
  ...OFFSETS.map((offsets): [string, () => AnyNode] => [JSON.stringify(offsets), () => babel(offsets)]),
])('analyze() on %s', (_, parse) => {
  test.each([TEXT, undefined])('reads directives and JSDoc, with text and without: %#', (text) => {
    const analysis = analyze(parse(), { text });
    expect(newNames(analysis.names(options).renames)).toBe(RENAMED);
    // The comment's `raise_` would be captured.
    expect(newNames(analysis.names({ target: 'python' }).renames)).toBe(RENAMED);
  });
});

test('an AST whose nodes have offsets and no lines', () => {
  const ast = () => parseTypeScript(TEXT, { range: true, comment: true });
  expect(newNames(analyze(ast(), { text: TEXT }).names(options).renames)).toBe(RENAMED);
  expect(newNames(analyze(ast()).names(options).renames)).toBe(RENAMED);
});

test('with no lines at all, a comment between two declarations keeps both', () => {
  const ast = espree.parse('let def; // alphaname: keep\nlet del;\n\nlet pass;', {
    ecmaVersion: 'latest',
    comment: true,
  });
  expect(newNames(analyze(ast).names(options).renames)).toBe('pass_');
});

test('a directive in an AST without offsets is an error, not ignored', () => {
  expect(() => analyze(parseTypeScript(TEXT, { comment: true }))).toThrow("'range: true'");
});

test.each(OFFSETS)('the plugin under %j', (parserOpts) => {
  const plugins = [[require.resolve('@alphaname/babel-plugin'), { ...options, rename: { Shape: 'Form' } }]];
  const { code, metadata } = transformSync(TEXT, { configFile: false, parserOpts, plugins })!;
  const { renames } = (metadata as { alphaname: { renames: Rename[] } }).alphaname;
  expect(newNames(renames)).toBe('def_ raise2 from_ Form nonlocal_');
  expect(code).toContain('/** @param {Form} nonlocal_ */');
  const { startLine = 1, startColumn = 0 } = parserOpts;
  expect(renames[0]!.location).toEqual({ line: startLine, column: startColumn + 5 });
});
