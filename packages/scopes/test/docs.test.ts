import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPORT_CODES } from '@alphaname/scopes/internal';

const read = (path: string): string => readFileSync(join(__dirname, '../../..', path), 'utf8');
const page = read('docs/renaming.md');

/** The words in the first column of the table under a heading. */
function listed(heading: string): string[] {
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

test('docs/renaming.md lists every option, kind, reason and report code, and no other', () => {
  const options = /interface RenameOptions \{.*?\n\}/s.exec(
    read('packages/scopes/src/options/options.ts'),
  )![0];
  expect(listed('Options')).toEqual(options.match(/(?<=^ {2}readonly )\w+/gm)!.sort());
  expect(listed('Kinds')).toEqual(
    unions(['BindingKind', 'MemberKind', 'MoveKind'], PLAN, 'packages/scopes/src/resolve/model.ts'),
  );
  expect(listed('Reasons')).toEqual(
    unions(['ObjectionReason', 'RenameReason'], PLAN, 'packages/core/src/rules/name-rules.ts'),
  );
  expect(listed('Reports')).toEqual([...REPORT_CODES].sort());
});
