import {
  apply,
  BackEnd,
  type BackEndOptions,
  type Doc,
  identifier,
  join,
  keyword,
  newline,
  number,
  operand,
  render,
  type Representation,
  Representations,
  string,
  type Target,
} from '@alphaname/emit';
import { analyze } from '@alphaname/scopes';
import { parse } from '@babel/parser';
import fc from 'fast-check';
import { runOn } from './support';

const open = (text: string) =>
  analyze(parse(text, { sourceType: 'module', plugins: ['typescript'] }), { filename: 'a.ts' });
const [a, b, c] = ['a', 'b', 'c'].map((name) => identifier(name)) as [Doc, Doc, Doc];
const effect = (name: string): Doc => [identifier(name), '()'];

function setUp(table: Record<string, Representation>, text = '', options: Partial<BackEndOptions> = {}) {
  const { target = 'python' } = options;
  const representations = new Representations();
  for (const [symbol, form] of Object.entries(table)) representations.declare(target, symbol, form);
  const analysis = open(text);
  const backEnd = new BackEnd(analysis, { target, representations, ...options });
  const call = (symbol: string, ...args: Doc[]) => backEnd.call(symbol, args);
  return { analysis, backEnd, call, show: (doc: Doc) => render(doc, { target }) };
}

const ARITHMETIC: Record<string, Representation> = {
  plus: { infix: '+', precedence: 2 },
  minus: { infix: '-', precedence: 2 },
  times: { infix: '*', precedence: 3 },
  negate: { prefix: '-', precedence: 4 },
  less: { infix: '<', precedence: 1, associativity: 'none' },
  'Math.pow': { infix: '**', precedence: 5, associativity: 'right' },
};

describe('declaring', () => {
  const at = (line: number) => ({ file: 'lib.js', line, column: 1 });

  test('replaces an automatic representation and gives it back, for that target and kind only', () => {
    const table = new Representations();
    expect(
      table.declare('python', 'f', { name: 'one' }, { automatic: true, location: at(1) }),
    ).toBeUndefined();
    expect(table.declare('lua', 'f', { name: 'other' })).toBeUndefined();
    expect(table.declare('python', 'f', { name: 'F' }, { kind: 'type' })).toBeUndefined();
    expect(table.declare('python', 'f', { name: 'two' })).toMatchObject({
      representation: { name: 'one' },
      location: at(1),
    });
    expect(table.get('python', 'f')).toMatchObject({
      representation: { name: 'two' },
      location: { file: __filename },
    });
  });

  test('a second explicit one is an error with both places', () => {
    const table = new Representations();
    table.declare('python', 'f', { name: 'one' }, { location: at(1) });
    expect(() => table.declare('python', 'f', { name: 'two' }, { location: at(2) })).toThrow(
      /^lib.js:2:1: .* lib.js:1:1/,
    );
    expect(table.get('python', 'f')!.representation).toEqual({ name: 'one' });
  });

  test('a cycle is shown, and is not kept', () => {
    const table = new Representations();
    table.declare('python', 'f', { inline: (x) => apply('abs', apply('g', x)) });
    table.declare('python', 'g', { inline: (x) => ['[', apply('h', x), ']'] });
    expect(() => table.declare('python', 'h', { inline: (x) => apply('f', x) })).toThrow('h -> f -> g -> h');
    expect(() => table.declare('python', 'h', { inline: (x) => apply('h', x) })).toThrow(': h -> h.');
    expect(table.get('python', 'h')).toBeUndefined();
  });

  test('mistakes are refused', () => {
    const table = new Representations();
    expect(() => table.declare('pyton' as Target, 'f', { name: 'f' })).toThrow("Did you mean 'python'?");
    expect(() => table.declare('python', 'f', { infix: '+' } as never)).toThrow('precedence');
    expect(() => table.declare('python', 'T', { infix: '+', precedence: 1 }, { kind: 'type' })).toThrow(
      'needs one of: name',
    );
  });
});

describe('names', () => {
  test('no binding hides what a representation uses', () => {
    const table: Record<string, Representation> = {
      f: { name: 'np.sqrt' },
      g: { name: 'π', ascii: 'pi' },
      h: { inline: (x) => ['size(', apply('helper', x), ', ', string('text'), ').real'] },
    };
    const { analysis, backEnd, show } = setUp(table, 'let np, π, pi, size, helper, sqrt, text, real, def;');
    expect(
      show(
        join(
          ' ',
          analysis.bindings.map((binding) => backEnd.value(binding)),
        ),
      ),
    ).toBe('np_ π_ pi_ size_ helper_ sqrt text real def_');
    expect(() => setUp(table, 'let size; eval("");')).toThrow("a.ts:1:5: 'size' cannot be renamed");
  });

  test('the ASCII alternative is used on request', () => {
    const table = { pi: { name: 'π', ascii: 'pi' }, le: { infix: '≤', ascii: '<=', precedence: 1 } };
    const texts = [false, true].map((ascii) => {
      const { backEnd, call, show } = setUp(table, '', { ascii });
      return show(call('le', a, backEnd.value('pi')));
    });
    expect(texts).toEqual(['a ≤ π', 'a <= pi']);
  });

  test('bindings, fields, types and modules can be renamed', () => {
    const analysis = open(
      'namespace N { export type T = 1; export const v = 1, def = 2; } type U = 1; function f() {}',
    );
    const find = (path: string, meaning?: 'type' | 'module') =>
      analysis.lookUp(analysis.root, path, meaning)!;
    const representations = new Representations();
    representations.declare('python', find('N', 'module'), { name: 'shapes' }, { kind: 'module' });
    representations.declare('python', find('U', 'type'), { name: 'int' }, { kind: 'type' });
    representations.declare('python', find('f'), { infix: '@', precedence: 1 });
    representations.declare('python', 'Math', { name: 'math' }, { kind: 'module' });
    representations.declare('python', 'push', { name: 'append' }, { kind: 'field' });
    const backEnd = new BackEnd(analysis, { target: 'python', representations });
    const docs = [
      backEnd.module(find('N', 'module')),
      backEnd.type(find('N.T', 'type')),
      backEnd.type(find('U', 'type')),
      backEnd.value(find('N.v')),
      backEnd.value(find('N.v'), find('N.v').node),
      backEnd.call(find('f'), [a, b]),
      backEnd.value('Math.sin'),
      ...['push', 'append', 'class', 'class', 'len'].map((name) => backEnd.field(name)),
    ];
    expect(render(join(', ', docs))).toBe(
      'shapes, shapes.T, int, shapes.v, v, a @ b, math.sin, append, append_, class_, class_, len',
    );
    expect(() => backEnd.value('lambda')).toThrow('needs a representation');
  });
});

describe('calls', () => {
  test('Python reads each tree back as it was, and would not without any one pair of parentheses', () => {
    const { call, show } = setUp(ARITHMETIC);
    type Tree = { doc: Doc; full: string };
    const signs = { plus: '+', minus: '-', times: '*', less: '<', 'Math.pow': '**' };
    const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom({ doc: a, full: 'a' }, { doc: number(-1), full: '(-1)' }),
        tie('tree').map(({ doc, full }) => ({ doc: call('negate', doc), full: `(-${full})` })),
        fc
          .tuple(fc.constantFrom(...Object.entries(signs)), tie('tree'), tie('tree'))
          .map(([[name, sign], left, right]) => ({
            doc: call(name, left.doc, right.doc),
            full: `(${left.full} ${sign} ${right.full})`,
          })),
      ),
    }));
    const samples = fc.sample(tree, 500).map(({ doc, full }) => [show(doc), full]);
    const judge = `
import ast
def read(text): return ast.dump(ast.parse(text))
for text, full in ${JSON.stringify(samples)}:
    if read(text) != read(full): print("wrong", text)
    opened = []
    for end, mark in enumerate(text):
        if mark == "(": opened.append(end)
        if mark == ")":
            start = opened.pop()
            # Python's grammar has a special case for a sign after **, which precedence cannot express.
            if text[:start + 2].endswith("** (-"): continue
            if read(text[:start] + text[start + 1:end] + text[end + 1:]) == read(full): print("needless", text)`;
    expect(runOn('a.py', judge, 'python3 a.py')).toBe('');
  });

  test('a template parenthesises an argument, and is parenthesised, only where needed', () => {
    const { call, show } = setUp({
      ...ARITHMETIC,
      size: { inline: (x) => ['len(', x, ')'] },
      first: { inline: (x) => [x, '[0]'] },
      next: { inline: (x) => [operand(x, 2), ' + 1'], precedence: 2 },
      unsaid: { inline: (x) => [x, ' + 1'] },
      double: { inline: (x) => apply('times', number(2), x) },
    });
    const sum = call('plus', a, b);
    expect(
      ['size', 'first', 'next', 'unsaid', 'double'].map((name) => show(call('times', call(name, sum), c))),
    ).toEqual([
      'len(a + b) * c',
      '(a + b)[0] * c',
      '(a + b + 1) * c',
      '((a + b) + 1) * c',
      '2 * (a + b) * c',
    ]);
  });

  test('too few arguments give a function, whose parameters capture nothing', () => {
    const { backEnd, call, show } = setUp(ARITHMETIC, 'let y; x;');
    expect(show(backEnd.value('Math.pow'))).toBe('lambda x_, y_: x_ ** y_');
    expect(show(backEnd.callExpression(call('Math.pow', identifier('y')), [b]))).toBe(
      '(lambda y2: y ** y2)(b)',
    );
    expect(() => call('Math.pow', a, b, c)).toThrow('takes 2 arguments, not 3');
    expect(() => setUp(ARITHMETIC, '', { target: 'c' }).backEnd.value('plus')).toThrow("'lambda' option");
  });

  test('every argument runs once and in order, whatever the template does with it', () => {
    const { backEnd, call, show } = setUp({
      ...ARITHMETIC,
      square: { inline: (x) => apply('times', x, x) },
      flipped: { inline: (x, y) => apply('minus', y, x) },
      second: { inline: (_x, y) => y },
      unless: { inline: (test, x) => ['0 if ', test, ' else ', x, ' + ', x], lazy: true },
    });
    expect(show(call('square', a))).toBe('a * a');
    const [f, g] = [effect('f'), effect('g')];
    const calls = [call('square', f), call('flipped', f, g), call('second', f, g), call('unless', f, g)];
    const program = [
      'f = lambda: print("f", end="") or 3\ng = lambda: print("g", end="") or 5\n',
      calls.map((doc) => ['print(', doc, ')\n']),
      ['h = ', call('minus', f), '\nprint(', backEnd.callExpression('h', ['1']), ', h(2))'],
    ];
    expect(runOn('a.py', show(program), 'python3 a.py')).toBe('f9\nfg2\nfg5\nf0\nf2 1\n');
  });

  test('a pattern is never a function', () => {
    const { backEnd, call, show } = setUp(
      {
        cons: { infix: '::', precedence: 1, associativity: 'right' },
        twice: { inline: (x) => apply('cons', x, x) },
      },
      '',
      { target: 'ocaml' },
    );
    const pair = backEnd.pattern('Pair', [a, backEnd.pattern('None', [])]);
    expect(show(backEnd.pattern('cons', [pair, backEnd.pattern('cons', [b, c])]))).toBe(
      'Pair (a, None) :: b :: c',
    );
    expect(show(call('f', call('g', a), b))).toBe('f (g a) b');
    expect(() => backEnd.pattern('cons', [a])).toThrow('takes 2 arguments, not 1');
    expect(() => backEnd.pattern('twice', [a])).toThrow('cannot be a pattern');
  });

  test('100,000 operators nest to the left', () => {
    const { call, show } = setUp(ARITHMETIC);
    let sum = a;
    for (let count = 0; count < 100_000; count++) sum = call('plus', sum, a);
    expect(show(sum)).toBe(`a${' + a'.repeat(100_000)}`);
  });
});

test('one program prints for two targets through the same calls', () => {
  const analysis = open(
    'const lambda = 2, pow = 3, $f = Math.pow; console.log($f(lambda, pow) * (lambda + 1));',
  );
  const representations = new Representations();
  for (const target of ['python', 'javascript'] as const) {
    for (const name of ['plus', 'times']) representations.declare(target, name, ARITHMETIC[name]!);
  }
  representations.declare('python', 'console.log', { name: 'print' });
  representations.declare('python', 'Math.pow', ARITHMETIC['Math.pow']!);

  const print = (target: Target): string => {
    const backEnd = new BackEnd(analysis, { target, representations });
    const [lambda, pow, f] = analysis.bindings.map((binding) => backEnd.value(binding)) as [Doc, Doc, Doc];
    const define = (name: Doc, value: Doc) => [
      target === 'python' ? [] : keyword('const'),
      name,
      ' = ',
      value,
      newline,
    ];
    const product = backEnd.call('times', [
      backEnd.callExpression(f, [lambda, pow]),
      backEnd.call('plus', [lambda, number(1)]),
    ]);
    const definitions = [
      define(lambda, number(2)),
      define(pow, number(3)),
      define(f, backEnd.value('Math.pow')),
    ];
    return render([definitions, backEnd.call('console.log', [string('is "'), product])], { target });
  };
  expect(runOn('a.py', print('python'), 'python3 a.py')).toBe('is " 24\n');
  expect(runOn('a.js', print('javascript'), 'node a.js')).toBe('is " 24\n');
});
