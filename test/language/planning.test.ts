import { renameSource } from '@alphaname/cli';
import { renameByBoth } from './routes';

const changes = (code, options) => renameByBoth(code, options).changes;
const failure = (code, options) => {
  try {
    renameSource(code, options);
  } catch (error) {
    return error;
  }
  throw new Error('It did not fail.');
};

describe('changing the least', () => {
  test.each([
    ['let def, def_;', 'def -> def2'],
    ['let def; function f(def_) { return def; }', 'def -> def2'],
    ['let def; function f(def_) {}', 'def -> def_'],
    ['let def = def_;', 'def -> def2'],
    ['function f(def) {} function g(def) {}', 'def -> def_, def -> def_'],
    ['let match, _, print_; var package, yield_;', ''],
    ['let __secret, self;', '__secret -> x___secret, self -> self_'],
    ['let µ, μ;', 'μ -> μ_'],
  ])('%s', (code, expected) => expect(changes(code, { target: 'python' })).toBe(expected));

  test('builtins can be let be, and more names reserved', () => {
    const options = {
      target: 'python',
      builtins: false,
      reserved: ['rt'],
      reservedPrefixes: ['js_'],
      safePrefix: 'my_',
    };
    expect(changes('let len, def, rt, js_a;', options)).toBe('def -> def_, rt -> rt_, js_a -> my_js_a');
  });

  test('without a target, only what is asked for changes', () => {
    expect(changes('var a, Map, package;', { rename: { a: 'b' } })).toBe('a -> b');
  });
});

describe("python's one scope a function", () => {
  test.each([
    ['for (let i of a) use(i); for (let i of a) use(i);', ''],
    ['for (let i of a) use(i); for (let i of a) use(() => i);', 'i -> i_'],
    ['for (let i of a) use(() => i); for (let i of a) use(i); for (let i of a) use(i);', 'i -> i_, i -> i_'],
    ['function f(n) { { let n; } }', 'n -> n_'],
    ['function f() { { let n; } let n; }', 'n -> n_'],
    ['let n; function f() { { let n; } }', ''],
    ['let n; function f() { { let n; } return () => n; }', 'n -> n_'],
    ['function f() { { let Map; } return new Map(); }', 'Map -> Map_'],
    ['const f = function f() {};', 'f -> f_'],
    ['use(function f() {}, class f {});', ''],
    ['try {} catch (e) {} try {} catch (e) {}', ''],
  ])('%s', (code, expected) => expect(changes(code, { target: 'python' })).toBe(expected));

  test('the outer binding keeps its name, and the rename says where that is', () => {
    const { renames } = renameSource('function f() {\n  { let n; }\n  let n;\n}', { target: 'python' });
    expect(renames).toMatchObject([
      {
        kind: 'let',
        reason: 'scoping',
        target: 'python',
        scope: 'f',
        location: { line: 2, column: 9 },
        related: [{ location: { line: 3, column: 7 } }],
      },
    ]);
  });

  test('the outer binding yields to a pinned one', () => {
    const code = 'function f(n) { { let n; with (o) n; } }';
    expect(renameByBoth(code, { target: 'python' }).code).toBe(code.replace('f(n)', 'f(n_)'));
  });

  test('a clash that no rename can mend is reported', () => {
    const codes = (code) => renameByBoth(code, { target: 'python' }).diagnostics.map(({ code }) => code);
    expect(codes('function f(n) { { let n; eval(s); } }')).toEqual(['pinned-binding']);
    expect(codes('function f() { try {} catch (e) { var e = 1; } }')).toEqual(['tied-binding']);
    expect(codes('function f(n) { var n; }')).toEqual([]);
  });
});

describe("other targets' scoping", () => {
  test.each([
    ['java', 'function f(n) { { let n; } { let m; } { let m; use(() => m); } }', 'n -> n_'],
    ['java', 'let m; function f(n, m) { return [(n) => n, function (n) {}]; }', 'n -> n_'],
    ['csharp', 'function f(n) { { let n; } return (n) => n; }', 'n -> n_'],
    ['go', 'function f(n, m) { function n() {} { let m; } }', 'n -> n_'],
    ['cpp', 'for (let i of a) { let i; }', 'i -> i_'],
    ['rust', 'function f(n) { { let n; } for (let i of a) { let i; } }', ''],
    ['php', 'function run() {} function Run() {} let RUN;', 'Run -> Run_'],
    ['ruby', 'class point {} function f() { const Max = 1; } const MAX = 2;', 'point -> Point, Max -> max'],
  ])('%s: %s', (target, code, expected) => expect(changes(code, { target })).toBe(expected));

  test('with several targets, each rename names the language that objected', () => {
    const { renames } = renameSource('let def, synchronized, chan;', { target: ['python', 'java', 'go'] });
    expect(renames.map(({ target }) => target)).toEqual(['python', 'java', 'go']);
  });
});

describe('wanted names', () => {
  test('two names can be swapped', () => {
    expect(renameByBoth('let a, b; use(a, b);', { rename: { a: 'b', b: 'a' } }).code).toBe(
      'let b, a; use(b, a);',
    );
  });

  test('a wanted name comes before a numbered one', () => {
    expect(changes('let def, a;', { target: 'python', rename: { a: 'def_' } })).toBe(
      'def -> def2, a -> def_',
    );
  });

  test('a taken name gets a suffix and a warning, or is an error', () => {
    const code = 'let a;\nfunction f(b) { return a; }';
    const { diagnostics, changes } = renameByBoth(code, { rename: { a: 'b' } });
    const taken = { location: { line: 1, column: 5 }, related: [{ location: { line: 2, column: 12 } }] };
    expect(changes).toBe('a -> b_');
    expect(diagnostics).toMatchObject([{ code: 'name-taken', severity: 'warning', ...taken }]);
    expect(failure(code, { rename: { a: 'b' }, onConflict: 'error' })).toMatchObject({
      kind: 'rename-conflict',
      diagnostic: taken,
    });
  });

  test('a place picks one binding, by any of its occurrences', () => {
    expect(renameByBoth('let abc;\n(abc) => abc;', { rename: { 'input.js:2:11': 'n' } }).code).toBe(
      'let abc;\n(n) => n;',
    );
  });

  test('a function is told of each binding', () => {
    const seen = [];
    renameSource('class A { m(p) { const f = () => { let x; }; } }', {
      rename: (binding) => void seen.push(binding),
    });
    expect(seen.map(({ name, kind, scope }) => `${kind} ${name} in ${scope}`)).toEqual([
      'class A in <top>',
      'parameter p in A.m',
      'const f in A.m',
      'let x in A.m.f',
    ]);
  });

  test('names that Object.prototype has are not taken for wishes', () => {
    expect(changes('let constructor, toString, a;', { rename: { a: 'b' } })).toBe('a -> b');
  });

  test.each(['1a', 'a-b', '', 'class', 'await', 'def'])("'%s' is illegal", (name) => {
    expect(failure('let a;', { target: 'python', rename: { a: name } }).kind).toBe('options');
  });

  test('a wish that matches nothing is reported', () => {
    const { diagnostics } = renameSource('let a;', { rename: { b: 'c', '1:1': 'c' } });
    expect(diagnostics.map(({ code }) => code)).toEqual(['unmatched-rename', 'unmatched-rename']);
  });
});

describe('JSX', () => {
  const filename = 'input.jsx';

  test('a component never becomes a host tag', () => {
    const code = 'const Item = 1, ui = 2, div = 3; <Item><ui.Item /><div /></Item>;';
    expect(renameByBoth(code, { filename, rename: () => 'v' }).code).toBe(
      'const V = 1, v = 2, v_ = 3; <V><v.Item /><div /></V>;',
    );
    expect(changes('(Tag) => <Tag />;', { filename, target: 'ruby' })).toBe('Tag -> _Tag');
  });

  test('no new name captures the factory', () => {
    expect(changes('(a) => <b />;', { filename, rename: { a: 'React' } })).toBe('a -> React_');
    expect(changes('/** @jsx h */ let h, React; (a) => <b />;', { filename, rename: () => 'h' })).toBe(
      'React -> h_, a -> h_',
    );
    expect(changes('let print; <b />;', { filename, target: 'python', jsxFactory: 'print.h' })).toBe('');
  });

  test('the idiomatic style leaves components and hooks alone', () => {
    const code =
      'function useThing() {} export function MyPage({ IconType, pageId }) { return <IconType />; }';
    expect(changes(code, { filename, target: 'python', style: 'idiomatic' })).toBe('pageId -> page_id');
  });
});

test('the idiomatic style names each kind by its convention, and keeps names distinct', () => {
  const code = `import { BaseThing } from 'm'; const MAX_SIZE = 1; let fooBar, foo_bar;
    function parseHTMLString(utf8Decode) {} class node_list {} type pair<TKey> = TKey;`;
  expect(changes(code, { filename: 'input.ts', target: 'python', style: 'idiomatic' })).toBe(
    'fooBar -> foo_bar_, parseHTMLString -> parse_html_string, utf8Decode -> utf8_decode, node_list -> NodeList, pair -> Pair',
  );
});

test.each([
  ['a schema and its type', 'a.ts', 'export const UserRow = 1; export type UserRow = typeof UserRow;'],
  ['a constructor function', 'a.js', 'function BigCat() {} BigCat.prototype.roar = 1;'],
  ['a component that only other files render', 'a.jsx', 'export const InfoCard = memo(() => <b />);'],
])('the idiomatic style keeps the capitals of %s', (_, filename, code) => {
  expect(changes(code, { filename, target: 'python', style: 'idiomatic' })).toBe('');
});

test.each([
  ['function Max() { return <b />; }', { target: 'ocaml' }],
  ['const Max = 1; new Max();', { target: 'ocaml' }],
  ['function f(Row) { return <Row />; }', { target: 'ruby', style: 'idiomatic' }],
  ['const __row = 1; <__row />;', { target: 'python', style: 'idiomatic' }],
  ['function f(_) { return <_ />; } function g(_) { return <_ />; }', { target: 'python', unique: 'file' }],
  ['function f(_) { { let _; <_ />; } }', { target: 'python' }],
])('a second run accepts the new name, though its spelling suggests another kind: %s', (code, request) => {
  const options = { ...request, filename: 'input.jsx' };
  const first = renameByBoth(code, options);
  expect(first.renames).toHaveLength(1);
  expect(changes(first.code, options)).toBe('');
});

test('a target whose new names JavaScript cannot spell is an error', () => {
  const target = { name: 'lisp', identifierPart: '[a-z_0-9-]', reservedPrefixes: ['_'], safePrefix: 'my-' };
  expect(failure('let _a;', { target }).message).toContain('not legal in JavaScript');
});

describe('unique', () => {
  const code = 'let n;\nfunction f(n) { { let n; } { let n___0; } }';

  test('in a function', () => expect(changes(code, { unique: 'function' })).toBe('n -> n___1'));

  test('in the file, pointing at the earlier holder', () => {
    const { renames } = renameByBoth(code, { unique: 'file' });
    expect(renames.map(({ to, reason, related }) => [to, reason, related[0].location.line])).toEqual([
      ['n___1', 'unique', 1],
      ['n___2', 'unique', 1],
    ]);
  });

  test('with names that the target objects to', () => {
    expect(changes('(def) => 0; (def) => 0; (def_) => 0;', { target: 'python', unique: 'file' })).toBe(
      'def -> def2, def -> def___0',
    );
    expect(changes('(n) => 0; (n) => 0;', { target: 'cpp', unique: 'file' })).toBe('n -> n_0');
  });
});

describe('what a rename cannot fix', () => {
  const code = 'export const lambda = { from: $, len: 1 }; export { lambda as pass, lambda as default };';
  const reports = (options) =>
    renameByBoth(code, { target: 'python', ...options }).diagnostics.map(
      (report) => `${report.code} ${report.location.column}`,
    );

  test('is told, with its place', () => {
    expect(reports({})).toEqual(['exported-name 14', 'member-name 25', 'global-name 31', 'exported-name 63']);
  });

  test.each([
    ['class A { constructor() { this.from = 1; this.from = 2; } }', ['member-name']],
    ['class A { from; constructor() { this.from = 1; } }', ['member-name']],
    ['function A() {} A.prototype.def = 1; other.pass = 1;', ['member-name']],
    [
      'exports.lambda = 1; module.exports.def = 2; other.exports.pass = 3;',
      ['exported-name', 'exported-name'],
    ],
    ['function f(a, g = () => a) { var a = 2; }', ['tied-binding']],
    ['function f(a, g = a) { var a = 2; return () => a; }', []],
  ])('is told in %s', (source, codes) => {
    expect(renameByBoth(source, { target: 'python' }).diagnostics.map(({ code }) => code)).toEqual(codes);
  });

  test('can be turned off or made an error', () => {
    expect(reports({ reports: { 'exported-name': 'off' } })).toEqual(['member-name 25', 'global-name 31']);
    const { diagnostics } = renameSource(code, { target: 'python', reports: { 'global-name': 'error' } });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'global-name' },
    ]);
  });
});

test.each([
  [{ taget: 'python' }, "Did you mean 'target'?"],
  [{ target: 'pyhton' }, "Did you mean 'python'?"],
  [{ target: 'python', reports: { 'member-names': 'off' } }, "Did you mean 'member-name'?"],
  [{ target: 'python', unique: true }, 'one of nested, function, file'],
  [{ target: 'python', keep: '(' }, 'valid pattern'],
  [{ target: 'py' }, "Did you mean 'python'?"],
  [{ target: 'python', exports: 'rename' }, 'renameProject'],
  [{ reservedPrefixes: ['a'], safePrefix: 'my-' }, 'the start of a JavaScript name'],
  [{ reservedPrefixes: ['a'], safePrefix: '1' }, 'the start of a JavaScript name'],
  [{ rename: async () => 'b' }, 'synchronous function, not an AsyncFunction'],
  [{ rename: new Map() }, 'not a Map'],
  [{ rename: () => 3 }, 'must be a string'],
  [{ keep: 'a' }, "{ target: 'python' }"],
  [undefined, '--target python'],
])('the options %p are refused', (options, advice) => {
  expect(failure('let a;', options)).toMatchObject({
    kind: 'options',
    message: expect.stringContaining(advice),
  });
});

test('options that are changed between two calls are read anew', () => {
  const options = { target: 'python', reserved: ['a'] };
  expect(renameByBoth('let a, b;', options).changes).toBe('a -> a_');
  options.reserved[0] = 'b';
  expect(renameByBoth('let a, b;', options).changes).toBe('b -> b_');
});

describe('a variable that may hold a class', () => {
  test.each(['python', 'ruby', 'go', 'rust'])('keeps its capital in %s', (target) => {
    const code = "const { ParseError } = require('e'), ByteBuffer = globalThis.B; var Base = pick();";
    expect(changes(code, { target, style: 'idiomatic' })).toBe('');
  });

  test('keeps it as a local or a parameter too, but plain data does not', () => {
    const code = 'function f(BaseClass) { let Impl = null; const MaxSize = 3; } const ColorNames = [];';
    expect(changes(code, { target: 'python', style: 'idiomatic' })).toBe(
      'MaxSize -> max_size, ColorNames -> color_names',
    );
  });
});

test.each([
  [
    'a claim yields to one that then loses',
    'function f() { { let def_; } { let a; } { let def_; () => def_; } }',
    { target: 'python', rename: () => 'def_' },
  ],
  [
    'numbered names could change places',
    'let a, b; function f(c, { v }) {}',
    { unique: 'file', rename: () => 'v' },
  ],
  [
    'a new name could hide a pinned one from an eval',
    'let def2; function f(def) { def_; (function (def) { eval(text); })(); }',
    { target: 'python', style: 'idiomatic', rename: { def2: 'other' } },
  ],
  [
    'a new name comes in sight of an eval',
    '(function a() { { let a; eval(text); v; } { let a; } });',
    { unique: 'file', rename: () => 'v' },
  ],
])('a second run changes nothing where %s', (_, code, options) => {
  const first = renameByBoth(code, options);
  expect(first.changes).not.toBe('');
  expect(changes(first.code, options)).toBe('');
});

test("a target's name may be in any letter case, in a directive too", () => {
  const code = 'let def; /* alphaname: PYTHON=weight */ let w;';
  const { changes, renames } = renameByBoth(code, { target: 'Python, python' });
  expect([changes, renames[0].target]).toEqual(['def -> def_, w -> weight', 'python']);
  expect(renameSource('let def;', { target: { name: 'mine', extends: 'PyThon' } }).code).toBe('let def_;');
});

test('a rename function that returns a promise is named as the cause, even if that is rejected', () => {
  const { kind, message } = failure('let a;', { rename: () => Promise.reject(new Error('late')) });
  expect([kind, message]).toEqual(['options', expect.stringContaining('it is async or returns a promise')]);
});
