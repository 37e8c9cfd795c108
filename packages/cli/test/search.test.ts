import fc from 'fast-check';
import { search } from '../dist/verify/search';

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

async function inquire(count: number, fails: (has: Set<number>, trial: number) => boolean, more = {}) {
  const passed: string[] = [];
  let trials = 0;
  const verdict = await search<number, string>({
    suspects: upTo(count),
    mostTrials: 10_000,
    suspicion: () => 0,
    fails(suspects) {
      if (fails(new Set(suspects), ++trials)) return Promise.resolve('failed');
      passed.push(suspects.toSorted().join());
      return Promise.resolve(undefined);
    },
    ...more,
  });
  const wasSeenToPass = ['', ...passed].includes(verdict.cleared.toSorted().join());
  return { ...verdict, blamed: verdict.culprits.map(({ suspect }) => suspect), trials, wasSeenToPass };
}

test('it blames exactly the culprits, in about log2 N trials each', () =>
  fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.nat(511), { maxLength: 6 }), async (culprits) => {
      const found = await inquire(512, (has) => culprits.some((one) => has.has(one)));
      expect(found.blamed.toSorted()).toEqual(culprits.toSorted());
      expect(found.cleared).toHaveLength(512 - culprits.length);
      expect(found).toMatchObject({ wasSeenToPass: true, untried: [] });
      expect(found.flake).toBeUndefined();
      expect(found.trials).toBeLessThanOrEqual(1 + culprits.length * (9 + 4));
    }),
    { seed: 1 },
  ));

test('of two that fail only together, one is left out and the other is named', () =>
  fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.nat(63), { minLength: 2, maxLength: 2 }), async (pair) => {
      const { culprits, cleared } = await inquire(64, (has) => pair.every((one) => has.has(one)));
      expect(culprits.map(({ suspect, accomplice }) => [suspect, accomplice].sort())).toEqual([
        pair.toSorted(),
      ]);
      expect(cleared).toHaveLength(63);
    }),
    { seed: 1 },
  ));

test('a right suspicion spares the halving, and a wrong one costs one trial', async () => {
  const suspecting = (one: number) => ({ suspicion: (suspect: number) => +(suspect === one) });
  const right = await inquire(1024, (has) => has.has(700), suspecting(700));
  const wrong = await inquire(1024, (has) => has.has(700), suspecting(3));
  expect([right.blamed, wrong.blamed]).toEqual([[700], [700]]);
  expect(right.trials).toBe(5);
  expect(wrong.trials).toBeLessThanOrEqual(15);
});

test.each<[string, (trial: number) => boolean]>([
  ['once', (trial) => trial === 1],
  ['every other time', (trial) => trial % 2 === 1],
  ['every third time', (trial) => trial % 3 === 1],
])('a check that fails %s blames nobody', async (_, fails) => {
  const found = await inquire(40, (_, trial) => fails(trial));
  expect(found).toMatchObject({ blamed: [], flake: 'failed', wasSeenToPass: true });
  expect(found.cleared).toHaveLength(40);
});

test('a check that has stopped passing at all blames nobody', async () => {
  expect(await inquire(40, () => true)).toMatchObject({ blamed: [], relapse: 'failed' });
});

test.each(upTo(20))('with %i trials it ends on a state that passed', async (mostTrials) => {
  const found = await inquire(64, (has) => has.has(20) || has.has(50), { mostTrials });
  expect(found.trials).toBeLessThanOrEqual(mostTrials);
  expect(found.wasSeenToPass).toBe(true);
  expect(found.cleared.length + found.blamed.length + found.untried.length).toBe(64);
});
