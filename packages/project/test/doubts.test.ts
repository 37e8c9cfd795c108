import { spawnSync } from 'node:child_process';
import { renameProject } from 'alphaname';
import { codeOf, COMMAND, type Files, folderWith, rename } from './support';

const STYLE = { target: 'python', style: 'idiomatic' } as const;
const planned = (files: Files, options: object) =>
  renameProject('.', { cwd: folderWith(files), ...STYLE, ...options });
const causes = ({ diagnostics }: ReturnType<typeof planned>) =>
  diagnostics.map(({ code, name, cause }) => `${code} ${name} ${cause}`);

describe('a doubt covers only what it could reach', () => {
  const lib = 'export interface user_row { id: number }\nexport const firstRow: user_row = { id: 1 };\n';
  const options = { exports: 'rename', rename: { user_row: 'Row' } };

  test.each([
    ['a computed import', 'export const load = (name: string) => import(`./${name}`);'],
    ['a listing of the keys', "import * as lib from './index'; Object.keys(lib);"],
    ['eval', "import * as lib from './index'; eval('lib');"],
    ['a promise of the module', "import('./index').then(console.log);"],
  ])('%s pins a value, and no type', (_, use) => {
    const files = {
      'lib.ts': lib,
      'index.ts': "export { type user_row, firstRow } from './lib';",
      'use.ts': use,
    };
    expect(codeOf(planned(files, options))['index.ts']).toMatch(/^export { type Row, (\w+ as )?firstRow }/);
  });

  test('an alias of the module reaches its types too', () => {
    const use =
      "import * as lib from './lib'; Object.keys(lib); import all = lib; export let row: all.user_row;";
    expect(causes(planned({ 'lib.ts': lib, 'use.ts': use }, options))).toContain(
      'pinned-export user_row escape',
    );
  });
});

describe('force', () => {
  const files = {
    'lib.js': 'export function loadAll() { return 1; }\n',
    'main.js': "import * as lib from './lib.js'; console.log(Object.keys(lib).length, lib.loadAll());\n",
  };

  test('overrules a doubt about an export, and reports it', () => {
    const { code, reports } = rename(files, { ...STYLE, exports: 'rename', force: ['load*'] });
    expect(code['main.js']).toContain('lib.load_all()');
    expect(reports).toEqual([
      expect.stringMatching(/^overruled-doubt: The export 'loadAll'.*used as a whole/),
    ]);
  });

  test('overrules no certainty that a doubt came before', () => {
    const frozen = "// alphaname: disable\nimport { loadAll } from './lib.js';";
    const result = planned({ ...files, 'z.js': frozen }, { exports: 'rename', force: ['*'] });
    expect(causes(result)).toEqual(['pinned-export loadAll disabled']);
  });

  test('overrules eval, and yields to keep', () => {
    const source = { 'a.js': 'function f(oneName, otherName) { return eval("1"); }' };
    expect(codeOf(planned(source, { force: ['*'], keep: ['otherName'] }))['a.js']).toContain(
      'f(one_name, otherName)',
    );
  });
});

describe('reports', () => {
  const command = (cwd: string, ...args: string[]) =>
    spawnSync(
      process.execPath,
      [COMMAND, '.', '-t', 'python', '--style', 'idiomatic', '--exports', 'rename', ...args],
      { cwd, encoding: 'utf8' },
    );
  const listing = (...names: string[]) =>
    folderWith({
      'lib.js': names.map((name) => `export const ${name} = () => {};\n`).join(''),
      'main.js': "import * as lib from './lib.js'; Object.keys(lib);\n",
    });

  test('all that one line pins reads as one thing', () => {
    const { stderr } = command(listing('firstName', 'secondName', 'thirdName'));
    expect(stderr.match(/warning\[/g)).toHaveLength(1);
    expect(stderr).toContain('That one line pins 3 names: firstName, secondName, thirdName');
  });

  test('illegal-name fails on a keyword that stays, and not on style', () => {
    const statusOf = (name: string) => command(listing(name), '--report', 'illegal-name=error').status;
    expect([statusOf('lambda'), statusOf('firstName')]).toEqual([2, 0]);
  });
});

test("a local yields to a parameter property's new name", () => {
  const source = `class Cart {
    constructor(private itemCount: number) { const ItemCount = 2; console.log({ itemCount }.itemCount, ItemCount, this.itemCount); }
  }
  new Cart(1); export {};`;
  const code = codeOf(planned({ 'a.ts': source }, { members: 'rename' }))['a.ts'];
  expect(code).toContain('(private item_count: number) { const item_count_ = 2;');
});

test('members are renamed beside the namespace of a module that has only types', () => {
  const files = {
    'types.ts': 'export interface Row { rowCount: number }',
    'index.ts': "import * as Types from './types'; export { Types };",
    'a.ts':
      "import { Types } from './index'; interface Table extends Types.Row {} const table: Table = { rowCount: 1 }; table.rowCount;",
  };
  expect(codeOf(planned(files, { members: 'rename' }))['a.ts']).toContain('table.row_count');
});
