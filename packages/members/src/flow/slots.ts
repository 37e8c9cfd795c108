// Where the types say nothing, as with `any`, `unknown` and `T`, we follow values through the places that hold them.
//
//     function send(body: unknown) { JSON.stringify(body); }
//     send(order);
//
// `body` is a slot, and `order` is among its sources. So what happens to the slot happens to the type of `order`.
import type { ts } from '../typescript';
import type { Evidence } from '../survey/recorder';

/** What an expression or a declaration holds. The slot matters only as far as the type is opaque. */
export interface Value {
  readonly type: ts.Type;
  readonly slot: Slot;
}

/** Each part of a slot is a slot in turn. */
export type Part =
  /** The elements of a container, and all that is stored in an object that has no type. */
  'contents' | 'stores' | 'arguments' | 'result';

/** Parts of parts go on for ever in a cycle. At this depth a slot is its own contents, and calls are not followed. */
const DEEPEST_PART = 2;

/**
 * A slot that many callers share, such as a class's `T`, mixes values that never meet. A way through several of them
 * links nearly everything in a library with everything else. So each has a distance, and from this sum on a way
 * carries only records, and no instance of a class. Variables, parameters and the `T` of a function add nothing.
 */
export const FAR = 5;

export class Slot {
  readonly sources: (Slot | Value)[] = [];
  readonly targets: (Slot | Value)[] = [];
  /** Its number among the slots that `Exposure` has met. */
  id: number | undefined;
  parts: Map<Part, Slot> | undefined;
  isFlat = false;
  distance = 0;
  /** Which part of another slot it is. */
  role: Part | undefined;
  /** It may hold any field of that slot's values, as `object[key]` does. */
  fieldOf: Slot | undefined;

  constructor(
    readonly depth = 0,
    /** Set if the slot lies in code that we cannot see. */
    readonly outside?: Evidence,
  ) {}

  static fieldOf(whole: Slot): Slot {
    return Object.assign(new Slot(), { fieldOf: whole });
  }

  /** One that is its own contents, for what a library may shuffle at will. */
  static flat(outside?: Evidence): Slot {
    return Object.assign(new Slot(0, outside), { isFlat: true, distance: 1 });
  }
}

export interface SlotListener {
  /** Connects the part of a slot with the same part of a typed value that the slot may hold. */
  connect(value: Value, part: Part, slot: Slot): void;
  /** Whether a value of this type has anything in its slot. */
  isLoose(type: ts.Type): boolean;
  /** An edge leads to or from a slot that is outside. */
  crosses(from: Slot | Value, to: Slot | Value): void;
}

/** The graph of slots. A part exists only once it is asked for, and then exists in every source too. */
export class Slots {
  readonly #slots = new Map<object | string, Slot>();
  readonly #values = new Map<Slot | undefined, Map<ts.Type, Value>>();
  /** A list and no recursion, as chains of slots are as long as the program. */
  readonly #pending: [source: Slot | Value, part: Part, slot: Slot][] = [];

  constructor(private readonly listener: SlotListener) {}

  /** The slot of a node, a symbol or a type. */
  of(key: object | string, distance = 0): Slot {
    let slot = this.#slots.get(key);
    if (!slot) this.#slots.set(key, (slot = Object.assign(new Slot(), { distance })));
    return slot;
  }

  link(from: Slot | Value, to: Slot | Value): void {
    if (from === to) return;
    if ((from instanceof Slot && from.outside) || (to instanceof Slot && to.outside))
      return this.listener.crosses(from, to);
    const [source, target] = [this.#one(from), this.#one(to)];
    if (this.#hasEdge(source, target)) return;
    if (from instanceof Slot) from.targets.push(target);
    if (!(to instanceof Slot)) return;
    to.sources.push(source);
    for (const [part, slot] of to.parts ?? []) this.#pending.push([source, part, slot]);
  }

  /** Nearly every edge has an end with few others, so a search there is quicker than a Set, and far smaller. */
  #hasEdge(from: Slot | Value, to: Slot | Value): boolean {
    if (!(to instanceof Slot)) return from instanceof Slot && from.targets.includes(to);
    return from instanceof Slot && from.targets.length < to.sources.length
      ? from.targets.includes(to)
      : to.sources.includes(from);
  }

  /** Equal values become one object, so that an edge is added only once. */
  #one(end: Slot | Value): Slot | Value {
    if (end instanceof Slot) return end;
    const slot = this.listener.isLoose(end.type) ? end.slot : undefined;
    let values = this.#values.get(slot);
    if (!values) this.#values.set(slot, (values = new Map<ts.Type, Value>()));
    if (!values.has(end.type)) values.set(end.type, end);
    return values.get(end.type)!;
  }

  part(whole: Slot, part: Part): Slot {
    if (whole.outside) return whole;
    let slot = whole.parts?.get(part);
    if (slot) return slot;
    const isCall = part === 'arguments' || part === 'result';
    if (isCall && whole.depth >= DEEPEST_PART) return new Slot(whole.depth);
    slot = !isCall && (whole.isFlat || whole.depth >= DEEPEST_PART) ? whole : new Slot(whole.depth + 1);
    if (slot !== whole) Object.assign(slot, { distance: whole.distance, role: part });
    (whole.parts ??= new Map()).set(part, slot);
    if (part === 'stores') this.link(slot, this.part(whole, 'contents'));
    for (const source of whole.sources) this.#pending.push([source, part, slot]);
    return slot;
  }

  /** Carries the parts that were asked for back to all the sources. */
  settle(): void {
    for (let next; (next = this.#pending.pop());) {
      const [source, part, slot] = next;
      if (!(source instanceof Slot)) this.listener.connect(source, part, slot);
      else if (part === 'contents' || part === 'result') this.link(this.part(source, part), slot);
      else this.link(slot, this.part(source, part));
    }
  }
}
