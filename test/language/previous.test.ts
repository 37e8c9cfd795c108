import { renameSource } from '@alphaname/cli';
import fc from 'fast-check';
import vm from 'node:vm';
import { programs } from './generate-program';
import { renameByBoth } from './routes';

/** Renames each release with the result of the one before, and gives the last result. */
function releases(codes, options = {}) {
  let previous;
  for (const code of codes) previous = renameByBoth(code, { target: 'python', ...options, previous });
  return previous;
}

test.each([
  ['a newcomer yields', ['let def;', 'let def_, def;'], 'let def__, def_;'],
  [
    'so does an inner one',
    ['let def;', 'let def; (def_) => def + def_;'],
    'let def_; (def__) => def_ + def__;',
  ],
  ['but not needlessly', ['let def;', 'let def; (def_) => def_;'], 'let def_; (def_) => def_;'],
  ['a name outlives its reason', ['let def, def_;', 'let def;'], 'let def2;'],
  ['over a chain of releases', ['let def;', 'let def, def_;', 'let def_;', 'let def_, a;'], 'let def__, a;'],
  ['another scope is no match', ['function f(def, def_) {}', 'function g(def) {}'], 'function g(def_) {}'],
  ['another kind is no match', ['let def, def_;', 'var def;'], 'var def_;'],
  [
    'a namesake that kept its name keeps it',
    ['let x; { let x; }', 'let x, x_; { let x; }'],
    'let x, x__; { let x_; }',
  ],
  [
    'namesakes match in order',
    ['(def, def_) => 0; (def) => 0;', '(def) => 0; (def) => 0;'],
    '(def2) => 0; (def_) => 0;',
  ],
  ['the output is left as it is', ['let def;', 'let def, def_;', 'let def_, def__;'], 'let def_, def__;'],
])('%s', (_, codes, expected) => {
  expect(releases(codes)).toMatchObject({ code: expected, diagnostics: [] });
});

test('styled, numbered and requested names are kept too', () => {
  expect(releases(['let aB;', 'let a_b, aB;'], { style: 'idiomatic' }).code).toBe('let a_b_, a_b;');
  const loops = ['let i; function g(i) {}', 'let i; function f(i) {} function g(i) {}'];
  expect(releases(loops, { unique: 'file' }).code).toBe('let i; function f(i___1) {} function g(i___0) {}');
  expect(releases(['let a;', 'let b, a;'], { rename: { a: 'b' } }).code).toBe('let b_, b;');
});

test('namesakes that have not moved apart keep their names, though another would now go unnumbered', () => {
  const [first, second] = ['(i, j) => 0;', '(i) => 0;'];
  const previous = [2, 3].map((line) => ({
    scope: '<anonymous>',
    kind: 'parameter',
    from: 'i',
    to: `i${line}`,
    location: { line, column: 2 },
  }));
  const { code } = renameSource(`\n\n${first}\n${second}\n\n${second}`, { unique: 'file', previous });
  expect(code).toBe('\n\n(i2, j) => 0;\n(i3) => 0;\n\n(i) => 0;');
});

test('the renames say why', () => {
  const why = (codes) => releases(codes).renames.map(({ reason, message }) => `${reason}: ${message}`);
  expect(why(['let def;', 'let def, def_;'])).toEqual([
    "keyword: 'def' is a keyword in python",
    "previous: an earlier run gave 'def_' to 'def'",
  ]);
  expect(why(['let x; { let x; }', '{ let x; }'])).toEqual(["previous: an earlier run called it 'x_'"]);
});

test.each([
  ['let def = def_;', {}, "'def_' would clash with a global. It is called 'def2'."],
  ['let def;', { reserved: ['def_'] }, "'def_' is reserved. It is called 'def2'."],
  ['let def, def_;', { keep: 'def_' }, "'def_' would clash with another binding. It is called 'def2'."],
  ['let def;', { rename: { def: 'fn' } }, "'fn' was asked for. It is called 'fn'."],
  ['let def;', { keep: 'def' }, "the 'keep' option pins it. It is called 'def'."],
])('%s with %j cannot keep its name, and says so', (code, options, why) => {
  const { diagnostics } = renameByBoth(code, {
    target: 'python',
    ...options,
    previous: releases(['let def;']),
  });
  expect(diagnostics.filter(({ code }) => code === 'previous-name').map(({ message }) => message)).toEqual([
    `'def' cannot keep its earlier name 'def_': ${why}`,
  ]);
});

test('entries are matched by file', () => {
  const entry = { scope: '<top>', kind: 'let', from: 'def' };
  const previous = [
    { ...entry, file: 'a.js', to: 'one' },
    { ...entry, file: 'src/a.js', to: 'two' },
  ];
  const code = (filename) => renameSource('let def;', { target: 'python', previous, filename }).code;
  expect(['a.js', './src/a.js', '/home/p/src/a.js', 'lib/a.js'].map(code)).toEqual([
    'let one;',
    'let two;',
    'let two;',
    'let def_;',
  ]);
  expect(() => code(undefined)).toThrow("give the text's filename");
});

test.each([
  [3, 'options.previous must be a name map'],
  [{ renames: [{ from: 'a' }] }, 'options.previous[0].scope must be'],
])('%j is refused', (previous, message) => {
  expect(() => renameSource('', { target: 'python', previous })).toThrow(message);
});

function compiles(code) {
  try {
    return Boolean(new vm.Script(code));
  } catch {
    return false;
  }
}

test('generated programs get the same names from their own renames, whatever newcomers wrap them', () => {
  let kept = 0;
  const options = { target: 'python', sourceType: 'script' };
  const property = fc.property(programs().filter(compiles), (code) => {
    const first = renameSource(code, options);
    const names = [...new Set(first.renames.map(({ to }) => to))].filter((name) => !code.includes(name));
    const newcomers = names.map((name) => `let ${name};`).join('');
    const second = renameSource(`${code}\n${newcomers}`, { ...options, previous: first });
    expect(second.code.split('\n')[0]).toBe(first.code);
    kept += names.length;
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
  expect(kept).toBeGreaterThan(30);
});
