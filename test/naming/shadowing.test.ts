// `unique: 'nested'`, with the real `no-shadow` as the oracle.
import { checkOptions, withLintRules } from '@alphaname/scopes/internal';
import { renameText } from '@alphaname/text';
import { renameSource } from 'alphaname';
import fc from 'fast-check';
import { programs } from '../language/generate-program';
import { byPlugin } from '../support/routes';
import { lint } from './linter';

const RULE = '@typescript-eslint/no-shadow';
const nested = (text, more = {}) => renameSource(text, { filename: 'main.ts', unique: 'nested', ...more });

test.each([
  [
    'let row; rows.map((row) => rows.map((row) => row));',
    'let row; rows.map((row2) => rows.map((row3) => row3));',
  ],
  ['let row; { let row; } { let row; }', 'let row; { let row2; } { let row2; }'],
  ['let row; { let row, row2; }', 'let row; { let row3, row2; }'],
  ['let row; { let row; { let row2; } }', 'let row; { let row3; { let row2; } }'],
  ['{ let row; } let row;', '{ let row2; } let row;'],
  ['let id; ({ id }) => ({ id });', 'let id; ({ id: id2 }) => ({ id: id2 });'],
  ['let v1; { let v1; }', 'let v1; { let v1_2; }'],
  ['class A<T> { m<T>(a: T) {} }', 'class A<T> { m<T2>(a: T2) {} }'],
])('%s', (before, after) => {
  expect(nested(before).code).toBe(after);
  expect(byPlugin(before, 'main.ts', { unique: 'nested' }).renames.map(({ to }) => to)).toEqual(
    nested(before).renames.map(({ to }) => to),
  );
});

test.each([
  'function f(a) {} function g(a) {}',
  'const f = function f() {};',
  'type Row = 1; (Row) => Row;',
  'let row; type F = (row: 1) => void;',
  'class A<T> { static of<T>() {} }',
  '(name, Map) => name;',
])('nothing is hidden in %s', (text) => expect(nested(text)).toMatchObject({ code: text, diagnostics: [] }));

test('an inner binding that cannot yield is reported, and the outer one stays too', () => {
  const text = 'let store; class A { constructor(private store) {} }';
  const { code, diagnostics } = nested(text);
  expect(code).toBe(text);
  expect(diagnostics).toMatchObject([{ name: 'store', cause: 'parameter-property' }]);
});

test('no new name hides another, or is hidden', () => {
  const naming = [{ selector: 'default', format: ['camelCase'] }];
  expect(nested('let myRow; (my_row) => {};', { naming }).code).toBe('let myRow; (myRow2) => {};');
  expect(nested('let my_row; (myRow) => {};', { naming }).code).toBe('let myRow2; (myRow) => {};');
});

test.each([
  [{ format: ['PascalCase'], suffix: ['Error'] }, 'ParseError', 'Parse2Error'],
  [{ format: ['camelCase'] }, 'sha256', 'sha256B'],
  [{ format: ['snake_case'], custom: { regex: '\\d', match: false } }, 'first_row', 'first_row_b'],
  [{ format: ['camelCase'], custom: { regex: '^row$', match: true } }, 'row', 'row'],
])('the number goes where %j allows', (entry, name, inner) => {
  const { code, diagnostics } = nested(`let ${name}; { let ${name}; }`, {
    naming: [{ selector: 'default', ...entry }],
  });
  expect(code).toBe(`let ${name}; { let ${inner}; }`);
  expect(diagnostics).toHaveLength(name === inner ? 1 : 0);
});

test('on seeded programs, the rule has nothing left to report, and only what it reported has changed', () => {
  let count = 0;
  for (const program of fc.sample(programs(), { seed: 24, numRuns: 100 })) {
    // Only sloppy code may have this, and the linter gives it no scope.
    if (program.includes('if (true) function')) continue;
    const text = `export {};\n${program}`;
    let code, renames;
    try {
      ({ code, renames } = nested(text));
    } catch (error) {
      // Some declare a name twice.
      if (error.kind === 'syntax') continue;
      throw error;
    }
    const reported = lint(text, RULE, [{ hoist: 'all' }]).map(({ name }) => name);
    count += renames.length;
    expect(renames.filter(({ from }) => !reported.includes(from))).toEqual([]);
    // A `var` and the `catch` parameter around it must be spelled alike.
    if (!text.includes('catch (')) expect(lint(code, RULE, [{ hoist: 'all' }])).toEqual([]);
    expect(nested(code).renames).toEqual([]);
  }
  expect(count).toBeGreaterThan(50);
});

const CASES = `
import { a } from 'a'; import type { B } from 'b';
function early(later, laterFunction) { type LaterType = 1; (a, B) => {}; }
let later; function laterFunction() {} interface LaterType {}
const found = rows.find((found) => found), { given = use((given) => 1) } = use();
for (const each of rows.filter((each) => each));
const own = function own() {}, Either = a || class Either {}, wrapped = use(function wrapped() {});
type F = (a: 1, B: 2) => void; declare function over(a: 1): void; function generic<a, B>() {}
class Box<T> { static of<T>() {} map<T>() {} static make = <T>() => {}; }
function allowed(cb) { (cb) => {}; }
// eslint-disable-next-line ${RULE}
(a) => {};
/* eslint-disable */ (a) => {}; /* eslint-enable ${RULE} -- why */ (a) => {};
(a) => {}; // eslint-disable-line no-console
`;

test.each([
  {},
  { hoist: 'all', allow: ['cb'] },
  { hoist: 'never', ignoreOnInitialization: true },
  { hoist: 'functions', ignoreTypeValueShadow: false },
  { hoist: 'types', ignoreFunctionTypeParameterNameValueShadow: false },
])('with the options %j, we rename exactly what the rule reports', (options) => {
  const defaults = {
    hoist: 'functions-and-types',
    ignoreTypeValueShadow: true,
    ignoreFunctionTypeParameterNameValueShadow: true,
  };
  const shadowing = { ...defaults, ...options, exemptions: { ruleId: RULE } } as const;
  const settings = withLintRules(checkOptions({}, {}, { mayAskForNothing: true }), { shadowing });
  const { code, renames } = renameText(CASES, settings, { filename: 'main.ts' });
  expect(renames.map(({ location }) => `${location.line}:${location.column}`)).toEqual(
    lint(CASES, RULE, [options]).map(({ place }) => place),
  );
  expect(lint(code, RULE, [options])).toEqual([]);
});
