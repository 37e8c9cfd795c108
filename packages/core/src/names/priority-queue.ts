/**
 * Gives back its items in order of priority. An item that arrives as the new first takes constant time, which is
 * how numbering and nested undo logs deliver them. Any other goes into a binary heap.
 */
export class PriorityQueue<Item> {
  readonly #precedes: (a: Item, b: Item) => boolean;
  readonly #stack: Item[] = [];
  readonly #heap: Item[] = [];

  constructor(precedes: (a: Item, b: Item) => boolean) {
    this.#precedes = precedes;
  }

  push(item: Item): void {
    const top = this.#stack.at(-1);
    if (top === undefined || this.#precedes(item, top)) this.#stack.push(item);
    else this.#siftUp(item);
  }

  peek(): Item | undefined {
    return this.#heapIsFirst() ? this.#heap[0] : this.#stack.at(-1);
  }

  pop(): Item | undefined {
    if (!this.#heapIsFirst()) return this.#stack.pop();
    const first = this.#heap[0];
    const last = this.#heap.pop()!;
    if (this.#heap.length > 0) this.#siftDown(last);
    return first;
  }

  #heapIsFirst(): boolean {
    const top = this.#stack.at(-1);
    return this.#heap.length > 0 && (top === undefined || this.#precedes(this.#heap[0]!, top));
  }

  #siftUp(item: Item): void {
    const heap = this.#heap;
    let place = heap.length;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (!this.#precedes(item, heap[parent]!)) break;
      heap[place] = heap[parent]!;
      place = parent;
    }
    heap[place] = item;
  }

  #siftDown(item: Item): void {
    const heap = this.#heap;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && this.#precedes(heap[child + 1]!, heap[child]!)) child++;
      if (!this.#precedes(heap[child]!, item)) break;
      heap[place] = heap[child]!;
      place = child;
    }
    heap[place] = item;
  }
}
