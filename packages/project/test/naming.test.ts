// `naming` across files. Each program runs before and after, and a second run must change nothing.
import { rename } from './support';

const CAMEL = { selector: 'default', format: ['camelCase'] };
const TYPES = { selector: 'typeLike', format: ['PascalCase'] };
const named = (files, naming, more = {}) =>
  rename(files, { target: undefined, exports: 'internal', members: 'rename', naming, ...more });
const causes = ({ diagnostics }) => diagnostics.map(({ name, cause }) => `${name} ${cause}`);

test('exports and members change with their uses', () => {
  const { code } = named(
    {
      'main.js': "import { make_box } from './box.js'; console.log(make_box().hit_count);",
      'box.js': 'export function make_box() { return { hit_count: 1 }; }',
    },
    [CAMEL],
  );
  expect(code['main.js']).toBe("import { makeBox } from './box.js'; console.log(makeBox().hitCount);");
});

test('a public name stays: behind its re-export, or else with a report', () => {
  const result = named(
    {
      'package.json': '{ "name": "a", "type": "module", "exports": "./index.js" }',
      'index.js': "export { make_box } from './box.js'; export function own_name() {}",
      'box.js': 'export function make_box() {}',
    },
    [CAMEL],
  );
  expect(result.code['index.js']).toBe(
    "export { makeBox as make_box } from './box.js'; export function own_name() {}",
  );
  expect(causes(result)).toEqual(['own_name public']);
});

test('without its flag, an export stays and is reported', () => {
  const result = named({ 'a.js': 'export const a_b = 1;' }, [CAMEL], { exports: 'preserve' });
  expect(causes(result)).toEqual(['a_b exports-preserved']);
});

test("a namespace's export is a member, and a key of `module.exports` is an export", () => {
  const { code, diagnostics } = named(
    {
      'a.ts': 'namespace N { export const a_b = 1; } export {}; N.a_b;',
      'b.cjs': 'function c_d() {} module.exports = { c_d };',
      'c.cjs': "require('./b.cjs').c_d();",
    },
    [CAMEL],
  );
  expect(Object.values(code).join()).not.toContain('_');
  expect(diagnostics).toEqual([]);
});

test('a component that another file renders keeps its capital', () => {
  const files = {
    'a.jsx': 'export const Row = () => 1;',
    'b.jsx': "import { Row } from './a.jsx'; <Row />;",
  };
  expect(causes(named(files, [CAMEL], { members: 'preserve' }))).toEqual(['Row jsx-tag']);
});

test('a private member is parted from its public namesakes', () => {
  const { code } = named(
    {
      'a.ts':
        'class A { private rows = 1; m() { return this.rows; } } class B { rows = 2; } new A().m() + new B().rows;',
    },
    [
      CAMEL,
      TYPES,
      { selector: 'memberLike', modifiers: ['private'], format: null, leadingUnderscore: 'require' },
    ],
    { typed: true },
  );
  expect(code['a.ts']).toBe(
    'class A { private _rows = 1; m() { return this._rows; } } class B { rows = 2; } new A().m() + new B().rows;',
  );
});

test('a member is numbered only if its own class has the name', () => {
  const { code } = named(
    {
      'a.ts':
        'class A { _x = 1; x = 2; _y = 3; } class B { y = 4; } const a = new A(); a._x + a.x + a._y + new B().y;',
    },
    [CAMEL, TYPES],
    { typed: true },
  );
  expect(code['a.ts']).toContain('class A { x2 = 1; x = 2; y = 3; }');
});

test('a destructured name follows its key', () => {
  const { code } = named({ 'main.js': 'const o = { a_b: 1 }; const { a_b } = o; console.log(a_b);' }, [
    CAMEL,
    { selector: 'variable', modifiers: ['destructured'], format: null },
  ]);
  expect(code['main.js']).toBe('const o = { aB: 1 }; const { aB } = o; console.log(aB);');
});

test('each declaration of a member that stays is reported', () => {
  const text = "const a = { a_b: 1 }, b = { a_b: 2, 'c-d': 3 }; console.log(JSON.stringify([a, b]));";
  const { diagnostics } = named({ 'main.js': text }, [CAMEL]);
  expect(diagnostics.map(({ name }) => name)).toEqual(['a_b', 'a_b', 'c-d']);
});

test('`types` asks the checker, also about another file', () => {
  const { code, diagnostics } = named(
    {
      'a.ts':
        "import { check } from './b'; const ready = check(), row_count = 1; class A { m(@use open: boolean) {} }",
      'b.ts': 'export const check = () => true;',
    },
    [
      CAMEL,
      TYPES,
      { selector: ['variable', 'parameter'], types: ['boolean'], format: ['PascalCase'], prefix: ['is'] },
    ],
    { members: 'preserve' },
  );
  expect(code['a.ts']).toContain('const isReady = check(), rowCount = 1; class A { m(@use isOpen: boolean)');
  expect(diagnostics).toEqual([]);
});

test('an underscore that the compiler needs stays', () => {
  const result = named(
    {
      'tsconfig.json': '{ "compilerOptions": { "noUnusedParameters": true } }',
      'a.ts': '[1].map((_row, _at) => _at);',
    },
    [CAMEL],
  );
  expect(result.code['a.ts']).toBe('[1].map((_row, at) => at);');
  expect(causes(result)).toEqual(['_row unused']);
});

test('overrides give other files other entries', () => {
  const overrides = [
    { files: 'b.js', naming: [{ selector: 'default', format: ['UPPER_CASE'] }] },
    { files: 'c.js', naming: false },
  ];
  const text = 'export {}; let a_b;';
  const { code } = named({ 'a.js': text, 'b.js': text, 'c.js': text }, [CAMEL], {
    overrides,
    members: 'preserve',
  });
  expect(Object.values(code).map((each) => each.slice(15))).toEqual(['aB;', 'A_B;', 'a_b;']);
});
