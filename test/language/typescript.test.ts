import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { renameByBoth, run } from './routes';

// Each is a module that passes `strict`, and whose types would go wrong if a name were resolved wrongly.
const PROGRAMS = {
  'a type does not hide a value, nor a value a type': `
    const list = 1; type len = string;
    function f<list>(a: list, b: number) { const len = b; const c: len = 'c'; return [a, list, len, c]; }
    log(f('a', 2));`,
  'a namespace of types hides no value': `
    const list = 1; namespace outer { namespace list { export type T = number; } export const a: list.T = list; }
    log(outer.a);`,
  'merged namespaces see what the others export': `
    const len = 'outer', id = 'id';
    namespace N { export const len = 1; const id = 2; export namespace M { export const max = id; } }
    namespace N { export const both = [len, id]; export namespace M { const min = 4; export const sum = max + min; } }
    log(N.both, N.M.sum);`,
  'no new name is captured by a member of another block': `
    const len = 1; namespace N { export const v = 2, len_ = 3; } namespace N { export const a = len; } log(N.a);`,
  'dotted namespaces': `
    const id = 1; namespace list.map { export const a = id; } namespace list { export const b = map.a; } log(list.b);`,
  'merged enums, and quoted members': `
    const len = 9, id = 7; enum E { 'len' = 1 } enum E { b = len + 1, c = id } log(E.b, E.c, len);`,
  'infer is seen only by the true branch': `
    type list = 1; type F<A> = A extends [infer list, list] ? list : list[];
    const a: F<['a', 1]> = 'a', b: F<['a', 2]> = [1]; log(a, b);`,
  'nested infers and their constraints': `
    type str = string;
    type F<A> = A extends (A extends (infer id)[] ? [infer list extends str, ...id[]] : never) ? list : 0;
    const a: F<number> = 0; log(a);`,
  'mapped and template types': `
    type id = 'a' | 'b'; type M<list> = { [str in id as \`x\${str}\`]: [str, list] };
    const m: M<1>['xa'] = ['a', 1]; log(m);`,
  'typeof, tuple labels, index signatures and this': `
    const id = { len: 1 }; type T = [id: typeof id.len, len?: { [id: string]: typeof id }];
    function f(this: void, len: number, max: typeof len): len is 1 { return len === max; }
    const t: T = [1, { a: 'a' }]; log(t, f(1, 1), [id] as const);`,
  "a field's computed key and type, and the constructor": `
    const len = 'size', id = 1; class A { [len] = 3; constructor() { const max = 1; log(max); } }
    class B { a: typeof id = 1; constructor(min: number) { log(min); } } log(new A().size, new B(2).a);`,
  'the constraint of an infer sees it': `
    type F<A> = A extends { [id in keyof A as infer list extends id]: unknown } ? 1 : 0;
    type G<A> = A extends [infer set extends { next?: set }] ? set : 0;
    type R = F<{ a: 1 }>; const b: G<[{}]> = {}; log(b);`,
  'a field initialiser and the constructor': `
    const len = 1; class A { a = len; constructor(id: number) { const max = id; log(max); } } log(new A(2).a);`,
  'merged interfaces spell their type parameters alike': `
    interface Box<list> { a: list } interface Box<list> { b: [list, Other] } type Other = 1;
    const box: Box<2> = { a: 2, b: [2, 1] }; log(box);`,
  'patterns in signatures': `
    type F = ({ len }: { len: number }, [id]: number[]) => number;
    function f({ len }: { len: number }): number; function f({ len }: { len: number }) { return len; }
    const g: F = f; log(g({ len: 1 }, []));`,
  'parameter decorators run outside their method': `
    const id = 'outer', type = (text: string) => (..._: unknown[]) => { log(text); };
    @type(id) class A { m(@type(id) id: number, @type('b') { len } = { len: 1 }) { return id + len; } }
    log(new A().m(1));`,
  'exports that merge or overload': `
    export function len(a: 1): 1; export function len(a: number) { return a; }
    export const id = 1, other = 2; export type other = 3; export interface list { a: other }
    export namespace range { export type T = 1; } export enum map { a } export import max = map.a;
    log(len(id), other);`,
  'declare global': `
    type list = 1; declare global { interface Holder<T> { len: list; t: T } var sum: Holder<2> }
    const held: typeof sum = { len: 1, t: 2 }; log(held);`,
};

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  experimentalDecorators: true,
  useDefineForClassFields: false,
  target: ts.ScriptTarget.ES2020,
  module: ts.ModuleKind.CommonJS,
  lib: ['lib.es5.d.ts'],
  types: [],
  skipLibCheck: true,
};

const host = ts.createCompilerHost(OPTIONS);
const libraries = new Map();

function compile(code) {
  let output;
  const program = ts.createProgram(['input.ts'], OPTIONS, {
    ...host,
    writeFile: (_, text) => (output = text),
    getSourceFile(name, version) {
      if (name === 'input.ts') return ts.createSourceFile(name, code, version);
      if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, version));
      return libraries.get(name);
    },
  });
  program.emit();
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile('input.ts')));
  return { errors, exported: exported.map(({ name }) => name).sort(), logged: run(output, { exports: {} }) };
}

test.each(Object.entries(PROGRAMS))('%s', (_, statements) => {
  const code = `export {}; declare function log(...values: unknown[]): void; ${statements}`;
  const expected = compile(code);
  expect(expected.errors).toEqual([]);
  let renames = 0;
  for (const options of [{ rename: () => 'v' }, { target: 'python' }]) {
    const renamed = renameByBoth(code, { ...options, filename: 'input.ts' });
    expect(compile(renamed.code)).toEqual(expected);
    expect(compile(renamed.babelCode)).toEqual(expected);
    renames += renamed.renames.length;
  }
  expect(renames).toBeGreaterThan(0);
});

test('a declaration file keeps all but the names of parameters', () => {
  const code = 'export function len<list>(id: list): void; interface map<set> {} declare const max: 1;';
  const { changes, diagnostics } = renameByBoth(code.replace('function', 'declare function'), {
    filename: 'a.d.ts',
    target: 'python',
  });
  expect(changes).toBe('list -> list_, id -> id_');
  expect(diagnostics).toHaveLength(4);
});

test("a script's additions to well-known globals are pinned", () => {
  const code = 'interface Array<T> { last: T } interface Window { a: Own } interface Own {}';
  expect(renameByBoth(code, { filename: 'a.ts', rename: () => 'v' }).changes).toBe('Own -> v');
});

describe("the global types of TypeScript's own library", () => {
  const folder = dirname(ts.getDefaultLibFilePath({}));
  const library = readdirSync(folder)
    .filter((name) => /^lib\.(es|decorators)/.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'));
  const declared = library.join('\n').matchAll(/^(?:declare )?(?:interface|type|namespace) (\w+)/gm);
  const names = [...new Set([...declared].map(([, name]) => name))];

  test('keep the additions of a script', () => {
    expect(names).toContain('ErrorConstructor');
    const code = [...names, 'HTMLDivElement', 'Own'].map((name) => `interface ${name} {}`).join('\n');
    expect(renameByBoth(code, { filename: 'a.ts', rename: () => 'v' }).changes).toBe('Own -> v');
  });

  test("are never the new name of a script's type, though they may be of a module's", () => {
    const code = names.map((_, index) => `type T${index} = 1;`).join('\n');
    const options = { filename: 'a.ts', rename: ({ name }) => names[name.slice(1)] };
    const newNames = (source) => renameByBoth(source, options).renames.map(({ to }) => to);
    expect(newNames(code)).toEqual(names.map((name) => `${name}_`));
    expect(newNames(`${code} export {};`)).toEqual(names);
  });
});

test.each([
  'let a; a satisfies never;',
  'let a; a as unknown as 1 && 1;',
  'let a; a in {};',
  'function f(a): asserts a {}',
  'function f(a): a is 1 {}',
  'for (using a of []);',
])("no word of TypeScript's, as a new name, changes how this parses: %s", (code) => {
  const shapeOf = (node) => [node.kind, ...node.getChildren().map(shapeOf)];
  const parse = (text) => shapeOf(ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest, true));
  for (let kind = ts.SyntaxKind.FirstContextualKeyword; kind <= ts.SyntaxKind.LastKeyword; kind++) {
    const word = ts.tokenToString(kind);
    if (word === 'await') continue;
    const renamed = renameByBoth(code, { filename: 'a.ts', rename: { a: word } });
    expect([word, parse(renamed.code)]).toEqual([word, parse(code)]);
  }
});

test('such a word is given where it can only be a name', () => {
  const code = 'let a; a = 1; use(a as 1);';
  expect(renameByBoth(code, { filename: 'a.ts', rename: { a: 'type' } }).changes).toBe('a -> type');
});

test("a type is never given one of TypeScript's own words", () => {
  const code = 'type A = 1; let b: A; export {};';
  expect(renameByBoth(code, { filename: 'a.ts', rename: { A: 'string', b: 'number' } }).changes).toBe(
    'A -> string_, b -> number',
  );
});
