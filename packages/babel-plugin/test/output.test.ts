import type { NodePath, PluginObj, TransformOptions, types } from '@babel/core';
import alphaname from '@alphaname/babel-plugin';
import { babel, official, renameWithBabel, transform } from '../../../test/support/babel';
import { illegalIdentifiers } from '../../../test/support/identifier-audit';
import { auditForPython } from '../../../test/support/python-audit';
import { PYTHON } from '../../../test/support/routes';
import { runCommonJs } from '../../../test/support/run';

const es5 = official('preset-env', { targets: 'ie 11', modules: 'commonjs' });
const typescript = official('preset-typescript');
const oneLine = (code: string): string => code.replace(/\s+/g, ' ');
const t = babel.types;

function appends(code: string, hook: 'visitor' | 'post' = 'visitor'): () => PluginObj {
  const append = (program: NodePath<types.Program>) =>
    void program.pushContainer('body', babel.template.statements.ast(code));
  return () =>
    hook === 'post' ? { visitor: {}, post: ({ path }) => append(path) } : { visitor: { Program: append } };
}

const LOWERED = `
  import { join as $join } from 'node:path';
  namespace Space { export const lambda = 1, twice = lambda * 2; }
  class Mail {
    #def = 3;
    constructor(public from: string, private list = [1, 2]) {}
    pass() { return [this.from, this.#def, ...this.list]; }
    static *print(err) { for (const id of new Set([err])) try { yield id; } catch (id) { yield id; } }
  }
  const user = { address: { city: 'Oslo' }, is: () => true, async del() {} };
  const { address: { city, ...rest } } = user;
  const later = [];
  for (let i = 0; i < 2; i++) later.push(() => i);
  console.log(user.address?.city, user.is?.(), city, rest, new Mail('me').pass(), [...Mail.print(5)]);
  console.log(later.map((f) => f()), Space.twice, typeof $join);`;

describe('what presets make of a file', () => {
  const presets = [es5, typescript];
  const compile = (config: TransformOptions) => renameWithBabel(LOWERED, 'a.ts', PYTHON, config);

  test('is unsafe without the plugin', () => {
    const { code } = transform(LOWERED, 'a.ts', { presets });
    const { unsafe, merged } = auditForPython(code, code);
    expect(unsafe).toEqual(expect.arrayContaining(['_user$address', 'pass', 'from', 'lambda']));
    expect(merged).not.toEqual([]);
  });

  test.each<[string, TransformOptions]>([
    ['one pass', { presets }],
    ['later passes', { passPerPreset: true, presets: [typescript, es5] } as TransformOptions],
  ])('is safe after %s, and does the same', (_, config) => {
    const { code } = compile(config);
    expect(auditForPython(code, code)).toMatchObject({ unsafe: [], merged: [] });
    expect(runCommonJs(code).printed).toEqual(runCommonJs(transform(LOWERED, 'a.ts', config).code).printed);
  });

  test('is safe when only the AST is asked for', () => {
    const { ast } = compile({ presets, ast: true, code: false });
    expect(babel.transformFromAstSync(ast!, LOWERED, { configFile: false, compact: false })!.code).toBe(
      compile({ presets }).code,
    );
  });

  test('has no illegal identifier at all with `quote`', () => {
    const { code, metadata } = renameWithBabel(LOWERED, 'a.ts', { ...PYTHON, quote: true }, { presets });
    expect(illegalIdentifiers({ 'a.js': code })).toEqual([]);
    expect(metadata.alphaname.diagnostics).toEqual([]);
    expect(runCommonJs(code).printed).toEqual(runCommonJs(compile({ presets }).code).printed);
  });

  test('is in the metadata', () => {
    expect(compile({ presets }).metadata.alphaname.renames).toContainEqual(
      expect.objectContaining({ from: '_user$address', to: '_user_address', reason: 'illegal-character' }),
    );
  });

  test('has no name with a reserved prefix, not even a helper', () => {
    const options = { reservedPrefixes: ['_'], safePrefix: 'u' };
    const { code } = renameWithBabel('class A {} console.log(typeof A);', 'a.js', options, {
      presets: [es5],
    });
    expect(code).toContain('u_classCallCheck');
    expect(code).not.toMatch(/(var|function) _/);
    expect(runCommonJs(code).printed).toEqual(['function']);
  });
});

describe('a function that a transform names after its variable', () => {
  const text = 'class Point {} const add = () => 1; console.log(Point.name, add.name);';

  test('keeps that name', () => {
    const { code } = renameWithBabel(text, 'a.mjs', PYTHON, { presets: [es5] });
    expect(runCommonJs(code).printed).toEqual(['Point add']);
    expect(auditForPython(code, code).merged).toEqual([]);
  });

  test("yields to a script's global", () => {
    const { code } = renameWithBabel(text, 'a.js', PYTHON, { presets: [es5] });
    expect(code).toContain('var add = function add_()');
  });
});

describe('a parameter property', () => {
  const text = 'class A { constructor(public def: 1) {} }';
  const strict = { ...PYTHON, reports: { 'pinned-binding': 'error' } } as const;

  test('is renamed once it is a parameter, and only the property is reported', () => {
    const { code, metadata } = renameWithBabel(text, 'a.ts', strict, { presets: [typescript] });
    expect(oneLine(code)).toContain('constructor(def_) { this.def = def_; }');
    expect(new Set(metadata.alphaname.diagnostics.map(({ code }) => code))).toEqual(new Set(['member-name']));
  });

  test('is reported once while it is one', () => {
    const { diagnostics } = renameWithBabel(text, 'a.ts', PYTHON, { plugins: [appends('let a;')] }).metadata
      .alphaname;
    expect(diagnostics.map(({ cause }) => cause)).toEqual(['parameter-property']);
  });
});

describe('what a plugin adds', () => {
  const rename = (text: string, options: alphaname.Options, ...plugins: (() => PluginObj)[]) =>
    oneLine(renameWithBabel(text, 'a.js', options, { plugins }).code);

  test('in its `post` is covered too', () => {
    expect(rename('', PYTHON, appends('let def;', 'post'))).toBe('let def_;');
  });

  test("yields to the source's names", () => {
    expect(rename('() => { let def; pass; };', PYTHON, appends('var $a, def;'))).toBe(
      '() => { let def_; pass; }; var _a, def_;',
    );
    expect(rename('let a_b;', PYTHON, appends('var a$b;'))).toBe('let a_b; var a_b_;');
  });

  test('keeps the name that it exports', () => {
    expect(rename('export {};', PYTHON, appends('export let def;'))).toContain(
      'let def_; export { def_ as def };',
    );
  });

  test('does not bring on the requests again', () => {
    expect(rename('let a = 1, b;', { rename: { a: 'b', b: 'a' } }, appends('let c;'))).toBe(
      'let b = 1, a; let c;',
    );
  });

  test('may have one node in two roles, and in every file', () => {
    const shared = t.identifier('def');
    const adds = (): PluginObj => ({
      visitor: {
        Program({ node }) {
          const value = t.objectExpression([t.objectProperty(shared, t.numericLiteral(1))]);
          node.body.push(t.variableDeclaration('var', [t.variableDeclarator(shared, value)]));
        },
      },
    });
    expect(rename('', PYTHON, adds)).toBe('var def_ = { def: 1 };');
    expect(shared.name).toBe('def');
  });

  test('may be a new name on an old node', () => {
    const renames = (): PluginObj => ({ visitor: { Program: ({ scope }) => scope.rename('a', '$a') } });
    expect(rename('let a;', PYTHON, renames)).toBe('let _a;');
  });

  test('is reported if it cannot be renamed', () => {
    const plugins = [appends('$runtime();')];
    expect(() =>
      renameWithBabel('', 'a.js', { ...PYTHON, reports: { 'global-name': 'error' } }, { plugins }),
    ).toThrow(/\$runtime/);
  });

  test('is left alone in a disabled file', () => {
    expect(rename('// alphaname: disable\nlet def;', PYTHON, appends('let pass;'))).toContain(
      'let def; let pass;',
    );
  });
});

describe('`quote`', () => {
  const options = { ...PYTHON, quote: true, reports: { 'illegal-name': 'error' } } as const;

  test('lets other plugins see the dots', () => {
    const seen: boolean[] = [];
    const looks = (): PluginObj => ({
      visitor: { MemberExpression: ({ node }) => void seen.push(node.computed) },
    });
    expect(renameWithBabel('Array.from(a);', 'a.js', options, { plugins: [looks] }).code).toBe(
      'Array["from"](a);',
    );
    expect(seen).toEqual([false]);
  });

  test('needs no dot for the sake of types that are removed', () => {
    const text = 'let a: ns.from; debug.assert(a.is);';
    const { code, metadata } = renameWithBabel(text, 'a.ts', options, { presets: [typescript] });
    expect(oneLine(code)).toBe('let a; debug["assert"](a["is"]);');
    expect(metadata.alphaname.renames.map(({ to }) => to)).toEqual(['"assert"', '"is"']);
  });

  test('gives exports that the CommonJS transform can compile', () => {
    const text = "export { join as from } from 'node:path'; export function is() {}";
    const { code } = renameWithBabel(text, 'a.js', options, { presets: [es5] });
    expect(illegalIdentifiers({ 'a.js': code })).toEqual([]);
    expect(Object.keys(runCommonJs(code).exports)).toEqual(['from', 'is']);
  });
});

test('a pin holds for all that a transform makes of its binding, and is reported once', () => {
  const text = '// alphaname: keep\nclass def { m() {} }\nconsole.log(def.name);';
  const { code, metadata } = renameWithBabel(text, 'a.js', PYTHON, { presets: [es5] });
  expect(runCommonJs(code).printed).toEqual(['def']);
  expect(metadata.alphaname.diagnostics.filter(({ message }) => message.includes("'def'"))).toHaveLength(1);
});

test('a file is planned again only if something was added', () => {
  const plans = (text: string): number => {
    const keep = /^$/;
    const asked = jest.spyOn(RegExp.prototype, 'exec');
    renameWithBabel(text, 'a.ts', { ...PYTHON, keep }, { presets: [typescript] });
    const { calls, contexts } = asked.mock;
    const count = calls.filter(
      ([name], at) => name === 'def' && (contexts[at] as RegExp).source === '^$',
    ).length;
    asked.mockRestore();
    return count;
  };
  const once = plans('let def = 1;');
  expect(plans('let def: number = 1; interface A {}')).toBe(once);
  expect(plans('let def = 1; enum A {}')).toBeGreaterThan(once);
});
