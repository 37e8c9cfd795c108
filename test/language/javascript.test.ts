import { renameByBoth, run } from './routes';

const EVERY_BINDING = [{ rename: () => 'v' }, { target: 'python' }];

// Each is a script whose `def`s and `len`s a careless renamer would mix up.
const PROGRAMS = {
  'a default does not see the body': `
    let def = 1; function f(get = () => def) { var def = 2; return [get(), def]; } log(f());`,
  'a var starts with its parameter': `
    function f(def, get = () => def) { var def; log(def); def = 2; log(get()); } f(1);`,
  'a function replaces its parameter, as arguments shows': `
    function f(def) { function def() {} log(typeof arguments[0]); } f(1);`,
  'a function replaces its parameter, but not for the defaults': `
    function f(def, get = () => def) { function def() {} log(get(), typeof def); } f(1);`,
  'repeated parameters': `function f(def, def) { log(def); } f(1, 2);`,
  'a block function hoists': `function f() { log(typeof def); { function def() {} } log(typeof def); } f();`,
  'a let in between stops the hoist': `
    const def = 1; function f() { { let def; { function def() {} } } log(def); } f();`,
  'a parameter stops the hoist': `function f(def) { { function def() {} } log(def); } f(1);`,
  'a simple catch parameter does not stop the hoist': `
    function f() { try { throw 1; } catch (def) { { function def() {} } log(def); } log(typeof def); } f();`,
  'a destructured catch parameter stops the hoist': `
    function f() { try { throw [1]; } catch ([def]) { { function def() {} } } log(typeof def); } f();`,
  'no new name may stop a hoist': `function f() { { let len = 1; { function def() {} } } log(typeof def); } f();`,
  'generators and async functions do not hoist': `
    const def = 1, len = 2; function f() { { function* def() {} async function len() {} } log(def, len); } f();`,
  'strict code does not hoist': `const def = 1; function f() { 'use strict'; { function def() {} } log(def); } f();`,
  'functions in a switch, an if and a label hoist': `
    function f() { switch (1) { case 1: function def() {} } if (1) function len() {} { a: function id() {} }
    log(typeof def, typeof len, typeof id); } f();`,
  'a var in nested catches': `
    function f() { try { throw 1; } catch (def) { try { throw 2; } catch (def) { var def = 3; log(def); } log(def); }
    log(typeof def); } f();`,
  'a var passes through blocks': `function f() { { let len = 1; { var def = 2; } log(len); } log(def); } f();`,
  "a class's inner name": `class def { static self() { return def; } } const c = def; def = 1; log(c.self() === c);`,
  'static blocks have their own vars': `var def = 1; class A { static { var def = 2; } x = def; } log(new A().x);`,
  "a function expression's name": `
    const def = 1; const f = function def(n) { return n ? def(0) : typeof def; }; log(f(1), def);`,
  "a function expression's name beside a parameter and a local": `
    (function def(def) { let v = 2; log(def, v); })(1);`,
  'a binding named arguments': `
    var arguments = 1; function f() { var arguments; log(arguments.length); } function g() { log(arguments[0]); }
    f(1, 2); g(3); (() => log(arguments))();`,
  'a loop head is inside the loop': `
    let def = [1]; try { for (let def of def); } catch { log('dead'); } for (let len of def) log(len);`,
  'a switch subject is outside its cases': `let def = 1; switch (def) { case 1: let def = 2; log(def); }`,
  'labels and private names': `
    let def = 1; def: for (;;) break def; class A { #def = def; has(o) { return #def in o && this.#def; } }
    log(new A().has(new A()));`,
  'the __proto__ shorthand makes an own property': `
    function f(__proto__) { const o = { __proto__ }; ({ __proto__ } = o); log(Object.keys(o), __proto__); } f([1]);`,
  escapes: String.raw`let d\u0065f = 1, \u{6c}en = 2; log(def, len, { d\u0065f });`,
  'eval, strict or not, parenthesised or through a local': `
    function f(def) { log((eval)('def')); } function g(len) { 'use strict'; log(eval('len')); }
    function h(id, eval) { log(eval('id')); } f(1); g(2); h(3, eval);`,
  'eval declares a var past a catch parameter': `
    function f() { const def = 1; (function () { try { throw 2; } catch (def) { eval('var def'); } log(typeof def); })(); }
    f();`,
  'eval must not see a shadowed binding under its new name': `
    function f(def) { return (function (def) { return eval('typeof def_ + typeof v'); })(); } log(f(1));`,
  'with may hold a property of the old name or the new': `
    function f(def, o) { with (o) { let len = 1; var id = 2; log(def, len); } log(id, o); }
    f(1, { def: 3, def_: 4, len_: 5, id: 6, v: 7 });`,
};

test.each(Object.entries(PROGRAMS))('%s', (_, code) => {
  const expected = run(code);
  expect(expected).not.toBe('[]');
  for (const options of EVERY_BINDING) {
    const renamed = renameByBoth(code, { ...options, sourceType: 'script' });
    expect(run(renamed.code)).toBe(expected);
    expect(run(renamed.babelCode)).toBe(expected);
  }
});

test('a file that may be strict or sloppy is renamed so that it works as either', () => {
  const code = 'const def = 1; function f() { { function def() {} } log(typeof def); } f();';
  const renamed = renameByBoth(code, { rename: () => 'v' }).code;
  for (const mode of ['', '"use strict";']) expect(run(mode + renamed)).toBe(run(mode + code));
});

test('using declares like const', () => {
  const { code } = renameByBoth(
    '{ using open = get(); use(open); } async function f() { await using id = open; }',
    {
      target: 'python',
    },
  );
  expect(code).toBe('{ using open_ = get(); use(open_); } async function f() { await using id_ = open; }');
});

describe('pins', () => {
  const pinned = (code, options = {}) =>
    renameByBoth(code, { target: 'python', ...options })
      .diagnostics.filter(({ code }) => code === 'pinned-binding')
      .map(({ location }) => /^[\w$]+/.exec(code.slice(location.column - 1))[0]);

  test('eval pins what it can reach, and nothing else', () => {
    const code =
      'function f(len, def) { { let id; } return (def) => eval(s); } function g(max) { eval?.(s); (0, eval)(s); }';
    expect(pinned(code)).toEqual(['len', 'def']);
    expect(renameByBoth(code, { target: 'python' }).changes).toBe('def -> def_, id -> id_, max -> max_');
  });

  test('with pins only the outer bindings that are used in it', () => {
    expect(pinned('function f(len, def) { with (def) { let id = len; } }')).toEqual(['len']);
  });

  test('the report points at the cause', () => {
    const [report] = renameByBoth('let def;\n  eval(s);', { target: 'python' }).diagnostics;
    expect(report.related.map(({ location }) => [location.line, location.column])).toEqual([[2, 3]]);
  });

  test("the CommonJS wrapper's names are pinned at the top, and never given out there", () => {
    expect(pinned('var __dirname; function f(__filename) {}')).toEqual(['__dirname']);
    expect(pinned('const __dirname = 1; export {};')).toEqual([]);
    expect(renameByBoth('let a; function f(a) {}', { rename: { a: 'module' } }).changes).toBe(
      'a -> module_, a -> module',
    );
  });

  test('keepNames covers declared and inferred names', () => {
    const code = `function def() {} const len = () => {}, max = 1; let id, min; id ??= class {}; [min = function () {}] = [];
      const sum = function all() {}; log([def, len, id, min, sum].map((f) => f.name));`;
    const renamed = renameByBoth(code, { target: 'python', keepNames: true });
    expect(run(renamed.code)).toBe(run(code));
    expect(renamed.changes).toBe('max -> max_, sum -> sum_');
    expect(renameByBoth(code, { target: 'python', keepNames: /^(def|all)$/ }).renames).toHaveLength(5);
  });

  test("topLevel: false pins a script's globals, but nothing in a module", () => {
    expect(pinned('var len; { let id; function def() {} }', { topLevel: false })).toEqual(['len', 'def']);
    expect(pinned('var len; export {};', { topLevel: false })).toEqual([]);
  });

  test.each(['len', 'l*', '/^LE/i', '^le', /n$/g])('keep takes %s', (keep) => {
    expect(pinned('let len, id; (len) => 0;', { keep })).toEqual(['len', 'len']);
  });
});
