import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FLAGS } from '../src/command/flags';
import { Project } from './project';

const page = readFileSync(join(__dirname, '../../../docs/command.md'), 'utf8');
/** The first cell of each row that describes a flag. */
const usages = [...page.matchAll(/^\| (`-.*?) +\| /gm)].map(([, usage]) => usage!.replaceAll('\\|', '|'));

test('the manual has one row for each flag, with its short form and its choices', () => {
  const rows = new Map(usages.map((usage) => [/--(?:no-)?([\w-]+)/.exec(usage)![1]!, usage]));
  expect([...rows.keys()].sort()).toEqual([...FLAGS.keys()].sort());
  expect(rows.size).toBe(usages.length);
  for (const [name, { short, choices, isOn }] of FLAGS) {
    const usage = `${short ? `-${short}\`, \`` : ''}--${isOn ? 'no-' : ''}${name}`;
    expect(rows.get(name)).toContain(choices ? `${usage} ${choices.join('|')}` : usage);
  }
});

test("the manual's config file works", () => {
  const project = new Project({
    'alphaname.config.ts': /```ts\n(.*?)```/s.exec(page)![1]!,
    'our-dsl.json': '{ "name": "dsl", "keywords": ["unless"] }',
    'src/a.ts': 'let def, func, unless;',
    'src/server/a.ts': 'let def, func, unless;',
  });
  expect(project.run('src').stdout.match(/^\+let .*/gm)).toEqual([
    '+let def_, func, unless_;',
    '+let def, func_, unless;',
  ]);
});
