import { AlphaTable, DiagnosticFormatter, UndoLog, UniqueNames } from '@alphaname/core';

/** Counts table look-ups, and stops the work once there are too many, so that a quadratic loop fails at once. */
function lookUpsEach(calls: number, limit: number, work: (index: number) => void): number {
  const { get } = Map.prototype;
  let count = 0;
  Map.prototype.get = function (key) {
    if (++count > calls * limit) throw new Error(`More than ${limit} look-ups a call`);
    return get.call(this, key);
  };
  try {
    for (let index = 0; index < calls; index++) work(index);
  } finally {
    Map.prototype.get = get;
  }
  return count / calls;
}

const LIMIT = 80;

test('the count catches a search that starts again each time', () => {
  const taken = new Map<number, boolean>();
  const naive = () => {
    let index = 0;
    while (taken.get(index)) index++;
    taken.set(index, true);
  };
  expect(() => lookUpsEach(1000, LIMIT, naive)).toThrow(/More than/);
});

test('a million creates of one name', () => {
  const names = new UniqueNames();
  expect(lookUpsEach(1_000_000, LIMIT, () => names.create('x'))).toBeGreaterThan(1);
  expect(names.create('x')).toBe('x1000000');
});

test.each(['x', '__x', 'def', '😀'])('many sources that prefer %s', (preferred) => {
  const names = UniqueNames.forTarget('python');
  expect(lookUpsEach(20_000, LIMIT, (index) => names.translate(`${index}`, { preferred }))).toBeGreaterThan(
    1,
  );
});

test('undoing and redoing on top of a busy name, with gaps low and high', () => {
  const names = new UniqueNames();
  const early = new UndoLog();
  for (let index = 0; index < 20_000; index++) names.create('x', index === 5 ? early : {});
  early.undo();
  const given = new Set<string>();
  lookUpsEach(20_000, 2 * LIMIT, () => {
    const log = new UndoLog();
    given.add(names.create('x', log)).add(names.create('x', log));
    log.undo();
  });
  expect([...given]).toEqual(['x5', 'x20000']);
});

test("an AlphaTable's repeats, some of them undone", () => {
  const table = new AlphaTable<number>();
  lookUpsEach(100_000, LIMIT, (index) => {
    const log = new UndoLog();
    table.newName('x', index);
    table.newName('x', index, log);
    log.undo();
  });
  expect(String(table)).toBe('x: 99998');
});

test('a formatter reads a file once, and prints no more for a longer line', () => {
  const source = jest.fn(() => 'a,'.repeat(1_000_000));
  const formatter = new DiagnosticFormatter({ source });
  const lengths = Array.from({ length: 2000 }, (_, index) => {
    const location = { file: 'a.js', line: 1, column: 1 + index * 1000 };
    return formatter.format({ code: 'c', severity: 'note', message: 'm', location, related: [] }).length;
  });
  expect(source).toHaveBeenCalledTimes(1);
  expect(Math.max(...lengths)).toBeLessThan(300);
});
