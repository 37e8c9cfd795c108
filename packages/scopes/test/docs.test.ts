import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CAUSES, REPORT_CODES } from '@alphaname/scopes/internal';

const ROOT = join(__dirname, '../../..');
const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');
const api = read('docs/api.md');
const kept = read('docs/kept.md');

/** The words in the first column of the table under a heading. */
function listed(page: string, heading: string): string[] {
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`))!;
  return [...section.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) => cell.match(/[\w-]+/g)!).sort();
}

/** The strings of the named union types, in any of the files. */
function unions(names: string[], ...paths: string[]): string[] {
  const declarations = paths
    .map(read)
    .join('')
    .match(new RegExp(`type (${names.join('|')}) =[^;]*`, 'g'))!;
  expect(declarations).toHaveLength(names.length);
  return [...new Set(declarations.join('').match(/(?<=')[\w-]+(?=')/g))].sort();
}

const PLAN = 'packages/scopes/src/plan/model.ts';

test('docs/api.md lists every kind and reason, and no other', () => {
  expect(listed(api, 'Kinds')).toEqual(
    unions(
      ['BindingKind', 'MemberKind', 'MoveKind', 'QuotingKind'],
      PLAN,
      'packages/scopes/src/resolve/model.ts',
    ),
  );
  expect(listed(api, 'Reasons')).toEqual(
    unions(['ObjectionReason', 'RenameReason'], PLAN, 'packages/core/src/rules/name-rules.ts'),
  );
});

test('docs/kept.md lists each cause once, and says whether it is a doubt', () => {
  const rows = [...kept.matchAll(/^\| (`.*?) \| (chosen|certain|doubt) /gm)];
  const causes = rows.flatMap(([, cell, weight]) =>
    cell.match(/[\w-]+/g)!.map((cause) => `${cause} ${weight}`),
  );
  const expected = Object.entries(CAUSES).map(([cause, { weight }]) => `${cause} ${weight}`);
  expect(causes.sort()).toEqual(expected.sort());
});

test('docs/kept.md has a row for each report whose level can be set, and names the other codes', () => {
  expect(listed(kept, 'Reports')).toEqual([...REPORT_CODES].sort());
  const sources = ['core', 'scopes', 'text', 'members', 'project', 'cli'].flatMap((name) => {
    const folder = `packages/${name}/src`;
    const files = readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' });
    return files.filter((file) => file.endsWith('.ts')).map((file) => read(join(folder, file)));
  });
  const codes = sources.join('').match(/(?<=\bcode: ')[a-z-]+(?=')/g)!;
  expect(codes.filter((code) => !kept.includes(`\`${code}\``))).toEqual([]);
});
