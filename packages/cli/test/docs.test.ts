import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FLAGS } from '../src/command/flags';
import { Project } from './project';

const read = (path: string) => readFileSync(join(__dirname, '../../..', path), 'utf8');
const table = [...read('docs/options.md').matchAll(/^\| (`.*?|) +\| (`-.*?|) +\| /gm)];
const usages = table.map(([, , usage]) => usage!.replaceAll('\\|', '|')).filter(Boolean);

test('the manual has one row for each option', () => {
  const keys = Object.entries({
    RenameOptions: 'scopes/src/options/options',
    RenameSourceOptions: 'text/src/rename-source',
    ProjectOptions: 'project/src/run/project-options',
    RenameProjectOptions: 'project/src/rename-project',
    Config: 'cli/src/define-config',
  }).flatMap(([name, file]) => {
    const [declaration] = new RegExp(`interface ${name} .*?\n}`, 's').exec(read(`packages/${file}.ts`))!;
    return declaration.match(/(?<=^ {2}readonly )\w+/gm)!;
  });
  const listed = table.flatMap(([, options]) => options!.match(/\w+/g) ?? []);
  expect(listed.sort()).toEqual([...new Set(keys)].sort());
});

test('the manual has one row for each flag, with its short form and its choices', () => {
  const rows = new Map(usages.map((usage) => [/--(?:no-)?([\w-]+)/.exec(usage)![1]!, usage]));
  expect([...rows.keys()].sort()).toEqual([...FLAGS.keys()].sort());
  expect(rows.size).toBe(usages.length);
  for (const [name, { short, choices, isOn }] of FLAGS) {
    const usage = `${short ? `-${short}\`, \`` : ''}--${isOn ? 'no-' : ''}${name}`;
    expect(rows.get(name)).toContain(choices ? `${usage} ${choices.join('|')}` : usage);
  }
});

test('a report ends with its cause, as the manual shows', () => {
  const [line] = /a\.js:.*/.exec(read('docs/kept.md'))!;
  const project = new Project({ 'a.js': 'function run(a, def) { eval(a); }' });
  expect(project.run('a.js', '--target', 'python').stderr.split('\n')).toContain(line);
});

test("the manual's config file works", () => {
  const project = new Project({
    'alphaname.config.ts': /```ts\n(.*?)```/s.exec(read('docs/command.md'))![1]!,
    'our-dsl.json': '{ "name": "dsl", "keywords": ["unless"] }',
    'src/a.ts': 'let def, func, unless;',
    'src/server/a.ts': 'let def, func, unless;',
  });
  expect(project.run('src').stdout.match(/^\+let .*/gm)).toEqual([
    '+let def_, func, unless_;',
    '+let def, func_, unless;',
  ]);
});
