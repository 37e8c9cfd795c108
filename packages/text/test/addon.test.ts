import { readFileSync } from 'node:fs';
import { node, folderWith } from '../../project/test/support';

// A small text goes straight to oxc's addon, whose interface is not documented. The package is the oracle.
test('the addon alone gives the AST, the comments and the errors that the package gives', () => {
  const texts = [readFileSync(require.resolve('../src/edits.ts'), 'utf8'), '// é\nlet a = "😀", b = ;'];
  const cwd = folderWith({
    'compare.cjs': `
      const { parseSync } = require(${JSON.stringify(require.resolve('../dist/parse/oxc/load'))});
      const all = (parse) => ${JSON.stringify(texts)}.map((text) => {
        const { program, comments, errors } = parse(text, { lang: 'ts' });
        return { program, comments, errors };
      });
      const bare = all(parseSync);
      const loaded = Object.keys(require.cache);
      const oxc = require(${JSON.stringify(require.resolve('oxc-parser'))});
      console.log(JSON.stringify({ bare, loaded, whole: all((text, options) => oxc.parseSync('', text, options)) }));`,
  });
  const { bare, loaded, whole } = JSON.parse(node(cwd, 'compare.cjs').stdout);
  expect(bare).toEqual(whole);
  expect(whole[0].program.body.length).toBeGreaterThan(3);
  expect(whole[1].errors).toHaveLength(1);
  if (process.platform !== 'linux' || loaded.some((path: string) => path.includes('-gnu')))
    expect(loaded.filter((path: string) => path.includes('src-js'))).toEqual([]);
});
