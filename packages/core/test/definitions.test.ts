import { type TargetDefinition, UniqueNames } from '@alphaname/core';
import { builtInTarget, compileRules, targetNames } from '@alphaname/core/internal';
import { awkwardStrings, failure } from './support';

function translateAll(definition: Omit<TargetDefinition, 'name'>, sources: string[]): string[] {
  const names = UniqueNames.forTarget({ name: 'mine', ...definition });
  return sources.map((source) => names.translate(source));
}

test.each(targetNames)("%s, as JSON, is a valid definition of a user's", (target) => {
  const [builtIn, copy] = [target, JSON.parse(JSON.stringify(builtInTarget(target)))].map((choice) => {
    const names = UniqueNames.forTarget(choice);
    return awkwardStrings.map((source) => names.translate(source, { kind: 'class' }));
  });
  expect(copy).toEqual(builtIn);
});

test('extends adds to lists and replaces other values', () => {
  const cython = { name: 'cython', extends: 'python', keywords: ['cdef'], safePrefix: 'c_' } as const;
  expect(translateAll({ extends: cython, builtins: ['np'] }, ['def', 'cdef', 'np', '__a'])).toEqual([
    'def_',
    'cdef_',
    'np_',
    'c___a',
  ]);

  const rules = compileRules({
    target: { name: 'loose', extends: 'ruby', initial: 'any', scoping: { oneScopePerFunction: false } },
  });
  expect(rules.scoping).toEqual({ noShadowingInClosures: 'loose' });
  expect(rules.objection('Foo', 'variable')).toBeUndefined();
  expect(rules.objection('_1', 'variable')?.message).toBe("'_1' is a keyword in loose");
});

test.each<[string, Omit<TargetDefinition, 'name'>, string[], string[]]>([
  [
    'ignores case',
    { caseInsensitive: true, keywords: ['select'] },
    ['SELECT', 'id', 'ID'],
    ['SELECT_', 'id', 'ID_'],
  ],
  [
    'has only capitals',
    { identifierStart: '[A-Z]', identifierPart: '[A-Z0-9]' },
    ['a-b', 'ab', '1'],
    ['AB', 'AB2', 'X1'],
  ],
  ['has short names', { maxLength: 4 }, ['total', 'totals', 'totally'], ['tota', 'tot_', 'tot2']],
  ['reserves a start by a pattern', { reservedPatterns: ['^gl_'] }, ['gl_Position'], ['x_gl_Position']],
  ['reserves an end by a pattern', { reservedPatterns: ['_t$'] }, ['size_t'], ['size_t_']],
  [
    'reserves numbered names',
    { reservedPatterns: ['^r\\d+$'] },
    ['r', 'r_', 'ŕ', 'r0'],
    ['r', 'r_', 'r_2', 'r0_'],
  ],
])('a language that %s', (_, definition, sources, expected) => {
  expect(translateAll(definition, sources)).toEqual(expected);
});

test('patterns that leave no name are an error', () => {
  expect(failure(() => translateAll({ reservedPatterns: ['.'] }, ['a']))).toMatch(
    /^options: No variable name can be made of 'a'/,
  );
  expect(failure(() => translateAll({ reservedPatterns: ['[\\d_]$'] }, ['a', 'á']))).toMatch(
    /^options: No name is left for 'á'/,
  );
  expect(failure(() => translateAll({ identifierPart: '[a-z]' }, ['a', 'á']))).toMatch(
    /^options: No name is left/,
  );
});

test('a long list of reserved numbers is not mistaken for such a pattern', () => {
  const keywords = ['a', 'a_', ...Array.from({ length: 3000 }, (_, index) => `a${index}`)];
  expect(translateAll({ keywords }, ['a'])).toEqual(['a3000']);
});

test.each([
  [{ name: undefined }, 'target.name must be a non-empty string, not undefined'],
  [{ keyword: [] }, "Unknown key 'keyword' in target. Did you mean 'keywords'?"],
  [{ keywords: ['a', 1] }, 'target.keywords[1] must be a non-empty string, not 1'],
  [{ kinds: { funtion: {} } }, "Did you mean 'function'?"],
  [
    { kinds: { class: { initial: 'big' } } },
    "target.kinds.class.initial must be one of upper, lower, any, not 'big'",
  ],
  [{ scoping: { oneScope: true } }, "Unknown key 'oneScope' in target.scoping"],
  [{ reservedPatterns: ['('] }, 'target.reservedPatterns[0]: Invalid regular expression'],
  [{ reservedPatterns: [/a/] }, 'must be a regular expression written as a string'],
  [{ extends: 'rubby' }, "Did you mean 'ruby'?"],
  [{ extends: { name: 'base', maxLength: 0 } }, 'maxLength must be a whole number from 1 up'],
  [
    { reservedPrefixes: ['a'], safePrefix: '$' },
    "The safe prefix '$' contains '$', which is illegal in mine",
  ],
])('refuses %j', (definition, message) => {
  expect(failure(() => translateAll(definition as never, []))).toContain(message);
});

test('refuses a definition that extends itself', () => {
  const loop: { name: string; extends?: TargetDefinition } = { name: 'loop' };
  loop.extends = loop;
  expect(failure(() => UniqueNames.forTarget(loop))).toBe("options: Target 'loop' extends itself.");
});
