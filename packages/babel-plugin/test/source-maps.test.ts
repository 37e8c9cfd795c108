import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { official, renameWithBabel, type Transformed } from '../../../test/support/babel';
import { ROOT } from '../../../test/support/files';
import { PYTHON } from '../../../test/support/routes';

/** Where each use of a word in the output came from, as `name source:line:column`. */
function origins({ code, map }: Transformed, word: string): string[] {
  const trace = new TraceMap(JSON.stringify(map));
  return code.split('\n').flatMap((text, index) =>
    [...text.matchAll(new RegExp(`\\b${word}\\b`, 'g'))].map((match) => {
      const { name, source, line, column } = originalPositionFor(trace, {
        line: index + 1,
        column: match.index,
      });
      return `${name} ${source}:${line}:${column}`;
    }),
  );
}

test('each new name maps to the old one and its place', () => {
  const result = renameWithBabel('let def = 1;\nf({ def }, def);', 'a.js', PYTHON, { sourceMaps: true });
  expect(origins(result, 'def_')).toEqual(['def a.js:1:4', 'def a.js:2:4', 'def a.js:2:11']);
});

test('so does the name in the list that a split export gets', () => {
  const result = renameWithBabel('export let def;', 'a.js', PYTHON, { sourceMaps: true });
  expect(origins(result, 'def_')).toEqual(['def a.js:1:11', 'def a.js:1:11']);
});

test('and a JSX tag, once it is compiled', () => {
  const presets = [official('preset-react', { runtime: 'classic', development: false })];
  const result = renameWithBabel('let None;\n<None />;', 'a.jsx', PYTHON, { sourceMaps: true, presets });
  expect(origins(result, 'None_')).toEqual(['None a.jsx:1:4', 'None a.jsx:2:1']);
});

test('and a name that changes after the other plugins', () => {
  const presets = [official('preset-env', { targets: 'ie 11' }), official('preset-typescript')];
  const text = 'class A {\nconstructor(public def) {}\n}\nuser.address?.city;';
  const result = renameWithBabel(text, 'a.ts', PYTHON, { sourceMaps: true, presets });
  expect(origins(result, 'def_')).toEqual(['def a.ts:2:19', 'def a.ts:2:19']);
  expect(origins(result, 'city')[0]).toContain('a.ts:4:14');
});

test('a quoted name maps to its place', () => {
  const result = renameWithBabel(
    'f(\n  mail.from);',
    'a.js',
    { ...PYTHON, quote: true },
    { sourceMaps: true },
  );
  expect(origins(result, 'from')[0]).toContain('a.js:2:7');
});

test('an input map is composed with it', () => {
  const text = readFileSync(join(ROOT, 'test/fixtures/cases/source-map-names.js'), 'utf8');
  const result = renameWithBabel(text, 'a.js', PYTHON, { sourceMaps: true });
  expect(origins(result, 'lambda_')).toEqual(['weight first.js:1:6', 'weight first.js:2:12']);
});
