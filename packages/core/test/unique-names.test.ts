import { UndoLog, UniqueNames, type UniqueNamesOptions } from '@alphaname/core';
import fc from 'fast-check';
import { failure, LoggedRows, seeded, traces } from './support';

interface Trace {
  options: UniqueNamesOptions;
  steps: {
    call: 'create' | 'translate' | 'translateOnly' | 'reverseTranslate';
    name: string;
    preferred?: string;
    returns: string | null;
  }[];
  all: [string, string][];
}

test.each(traces<Trace>('unique-names.jsonl'))(
  "replays trace %# of atd's Unique_name",
  ({ options, steps, all }) => {
    const names = new UniqueNames(options);
    for (const step of steps) {
      const { call, name, preferred } = step;
      const answer = call === 'translate' ? names.translate(name, { preferred }) : names[call](name);
      expect({ ...step, returns: answer ?? null }).toEqual(step);
    }
    expect(names.all()).toEqual(all);
  },
);

describe('against a naive model', () => {
  const name = fc.oneof(
    { weight: 3, arbitrary: fc.constant('a') },
    fc.constantFrom('', 'a_', 'a2', 'a3', 'a4', 'a5', 'a6', 'a1', 'a11', '_', '__a', 'x___a', '__proto__'),
  );
  const options = fc.record({
    reservedIdentifiers: fc.array(name, { maxLength: 3 }),
    reservedPrefixes: fc.subarray(['__', 'a_', 'a1']),
  });
  const call = fc.constantFrom('create', 'create', 'translate', 'translate', 'enter', 'undo');
  const steps = (depth: fc.Arbitrary<number>) =>
    fc.array(
      fc.record({
        call,
        name: fc.oneof(name, fc.string()),
        preferred: fc.option(name, { nil: undefined }),
        depth,
      }),
      { maxLength: 120, size: 'max' },
    );

  function firstFree(
    stem: string,
    isFree: (name: string) => boolean,
    dress = (name: string) => name,
  ): string {
    for (let index = 0; ; index++) {
      const candidate = dress(stem + (['', '_'][index] ?? index));
      if (isFree(candidate)) return candidate;
    }
  }

  test.each([
    ['nested logs', fc.constant(0)],
    ['logs used and undone in any order', fc.nat(2)],
  ])('answers alike under %s', (_, depth) => {
    const property = fc.property(
      options,
      steps(depth),
      ({ reservedIdentifiers, reservedPrefixes }, steps) => {
        const names = new UniqueNames({ reservedIdentifiers, reservedPrefixes });
        const model = new LoggedRows<[string, string]>();
        const dress = (name: string) =>
          reservedPrefixes.some((prefix) => name.startsWith(prefix)) ? `x_${name}` : name;
        const translate = (source: string, preferred: string, log: UndoLog | undefined): string => {
          const known = new Map(model.all).get(source);
          if (known !== undefined) return known;
          const taken = [...reservedIdentifiers, ...model.all.map(([, to]) => to)];
          const translation = firstFree(preferred, (name) => !taken.includes(name), dress);
          model.add([source, translation], log);
          return translation;
        };

        for (const { call, name, preferred, depth } of steps) {
          const log = model.log(depth);
          if (call === 'enter') model.enter();
          else if (call === 'undo') model.undo(depth);
          else if (call === 'translate')
            expect(names.translate(name, { preferred, log })).toBe(translate(name, preferred ?? name, log));
          else {
            const source = firstFree(name, (name) => !new Map(model.all).has(name));
            translate(source, source, log);
            expect(names.create(name, { log })).toBe(source);
          }
          expect(names.reverseTranslate(name)).toBe(model.all.find(([, to]) => to === name)?.[0]);
        }
        expect(names.all()).toEqual(model.all.sort(([a], [b]) => (a < b ? -1 : 1)));
      },
    );
    fc.assert(property, seeded(200));
  });

  test('is one-to-one and never gives a reserved name', () => {
    const property = fc.property(options, fc.uniqueArray(fc.oneof(name, fc.string())), (options, sources) => {
      const names = new UniqueNames(options);
      const results = sources.map((source) => names.translate(source));
      expect(results.map((result) => names.reverseTranslate(result))).toEqual(sources);
      const isReserved = (name: string) =>
        options.reservedIdentifiers.includes(name) ||
        options.reservedPrefixes.some((prefix) => name.startsWith(prefix));
      expect(results.filter(isReserved)).toEqual([]);
    });
    fc.assert(property, seeded(300));
  });
});

test('create takes a log by itself too', () => {
  const names = new UniqueNames();
  const log = new UndoLog();
  expect([names.create('a'), names.create('a', log), names.create('a', log)]).toEqual(['a', 'a_', 'a2']);
  log.undo();
  expect(names.all()).toEqual([['a', 'a']]);
});

test('a create that fails registers no translation', () => {
  const names = UniqueNames.forTarget('ruby,ocaml');
  expect(failure(() => names.create('a', { kind: 'class' }))).toMatch(/contradict/);
  expect(names.all()).toEqual([]);
  expect(names.translate('a')).toBe('a');
});

test('sorts by code unit', () => {
  const names = new UniqueNames();
  for (const name of ['\uffff', '😀', 'a', 'B']) names.translate(name);
  expect(names.all().map(([source]) => source)).toEqual(['B', 'a', '😀', '\uffff']);
});

test.each([
  [
    { reservedPrefixes: ['x'], safePrefix: 'x_' },
    /safe prefix 'x_' could itself produce the reserved prefix 'x'/,
  ],
  [{ reservedPrefixes: ['__'], safePrefix: '_' }, /could itself produce/],
  [{ reservedPrefixes: ['__'], safePrefix: '' }, /could itself produce/],
  [{ reservedPrefixes: [''] }, /reservedPrefixes\[0\] must be a non-empty string/],
  [{ reservedIdentifiers: 'def' }, /must be an array, not 'def'/],
  [{ reservedIdentifier: [] }, /Did you mean 'reservedIdentifiers'/],
])('refuses the options %j', (options, message) => {
  expect(failure(() => new UniqueNames(options as UniqueNamesOptions))).toMatch(message);
});

test('refuses a name that is no string, and an unknown kind', () => {
  const names = new UniqueNames();
  expect(failure(() => names.translate(1 as never))).toBe('options: A name must be a string, not 1.');
  expect(failure(() => names.translate('a', { kind: 'klass' as never }))).toMatch(
    /kind must be one of .*not 'klass'/,
  );
});

describe('previous', () => {
  const release = (sources: string[], previous?: [string, string][], options = {}) => {
    const names = UniqueNames.forTarget('python', { previous, ...options });
    for (const source of sources) names.translate(source);
    return names;
  };

  test('a newcomer yields even if it comes first, and keeps what it got in later releases', () => {
    const first = release(['def']).all();
    const second = release(['def_', 'def'], first).all();
    expect(second).toEqual([
      ['def', 'def_'],
      ['def_', 'def__'],
    ]);
    expect(release(['def_'], second).all()).toEqual([['def_', 'def__']]);
  });

  test('a name that is no longer legal is replaced and listed', () => {
    const names = release(['def', 'a-b'], release(['def', 'a-b']).all(), { reservedIdentifiers: ['def_'] });
    expect(names.notKept()).toEqual([['def', 'def_', 'def2']]);
  });

  test('a name stays set aside after an undo, for created names, and where case is ignored', () => {
    const names = new UniqueNames({ previous: [['tmp', 'b']] });
    const log = new UndoLog();
    expect(names.translate(names.create('tmp', log))).toBe('b');
    log.undo();
    expect([names.translate('b'), names.translate('tmp')]).toEqual(['b_', 'b']);
    const php = UniqueNames.forTarget('php', { previous: [['Run', 'Run']] });
    expect(['run', 'Run'].map((name) => php.translate(name, { kind: 'function' }))).toEqual(['run_', 'Run']);
  });

  test.each([
    ['[["a"]]', 'a pair of strings'],
    ['[["a", "x"], ["b", "x"]]', "has 'x' twice"],
    ['[["a", "x"], ["a", "y"]]', "has 'a' twice"],
  ])('%s is refused', (pairs, message) => {
    expect(() => new UniqueNames({ previous: JSON.parse(pairs) })).toThrow(message);
  });
});
