/** Adds a value to the list that a Map keeps for a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export const EMPTY: readonly never[] = [];

/**
 * The list with one more item. V8 makes room for sixteen at the first `push`, and a large program has tens of
 * thousands of lists that never get a third, so a short one is copied to its exact size instead.
 */
export function extended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list.length === 0) return [item];
  if (list.length < 6) return list.toSpliced(list.length, 0, item);
  (list as Item[]).push(item);
  return list;
}
