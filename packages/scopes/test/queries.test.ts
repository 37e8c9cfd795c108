import { analyze, type AnyNode, type Entities, type Referent } from '@alphaname/scopes';
import { parse } from '@babel/parser';
import { parse as parseEstree } from '@typescript-eslint/typescript-estree';
import { parse as parseAcorn } from 'acorn';

type Node = AnyNode & { readonly range: readonly [number, number] };

const parsers = {
  babel: (text: string) => parse(text, { sourceType: 'module', plugins: ['typescript'], ranges: true }),
  estree: (text: string) => parseEstree(text, { range: true, loc: true }),
};

const paths = ({ values, types, modules }: Entities<Referent>) =>
  [values, types, modules].map((list) => list.map(({ path }) => path).join(' '));

describe.each(Object.entries(parsers))('%s', (_name, parser) => {
  function open(text: string) {
    const ast = parser(text);
    const nodes: Node[] = [];
    JSON.stringify(ast, (_key, value) => (value?.range && value.type && nodes.push(value), value));
    /** The innermost node with this text, or else the innermost that starts with it and is longer. */
    const at = (snippet: string, nth = 0): Node => {
      const exact = nodes.filter(({ range }) => text.slice(...range) === snippet);
      const starts = [...new Set(exact.map(({ range }) => range[0]))].sort((a, b) => a - b);
      return (
        exact.findLast(({ range }) => range[0] === starts[nth]) ??
        nodes.findLast(({ range }) => text.slice(...range).startsWith(snippet))!
      );
    };
    return { analysis: analyze(ast, { filename: 'a.ts' }), at, ast };
  }

  test('an identifier leads to its own binding, whatever else is spelled so', () => {
    const { analysis, at } = open('let x;\nfunction f(x) { return x + o.x; }\nx;');
    const [outer, parameter, read, key, last] = [0, 1, 2, 3, 4].map((nth) =>
      analysis.bindingOf(at('x', nth)),
    );
    expect(read).toBe(parameter);
    expect(last).toBe(outer);
    expect(key).toBeUndefined();
    expect(parameter).toMatchObject({
      kind: 'parameter',
      path: 'f.x',
      location: { file: 'a.ts', line: 2, column: 12 },
    });
    expect(analysis.bindingOf(at('o'))).toBeUndefined();
  });

  test('a dotted name is a global path only while nothing hides its first part', () => {
    const { analysis, at } = open("Math.pow; Math['pow']; (Math) => Math.pow; Math[pow];");
    expect(analysis.referentOf(at('Math.pow'))).toEqual({ kind: 'global', name: 'pow', path: 'Math.pow' });
    expect(analysis.referentOf(at("Math['pow']"))).toBe(analysis.referentOf(at('Math.pow')));
    expect(analysis.referentOf(at('Math.pow', 1))).toBeUndefined();
    expect(analysis.referentOf(at('Math[pow]'))).toBeUndefined();
  });

  const NAMESPACES = `
    namespace A.B { export const c = 1; const hidden = 2; export interface T {} }
    namespace A.B { export const d = c; }
    enum E { One }
    type V = 1;
    function f(V: A.B.T, w: V, p: Promise<E>) { return [A.B.d, E.One, V, Math.PI, A.B.c, V]; }`;

  test('look-up goes by meaning, and through merged namespaces', () => {
    const { analysis, at } = open(NAMESPACES);
    const scope = analysis.scopeOf(at('function f'));
    expect(analysis.lookUp(scope, 'V')!.kind).toBe('parameter');
    expect(analysis.lookUp(scope, 'V', 'type')).toMatchObject({ kind: 'type', location: { line: 5 } });
    expect(analysis.lookUp(scope, 'A.B', 'module')!.kind).toBe('namespace');
    expect(analysis.lookUp(scope, 'A.B.d')).toMatchObject({
      kind: 'const',
      path: 'A.B.d',
      location: { line: 3 },
    });
    expect(analysis.lookUp(scope, 'A.B.T', 'type')!.container!.path).toBe('A.B');
    for (const path of ['A.B.T', 'A.B.hidden', 'c', 'A.', ''])
      expect(analysis.lookUp(scope, path)).toBeUndefined();
    expect(analysis.bindingOf(at('c', 1))).toBe(analysis.lookUp(scope, 'A.B.c'));
    expect(analysis.referentOf(at('A.B.c'))).toBe(analysis.lookUp(scope, 'A.B.c'));
  });

  test('uses and definitions are sorted by meaning, in order and without repeats', () => {
    const { analysis, at, ast } = open(NAMESPACES);
    expect(paths(analysis.uses(at('function f')))).toEqual([
      'A.B.d E.One f.V Math A.B.c',
      'A.B.T V Promise E',
      'A A.B E',
    ]);
    expect(paths(analysis.defines(ast))).toEqual([
      'A.B.c A.B.hidden A.B.d E E.One f f.V f.w f.p',
      'A.B.T E V',
      'A A.B E',
    ]);
  });

  test("the order is the text's, across scopes and node shapes", () => {
    const { analysis, ast } = open(
      "import * as m from 'm'; switch (a) { case b: c(() => d, e); } do f; while (g); m.h;",
    );
    expect(paths(analysis.uses(ast))).toEqual(['a b c d e f g', '', 'm']);
  });

  test('captures tell reads from assignments, and leave out locals and globals', () => {
    const { analysis, at } = open(`let a, b, c, d, e; type T = 1;
      const g = function own(p: T) { let l = b; a.x = own; [c] = p; for (d of Math); return () => e++ + l + arguments; };`);
    const captures = analysis
      .captures(at('function own'))
      .map(({ binding, assigned }) => [binding.name, assigned]);
    expect(captures).toEqual([
      ['b', false],
      ['a', false],
      ['c', true],
      ['d', true],
      ['e', true],
    ]);
    expect(() => analysis.captures(at('a.x'))).toThrow('Expected a function');
  });

  test('recursion may be direct, mutual, or through a callback or a namespace', () => {
    const { analysis, at } = open(`
      function self() { self(); } function caller() { self(); } function hidden(hidden) { hidden(); }
      const even = (n) => odd(n), odd = (m) => even(m);
      function walk(t) { t.map((c) => walk(c)); function leaf() {} }
      namespace N { export function inner() { N.inner(); } }`);
    const recursive = (snippet: string) => analysis.isRecursive(at(snippet));
    expect(['function self', '(n) =>', 'function walk', 'function inner'].filter(recursive)).toHaveLength(4);
    expect(['function caller', 'function hidden', 'function leaf'].filter(recursive)).toEqual([]);
    expect(analysis.recursiveGroup(at('(m) =>'))).toEqual([at('(n) =>'), at('(m) =>')]);
  });

  test('a fresh name avoids planned names, globals, other blocks of its function and other fresh names', () => {
    const { analysis, at } = open('let def; function f() { { let t; } { here; } } function g() { µ; }');
    const names = analysis.names({ target: 'python', reserved: ['rt'] });
    const [here, g] = [at('here'), at('function g')].map((node) => analysis.scopeOf(node));
    expect(names.of(analysis.bindingOf(at('def'))!)).toBe('def_');
    const fresh = ['def', 't', 't', 'here', 'rt', 'μ', 'a-b'].map((name) => names.fresh(here!, name));
    expect(fresh).toEqual(['def2', 't_', 't2', 'here_', 'rt_', 'μ_', 'a_b']);
    expect(names.fresh(g!, 't')).toBe('t');
    expect(names.fresh(analysis.root, 't')).toBe('t3');
  });
});

test('offsets and the text give locations', () => {
  const text = '\n  let a;';
  const analysis = analyze(parseAcorn(text, { ecmaVersion: 'latest' }), { text });
  expect(analysis.bindings[0]!.location).toEqual({ line: 2, column: 7 });
});

test('neither depth nor a long chain of calls meets the stack', () => {
  let expression: object = { type: 'Identifier', name: 'first' };
  for (let count = 0; count < 50_000; count++) {
    expression = {
      type: 'BinaryExpression',
      operator: '+',
      left: expression,
      right: { type: 'Identifier', name: 'b' },
    };
  }
  const deep = { type: 'Program', body: [{ type: 'ExpressionStatement', expression }] };
  expect(paths(analyze(deep).uses(deep))[0]).toBe('first b');

  const ring = parse(
    Array.from({ length: 20_000 }, (_, n) => `function f${n}() { f${(n + 1) % 20_000}(); }`).join(''),
  );
  expect(analyze(ring).recursiveGroup(ring.program.body[0]!)).toHaveLength(20_000);
});

test('what belongs to another program is refused', () => {
  const [one, other] = [parse('let a'), parse('let a')];
  expect(() => analyze(one).uses(other.program)).toThrow('a node of the program');
  expect(() => analyze(one).lookUp(analyze(other).root, 'a')).toThrow('of this analysis');
  expect(() => analyze(one.program.body[0]!)).toThrow('a File or a Program');
});
