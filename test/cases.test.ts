// Programs of the kinds that renamers get wrong. Each prints a result.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { RenameOptions } from '@alphaname/cli';
import { mapFiles, readFiles, temporaryFolder, writeFiles } from './support/files';
import { ALL_ALIKE, byPlugin, byText, REQUESTS, ROUTES } from './support/routes';
import { runCommonJs } from './support/run';
import { compileToCommonJs, typeErrors } from './support/type-check';

const CASES_FOLDER = join(__dirname, 'fixtures/cases');
const CASES = readFiles(CASES_FOLDER);
const TYPED_CASES = readFiles(CASES_FOLDER, (path) => /\.tsx?$/.test(path));
const folder = temporaryFolder();

function output(text: string, filename: string): string {
  if (!filename.endsWith('.mjs')) {
    return runCommonJs(filename.endsWith('.js') ? text : compileToCommonJs(text, filename)).printed.join(
      '\n',
    );
  }
  writeFiles(folder, { [filename]: text });
  return execFileSync(process.execPath, [join(folder, filename)], { encoding: 'utf8' });
}

function optionsFor(text: string, request: RenameOptions): RenameOptions {
  return { ...request, keepNames: /\.name\b/.test(text) };
}

describe.each(Object.entries(CASES))('%s', (filename, text) => {
  let expected: string;
  beforeAll(() => {
    expected = output(text, filename);
    expect(expected).not.toBe('');
  });

  describe.each(REQUESTS)('renamed %s', (_, request) => {
    const options = optionsFor(text, request);

    test.each(ROUTES)('by %s prints the same, and a second run changes nothing', (_, route) => {
      const { code } = route(text, filename, options);
      expect(output(code, filename)).toBe(expected);
      expect(route(code, filename, options)).toEqual({ code, renames: [] });
    });

    test('gets the same names by both routes', () => {
      expect(byPlugin(text, filename, options).renames).toEqual(byText(text, filename, options).renames);
    });
  });
});

test('no case passes by being left as it was', () => {
  const unchanged = Object.entries(CASES)
    .filter(([filename, text]) => byText(text, filename, optionsFor(text, ALL_ALIKE)).code === text)
    .map(([filename]) => filename);
  expect(unchanged).toEqual([]);
});

describe.each(REQUESTS)('the TypeScript cases renamed %s', (_, request) => {
  test.each(ROUTES)('by %s still type-check', (_, route) => {
    const renamed = mapFiles(
      TYPED_CASES,
      (text, filename) => route(text, filename, optionsFor(text, request)).code,
    );
    expect(typeErrors(renamed)).toEqual([]);
  });
});

test('the type check notices a use that was left behind', () => {
  expect(typeErrors({ 'a.ts': 'type v = number; export let a: int;' })).toEqual(['a.ts: TS2304']);
});
