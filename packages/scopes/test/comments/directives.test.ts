import { transformSync } from '@babel/core';
import { type AlphanameError, type Rename, renameSource } from '@alphaname/cli';

/** The names that survive when every binding is asked to change, which both routes must agree on. */
function kept(text: string): string {
  const asked: string[] = [];
  const rename = ({ name }: { name: string }) => (asked.push(name), `${name}1`);
  const { renames } = renameSource(text, { filename: 'a.ts', rename });
  const result = transformSync(text, {
    filename: 'a.ts',
    configFile: false,
    parserOpts: { plugins: ['typescript'] },
    plugins: [[require.resolve('@alphaname/babel-plugin'), { rename }]],
  });
  const byPlugin = (result!.metadata as { alphaname: { renames: Rename[] } }).alphaname.renames;
  expect(byPlugin.map(({ to }) => to)).toEqual(renames.map(({ to }) => to));
  return [...new Set(asked)].filter((name) => !renames.some(({ from }) => from === name)).join(' ');
}

test.each([
  ['let a;\n// alphaname: keep\nlet b, { c, d: [e = 1, ...f] } = x;\nlet g;', 'b c e f'],
  ['let a; // alphaname: keep\nlet b;', 'a'],
  ['let a = {\n}; // alphaname: keep -- the host reads it\nlet b;', 'a'],
  ['let a, // alphaname: keep\n  b;', 'a'],
  ['let a, /* alphaname: keep */ b, c /* alphaname: keep */ = 1, d;', 'b c'],
  ['// alphaname: keep\n/** Docs. */\nexport function f(a) { let b; }', 'f'],
  ['/**\n * alphaname: keep\n */\nexport default class C {}', 'C'],
  ['function f(a) { // alphaname: keep\n  let b;\n}', 'f'],
  ['const f = (a) => { // alphaname: keep\n  let b;\n};', 'f'],
  ['function f(a /* alphaname: keep */, b, /* alphaname: keep */ c: 1 = 1) {}', 'a c'],
  ['function f(\n  a,\n  // alphaname: keep\n  b,\n  c, // alphaname: keep\n  d,\n) {}', 'b c'],
  ['for (const a of x) { // alphaname: keep\n  let b;\n}', 'a'],
  ['try {} catch (e) { // alphaname: keep\n}', 'e'],
  [
    'import a, { x as b } from "m"; // alphaname: keep\nimport { c, /* alphaname: keep */ d } from "m";',
    'a b d',
  ],
  ['// alphaname: keep\ninterface I<T, /* alphaname: keep */ U> {}', 'I U'],
  ['var a;\nvar a; // alphaname: keep', 'a'],
  ['let a = "// alphaname: keep"; // not alphaname: keep', ''],
])('%j keeps %j', (text, names) => expect(kept(text)).toBe(names));

test('a name is for its target alone, and a second run changes nothing', () => {
  const text = 'export const lambda = 1; // alphaname: python=weight, go = mass\nlambda;';
  const { code } = renameSource(text, { target: 'python' });
  expect(code).toBe(
    'const weight = 1; // alphaname: python=weight, go = mass\nexport { weight as lambda };\nweight;',
  );
  expect(renameSource(code, { target: 'python' }).code).toBe(code);
  expect(renameSource(text, { target: 'go' }).renames).toMatchObject([{ to: 'mass' }]);
  expect(renameSource(text, { target: 'ruby', builtins: false }).code).toBe(text);
});

test("a target may be in any letter case, and be the user's own", () => {
  expect(renameSource('let a; // alphaname: Python=b', { target: 'python' }).code).toContain('let b;');
  const text = 'let a; // alphaname: mylang=b, python=c';
  expect(renameSource(text, { target: { name: 'MyLang' } }).code).toContain('let b;');
});

test('a disabled file stays as it is, with no report', () => {
  expect(kept('let a;\nfunction f(b) {} /* alphaname: disable -- generated */')).toBe('a f b');
  const text = '// alphaname: disable\nexport let def = { pass: 1 };';
  expect(renameSource(text, { target: 'python' })).toMatchObject({ code: text, diagnostics: [] });
});

test('a kept name that is unsafe is reported', () => {
  const { diagnostics } = renameSource('let def; // alphaname: keep', { target: 'python' });
  expect(diagnostics).toMatchObject([{ code: 'pinned-binding' }]);
});

test.each([
  ['let a; // alphaname:', 'asks for nothing'],
  ['let a; // alphaname: kep', "Did you mean 'keep'?"],
  ['let a; // alphaname: python=', "Unknown directive 'python='"],
  ['let a; // alphaname: pyton=b', "Unknown target 'pyton' in a directive. Did you mean 'python'?"],
  ['f(12); // alphaname: keep', 'nothing that declares'],
  ['let a,b// alphaname: python=c\n, c; let [d, e] = f; // alphaname: python=x', 'is one name'],
  ['let a; // alphaname: python=b python=c', "Both 'b' and 'c'"],
])('%j is an error', (text, message) => {
  let error: AlphanameError | undefined;
  try {
    renameSource(text, { filename: 'a.js', target: 'python' });
  } catch (thrown) {
    error = thrown as AlphanameError;
  }
  const lines = text.split('\n');
  const location = { file: 'a.js', line: lines.length, column: lines.at(-1)!.indexOf('//') + 1 };
  expect(error?.diagnostic).toMatchObject({ code: 'bad-directive', location });
  expect(error?.message).toContain(message);
});
