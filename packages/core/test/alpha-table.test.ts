import { AlphaTable, UndoLog } from '@alphaname/core';
import fc from 'fast-check';
import { failure, LoggedRows, seeded, traces } from './support';

interface Step {
  call: 'newName' | 'register' | 'prefixOf' | 'enter' | 'undo';
  name: string;
  data: number;
  returns?: unknown;
}

test.each(traces<{ steps: Step[] }>('alpha-table.jsonl'))("replays trace %# of CIL's Alpha", ({ steps }) => {
  const table = new AlphaTable<number>();
  const logs: UndoLog[] = [];
  for (const step of steps) {
    const { call, name, data } = step;
    if (call === 'enter') logs.push(new UndoLog());
    else if (call === 'undo') logs.pop()!.undo();
    else expect({ ...step, returns: table[call](name, data, logs.at(-1)) }).toEqual(step);
  }
});

test.each([
  ['nested logs', fc.constant(0)],
  ['logs used and undone in any order', fc.nat(2)],
])('answers as a naive model does under %s', (_, depth) => {
  const step = fc.record({
    call: fc.constantFrom('newName', 'newName', 'register', 'enter', 'undo'),
    prefix: fc.constantFrom('x', 'x', 'y_'),
    suffix: fc.integer({ min: -1, max: 30 }),
    depth,
  });
  const spell = (prefix: string, suffix: number) => (suffix < 0 ? prefix : `${prefix}___${suffix}`);

  const property = fc.property(fc.array(step, { maxLength: 120, size: 'max' }), (steps) => {
    const table = new AlphaTable<number>();
    const model = new LoggedRows<{ prefix: string; suffix: number; data: number }>();
    const highest = (prefix: string) =>
      Math.max(...model.all.filter((row) => row.prefix === prefix).map((row) => row.suffix));

    for (const [data, { call, prefix, suffix, depth }] of steps.entries()) {
      const log = model.log(depth);
      const earlier = model.all.find((row) => row.prefix === prefix && row.suffix === suffix);
      if (call === 'enter') model.enter();
      else if (call === 'undo') model.undo(depth);
      else if (call === 'register') {
        table.register(spell(prefix, suffix), data, log);
        if (!earlier) model.add({ prefix, suffix, data }, log);
      } else {
        const given = earlier ? highest(prefix) + 1 : suffix;
        model.add({ prefix, suffix: given, data }, log);
        expect(table.newName(spell(prefix, suffix), data, log)).toEqual({
          name: spell(prefix, given),
          data: earlier?.data ?? data,
        });
      }
      const lines = ['x', 'y_']
        .filter((prefix) => highest(prefix) >= -1)
        .map((prefix) => `${prefix}: ${highest(prefix) < 0 ? 'no suffix' : highest(prefix)}`);
      expect(String(table)).toBe(lines.join('\n'));
    }
  });
  fc.assert(property, seeded(200));
});

test('running out of suffixes is an error that changes nothing', () => {
  const table = new AlphaTable<number>();
  table.register('x___999999998', 0);
  table.register('x', 1);
  expect(table.newName('x', 2).name).toBe('x___999999999');
  expect(failure(() => table.newName('x', 3))).toMatch(/^limit: No suffix is left for 'x'/);
  expect(String(table)).toBe('x: 999999999');
});

test('the separator is taken literally', () => {
  const table = new AlphaTable<null>({ separator: '.' });
  expect(['a', 'a', 'ax0', 'a.0'].map((name) => table.newName(name, null).name)).toEqual([
    'a',
    'a.0',
    'ax0',
    'a.1',
  ]);
});

test('the empty name is numbered past the names that it would collide with', () => {
  const table = new AlphaTable<null>();
  expect(['___0', '', '', '', '___1'].map((name) => table.newName(name, null).name)).toEqual([
    '___0',
    '',
    '___1',
    '___2',
    '___1___0',
  ]);
});

test.each(['', '_1'])('refuses the separator %j', (separator) => {
  expect(failure(() => new AlphaTable({ separator }))).toMatch(/^options: options.separator must be/);
});
