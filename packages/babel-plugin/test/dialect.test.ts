// The text route reads ESTree, so where the two agree, this Babel's AST was read in full.
import { babel, isBabel8, renameWithBabel, transform } from '../../../test/support/babel';
import { byText, REQUESTS } from '../../../test/support/routes';
import { PROGRAMS } from './programs';

test('the Babel under test is the one asked for', () => {
  expect([babel.version[0], isBabel8]).toEqual(process.env.BABEL_HOME ? ['8', true] : ['7', false]);
});

describe.each(PROGRAMS)('%s', (filename, text) => {
  const reprint = (code: string): string =>
    transform(code, filename, { comments: false, minified: true, compact: true }).code;

  test.each(REQUESTS)('renamed %s, is the program that the text route gives', (_, options) => {
    const { code, metadata } = renameWithBabel(text, filename, options);
    const expected = byText(text, filename, options);
    expect(metadata.alphaname.renames).toEqual(expected.renames);
    expect(reprint(code)).toBe(reprint(expected.code));
  });
});
