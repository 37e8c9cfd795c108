// The rules that hold for any package. `§` marks a name that must stay. Every other name in camel case must change.
import { renameProject, renameSource } from 'alphaname';
import { codeOf, folderWith } from '../../packages/project/test/support';
import { renameByBoth } from './routes';

const IDIOMATIC = { target: 'python', style: 'idiomatic' } as const;

function expectKept(marked: string, options: object): void {
  const text = marked.replaceAll('§', '');
  const kept = [...marked.matchAll(/§(\w+)/g)].map(([, name]) => name);
  const names = new Set(text.match(/\bmy[A-Z]\w*/g));
  const { renames, code } = renameByBoth(text, { filename: 'a.tsx', ...options });
  for (const { from } of renames) names.delete(from);
  expect([...names]).toEqual(kept);
  expect(renameSource(code, { filename: 'a.tsx', ...options }).code).toBe(code);
}

describe('a style gives no alias to', () => {
  test.each([
    'import { §myA, b as myB } from "p"; import myC, * as myD from "@s/p"; import { §myE } from "node:p";',
    'import { myA } from "./p"; import { myB } from "@/p"; import { myC } from "#p"; import { myD } from "~/p";',
    'const { §myA, b: { §myB = 1 }, ...myC } = require("p"), §myD = require("p").myD, { myE } = require("./p");',
    'async function f() { const { §myA } = await import("p"), { myB } = await import("./p"); }',
    'import { use } from "p"; const myA = use(), { §myB } = myA!.b ?? {}, §myC = myA?.myC, [{ §myD }] = new use();',
    'import p from "p"; let myA; myA = p``; for (const { §myB } of myA) { const { myC } = own(myA); }',
    'import p from "p"; p(({ §myA }) => {}, { on: [({ §myB }) => {}], off(myC) { const { §myD } = myC; } });',
    'import p from "p"; function f({ §myA }) {} function g({ myB }) {} p.q(f, g()); own(({ myC }) => {});',
    'import * as P from "p"; <P.A of={({ §myA }) => 1}>{({ §myB }) => 1}</P.A>; <Own>{({ myC }) => 1}</Own>;',
    'import type { T } from "p"; function f({ §myA }: T, { myB }: Own) {}',
    'import p from "p"; function f(p) { const { myA } = p(); } let a = b, b = a; const { myB } = a;',
  ])('%s', (text) => expectKept(text, IDIOMATIC));

  test('but a target, a request and force do', () => {
    const text = 'import { from, $myA, myB, myC } from "p";';
    expect(renameByBoth(text, { ...IDIOMATIC, rename: { myB: 'b' }, force: 'myC' }).code).toBe(
      'import { from as from_, $myA as _my_a, myB as b, myC as my_c } from "p";',
    );
  });

  test('and what a clash has numbered stays so', () => {
    const text = 'import p from "p"; function f() { const { myA } = p(); { const { myA } = p(); } }';
    const { code } = renameByBoth(text, IDIOMATIC);
    expect(code).toContain('{ myA: myA_ }');
    expect(renameByBoth(code, IDIOMATIC).code).toBe(code);
  });
});

test.each([
  'import { Q } from "p"; class A { f(@Q() §myA, @Q §myB = 1, @Q("c") myC, @Q({ name: "d" }) myD, myE) {} }',
  'import * as p from "p"; const N = "n"; class A { f(@p.Q(N) myA, @p.Q({ a: 1 }) §myB, @p.Q("c") @p.R() §myC) {} }',
  'import { Q } from "./own"; class A { constructor(@Q() myA) {} }',
])("a parameter stays if a package's decorator is given no name: %s", (text) => {
  expectKept(text, { ...IDIOMATIC, filename: 'a.ts' });
});

test.each([
  'import { t } from "p/macro"; (§myA, myB, myC, myD) => [t`${myA} ${myB.b} ${{ c: myC }}`, `${myD}`];',
  'import { t, n } from "p.macro"; (§myA, §myB, §myC, myD, §myE) => [n(myA, { one: `${myB}`, two: myC }), t(myD)`${myE}`];',
  'import { use } from "p/macro"; (§myA, §myB) => { const { t } = use(); return t({ message: `${myA} ${myB as 1}` }); };',
  'import { T } from "p/macro"; (§myA, myB, §myC, myD) => <T value={myA}><a href={myB}>{myC}</a>{f(myD)}</T>;',
  'import { t } from "p"; (myA) => t`${myA}`;',
])("a variable in a macro's template stays: %s", (text) => expectKept(text, IDIOMATIC));

describe('a directive in JSX', () => {
  const text = 'function myA() {} <p use:myA={1} use:my-b on:myA />;';

  test('follows its function', () => {
    const { code, babelCode } = renameByBoth(text, { ...IDIOMATIC, filename: 'a.jsx' });
    for (const each of [code, babelCode]) expect(each).toContain('<p use:my_a={1} use:my-b on:myA />');
  });

  test('is not captured', () => {
    expect(
      renameByBoth(`(b) => { ${text} }; (c) => <p use:d />`, { filename: 'a.jsx', rename: { c: 'd' } })
        .changes,
    ).toBe('c -> d_');
  });

  test('stays in TypeScript, where an interface has its name', () => {
    const { diagnostics } = renameByBoth(text, { filename: 'a.tsx', rename: { myA: 'b' } });
    expect(diagnostics).toMatchObject([{ code: 'pinned-binding', cause: 'jsx-directive' }]);
  });
});

describe('a renamed function whose old name stands in a string', () => {
  const text = 'function myA() {} const myB = () => {}, myC = 1; f("myA failed", `${1} myB`, "myC", "myAs");';
  const warned = ({ diagnostics }) => diagnostics.map(({ code, name }) => `${code} ${name}`);

  test('gets a warning if its file reads a .name', () => {
    expect(warned(renameByBoth(`${text} g.name;`, IDIOMATIC))).toEqual([
      'function-name myA',
      'function-name myB',
    ]);
    expect(warned(renameByBoth(`${text} g.name;`, { ...IDIOMATIC, keepNames: true }))).toEqual([]);
    expect(warned(renameByBoth(text, IDIOMATIC))).toEqual([]);
  });

  test('but not if the string is a type', () => {
    const typed = 'const myA: T["myA"] = () => g.name;';
    expect(warned(renameByBoth(typed, { ...IDIOMATIC, filename: 'a.ts' }))).toEqual([]);
  });

  test.each([
    ['lib/b.js', 2],
    ['other/b.js', 0],
  ])('or if its package does: %s', (path, count) => {
    const cwd = folderWith({ 'a.js': text, [path]: 'g.name;', 'other/package.json': '{ "name": "other" }' });
    expect(warned(renameProject('a.js', { cwd, ...IDIOMATIC }))).toHaveLength(count);
  });
});

test.each(['preserve', 'rename'] as const)(
  "the top-level names of a Svelte component's <script src> stay, with exports: %s",
  (exports) => {
    const script = 'import { myA } from "./own.js"; export let myB = (myC) => myA; let from;';
    const cwd = folderWith({
      'package.json': '{ "type": "module", "devDependencies": { "svelte": "*" } }',
      'views/Cart.svelte': '<script lang="js" src="../lib/cart.js"></script>{myA}',
      'lib/cart.js': script,
      'lib/own.js': 'export const myA = 1;',
    });
    const result = renameProject('lib', { cwd, ...IDIOMATIC, exports });
    expect(codeOf(result)['lib/cart.js']).toBe(script.replace('myC', 'my_c'));
    expect(result.diagnostics).toContainEqual(
      expect.objectContaining({ name: 'from', cause: 'component-script' }),
    );
  },
);
