import { renameSource } from '@alphaname/cli';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

const rename = (text: string) => renameSource(text, { filename: 'a.ts', rename: { a: 'b' } }).code;

test.each([
  ['a trailing comment', 'export let a; // c\nd();\n', 'let b; // c\nexport { b as a };\nd();\n'],
  ['a comment of two lines', 'export let a; /* c\n*/\nd();', 'let b; /* c\n*/\nexport { b as a };\nd();'],
  ['more code on the line', 'export let a; c(\n);\nd();', 'let b; c(\n);\nexport { b as a };\nd();'],
  ['CRLF', 'export let a;\r\n', 'let b;\r\nexport { b as a };\r\n'],
  ['indentation', '\texport let a;\n', '\tlet b;\n\texport { b as a };\n'],
  ['no semicolons', 'export let a\n', 'let b\nexport { b as a }\n'],
  [
    'no semicolons, seen only inside a function',
    'export function a() {\n  for (let i = 0; ; ) c()\n}\n',
    'function b() {\n  for (let i = 0; ; ) c()\n}\nexport { b as a }\n',
  ],
  ['a line that starts with one', 'export let a\n;[c] = d\n', 'let b\n;[c] = d\nexport { b as a }\n'],
  ["a next line that starts with 'from'", 'export let a\nfrom(1)', 'let b\nexport { b as a };\nfrom(1)'],
  [
    'tight braces',
    "import {c} from 'c';\nexport type a = c;",
    "import {c} from 'c';\ntype b = c;\nexport type {b as a};",
  ],
])('an added export follows the file: %s', (_, input, output) => {
  expect(rename(input)).toBe(output);
});

test.each([
  ['\t', ','],
  ['    ', ''],
])('a long list is wrapped, with %j and %j as in the file', (indent, comma) => {
  const names = [1, 2, 3, 4].map((n) => `aNameThatIsRatherLong${n}`);
  const braced = (items: string[]) => `{\n${items.map((item) => indent + item).join(',\n')}${comma}\n}`;
  expect(rename(`export const ${braced(['a', ...names])} = c;\n`)).toBe(
    `const ${braced(['a: b', ...names])} = c;\nexport ${braced(['b as a', ...names])};\n`,
  );
});

test('the lines after an added export map back to their own', () => {
  const { code, map } = renameSource('export let a;\nuse(a);', { rename: { a: 'b' }, sourceMap: true });
  expect(code.split('\n')[2]).toBe('use(b);');
  const position = originalPositionFor(new TraceMap(JSON.stringify(map)), { line: 3, column: 4 });
  expect(position).toMatchObject({ line: 2, column: 4, name: 'a' });
});
