// Sets of modules, as runs of their positions.
import { partitionPoint } from '@alphaname/core/internal';

/** Sorted runs that do not touch, each from its first position to its last. */
export type Spans = readonly (readonly [first: number, last: number])[];

export function unite(sets: readonly Spans[]): Spans {
  const united: [number, number][] = [];
  for (const [first, last] of [...new Set(sets)].flat().sort((a, b) => a[0] - b[0])) {
    const previous = united.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else united.push([first, last]);
  }
  return united;
}

interface Positioned {
  readonly position: number;
}

export function firstFrom(items: readonly Positioned[], position: number): number {
  return partitionPoint(items, (item) => item.position < position);
}

/** Those of the items, which are sorted by position, that lie in the spans. */
export function* within<Item extends Positioned>(
  spans: Spans,
  items: readonly Item[] = [],
): Generator<Item, undefined> {
  if (items.length === 0) return;
  for (const [first, last] of spans) {
    for (let at = firstFrom(items, first); at < items.length && items[at]!.position <= last; at++)
      yield items[at]!;
  }
}
