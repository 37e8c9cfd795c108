import { SourceMap as NodeSourceMap, type SourceMapPayload } from 'node:module';
import { transformSync } from 'esbuild';
import { renameSource, type RenameSourceOptions, type RenameSourceResult } from '@alphaname/cli';
import { errorOf } from './errors';

const rename = (text: string, options: RenameSourceOptions = {}) =>
  renameSource(text, { filename: 'a.js', target: 'python', sourceMap: true, ...options });

/** Where Node's own reader of maps says that each match in the output comes from. */
function origins({ code, map }: RenameSourceResult, pattern: RegExp): string[] {
  const reader = new NodeSourceMap(map as unknown as SourceMapPayload);
  return code.split('\n').flatMap((line, row) =>
    [...line.matchAll(pattern)].map(({ index }) => {
      const entry = reader.findEntry(row, index) as Record<string, string | number | undefined>;
      return [entry.originalSource, entry.originalLine, entry.originalColumn, entry.name].join(' ').trim();
    }),
  );
}

test('names and what follows them map to their own columns', () => {
  const text = 'import { x as\n def } from "😀";\r\nexport const pass = { def }; end(pass, end);';
  const result = rename(text, { rename: { def: 'x' } });
  expect(origins(result, /\bx\b|pass_(?! as)|end/g)).toEqual([
    'a.js 1 1 def',
    'a.js 2 13 pass',
    'a.js 2 22 def',
    'a.js 2 29',
    'a.js 2 33 pass',
    'a.js 2 39',
  ]);
  expect(result.map).toMatchObject({ version: 3, sources: ['a.js'], sourcesContent: [text] });
});

test('there is no map unless one is asked for', () => {
  expect(rename('let def;', { sourceMap: undefined }).map).toBeNull();
});

describe('with an input map', () => {
  const original = 'export function f(weight: number, pass: number) {\n\n  return weight + pass;\n}';
  const compiled = transformSync(original, {
    loader: 'ts',
    sourcefile: 'first.ts',
    sourcemap: 'both',
    minifyIdentifiers: true,
  });
  const bare = compiled.code.replace(/\/\/#.*/, '');
  const everyName = { rename: ({ kind }: { kind: string }) => (kind === 'parameter' ? 'v' : undefined) };
  const map = JSON.parse(compiled.map) as object;

  test.each<[string, string, RenameSourceOptions['inputSourceMap']]>([
    ['inline', compiled.code, undefined],
    [
      'inline and not in base 64',
      `${bare}//# sourceMappingURL=data:application/json,${encodeURIComponent(compiled.map)}`,
      true,
    ],
    ['as JSON', bare, compiled.map],
    ['as an object', bare, map],
    ['in sections', bare, { version: 3, sections: [{ offset: { line: 0, column: 0 }, map }] }],
  ])('%s, the first names and places are kept', (_, text, inputSourceMap) => {
    const result = rename(text, { ...everyName, inputSourceMap });
    expect(origins(result, /(?<=[ (])v_?\b/g)).toEqual([
      'first.ts 0 18 weight',
      'first.ts 0 34 pass',
      'first.ts 2 9 weight',
      'first.ts 2 18 pass',
    ]);
    expect(result.map!.sourcesContent).toEqual([original]);
    expect(result.code).toBe(rename(text, { ...everyName, sourceMap: false }).code);
  });

  test('that has no names, ours are used', () => {
    const { code } = transformSync(original, { loader: 'ts', sourcefile: 'first.ts', sourcemap: 'inline' });
    expect(origins(rename(code), /pass_/g)).toEqual(['first.ts 0 34 pass', 'first.ts 2 18 pass']);
  });

  test('that was made for another text, it is reported and not composed', () => {
    const result = rename(`// Added by hand.\n${compiled.code}`);
    expect(result.diagnostics).toMatchObject([{ code: 'bad-source-map', location: { line: 1 } }]);
    expect(result.map!.sources).toEqual(['a.js']);
  });

  test('false ignores the inline one', () => {
    expect(rename(compiled.code, { inputSourceMap: false }).map!.sources).toEqual(['a.js']);
  });

  test('that is broken, an inline one is a warning and a given one an error', () => {
    const result = rename('let def;\n//# sourceMappingURL=data:application/json;base64,e30=');
    expect(result.diagnostics).toMatchObject([{ code: 'bad-source-map', location: { line: 2 } }]);
    expect(result.map!.names).toEqual(['def']);
    expect(errorOf(() => rename('', { inputSourceMap: '{' })).kind).toBe('options');
  });
});
