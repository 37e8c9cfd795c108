import type { Rename } from '@alphaname/cli';
import { auditForPython } from './support/python-audit';
import { ALL_ALIKE, byText, PYTHON, ROUTES } from './support/routes';
import { runCommonJs } from './support/run';
import { LIBRARIES } from './support/workloads';

const CLEAN = { unsafe: [], rebound: [], merged: [], needless: [] };

describe.each(LIBRARIES)('$filename', ({ filename, text, work }) => {
  // Compared with `===`: a diff of megabytes would take minutes to print.
  const results = (code: string): string => JSON.stringify(work(runCommonJs(code).exports));
  let expected: string;
  beforeAll(() => {
    expected = results(text);
  });

  test('fails the audit as it is published', () => {
    expect(auditForPython(text, text).unsafe).not.toEqual([]);
  });

  describe.each(ROUTES)('renamed for Python by %s', (_, route) => {
    let code: string;
    let renames: Rename[];
    beforeAll(() => {
      ({ code, renames } = route(text, filename, PYTHON));
    });

    test('gives the same results', () => expect(results(code) === expected).toBe(true));
    test('passes the audit', () => expect(auditForPython(text, code)).toEqual(CLEAN));
    test('is left alone by a second run', () => expect(route(code, filename, PYTHON).renames).toEqual([]));
    if (route !== byText) {
      test('has the names of the text route', () =>
        expect(renames).toEqual(byText(text, filename, PYTHON).renames));
    }
  });

  test('gives the same results with every binding renamed', () => {
    expect(results(byText(text, filename, ALL_ALIKE).code) === expected).toBe(true);
  });
});

describe('the audit', () => {
  test.each([
    ['a keyword', 'let def;', 'let def;', { unsafe: ['def'] }],
    ['a builtin', 'let def;', 'let len;', { unsafe: ['len'] }],
    ['a captured global', 'let def; def_;', 'let def_; def_;', { rebound: ['def_'] }],
    ['a use left behind', 'let def; def;', 'let def_; def;', { rebound: ['def'] }],
    ['nested blocks', 'let a; { let a; }', 'let a; { let a; }', { merged: ['a', 'a'] }],
    ['a hidden global', '{ let a; } a;', '{ let a; } a;', { merged: ['a'] }],
    ['a closure', '{ let a; () => a; } { let a; }', '{ let a; () => a; } { let a; }', { merged: ['a', 'a'] }],
    ['a needless rename', '{ let a; } { let a; }', '{ let a; } { let b; }', { needless: ['b'] }],
  ])('notices %s', (_, before, after, findings) => {
    expect(auditForPython(before, after)).toEqual({ ...CLEAN, ...findings });
  });
});
