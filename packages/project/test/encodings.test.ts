// Node's own decoders are the oracle: a renamed file must decode to the same program, with only its names changed.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renameProject } from 'alphaname';
import { readJson, readJsonc } from '../src/files/read';
import { folderWith } from './support';

function saved(name: string, bytes: string): string {
  const path = join(folderWith({}), name);
  writeFileSync(path, bytes, 'latin1');
  return path;
}

/** One character for each byte, in and out. */
function renamed(bytes: string, name = 'a.jsx'): string {
  const [file] = renameProject(saved(name, bytes), { target: 'python' }).files;
  return Buffer.from(file!.code, 'latin1').toString('latin1');
}

describe.each([
  ['shift_jis', '\x95', '\x81\x40'],
  ['big5', '\xb3', '\xa1\x40'],
  ['gbk', '\xd5', '\xa1\xa1'],
])('in %s', (encoding, lead, space) => {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decoded = (bytes: string): string => decoder.decode(Buffer.from(bytes, 'latin1'));

  test.each([...'\\`{}[]@A'])('a character that ends in %s is kept', (trail) => {
    const program =
      'let def = "#"; // # def\ndef = `#${def}#`; def = /#[#]/; /** # */ def = <a b="#">#{def}#</a>;\n';
    const bytes = program.replaceAll('#', lead + trail);
    expect(decoded(renamed(bytes))).toBe(decoded(bytes).replace(/def(?!\n)/g, 'def_'));
  });

  test.each([
    [`let def; f("${lead}\\", def); // ");`, 'another program'],
    [`let ${lead}\\ = 1;`, 'does not parse'],
    [`let${space}def;`, 'does not parse'],
    ['let def, \xca\xfd\xc1\xc1;', 'a name is not ASCII'],
  ])('%j is refused', (bytes, why) =>
    expect(() => renamed(bytes)).toThrow(new RegExp(`Shift-JIS, Big5 or GBK.*${why}`)),
  );

  test('a config may have it in comments, and not in values', () => {
    expect(readJsonc(saved('a.json', `{ /* ${lead}\\ */ "a": 1 }`), 'a.json')).toEqual({ a: 1 });
    expect(() => readJsonc(saved('a.json', `["${lead}\\"]`), 'a.json')).toThrow('Shift-JIS');
  });
});

test.each(['let def, größe = "für";', 'let def = "café\\n" + `café`;', 'let def = "é\\"" + "20 °C";'])(
  'Latin-1 whose bytes also fit those is still Latin-1: %s',
  (text) => expect(renamed(text)).toBe(text.replace('def', 'def_')),
);

test('a config may have comments and trailing commas, and strict JSON says where it has one', () => {
  const path = saved('a.json', '{\n  "url": "a//b", // why\n  /* more */ "list": [1, ],\n}');
  expect(readJsonc(path, 'a.json')).toEqual({ url: 'a//b', list: [1] });
  expect(() => readJson(path, 'a.json')).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('a comment'),
      location: expect.objectContaining({ line: 2, column: 18 }),
    }),
  );
});

test.each(['', '// nothing', '{ "a": 1 "b": 2 }', '{ a: 1 }'])('%j is no config', (text) =>
  expect(() => readJsonc(saved('a.json', text), 'a.json')).toThrow('a.json is not valid JSON'),
);
