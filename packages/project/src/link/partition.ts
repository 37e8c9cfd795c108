import { append } from '@alphaname/scopes/internal';

/** Union-find. */
export class Partition<Item> {
  readonly #parents = new Map<Item, Item>();

  join(a: Item, b: Item): void {
    const [rootOfA, rootOfB] = [this.#root(a), this.#root(b)];
    if (rootOfA !== rootOfB) this.#parents.set(rootOfB, rootOfA);
  }

  /** The groups, and the items in each, keep the order of the items. */
  group(items: Iterable<Item>): Item[][] {
    const groups = new Map<Item, Item[]>();
    for (const item of items) append(groups, this.#root(item), item);
    return [...groups.values()];
  }

  #root(item: Item): Item {
    for (let parent = this.#parents.get(item); parent; parent = this.#parents.get(item)) {
      const grandparent = this.#parents.get(parent) ?? parent;
      this.#parents.set(item, grandparent);
      item = grandparent;
    }
    return item;
  }
}
