import { stripVTControlCharacters } from 'node:util';
import { type Diagnostic, formatDiagnostic } from '@alphaname/core';
import fc from 'fast-check';
import { seeded } from './support';

const conflict: Diagnostic = {
  code: 'rename-conflict',
  severity: 'warning',
  message: "'total' is taken",
  location: { file: 'a.js', line: 2, column: 5 },
  related: [{ message: 'the name is taken here', location: { file: 'b.js', line: 1, column: 7 } }],
};
const texts: Record<string, string> = { 'a.js': '\r\nlet sum = 1;\r\n', 'b.js': 'const total = 0;' };
const source = (file?: string) => texts[file!];

/** The source line and the carets, without the gutter. */
function frame(text: string, column: number, line = 1): string[] {
  const diagnostic = { ...conflict, location: { line, column }, related: [] };
  return formatDiagnostic(diagnostic, { source: () => text })
    .split('\n')
    .slice(1)
    .map((row) => row.slice(6));
}

test('prints the place, a frame and the related places', () => {
  expect(formatDiagnostic(conflict, { source }).split('\n')).toEqual([
    "a.js:2:5: warning[rename-conflict]: 'total' is taken",
    '  2 | let sum = 1;',
    '    |     ^^^',
    '  b.js:1:7: note: the name is taken here',
    '    1 | const total = 0;',
    '      |       ^^^^^',
  ]);
});

test('colour adds nothing but colour', () => {
  const coloured = formatDiagnostic(conflict, { source, color: true });
  expect(coloured).toContain('\x1b[1;33mwarning');
  expect(stripVTControlCharacters(coloured)).toBe(formatDiagnostic(conflict, { source }));
});

test('does without a place, a text, or the line', () => {
  expect(formatDiagnostic({ code: 'options', severity: 'error', message: 'one\ntwo', related: [] })).toBe(
    'error[options]: one\n  two',
  );
  expect(formatDiagnostic(conflict).split('\n')).toHaveLength(2);
  expect(frame('a', 1, 9)).toEqual([]);
});

test.each([
  ['a tab', '\tlet x', '    let x', 8],
  ['an emoji', '"😀" + x', '"😀" + x', 7],
  ['a narrow astral letter', '𝑎 + x', '𝑎 + x', 4],
  ['wide letters', '名前 + x', '名前 + x', 7],
  ['an accent', 'e\u0301 + x', 'e\u0301 + x', 4],
  ['an escape', '"\x1b" + x', '"\\x1b" + x', 9],
])('puts the caret in the right cell after %s', (_, text, shown, indent) => {
  expect(frame(text, text.length)).toEqual([shown, `${' '.repeat(indent)}^`]);
});

test('points past the end of a line', () => {
  expect(frame('f(\nnext', 40)).toEqual(['f(', '  ^']);
});

test('shows a window of a long line, cut between characters', () => {
  const text = `${'𝑎'.repeat(5000)} here ${'𝑎'.repeat(5000)}`;
  const [shown, carets] = frame(text, text.indexOf('here') + 1);
  expect(shown).toMatch(/^\.\.\.𝑎+ here 𝑎+\.\.\.$/u);
  expect([...shown].slice(carets.indexOf('^'), carets.length).join('')).toBe('here');
});

test('nothing in a report can steer the terminal', () => {
  const steering = [...'\0\x07\b\t\r\x1b\x7f\x85\x9b\x9d\u061c\u200e\u200f\u2028\u202a\u202e\u2066\u2069'];
  const text = fc.string({ unit: fc.constantFrom(...steering, 'a', '[', '\n') });
  const property = fc.property(text, text, fc.nat(12), (words, code, column) => {
    const location = { file: words, line: 1, column };
    const diagnostic = {
      ...conflict,
      code: words,
      message: words,
      location,
      related: [{ message: words, location }],
    };
    const output = formatDiagnostic(diagnostic, { source: () => code });
    expect(steering.filter((character) => output.includes(character))).toEqual([]);
    expect(output).not.toMatch(/\n\S/);
  });
  fc.assert(property, seeded(300));
});
