import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renameSource } from 'alphaname';
import { folderWith, output, rename } from './support';

const SHOP = `
class Cart { total = 1; itemCount = 2; }
class Invoice { total = 3; }
class Stats { sum = 4; }
interface Priced { total: number }
const priced: Priced = new Cart();
console.log(priced.total, new Invoice().total, new Stats().sum, new Cart().itemCount);
export {};`;

const ONLY = { target: undefined, style: undefined, members: undefined };

describe('one member', () => {
  test.each(['Cart.total', 'src/main.ts:2:15'])('%s takes its family along, and no namesake', (key) => {
    const { code, reports } = rename(
      { 'src/main.ts': SHOP },
      { ...ONLY, members: key.includes(':') ? 'rename' : undefined, rename: { [key]: 'sum' } },
    );
    expect(code['src/main.ts']).toBe(SHOP.replace(/(?<=Cart \{ |Priced \{ |priced\.)total/g, 'sum'));
    expect(reports).toEqual([]);
  });

  test('namesakes that may meet through any are renamed together, if forced', () => {
    const text = `class Cart { total = 1; }\nconst erased: unknown = new Cart();\nconsole.log((erased as { total: number }).total);\nexport {};`;
    expect(
      rename({ 'src/main.ts': text }, { ...ONLY, force: 'total', rename: { 'Cart.total': 'sum' } }).code[
        'src/main.ts'
      ],
    ).toBe(text.replaceAll('total', 'sum'));
  });

  test('a name that its class has is not granted, and an unknown member is reported', () => {
    const { code, reports } = rename(
      { 'src/main.ts': SHOP },
      { ...ONLY, rename: { 'Cart.total': 'itemCount', 'Cart.nothing': 'x' } },
    );
    expect(code['src/main.ts']).toContain('Cart { itemCount_ = 1;');
    expect(reports).toEqual([
      expect.stringMatching(/^name-taken/),
      expect.stringMatching(/^unmatched-rename.*Cart.nothing/),
    ]);
  });
});

test('keep, comments and collisions', () => {
  const { code, reports } = rename(
    {
      'src/main.ts': `export class A {
        // alphaname: keep
        byComment = 1;
        trailing_ = 1; byTrailing = 2; // alphaname: keep
        byOption = 3;
        lambda = 4; // alphaname: python=weight
        getValue = 5; get_value = 6; list = 7;
        static count = 8; count = 9; #count = 10;
        sum() { return this.lambda + this.getValue + this.count + A.count; }
      }`,
      'src/off.ts': '// alphaname: disable\nexport const off = { switchedOff: 1 };',
    },
    { keep: 'byOption' },
  );
  expect(code['src/main.ts']!.match(/#?\w+(?= = )/g)!.join(' ')).toBe(
    'byComment trailing_ byTrailing byOption weight get_value_ get_value list count_ count #count2',
  );
  expect(code['src/off.ts']).toContain('switchedOff');
  expect(reports).toEqual([expect.stringContaining('switchedOff')]);
});

describe('what lies outside the run', () => {
  const library = {
    'package.json': '{ "name": "shop", "main": "src/index.ts" }',
    'src/index.ts': `import { Row } from './row'; export class Cart { private hiddenRows = 1; firstRow() { return this.hiddenRows ? new Row() : null; } }`,
    'src/row.ts': `export class Row { unitPrice = 1; }\nconst cache = { hitCount: 0, inPage: 1, inSnapshot: 2, inTemplate: 3 };\nconsole.log(cache.hitCount + cache.inPage + cache.inSnapshot + cache.inTemplate);`,
    'src/tool.config.ts': 'export default { outDir: 1 };',
    'index.html': '<p data-bind="inPage"></p>',
    'a.test.js.snap': '{ "inSnapshot": 2 }',
    'src/View.vue': '<template>{{ cache.inTemplate }}</template>',
  };
  const camel = (code: Record<string, string>): string =>
    [
      ...new Set(
        Object.values(code)
          .join()
          .match(/\b[a-z]+[A-Z]\w+/g),
      ),
    ]
      .sort()
      .join(' ');

  test('public members stay under internal', () => {
    expect(camel(rename(library, { exports: 'internal' }).code)).toBe(
      'firstRow inPage inSnapshot inTemplate outDir unitPrice',
    );
  });

  test('otherwise they change, with a warning', () => {
    const { code, reports, diagnostics } = rename(library);
    expect(camel(code)).toBe('inPage inSnapshot inTemplate outDir');
    expect(reports).toContainEqual(expect.stringMatching(/^public-name: .*2 public members of shop/));
    expect(diagnostics.find(({ message }) => message.includes('inPage'))!.related[0]!.location).toEqual({
      file: 'index.html',
      line: 1,
      column: 15,
    });
  });
});

test('a new type error pins its member alone, and an old one pins nothing', () => {
  const broken = `const wrong: string = { someCount: 1 }.someCount;\nexport {};`;
  const spelled = `const row = { rowGap: 1 };\nconst name: Uppercase<keyof typeof row> = 'ROWGAP';\nconsole.log(row.rowGap);\nexport {};`;
  const { code, diagnostics } = rename({ 'src/a.ts': broken, 'src/b.ts': spelled });
  expect(code['src/a.ts']).toContain('some_count');
  expect(code['src/b.ts']).toContain('rowGap');
  expect(diagnostics).toMatchObject([
    { code: 'pinned-member', related: [{ location: { file: 'src/b.ts', line: 2 } }] },
  ]);
});

test('an export that nothing imports, or that a component does, keeps what it takes and gives', () => {
  const shape = (key: string) =>
    `const made = { ${key}: 1 };\nconsole.log(made.${key});\nexport const ${key.slice(0, 4)} = () => made;`;
  const { code } = rename({
    'src/unused.ts': shape('unusedKey'),
    'src/shown.ts': shape('shownKey'),
    'src/used.ts': `${shape('usedKey')}\nconst props = { labelText: 1, onBadgeClosed: 2 };\nconsole.log(props.labelText, props.onBadgeClosed);`,
    'src/main.ts': `import { used } from './used'; used();`,
    'src/View.vue': `<script setup>import { show } from './shown';</script><template><p label-text="a" @badge-closed="b">{{ show() }}</p></template>`,
  });
  expect(
    new Set(
      Object.values(code)
        .join()
        .match(/\b[a-z]+[A-Z]\w+/g),
    ),
  ).toEqual(new Set(['unusedKey', 'shownKey', 'labelText', 'onBadgeClosed']));
});

test('an import of a workspace is followed through dist to its source', () => {
  const tsconfig =
    '{ "compilerOptions": { "lib": ["es5"], "types": [], "rootDir": "src", "outDir": "dist" } }';
  const { code } = rename({
    'package.json': '{ "private": true, "workspaces": ["src/*"] }',
    'src/core/package.json': '{ "name": "core", "private": true, "main": "dist/index.js" }',
    'src/core/tsconfig.json': tsconfig,
    'src/core/src/index.ts': 'export class Counter { stepUp() {} }',
    'src/cli/package.json': '{ "name": "cli", "private": true }',
    'src/cli/index.ts': `import { Counter } from 'core'; new Counter().stepUp();`,
  });
  expect(
    Object.values(code)
      .join()
      .match(/step_?up/gi),
  ).toEqual(['step_up', 'step_up']);
});

test('a value is followed across tsconfigs', () => {
  const config = '{ "compilerOptions": { "lib": ["es5"], "types": [] } }';
  const files = {
    'src/a/tsconfig.json': config,
    'src/a/send.ts':
      'export const send = (body: unknown) => JSON.stringify(body); export const shared = { someSize: 1 };',
    'src/b/tsconfig.json': config,
    'src/b/main.ts': `import { send, shared } from '../a/send'; console.log(send({ sentKey: shared.someSize }));`,
  };
  const { code, cwd } = rename(files);
  expect(output(code, 'src/b/main.ts', cwd)).toBe('{"sentKey":1}');
  expect(code['src/b/main.ts']).toContain('shared.some_size');
});

test('a member keeps the name that an earlier run gave it', () => {
  const previous = rename({ 'src/a.ts': 'class A { parseURL = 1; }\nnew A().parseURL++;' }).files[0]!.renames;
  const { code } = rename(
    { 'src/a.ts': 'class A { parseUrl = 0; parseURL = 1; }\nnew A().parseURL += new A().parseUrl;' },
    { previous },
  );
  expect(code['src/a.ts']).toContain('class A { parse_url_ = 0; parse_url = 1; }');
});

test('the name map, the source map and undo cover members', () => {
  const cwd = folderWith({ 'src/main.ts': SHOP });
  const alphaname = (flags: string) =>
    spawnSync(process.execPath, [join(__dirname, '../../cli/bin/alphaname.js'), ...flags.split(' ')], { cwd })
      .status;
  const read = (path: string): string => readFileSync(join(cwd, path), 'utf8');
  expect(
    alphaname('src --target python --style idiomatic --members rename --write --source-map --map names.json'),
  ).toBe(0);
  expect(JSON.parse(read('names.json'))).toMatchObject({
    version: 1,
    renames: [{ scope: 'Cart', kind: 'property', from: 'itemCount', to: 'item_count' }],
  });
  expect(JSON.parse(read('src/main.ts.map'))).toMatchObject({ names: ['itemCount'] });
  expect(alphaname('--undo names.json')).toBe(0);
  expect(read('src/main.ts')).toBe(SHOP);
});

test('one text is not enough', () => {
  expect(() => renameSource('', { target: 'python', members: 'rename' } as object)).toThrow(
    'use the command or renameProject',
  );
});
