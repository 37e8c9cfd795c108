import { rename } from './support';

const A = 'export const lambda = 1, def = 2;';
const FACTORIES = `
  export const make = () => function () { const { lambda } = this; return lambda; };
  export const wrap = (inner) => function (...all) { return inner.apply(this, all); };`;

function renameCalling(a: string, call: string): ReturnType<typeof rename> {
  return rename({
    'factories.js': a.includes('factories') ? FACTORIES : '',
    'a.js': `${A} ${a}`,
    'main.js': `import * as ns from './a.js'; console.log(${call});`,
  });
}

describe("a function that is called on a namespace may read it through 'this'", () => {
  test.each([
    ['export default function () { return this.lambda; }', 'ns.default()'],
    ['function get() { return this.lambda; } export default get;', 'ns.default()'],
    ['export function get() { return this.lambda; }', 'ns.get``'],
    ['export let get = () => 0; get = function () { return this[`lam${"bda"}`]; };', 'ns.get()'],
    ['const make = () => function () { return Object.keys(this); }; export const get = make();', 'ns.get()'],
  ])('%s', (a, call) => {
    const { code, reports } = renameCalling(a, call);
    expect(code['a.js']).toContain('lambda_ as lambda, def_ as def');
    expect(reports[0]).toContain("uses 'this'");
  });

  test.each([
    'function inner() { return this.lambda; } export const get = inner;',
    'const make = () => function () { return this.lambda; }; export const get = make();',
    "export const { get } = { get() { return this['lambda']; } };",
    "import { make } from './factories.js'; export const get = make();",
    "import { wrap } from './factories.js'; export const get = wrap(function () { return this.lambda; });",
  ])('of one that is made elsewhere, only what is read stays: %s', (a) => {
    const { code, reports } = renameCalling(a, 'ns.get()');
    expect(code['a.js']).toContain('export { lambda_ as lambda, def_ }');
    expect(reports).toEqual([expect.stringContaining("reads it from 'this'")]);
  });

  test('through a cast', () => {
    const { code } = rename({
      'a.ts': `${A} export function get(this: any) { return this.lambda; }`,
      'b.ts': "import * as ns from './a'; (ns.get as () => number)();",
    });
    expect(code['a.ts']).toContain('lambda_ as lambda');
  });
});

test.each([
  ['const make = () => () => 3; export const get = make();', 'ns.get()'],
  ['const wrap = (f) => function () { return f.call(this); }; export const get = wrap(() => 3);', 'ns.get()'],
  [
    'class C { m() { return this.lambda ?? this; } } export const get = (() => () => typeof C)();',
    'ns.get()',
  ],
  ['export function other() { return this.lambda; } export const get = () => 3;', 'ns.get()'],
  ['export function get() { return this?.lambda; }', '(0, ns.get)()'],
])("nothing is pinned where 'this' cannot show a name: %s", (a, call) => {
  const { code, reports } = renameCalling(a, call);
  expect(code['a.js']).toContain('export const lambda_ = 1, def_ = 2;');
  expect(reports).toEqual([]);
});
