import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';

const example = join(__dirname, '../examples/js-to-python');
const { toPython } = require(join(example, 'to-python.js'));
// On the PATH there may be a version manager's script, which takes ten times as long to start.
const PYTHON = execFileSync('python3', ['-c', 'import sys; print(sys.executable)'], {
  encoding: 'utf8',
}).trim();

function run(command: string, input: string) {
  const { status, stdout, stderr } = spawnSync(command, ['-'], {
    input,
    encoding: 'utf8',
    timeout: 60_000,
    maxBuffer: 1e8,
  });
  return { status, stdout, stderr };
}

function expectSameOutput(source: string) {
  const expected = run(process.execPath, source);
  expect(expected).toMatchObject({ status: 0, stdout: expect.stringContaining('\n') });
  const { status, stdout, stderr } = run(PYTHON, toPython(source));
  expect(stderr).toBe('');
  expect({ status, lines: stdout.split('\n') }).toEqual({ status: 0, lines: expected.stdout.split('\n') });
  return expected;
}

test.each(readdirSync(join(example, 'input')))(
  '%s prints the same in Python, and only when renamed',
  (file) => {
    const source = readFileSync(join(example, 'input', file), 'utf8');
    const expected = expectSameOutput(source);
    expect(run(PYTHON, toPython(source, { rename: false })).stdout).not.toBe(expected.stdout);
  },
);

test('the npm script prints Python, or a located error and nothing else', () => {
  const script = (file: string) =>
    spawnSync('npm', ['run', '-s', 'js-to-python', '--', file], { cwd: example, encoding: 'utf8' });
  expect(run(PYTHON, script('input/dollars.js').stdout).stdout).toBe('1 2 3 4 5 6 7 42\n');
  expect(script('cli.js')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^cli.js:1:\d+: error/),
  });
});

test("in strict code, a block's function hides another only within the block", () => {
  expectSameOutput(
    '"use strict"; function f() { return 1; } { function f() { return 2; } console.log(f()); } console.log(f());',
  );
});

test('every operator agrees with node on every pair of awkward values', () => {
  const values = [
    '0',
    '-0',
    '3',
    '-7',
    '0.5',
    '9007199254740993',
    '1e308',
    'NaN',
    '-Infinity',
    'true',
    'false',
    'undefined',
    '""',
    '"12"',
    '" 1e3"',
    '"a"',
  ];
  const operators = ['+', '-', '*', '/', '%', '<', '<=', '>', '>=', '===', '!==', '==', '!=', '&&', '||'];
  const results = [
    ...operators.map((operator) => `a ${operator} b`),
    '-a',
    '!a',
    'Math.max(a, b)',
    'Math.min(a, b)',
    '[a, b] + a',
    '[a] == b',
  ];
  expectSameOutput(
    `const all = [${values}]; for (const a of all) for (const b of all) console.log(${results});`,
  );
});

test('powers, numbers and arrays are printed as node prints them', () => {
  const leaf = fc.oneof(
    fc.integer({ min: -200, max: 200 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.string(),
    fc.boolean(),
  );
  const small = fc.array(leaf, { maxLength: 4 });
  const arrays = fc.oneof(
    fc.array(fc.nat(2000), { maxLength: 130, size: 'max' }),
    fc.array(leaf, { maxLength: 30, size: 'max' }),
    fc.array(fc.string({ maxLength: 9 }), { maxLength: 30, size: 'max' }),
    fc.array(fc.array(fc.nat(99), { maxLength: 12, size: 'max' }), { maxLength: 6 }),
    fc.array(fc.array(fc.oneof(leaf, fc.array(small, { maxLength: 3 })), { maxLength: 5 }), { maxLength: 6 }),
  );
  const prints = fc
    .sample(arrays, { numRuns: 600, seed: 1 })
    .map((array) => `console.log(${JSON.stringify(array)});`);
  const powers = 'for (let a = -20; a < 21; a++) for (let b = -1; b < 12; b++) console.log(Math.pow(a, b));';
  expectSameOutput(
    [...prints, powers, 'console.log(2 ** 1023, 2 ** 1024, (-2) ** 1025, 0.5 ** -1024, 10 ** 400);'].join(
      '\n',
    ),
  );
});

test.each([
  ['for (let i = 0; i < 2; i++) f(() => i); function f() {}', "1:31: A closure over the loop's variable 'i'"],
  ['for (const x of [1]) { function f() { return x; } }', "1:24: A closure over the loop's variable 'x'"],
  ['while (true) { let y; [() => () => y]; }', "1:24: A closure over the loop's variable 'y'"],
  ['{ function f() {} } f();', "1:12: Using 'f' outside its block"],
  ['{ let x = 1; } { x; let x; }', "1:18: Using 'x' before its declaration"],
  ['const a = 1; a++;', "1:14: Assigning to the constant 'a'"],
  ['(function f() { f = 1; });', "1:17: Assigning to the constant 'f'"],
  ['x = 1;', '1:1: Assigning to anything but a declared variable'],
  ['[].length = 0;', '1:1: Assigning to anything but a declared variable'],
  ['function f() { return arguments; }', "1:23: The global 'arguments'"],
  ['function f(a, a) {}', '1:15: A repeated parameter'],
  ['Math.floor(1);', "1:1: The global 'Math.floor'"],
  ['Math.pow(1);', '1:1: Leaving out an argument'],
  ['[].map(1);', "1:4: The property 'map'"],
  ['1 << 2;', "1:1: The operator '<<'"],
  ['1 ?? 2;', "1:1: The operator '??'"],
  ['true ?? false;', "1:1: The operator '??'"],
  ['a: while (true) break a;', '1:1: LabeledStatement'],
  ['\nclass A {}', '2:1: ClassDeclaration'],
  ['let a = ;', '1:9: Unexpected token'],
])('%s is a located error', (source, message) => {
  expect(() => toPython(source, { filename: 'a.js' })).toThrow(`a.js:${message}`);
});

test.each([
  'console.log([1]["length"]);',
  'const a = []; a[-1] = 1; console.log(a);',
  'console.log("%d", 1);',
  'console.log(() => 1);',
  'console.log(Math.pow(3, 0.3));',
  'f(); let x; function f() { x = 1; console.log(x); }',
])('%s stops when it runs, and prints nothing', (source) => {
  expect(run(PYTHON, toPython(source))).toMatchObject({ status: 1, stdout: '' });
});

test.each([
  ['function f() {} f.length;', 'the length of anything but'],
  ['(5).length;', 'the length of anything but'],
  ['const n = 5; n[0];', 'indexing anything but'],
  ['+"1\\n";', 'making a number of'],
  ['+"0x10";', 'making a number of'],
])('%s says what is not supported when it runs', (source, what) => {
  expect(run(PYTHON, toPython(source)).stderr).toContain(`RuntimeError: js-to-python: ${what}`);
});

test.each([
  ['for (const x of [1]) {', '}', 20, 'Nesting more than 20 loops'],
  ['if (true) {', '}', 90, 'A statement this deep'],
  ['function f() {', '} f();', 90, 'A statement this deep'],
  ['if (false); else', '', 713, 'A statement this deep'],
])('%s nests as far as Python compiles, and then is a located error', (open, close, most, message) => {
  const deepExpression = `${'0 || ('.repeat(57)}1${')'.repeat(57)}`;
  const nest = (levels: number) =>
    `${`${open}\n`.repeat(levels)}console.log(${deepExpression});${close.repeat(levels)}`;
  expectSameOutput(nest(most));
  expect(() => toPython(nest(most + 1), { filename: 'a.js' })).toThrow(`a.js:${most + 1}:1: ${message}`);
});

test("a closure over a loop's `var` shares one variable with every round, as in node", () => {
  const loops = ['for (var i = 0; i < 3; i++)', 'for (var i of [1, 2, 3])', 'var i = 0; while (i++ < 3)'];
  const bodies = [
    'fs.push(() => i);',
    '{ var g = () => i++; fs.push(g); }',
    '{ function h() { return i; } fs.push(h); }',
    '{ var sum; fs.push(() => sum); sum = (sum || 0) + i; }',
    '{ (() => { i++; })(); fs.push(() => i); }',
    'fs.push(((i) => () => i)(i));',
  ];
  const programs = loops.flatMap((loop) =>
    bodies.map((body) => `const fs = []; ${loop} ${body} for (const f of fs) console.log(f());`),
  );
  expectSameOutput(programs.map((program) => `{ ${program} } (function (i) { ${program} })(9);`).join('\n'));
});
