// A fixture is a small project in one file. Every name in it is asked to change. `§` marks a binding that must stay,
// and `‡` a name that must stay exported, though its binding may change. `¶` marks a member that must stay.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CONVENTIONS } from '@alphaname/scopes/internal';
import { type BindingInfo, renameProject, type RenameProjectOptions } from 'alphaname';
import { codeOf, type Files, folderWith } from '../support';

const FIXTURES = join(__dirname, 'fixtures');
const KEYS = readdirSync(FIXTURES).map((name) => basename(name, '.txt'));

function readFixture(key: string): Files {
  const parts = readFileSync(join(FIXTURES, `${key}.txt`), 'utf8').split(/^-- (.+) --\n/m);
  return Object.fromEntries(parts.flatMap((path, at) => (at % 2 ? [[path, parts[at + 1]!]] : [])));
}

const marked = (files: Files, mark: string): string[] =>
  Object.entries(files).flatMap(([path, text]) =>
    [...text.matchAll(new RegExp(`${mark}([\\w$]+)`, 'g'))].map(([, name]) => `${path} ${name}`),
  );

const unmarked = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace(/[§‡¶]/g, '')]));

function renameAll(files: Files, options: RenameProjectOptions) {
  const plain = unmarked(files);
  // With no manifest in the fixture, the dependencies are unknown.
  const cwd = folderWith({ 'package.json': 'none', ...plain });
  const asked = new Set<string>();
  const rename = ({ name, location }: BindingInfo): string => {
    asked.add(`${location.file} ${name}`);
    return `x${name.replaceAll('$', '')}x`;
  };
  const result = renameProject(
    Object.keys(files).filter((path) => path !== 'package.json'),
    { cwd, rename, ...options },
  );
  for (const { from, location } of result.files.flatMap(({ renames }) => renames))
    asked.delete(`${location.file} ${from}`);
  const code = { ...plain, ...codeOf(result) };
  const isExported = (entry: string): boolean => {
    const [path, name] = entry.split(' ') as [string, string];
    return new RegExp(`(export (const|function)|as|\\{) ${name}\\b(?! as)`).test(code[path]!);
  };
  return { kept: [...asked], isExported, code };
}

test('each convention has a fixture', () => expect(KEYS.toSorted()).toEqual(Object.keys(CONVENTIONS).sort()));

test.each(Object.keys(CONVENTIONS))('%s names the docs or the source that it rests on', (key) => {
  const file = join(__dirname, `../../../scopes/src/conventions/data/${key}.ts`);
  expect(readFileSync(file, 'utf8')).toMatch(/^\/\/ Source: https:\/\/[\w.]+\/\S+/m);
});

const keysWith = (mark: RegExp): string[] =>
  KEYS.filter((key) => mark.test(Object.values(readFixture(key)).join()));

test('each fixture marks a name', () => expect(keysWith(/[§‡¶]/)).toEqual(KEYS));

test.each(keysWith(/¶/))('%s keeps the members that it reads, unless it is switched off', (key) => {
  const files = Object.fromEntries(
    Object.entries(readFixture(key)).filter(
      ([path, text]) => path === 'package.json' || /¶|ownMethod/.test(text),
    ),
  );
  const members = marked(files, '¶');
  // A member that is never used, or never given a value, would stay whatever the framework.
  const names = ['ownMethod', ...members.map((entry) => entry.split(' ')[1])];
  files['uses.ts'] = names.map((name) => `({ ${name}: 1 }).${name};`).join('\n');
  const keptWith = (conventions: RenameProjectOptions['conventions']): string[] => {
    const cwd = folderWith(unmarked(files));
    const code = codeOf(
      renameProject('.', { cwd, conventions, target: 'python', style: 'idiomatic', members: 'rename' }),
    );
    expect(Object.values(code).join()).toContain('own_method');
    return members.filter((entry) => code[entry.split(' ')[0]!]!.includes(entry.split(' ')[1]!));
  };
  expect(keptWith(undefined)).toEqual(members);
  expect(keptWith({ [key]: false })).toEqual([]);
});

describe.each(keysWith(/[§‡]/))('%s', (key) => {
  const files = readFixture(key);
  const bindings = marked(files, '§');
  const exports = marked(files, '‡');

  test.each(['preserve', 'rename'] as const)('keeps what it reads, and no more, with exports: %s', (mode) => {
    const { kept, isExported, code } = renameAll(files, { exports: mode });
    expect(kept.filter((entry) => !exports.includes(entry)).sort()).toEqual(bindings.toSorted());
    expect(exports.filter(isExported)).toEqual(exports);
    for (const [path, text] of Object.entries(files)) {
      for (const [form] of text.matchAll(/export (const|function) §[\w$]+/g))
        expect(code[path]).toContain(form.replace('§', ''));
    }
  });

  test('can be switched off', () => {
    const { kept, isExported } = renameAll(files, { exports: 'rename', conventions: { [key]: false } });
    const held = [...bindings.filter((entry) => kept.includes(entry)), ...exports.filter(isExported)];
    expect(held.length).toBeLessThan(bindings.length + exports.length);
  });
});
