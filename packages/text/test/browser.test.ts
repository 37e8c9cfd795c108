import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import * as inNode from '@alphaname/text';

// esbuild refuses a Node built-in on this platform, and the context has neither `Buffer` nor `process`.
const { outputFiles, metafile } = buildSync({
  entryPoints: [require.resolve('@alphaname/text')],
  bundle: true,
  platform: 'browser',
  globalName: 'text',
  write: false,
  metafile: true,
  logLevel: 'silent',
});
const inBrowser = runInNewContext(`${outputFiles[0]!.text}; text`, {
  atob,
  btoa,
  TextDecoder,
  TextEncoder,
  URL,
}) as typeof inNode;

test('the bundle has nothing of oxc', () => {
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('oxc'))).toEqual([]);
});

test.each([
  ['a.js', 'export const def = ({ lambda }) => <i>{lambda}</i>; // alphaname: python=define'],
  ['a.ts', 'class None<from> { constructor(pass: from) {} }'],
  ['long.js', `let def;${' '.repeat(300_000)}def`],
])('%s is renamed as in Node.js', (filename, text) => {
  const options = { filename, target: 'python', sourceMap: true } as const;
  const expected = inNode.renameSource(text, options);
  expect(expected.code).not.toBe(text);
  expect(JSON.stringify(inBrowser.renameSource(text, options))).toBe(JSON.stringify(expected));
});

test('errors keep their kinds and places', () => {
  const rename = (text: string) => () => inBrowser.renameSource(text, { target: 'python' });
  expect(rename('let a;\nlet a;')).toThrow(/:2:5: .*already been declared/);
  expect(rename('['.repeat(100_000))).toThrow(/nested too deeply/);
});
