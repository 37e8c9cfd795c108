import { type NameKind, type TargetOptions, UndoLog, UniqueNames } from '@alphaname/core';
import { compileRules, nameKinds, targetNames } from '@alphaname/core/internal';
import fc from 'fast-check';
import { awkwardStrings, failure, seeded } from './support';

const styled = (target: string, options: TargetOptions = {}) =>
  UniqueNames.forTarget(target, { style: 'idiomatic', ...options });
const field = { kind: 'field' } as const;
const pieces = [...'aB1_-+$#. µμ', 'id', 'class', 'mro', '😀'];
const anyName = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 });

describe('the idiomatic style', () => {
  test.each<[string, NameKind, string]>([
    [
      'pydantic',
      'field',
      `petOwner→pet_owner; id→id; type→type; json→json_; model_name→model_name; model_dump→x_model_dump; +1→plus_1;
       -1→minus_1; a--1→a_minus_1; a-1→a_1; -created→minus_created; AB-→ab_minus; C++→c_plus_plus; C#→c_sharp;
       2fa→x_2fa; $ref→ref; US$→us_dollar; @type→type; _links→links; _→underscore; →empty; /→slash; !=→not_equals;
       Stop!→stop; won't fix→wont_fix; .NET→dot_net; X-RATE-LIMIT→x_rate_limit; MAX_SIZE→MAX_SIZE`,
    ],
    ['pydantic', 'class', 'pet-owner→PetOwner; Page<User>→PageUser; issue_2→Issue2; v1.2→V1_2; none→None_'],
    ['pydantic', 'constructor', 'too heated→TOO_HEATED; 100%→X_100_PERCENT; _x_→X_'],
    ['pydantic', 'module', 'con→con_; COM1→COM1_; console→console'],
    ['python', 'field', '_links→_links; __typename→typename'],
    ['python', 'variable', 'id→id_'],
    ['java', 'function', 'get_class→getClass_; +1→plus1; $ref→$ref'],
    ['c', 'field', 'time→time; errno→errno_'],
    ['javascript', 'field', 'Constructor→constructor_'],
  ])('in %s, of a %s', (target, kind, text) => {
    const pairs = text.split(/;\s+/).map((pair) => pair.split('→'));
    expect(pairs.map(([name]) => [name, styled(target).translate(name, { kind })])).toEqual(pairs);
  });

  test('takes acronyms, words for symbols, and a prefix for digits', () => {
    const symbols = { '+1': 'thumbs up', '-': 'negative', $: 'dollar', '%': '' };
    const names = styled('go', { acronyms: ['GraphQL', 'ID'], symbols, safePrefix: 'n_' });
    const given = names.translateAll(['graphql-id', '+1', '+2', '-2', 'a-b', '$ref', '5%'], { kind: 'type' });
    expect([...given.values()].join(' ')).toBe('GraphQLID ThumbsUp Plus2 Negative2 AB DollarRef N5');
  });

  test.each(targetNames)('gives legal names in %s, and puts no underscore in front', (target) => {
    const rules = compileRules({ target, builtins: false });
    const sources = [...awkwardStrings, ...fc.sample(anyName, seeded(100))];
    const faults = nameKinds.flatMap((kind) =>
      [...styled(target).translateAll(sources, { kind })].filter(
        ([source, name]) => rules.objection(name, kind) ?? (name[0] === '_' && source[0] !== '_'),
      ),
    );
    expect(faults).toEqual([]);
  });
});

test.each(['preserve', 'idiomatic'] as const)('translateAll ignores the order, with style %s', (style) => {
  const table = () => UniqueNames.forTarget('python', { style });
  const property = fc.property(fc.uniqueArray(anyName, { minLength: 40 }), (sources) => {
    const given = table().translateAll(sources, field);
    expect(table().translateAll(sources.toReversed(), field)).toEqual(given);
    expect([...given.keys()]).toEqual(sources);
    expect(new Set([...given.values()].map((name) => name.normalize('NFKC'))).size).toBe(sources.length);
    // Of `µ` and `μ`, which Python takes for one, only one can stay.
    const legal = sources.filter((name) => !/[µμ]/.test(name) && table().translate(name, field) === name);
    expect(legal.map((name) => given.get(name))).toEqual(legal);
  });
  fc.assert(property, seeded(30));
});

describe('a child', () => {
  test('avoids the names above it, and nobody sees its own', () => {
    const top = UniqueNames.forTarget('python');
    const child = top.child();
    top.translate('date', { kind: 'class' });
    expect([child.translateOnly('date'), child.translate('date')]).toEqual([undefined, 'date_']);
    expect([child.child().translate('date'), top.child().translate('date')]).toEqual(['date2', 'date_']);
    expect([child.translate('x'), top.translate('x'), top.reverseTranslate('date_')]).toEqual([
      'x',
      'x',
      undefined,
    ]);
  });

  test('may have a name again once that is undone', () => {
    const [top, log] = [new UniqueNames(), new UndoLog()];
    const child = top.child();
    for (let count = 0; count < 5; count++) top.create('x', count === 3 ? log : {});
    const next = (source: string) => child.translate(source, { preferred: 'x' });
    expect(next('a')).toBe('x5');
    log.undo();
    expect([next('b'), next('c')]).toEqual(['x3', 'x6']);
  });

  test('has earlier and reserved names of its own', () => {
    const top = UniqueNames.forTarget('python', { reservedIdentifiers: ['a'], previous: [['B', 'b']] });
    const child = top.child({ reservedIdentifiers: ['c'], previous: [['d', 'e']] });
    expect([...child.translateAll(['a', 'b', 'c', 'd', 'e']).values()].join()).toBe('a_,b_,c_,e,e_');
  });
});

test('a name that one release lacks stays reserved for the next', () => {
  const first = UniqueNames.forTarget('python');
  first.translate('a-b');
  const second = UniqueNames.forTarget('python', { previous: first.all() });
  expect(second.all()).toEqual([]);
  const third = UniqueNames.forTarget('python', { previous: second.all({ includePrevious: true }) });
  expect([...third.translateAll(['a_b', 'a-b']).values()]).toEqual(['a_b_', 'a_b']);
});

test("pydantic's modules differ in more than case", () => {
  const given = UniqueNames.forTarget('pydantic').translateAll(['pet', 'Pet', 'Nul'], { kind: 'module' });
  expect([...given.values()]).toEqual(['pet_', 'Pet', 'Nul_']);
});

test('a name that an enum refuses does not take the number of the next', () => {
  const names = UniqueNames.forTarget('python');
  const given = ['+1', '-1', '~1', 'mro'].map((name) => names.translate(name, { kind: 'constructor' }));
  expect(given).toEqual(['_1', '_1__', '_12', 'mro_']);
});

test('bad input is refused, and changes nothing', () => {
  const names = new UniqueNames();
  expect(failure(() => names.translate('a', { prefered: 'b' }))).toMatch(/^options: .*'preferred'\?/);
  expect(failure(() => names.translate('a', 'field'))).toMatch(/must be an object/);
  expect(failure(() => names.translateAll('ab'))).toMatch(/must be an array/);
  expect(failure(() => names.translateAll(['a', 1]))).toMatch(/must be a string/);
  expect(failure(() => names.child({ style: 'idiomatic' }))).toMatch(/Unknown key/);
  expect(failure(() => styled('go', { symbols: { '': 'x' } }))).toMatch(/non-empty/);
  expect(names.all()).toEqual([]);
  expect(['a'].map(names.translate, names)).toEqual(['a']);
});
