// Which name a binding gets under `naming`, and why it may get none.
import { renameSource } from 'alphaname';
import { Linter } from 'eslint';
import plugin from 'alphaname/eslint';
import { byPlugin } from '../support/routes';

const rename = (text, naming, more = {}) => renameSource(text, { filename: 'main.tsx', naming, ...more });
const CAMEL = [{ selector: 'default', format: ['camelCase'] }];
const NO_I = { format: ['PascalCase'], custom: { regex: '^I[A-Z]', match: false } };

test.each([
  [
    { format: ['camelCase'] },
    '_hit_count MAX_ROWS parse_HTML HTMLParser user_name$ größe_alt',
    'hitCount maxRows parseHTML htmlParser userName$ größeAlt',
  ],
  [{ format: ['strictCamelCase'] }, 'userID XMLHttpRequest', 'userId xmlHttpRequest'],
  [{ format: ['UPPER_CASE', 'camelCase', 'PascalCase'] }, 'my_var My_Var MY__VAR', 'myVar MyVar MY_VAR'],
  [
    { format: ['snake_case'], leadingUnderscore: 'allow' },
    '_utf8Decode __innerHTML',
    '_utf8_decode _inner_html',
  ],
  [{ format: null, trailingUnderscore: 'require' }, 'any_Thing', 'any_Thing_'],
  [NO_I, 'IStore IHTTPClient i_row Item', 'Store HTTPClient Row Item'],
  [{ format: null, custom: { regex: 'Interface$', match: false } }, 'RowInterface', 'Row'],
  [{ format: ['PascalCase'], prefix: ['T'] }, 'Item Type K t_row', 'TItem TType TK TRow'],
  [{ format: ['PascalCase'], prefix: ['is', 'has'] }, 'is_ready HAS_ROWS', 'isReady hasRows'],
  [{ format: ['PascalCase'], suffix: ['Error'] }, 'Parse read_error', 'ParseError ReadError'],
])('under %j, %s', (entry, before, after) => {
  const program = (names) => `let ${names.replaceAll(' ', ', ')};`;
  expect(rename(program(before), [{ selector: 'variable', ...entry }])).toMatchObject({
    code: program(after),
    diagnostics: [],
  });
});

test.each([
  ['judgement', 'let ready;', { format: ['PascalCase'], prefix: ['is', 'has', 'should'] }],
  ['judgement', 'let island;', { format: ['PascalCase'], prefix: ['is', 'has'] }],
  ['judgement', 'interface Store {}', { format: null, custom: { regex: '^I[A-Z]', match: true } }],
  ['judgement', 'interface IPAddress {}', NO_I],
  [
    'judgement',
    'let data;',
    { format: ['camelCase', 'UPPER_CASE'], custom: { regex: '^data$', match: false } },
  ],
  ['judgement', 'let _;', CAMEL[0]],
  ['no-free-name', 'let _a, a;', { format: ['camelCase'], custom: { regex: '^.$', match: true } }],
  ['jsx-tag', 'function Button() {} <Button />;', CAMEL[0]],
  ['exports-preserved', 'export function make_box() {}', CAMEL[0]],
  ['exports-preserved', 'let a_b; export { a_b };', CAMEL[0]],
  ['eval', 'let a_b; eval(code);', CAMEL[0]],
])('%s keeps the name in %s', (cause, text, entry) => {
  const { code, diagnostics } = rename(text, [{ selector: 'default', ...entry }]);
  expect(code).toBe(text);
  expect(diagnostics).toMatchObject([
    { code: 'pinned-binding', cause, message: expect.stringContaining(' must ') },
  ]);
});

test('a name with two declarations meets the entries of both, or stays', () => {
  const text = 'const a_b = 1; type a_b = 1;';
  const naming = (format) => [
    { selector: 'variable', format },
    { selector: 'typeLike', format: ['PascalCase'] },
  ];
  expect(rename(text, naming(['camelCase', 'PascalCase'])).code).toBe('const AB = 1; type AB = 1;');
  expect(rename(text, naming(['camelCase'])).diagnostics).toMatchObject([{ cause: 'at-odds' }]);
});

test('a destructured name is judged as it will stand', () => {
  const naming = [...CAMEL, { selector: 'variable', modifiers: ['destructured'], format: ['UPPER_CASE'] }];
  expect(rename('const { a_b, C } = o;', naming).code).toBe('const { a_b: aB, C } = o;');
});

test.each([
  ['python', 'let from, max_size, a$b;', 'let from2, maxSize, aB;'],
  ['python', 'let _in;', 'let in2;'],
])('with the target %s, the names of %s meet both', (target, before, after) => {
  expect(rename(before, CAMEL, { target, style: 'idiomatic' }).code).toBe(after);
  expect(rename(after, CAMEL, { target, style: 'idiomatic' })).toMatchObject({
    renames: [],
    diagnostics: [],
  });
});

test('a request comes first, and a `rename` function is asked as before', () => {
  const asked: string[] = [];
  const choose = ({ name }) => (asked.push(name), name === 'a_b' ? 'c_d' : undefined);
  expect(rename('let a_b, e_f = { g_h: 1 };', CAMEL, { rename: choose }).code).toBe(
    'let c_d, eF = { g_h: 1 };',
  );
  expect(asked).toEqual(['a_b', 'e_f']);
});

test('without a checker, the names that `types` may cover stay, with one note', () => {
  const naming = [
    ...CAMEL,
    { selector: 'variable', types: ['boolean'], format: ['PascalCase'], prefix: ['is'] },
  ];
  const { code, diagnostics } = rename('let a_b, c_d; (e_f) => {};', naming);
  expect(code).toBe('let a_b, c_d; (eF) => {};');
  expect(diagnostics).toMatchObject([{ code: 'missing-types', severity: 'note' }]);
});

test('the Babel plugin and the ESLint rule take it too', () => {
  expect(byPlugin('let a_b;', 'main.js', { naming: CAMEL }).code).toBe('let aB;');
  const config = {
    plugins: { alphaname: plugin },
    rules: { 'alphaname/safe-names': ['error', { naming: CAMEL }] },
  };
  expect(new Linter().verifyAndFix('let a_b;', config).output).toBe('let aB;');
});

test.each([
  [[{ selector: 'varible', format: null }], /naming\[0\].selector must be one of/],
  [[{ selector: 'variable' }], /naming\[0\] needs a 'format'/],
  [[{ selector: 'variable', format: ['kebab-case'] }], /only the selector 'file'/],
  [[{ selector: 'variable', format: null, filter: '(' }], /filter must be a regular expression/],
  [['error', CAMEL[0]], /naming\[0\] must be/],
  ['tslint', /naming must be 'eslint', false, or a list/],
  ['eslint', /needs a whole project/],
])('%j is refused', (naming, message) => expect(() => rename('', naming)).toThrow(message));
