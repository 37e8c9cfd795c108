/** Binary search: how many items at the start of a sorted list are `before` the point looked for. */
export function partitionPoint<Item>(items: ArrayLike<Item>, before: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (before(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}
