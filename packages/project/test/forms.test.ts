import { rename } from './support';

const A = 'export const lambda = 1;';

describe('a use follows its export', () => {
  test.each([
    "import { lambda } from './a.js'; console.log(lambda);",
    "import { lambda as mine } from './a.js'; console.log(mine);",
    "import * as ns from './a.js'; console.log(ns.lambda, ns?.lambda, typeof ns);",
    "import * as ns from './a.js'; const other = ns; console.log(other.lambda);",
    "import * as ns from './a.js'; const { lambda } = ns; console.log(lambda);",
    "const { lambda = 2 } = await import('./a.js'); console.log(lambda);",
    "const { lambda: { toFixed } } = await import('./a.js'); console.log(toFixed);",
    "let mine; ({ lambda: mine } = await import('./a.js')); console.log(mine);",
    'console.log((await import(`./a.js`)).lambda);',
    "const later = import('./a.js?v=2'); const m = await later; console.log(m.lambda);",
    "import('./a.js').then((m) => console.log(m.lambda)).catch(console.error);",
    "import('./a.js').then(function ({ lambda }) { console.log(lambda); });",
    "import { ns } from './b.js'; console.log(ns.lambda);",
    "import { same } from './b.js'; console.log(same.lambda);",
    "import * as b from './b.js'; console.log(b.ns.lambda, b.same.lambda, b.lambda);",
    "import ns from './b.js'; console.log(ns.lambda);",
    "const { ns: { lambda } } = await import('./b.js'); console.log(lambda);",
  ])('%s', (main) => {
    const b =
      "export * from './a.js'; export * as ns from './a.js'; import * as same from './a.js'; export { same, same as default };";
    const { code, reports } = rename({ 'a.js': A, 'b.js': b, 'main.js': main });
    expect(code).toEqual({
      'a.js': 'export const lambda_ = 1;',
      'b.js': b,
      'main.js': main.replaceAll('lambda', 'lambda_'),
    });
    expect(reports).toEqual([]);
  });

  test.each([
    ['b.ts', "import type { pass } from './a.js'; export let x: pass;"],
    ['b.ts', "import { type pass } from './a'; export type { pass };"],
    ['b.ts', "export type { pass } from './a';"],
    ['b.ts', "export let x: import('./a').pass, y: typeof import('./a').pass;"],
    ['b.ts', "import * as ns from './a'; export let x: ns.pass, y: typeof ns.pass = (ns as any).pass;"],
    ['b.ts', "import * as ns from './a'; import mine = ns.pass; export let x: mine;"],
    ['b.ts', "import * as ns from './a'; export class C implements ns.pass { n = ns!.pass }"],
    ['b.js', "/** @type {import('./a').pass} */\nexport const x = { n: 1 };"],
    ['b.js', "/** @import { pass as P } from './a' */\n/** @type {P} */\nexport const x = { n: 1 };"],
    ['b.js', "/** @import * as ns from './a' */\n/** @type {ns.pass} */\nexport const x = { n: 1 };"],
    ['b.js', "import * as ns from './a';\n/** @type {{ a: ns.pass }} */\nexport const x = { a: { n: 1 } };"],
  ])('as a type and a value, in %s: %s', (name, text) => {
    const a = 'export interface pass { n: number } export const pass = 1;';
    const { code } = rename({ 'a.ts': a, [name]: text }, { typed: true });
    expect(code).toEqual({ 'a.ts': a.replaceAll('pass', 'pass_'), [name]: text.replaceAll('pass', 'pass_') });
  });

  test("in a file that only Babel's parser reads", () => {
    const b = `// @flow
      import { lambda, type pass } from './a.js'; import * as ns from './a.js'; export * as all_of from './a.js';
      const x: ns.pass = ns?.lambda; import('./a.js').then(({ lambda }) => lambda); export { lambda };`;
    const { code } = rename({ 'a.js': `// @flow\n${A} export type pass = number;`, 'b.js': b });
    expect(code['b.js']).toBe(b.replace(/lambda|pass/g, '$&_'));
  });

  test('in JSX, where a component keeps its capital', () => {
    const { code } = rename(
      {
        'a.js': 'export const Button = make(), Range$ = make(), Limit = 1;',
        'b.jsx':
          "import { Button, Limit } from './a'; import * as ui from './a'; <Button n={Limit}><ui.Range$></ui.Range$></Button>;",
      },
      { style: 'idiomatic', rename: { Range$: 'Span' }, target: 'python' },
    );
    expect(code['b.jsx']).toBe(
      "import { Button, limit } from './a'; import * as ui from './a'; <Button n={limit}><ui.Span></ui.Span></Button>;",
    );
  });

  test('a JSDoc import keeps its local name', () => {
    const b = "/** @import { pass } from './a' */\n/** @type {pass} */\nexport const x = 1;";
    const { code } = rename({ 'a.ts': 'export type pass = number;', 'b.js': b }, { typed: true });
    expect(code['b.js']).toBe(b.replace('{ pass }', '{ pass_ as pass }'));
  });
});

describe('aliases', () => {
  test('those that become needless go, and a comment does not', () => {
    const { code } = rename({
      'a.js': 'const lambda_ = 1; export { lambda_ as lambda };',
      'b.js': "export { lambda as lambda_ } from './a.js';",
      'c.js': "import { lambda /* why */ as lambda_ } from './a.js'; export { lambda_ as lambda };",
      'main.js': "import { lambda as lambda_ } from './a.js'; console.log(lambda_);",
    });
    expect(code).toEqual({
      'a.js': 'const lambda_ = 1; export { lambda_ };',
      'b.js': "export { lambda_ } from './a.js';",
      'c.js': "import { lambda_ /* why */ as lambda_ } from './a.js'; export { lambda_ };",
      'main.js': "import { lambda_ } from './a.js'; console.log(lambda_);",
    });
  });

  test('an export with no binding of its name is renamed and recorded', () => {
    const { code, files } = rename({
      'a.js': 'const a = 1; export { a as lambda }; export * as def from "./a.js";',
      'main.js': "import { lambda, def } from './a.js'; console.log(lambda, def.lambda);",
    });
    expect(code['a.js']).toBe('const a = 1; export { a as lambda_ }; export * as def_ from "./a.js";');
    expect(files[0]!.renames).toMatchObject([
      { from: 'lambda', to: 'lambda_', kind: 'const', reason: 'export', location: { line: 1, column: 28 } },
      { from: 'def', to: 'def_', reason: 'export' },
    ]);
  });

  test("the export yields to its module's names, and an importer to the export", () => {
    const { code } = rename({
      'a.js': `${A} const lambda_ = 2;`,
      'main.js': "import { lambda } from './a.js'; const lambda2 = 3; console.log(lambda, lambda2);",
    });
    expect(code['a.js']).toContain('export const lambda2 = 1;');
    expect(code['main.js']).toContain('import { lambda2 as lambda_ }');
  });
});

describe('wanted names', () => {
  const files = {
    'a.js': 'export const sum = 1;',
    'b.js': "export { sum } from './a.js'; export { sum as other } from './a.js';",
    'c.js': 'export const sum = 2;',
    'main.js': "import { sum, sum as mine, other } from './b.js'; console.log(sum, mine, other);",
  };

  test.each([
    ['sum', 'export const total = 2;'],
    ['./a.js:1:15', files['c.js']],
  ])('%s=total', (key, c) => {
    const result = rename(files, { rename: { [key]: 'total' } });
    expect(result.code).toEqual({
      'a.js': 'export const total = 1;',
      'b.js': "export { total } from './a.js'; export { total as other } from './a.js';",
      'c.js': c,
      'main.js': "import { total, total as mine, other } from './b.js'; console.log(total, mine, other);",
    });
    expect(result.files[0]!.renames).toMatchObject([{ reason: 'requested' }]);
    expect(result.files[3]!.renames).toMatchObject([{ from: 'sum', to: 'total', reason: 'export' }]);
    expect(result.reports).toEqual([]);
  });

  test('a place in an importer means its own binding', () => {
    const { code } = rename(files, { rename: { 'main.js:1:10': 'own', 'a.js:1:14': 'total' }, once: true });
    expect(code['main.js']).toContain('{ total as own, total as mine');
  });

  test.each(['other', 'b.js:1:47'])('%s names an alias', (key) => {
    const { code, reports } = rename(files, { rename: { [key]: 'extra' } });
    expect(code['b.js']).toContain('sum as extra');
    expect(code['main.js']).toContain('mine, extra }');
    expect(reports).toEqual([]);
  });

  test('an importer that has no room for the name keeps its own', () => {
    const main = "import { sum } from './a.js'; const total = 5; console.log(sum, total);";
    const { code } = rename({ ...files, 'main.js': main }, { rename: { 'a.js:1:14': 'total' } });
    expect(code['main.js']).toBe(main.replace('{ sum }', '{ total as sum }'));
  });

  test('a function is asked once for each binding, and imports follow what it chose', () => {
    let count = 0;
    const { code } = rename(files, { rename: () => `v${count++}`, once: true });
    expect(count).toBe(6);
    expect(code['main.js']).toContain('import { v0, v0 as v4, v1 }');
  });
});

describe('export *', () => {
  const index = "export * from './a.js'; export * from './b.js';";
  const main = "import * as ns from './index.js'; console.log(ns.lambda, ns.lambda_);";

  test('a new name is free beside every sibling', () => {
    const { code } = rename({
      'a.js': A,
      'b.js': 'export const lambda_ = 2;',
      'index.js': index,
      'main.js': main,
    });
    expect(code['a.js']).toBe('export const lambda2 = 1;');
  });

  test('a name that is read but not exported stays absent', () => {
    const { code } = rename({ 'a.js': A, 'b.js': '', 'index.js': index, 'main.js': main });
    expect(code['a.js']).toBe('export const lambda2 = 1;');
  });

  test('ambiguous and shadowed names move together', () => {
    const files = {
      'a.js': A,
      'b.js': 'export const lambda = 2;',
      'c.js': `export * from './b.js'; ${A}`,
      'index.js': index,
    };
    const { code } = rename({ ...files, 'main.js': main }, { rename: { 'a.js:1:14': 'moved' } });
    for (const name of ['a.js', 'b.js', 'c.js']) expect(code[name]).toContain('export const moved');
  });

  test('modules that only share a star are independent', () => {
    const text = `${A} export * from './shared.js';`;
    const { code } = rename({ 'a.js': text, 'b.js': text, 'shared.js': 'export {}' }, { entry: 'b.js' });
    expect(code['a.js']).toContain('export const lambda_ = 1;');
    expect(code['b.js']).toContain('export { lambda_ as lambda };');
  });

  test('a cycle', () => {
    const { code } = rename({
      'a.js': `export * from './b.js'; ${A}`,
      'b.js': "export * from './a.js'; export const def = 2;",
      'main.js': "import { def } from './a.js'; import { lambda } from './b.js'; console.log(def, lambda);",
    });
    expect(code['main.js']).toContain('console.log(def_, lambda_)');
  });

  test('a wanted name that a sibling has is a conflict', () => {
    const files = { 'a.js': A, 'b.js': 'export const taken = 2;', 'index.js': index };
    const { code, diagnostics } = rename(files, { rename: { lambda: 'taken' } });
    expect(code['a.js']).toBe('export const taken_ = 1;');
    expect(diagnostics).toMatchObject([{ code: 'name-taken', related: [{ location: { file: 'b.js' } }] }]);
    expect(() => rename(files, { rename: { lambda: 'taken' }, onConflict: 'error' })).toThrow(
      'another export has that name',
    );
  });
});
