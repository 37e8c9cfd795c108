import { execFileSync } from 'node:child_process';
import { type NameKind, UniqueNames } from '@alphaname/core';
import { builtInTarget, compileRules, nameKinds, targetNames } from '@alphaname/core/internal';
import { isValidES3Identifier } from '@babel/types';
import fc from 'fast-check';
import { awkwardStrings, failure, seeded } from './support';

const translate = (target: string, name: string, kind?: NameKind) =>
  UniqueNames.forTarget(target).translate(name, { kind });

function python(program: string, input: unknown = null): string[] {
  const script = `import builtins, json, keyword, sys, unicodedata\ndata = json.load(sys.stdin)\nprint(json.dumps(${program}))`;
  return JSON.parse(
    execFileSync('python3', ['-I', '-c', script], { input: JSON.stringify(input), encoding: 'utf8' }),
  );
}

describe('python, by the word of python3', () => {
  const rules = compileRules({ target: 'python' });
  const reasons = (words: string[]) =>
    new Set(words.map((word) => rules.objection(word, 'variable')?.reason));

  test('has the same keywords', () => {
    expect([...builtInTarget('python').keywords!].sort()).toEqual(
      [...python('keyword.kwlist'), '__debug__'].sort(),
    );
  });

  test('has every builtin', () => {
    expect(reasons(python('dir(builtins)'))).toEqual(new Set(['keyword', 'builtin']));
  });

  test('gets legal names that differ after NFKC from any strings', () => {
    const sources = new Set([
      ...awkwardStrings,
      ...fc.sample(fc.string({ unit: 'binary' }), seeded(1000)),
      ...fc.sample(fc.string({ unit: 'grapheme' }), seeded(1000)),
    ]);
    const names = UniqueNames.forTarget('python');
    const results = [...sources].map((source) => names.translate(source));
    const legal =
      "list({unicodedata.normalize('NFKC', n) for n in data if n.isidentifier()} - set(keyword.kwlist))";
    expect(python(legal, results)).toHaveLength(sources.size);
  });
});

test('es3 renames what @babel/plugin-transform-reserved-words does', () => {
  const words = targetNames.flatMap((name) => [
    ...(builtInTarget(name).keywords ?? []),
    ...(builtInTarget(name).builtins ?? []),
  ]);
  const rules = compileRules({ target: 'es3' });
  expect(words.filter((word) => rules.objection(word, 'variable'))).toEqual(
    words.filter((word) => !isValidES3Identifier(word)),
  );
});

test.each<[string, string, string, NameKind?]>([
  ['python', 'def', 'def_'],
  ['python', 'ｄｅｆ', 'ｄｅｆ_'],
  ['python', 'self', 'self_'],
  ['python', 'type', 'type_'],
  ['python', 'match', 'match'],
  ['python', '_', '_'],
  ['python', '__x', 'x___x'],
  ['python', '_＿x', 'x__＿x'],
  ['python', '$x', '_x'],
  ['python', '$$x', '_x'],
  ['python', '$', 'dollar'],
  ['python', 'content-type', 'content_type'],
  ['python', 'a - b', 'a_b'],
  ['python', '2fa', '_2fa'],
  ['python', '', 'empty'],
  ['python', 'I ❤️ you', 'I_u2764_you'],
  ['python', '名前', '名前'],
  ['python', 'a\u200db', 'ab'],
  ['python', '\u309b', 'u309b'],
  ['python', '\u{31350}', 'u31350'],
  ['javascript', 'await', 'await_'],
  ['javascript', '$x', '$x'],
  ['javascript', 'default', 'default', 'field'],
  ['typescript', 'string', 'string'],
  ['typescript', 'string', 'string_', 'type'],
  ['c', 'linux', 'linux_'],
  ['c', '_Foo', 'x__Foo'],
  ['c', 'cafe\u0301', 'caf\u00e9'],
  ['cpp', 'a__b', 'a_b'],
  ['cpp', '_Foo', 'Foo'],
  ['java', '_', '__'],
  ['java', 'record', 'record'],
  ['java', 'record', 'record_', 'class'],
  ['csharp', '𝑥', 'x'],
  ['kotlin', '_', '_2'],
  ['ruby', '_1', '_1_'],
  ['ruby', '😀', '😀'],
  ['ruby', 'HTMLParser', 'htmlParser'],
  ['ruby', 'maxSize', 'MaxSize', 'constant'],
  ['ruby', '名前', 'X名前', 'class'],
  ['php', 'this', 'this_'],
  ['php', 'class', 'class'],
  ['php', 'LIST', 'LIST_', 'function'],
  ['ocaml', 'True', 'true_'],
  ['ocaml', "x'", "x'"],
  ['ocaml', 'leaf', 'Leaf', 'constructor'],
  ['lua', 'größe', 'grosse'],
])('%s writes %j as %j', (...[target, name, expected, kind]) => {
  expect(translate(target, name, kind)).toBe(expected);
});

test.each<[string, NameKind, string[], string[]]>([
  ['python', 'variable', ['µ', 'μ'], ['µ', 'μ_']],
  ['php', 'function', ['foo', 'FOO'], ['foo', 'FOO_']],
  ['php', 'variable', ['foo', 'FOO'], ['foo', 'FOO']],
  ['php', 'constant', ['foo', 'FOO'], ['foo', 'FOO']],
  ['cpp', 'variable', ['a_', 'a-'], ['a_', 'a_2']],
  ['csharp', 'variable', ['a'.repeat(512), 'a'.repeat(600)], ['a'.repeat(512), `${'a'.repeat(511)}_`]],
])('%s keeps apart each %s that it would take for one', (target, kind, sources, expected) => {
  const names = UniqueNames.forTarget(target);
  expect(sources.map((source) => names.translate(source, { kind }))).toEqual(expected);
});

test("PHP's functions and classes do not clash with each other", () => {
  const names = UniqueNames.forTarget('php');
  expect([
    names.translate('point', { kind: 'function' }),
    names.translate('Point', { kind: 'class' }),
  ]).toEqual(['point', 'Point']);
});

describe.each(targetNames)('%s', (target) => {
  const anyString = fc.oneof(fc.constantFrom(...awkwardStrings), fc.string({ unit: 'binary' }), fc.string());

  test('turns any strings into distinct names that it accepts, and reverses them', () => {
    const rules = compileRules({ target });
    const property = fc.property(
      fc.uniqueArray(anyString, { minLength: 30 }),
      fc.constantFrom(...nameKinds),
      fc.boolean(),
      (sources, kind, ascii) => {
        const names = UniqueNames.forTarget(target, { ascii });
        const results = sources.map((source) => names.translate(source, { kind }));
        expect(
          results.filter((name) => rules.objection(name, kind) ?? (ascii && /[^!-~]/.test(name))),
        ).toEqual([]);
        expect(results.map((name) => names.reverseTranslate(name))).toEqual(sources);
      },
    );
    fc.assert(property, seeded(25));
  });

  test('makes a JavaScript identifier of a JavaScript identifier', () => {
    const identifier = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
    const sources = [...awkwardStrings, ...fc.sample(fc.stringMatching(identifier), seeded(100))].filter(
      (name) => identifier.test(name),
    );
    const rules = compileRules({ target });
    const results = nameKinds.flatMap((kind) =>
      sources.flatMap((name) => [rules.stem(name, kind), rules.idiomatic(name, kind)]),
    );
    expect(results.filter((name) => !identifier.test(name))).toEqual([]);
  });
});

test('ascii gives names that can be read', () => {
  const names = UniqueNames.forTarget('python', { ascii: true });
  const sources = ['café', 'Größe', 'привет', 'λόγος', 'π', 'x²', '名'];
  expect(sources.map((source) => names.translate(source))).toEqual([
    'cafe',
    'Grosse',
    'privet',
    'logos',
    'pi',
    'x2',
    'u540d',
  ]);
});

test('options add to the target, and builtins can be let through', () => {
  const names = UniqueNames.forTarget('python', {
    builtins: false,
    reservedIdentifiers: ['np'],
    reservedPrefixes: ['rt_'],
    safePrefix: 'my_',
  });
  expect(['list', 'if', 'np', 'rt_a', '__a'].map((name) => names.translate(name))).toEqual([
    'list',
    'if_',
    'np_',
    'my_rt_a',
    'my___a',
  ]);
});

describe('several targets', () => {
  test('each objection names its language, and the gravest comes first', () => {
    const rules = compileRules({ target: 'python, java,go', reserved: ['mine'] });
    expect(
      ['def', 'int', 'chan', 'cap', 'a$', 'mine'].map((name) => rules.objection(name, 'variable')),
    ).toEqual([
      { reason: 'keyword', target: 'python', message: "'def' is a keyword in python" },
      { reason: 'keyword', target: 'java', message: "'int' is a keyword in java" },
      { reason: 'keyword', target: 'go', message: "'chan' is a keyword in go" },
      { reason: 'builtin', target: 'go', message: "'cap' is a builtin in go" },
      {
        reason: 'illegal-character',
        target: 'python',
        message: "'a$' contains '$', which is illegal in python",
      },
      { reason: 'reserved', message: "'mine' is reserved" },
    ]);
    expect(rules.scoping).toMatchObject({ oneScopePerFunction: 'python', noRedeclaredParameters: 'java' });
  });

  test('one name suits each of them alone', () => {
    const names = UniqueNames.forTarget(targetNames);
    const results = awkwardStrings.map((source) => names.translate(source));
    const objections = targetNames
      .map((target) => compileRules({ target }))
      .flatMap((rules) => results.flatMap((name) => rules.objection(name, 'variable') ?? []));
    expect(objections).toEqual([]);
  });

  test('a contradiction is an error for the kind that it concerns', () => {
    expect(translate('ruby,ocaml', 'Foo')).toBe('foo');
    expect(failure(() => translate('ruby,ocaml', 'Foo', 'constant'))).toBe(
      'options: The targets contradict each other: a constant name must start with a capital in ruby, and must not start with a capital in ocaml.',
    );
    expect(failure(() => UniqueNames.forTarget(['ruby', { name: 'prolog', initial: 'upper' }]))).toMatch(
      /a variable name/,
    );
  });
});

test.each([
  ['pyhton', /Unknown target 'pyhton'. Did you mean 'python'\?/],
  ['constructor', /Unknown target/],
  [[], /is empty/],
  [undefined, /must be a target's name or a definition, not undefined/],
])('refuses the target %j', (target, message) => {
  expect(failure(() => UniqueNames.forTarget(target as string))).toMatch(message);
});

test('loads only the data that is asked for', () => {
  const script = `require('@alphaname/core').UniqueNames.forTarget('python').translate('a');
    console.log(Object.keys(require.cache).filter((file) => /targets.data|unicode-ages/.test(file)).map((file) => path.basename(file)).join())`;
  expect(execFileSync(process.execPath, ['-e', script], { cwd: __dirname, encoding: 'utf8' })).toBe(
    'python.js\n',
  );
});
