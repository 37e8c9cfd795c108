import { compileFunction } from 'node:vm';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { type RenameOptions, renameProject, renameSource } from '@alphaname/cli';
import plugin from '@alphaname/eslint-plugin';
import { renameText } from '@alphaname/text';
import { checkOptions } from '@alphaname/scopes/internal';
import { type Files, temporaryFolder, writeFiles } from './support/files';
import { illegalIdentifiers } from './support/identifier-audit';
import { byPlugin, byText } from './support/routes';
import { runCommonJs } from './support/run';
import { compileToCommonJs, typeErrors } from './support/type-check';

const QUOTE: RenameOptions = { target: 'python', quote: true };

function lint(text: string, filename: string, options = QUOTE): Linter.FixReport {
  const rules = { 'alphaname/safe-names': ['error', options] } as Linter.RulesRecord;
  const config = { files: ['*.*'], plugins: { alphaname: plugin }, rules, languageOptions: { parser } };
  return new Linter().verifyAndFix(text, config as Linter.Config, filename);
}

const quoted = (text: string, filename = 'a.ts', options = QUOTE): string =>
  renameText(text, checkOptions(options), { filename, verify: true }).code;
const reported = (text: string, filename = 'a.ts', options = QUOTE): string[] =>
  renameSource(text, { ...options, filename }).diagnostics.map(
    ({ code, name, illegal }) => `${code} ${name} ${illegal}`,
  );
const compact = (code: string): string => code.replace(/[\s;,()]|\/\*.*?\*\//g, '');

test.each([
  ['mail.from; mail?.from; mail.from?.is.to', 'mail["from"]; mail?.["from"]; mail["from"]?.["is"].to'],
  ['(a /* ) . */).\n  from; 1..is; a!.fr\\u006fm', '(a /* ) . */)\n  ["from"]; 1.["is"]; a!["from"]'],
  ['f({ from: 1, is() {}, get $a() {}, list: 2 })', 'f({ "from": 1, "is"() {}, get "$a"() {}, list: 2 })'],
  [
    'let { from, is = 1, as: b } = f({ from })',
    'let { "from": from_, "is": is_ = 1, "as": b } = f({ "from": from_ })',
  ],
  [
    'class A { static is = 1; accessor as; from() { super.from } }',
    'class A { static "is" = 1; accessor "as"; "from"() { super["from"] } }',
  ],
  ['interface A { from?: 1; is(): void }', 'interface A { "from"?: 1; "is"(): void }'],
  ['type A = [from: 1, typeof a.b.is]', 'type A = [from_: 1, typeof a.b["is"]]'],
  [
    'type A = typeof import("a", { with: { as: "" } })',
    'type A = typeof import("a", { with: { "as": "" } })',
  ],
  ['enum def { None, A = None }', 'enum def_ { "None", A = def_["None"] }'],
  ['class A { @a.from.is() b }', 'class A { @(a["from"]["is"]()) b }'],
  [
    'import { from, is as b, type as } from "a"',
    'import { "from" as from_, "is" as b, type "as" as as_ } from "a"',
  ],
  ['let is, b; export { is, b as from }', 'let is_, b; export { is_ as "is", b as "from" }'],
  ['export { is, from as def, a as as } from "a"', 'export { "is", "from" as "def", a as "as" } from "a"'],
  ['export * as is from "a"', 'export * as "is" from "a"'],
  ['export const is = 1;', 'const is_ = 1;\nexport { is_ as "is" };'],
  ['class A { #is; #is_; f() { #is in this.#is } }', 'class A { #is2; #is_; f() { #is2 in this.#is2 } }'],
  ['pass: for (;;) { pass_: { continue pass } }', 'pass2: for (;;) { pass_: { continue pass2 } }'],
])('%s', (text, expected) => {
  expect(quoted(text)).toBe(expected);
  expect(reported(text)).toEqual([]);
  expect(lint(text, 'a.ts')).toMatchObject({ output: expected, messages: [] });
  const { code, renames } = byPlugin(text, 'a.ts', QUOTE);
  expect(compact(code)).toBe(compact(expected));
  expect(renames).toEqual(byText(text, 'a.ts', QUOTE).renames);
  expect(byText(expected, 'a.ts', QUOTE).renames).toEqual([]);
});

test.each([
  ['global.a', 'global-name global'],
  ['let a: ns.from', 'member-name from'],
  ['let a: typeof ns.from.b', 'member-name from'],
  ['let a: import("a").from.B', 'exported-name from'],
  ['class A implements ns.from {}', 'member-name from'],
  ['interface A { [keys.from]: 1 }', 'member-name from'],
  ['class A { constructor(public from: 1) {} }', 'pinned-binding from'],
  ['type F = ({ from }: A) => void', 'pinned-binding from'],
  ['module.exports = { a, is() {} }', 'member-name is'],
  ['import * as core from "a"; core.$Type.init(a)', 'member-name $Type'],
  ['const a = Symbol.for("a")', 'member-name for'],
  ['debug.assert(a)', 'member-name assert'],
  ['<a.b from="" aria-label="" />', 'member-name from'],
  ['// alphaname: keep\nlet is; export as namespace as', 'pinned-binding is', 'exported-name as'],
  ['class A {\n// alphaname: keep\n#is }', 'member-name is'],
  ['class A { #is; f(code) { eval(code) } }', 'member-name is'],
])('%s stays, and is reported', (text, ...reports) => {
  expect(quoted(text, 'a.tsx')).toBe(text);
  expect(reported(text, 'a.tsx')).toEqual(reports.map((report) => `${report} true`));
});

test("'let [' would be a declaration", () => {
  expect(quoted('var let = {}; let.from', 'a.cjs')).toBe('var let = {}; let.from');
});

test('a report on what is left can be an error', () => {
  const options = { ...QUOTE, reports: { 'illegal-name': 'error' } } as const;
  expect(byPlugin('mail.from', 'a.ts', options).code).toBe('mail["from"];');
  expect(() => byPlugin('let a: ns.from', 'a.ts', options)).toThrow('no quoted form');
});

test('keepNames keeps the private names of functions', () => {
  const text = 'class A { #is() {} #as = () => 1; #from = 1 }';
  expect(quoted(text, 'a.js', { ...QUOTE, keepNames: true })).toBe(text.replace('#from', '#from_'));
});

test('a disabled file stays, and so does a line on which the ESLint rule is off', () => {
  expect(quoted('// alphaname: disable\na.from')).toBe('// alphaname: disable\na.from');
  const text = 'let def;\na.from; // eslint-disable-line\na.from(def);';
  expect(lint(text, 'a.js').output).toBe('let def_;\na.from; // eslint-disable-line\na["from"](def_);');
});

const PROGRAM = `
  enum Flag { None, is = None + 2, Both = is | 1 }
  const keys = { from: 'k' } as const;
  const check: { raise(): never } = { raise() { throw new Error(); } };
  type Mail = { from: string; is?: { as: number } } | { from: null };
  class Box {
    #def = 1;
    private readonly pass: number;
    [keys.from] = 5;
    constructor() { this.pass = this.#def++; }
    get lambda() { return this.pass + this.k; }
  }
  function length(mail: Mail): number {
    if (mail.from === null) check.raise();
    return mail.from.length + (mail.is?.as ?? 0);
  }
  const __proto__ = [1];
  const own = { __proto__ }, inherited = { __proto__: own };
  const sender: typeof keys.from = keys.from;
  console.log(Flag, new Box().lambda, length({ from: 'me' }), Array.from('ab'), sender);
  console.log(Object.keys(own), Object.keys(inherited), inherited.__proto__);
  export {};`;

test.each([byText, byPlugin])('a program does the same, and gains no type error (%#)', (route) => {
  const { code } = route(PROGRAM, 'a.ts', QUOTE);
  const printed = (text: string) => runCommonJs(compileToCommonJs(text, 'a.ts')).printed;
  expect(printed(code)).toEqual(printed(PROGRAM));
  expect(typeErrors({ 'a.ts': code })).toEqual([]);
  expect(illegalIdentifiers({ 'a.ts': code }).map((found) => found.split(' ')[1])).toEqual(['from', 'raise']);
});

describe('in a project', () => {
  const files = {
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "commonjs", "target": "es2022" } }',
    'mail.ts': `
      export enum Flag { None, Default = None }
      export class Job { #def = 1; constructor(public lambda: number) {} pass() { return this.lambda + this.#def; } }
      export function is(from: string) { return JSON.stringify({ from }); }
      export const as = 2;`,
    'index.ts': "export { is, as as def, Job, Flag } from './mail';",
    'main.ts': `
      import * as all from './index';
      import { is, def, Job, Flag } from './index';
      const { from } = JSON.parse(is('me'));
      console.log(from, def, all.is('you'), new Job(1).pass(), Flag.None, Flag.Default, Array.from('a'));`,
  };
  const [cwd, old, asserting] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
  beforeAll(() => writeFiles(cwd, files));

  test('imports and exports stay where TypeScript would refuse a string', () => {
    writeFiles(old, {
      'tsconfig.json': '{ "compilerOptions": { "module": "ES2020" } }',
      'a.ts': 'export const is = a.from;',
    });
    const { files, diagnostics } = renameProject('.', { cwd: old, ...QUOTE });
    expect(files[0]!.code).toBe('const is_ = a["from"];\nexport { is_ as is };');
    expect(diagnostics).toMatchObject([{ code: 'exported-name', illegal: true }]);
  });

  test("the call of another file's assertion stays", () => {
    const call = "import * as check from './check'; check.is(1); check.as(1);";
    const check = 'export declare function is<T>(a: T | (() => T)): asserts a;';
    writeFiles(asserting, { 'a.ts': call, 'check.ts': check });
    expect(renameProject('a.ts', { cwd: asserting, ...QUOTE }).files[0]!.code).toBe(
      call.replace('.as', '["as"]'),
    );
  });

  function printedBy(sources: Files): string[] {
    const printed: string[] = [];
    const load = (path: string): object => {
      const exports = {};
      const code = compileToCommonJs(sources[`${path.slice(2)}.ts`]!, 'a.ts');
      compileFunction(code, ['exports', 'require', 'console'])(exports, load, {
        log: (...all: []) => printed.push(all.join()),
      });
      return exports;
    };
    load('./main');
    return printed;
  }

  test.each([
    [{}, ['pinned-binding lambda'], '["pass"]()'],
    [{ exports: 'rename' }, ['pinned-binding lambda'], 'all_.is_('],
    [{ exports: 'rename', entry: ['index.ts'] }, ['pinned-binding lambda'], 'all_["is"]('],
    [{ exports: 'rename', members: 'rename' }, [], '.pass_()'],
    [
      { exports: 'rename', members: 'rename', keep: ['lambda', 'None'] },
      ['pinned-binding lambda'],
      'Flag["None"]',
    ],
  ] as const)('it quotes what %j leaves', (options, reports, sample) => {
    const result = renameProject('.', { cwd, ...QUOTE, ...options });
    const sources = Object.fromEntries(result.files.map(({ file, code }) => [file, code]));
    expect(sources['main.ts']).toContain(sample);
    expect(printedBy(sources)).toEqual(printedBy(files));
    expect(typeErrors(sources)).toEqual([]);
    expect(
      result.diagnostics.filter(({ illegal }) => illegal).map(({ code, name }) => `${code} ${name}`),
    ).toEqual(reports);
    expect(illegalIdentifiers(sources)).toHaveLength(reports.length);
  });
});
