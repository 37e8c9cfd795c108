// Data that loses its type is pinned at once. A class's methods are not, since no listing of keys shows them. They stay
// only if the untyped place that holds the instance is open: code that we cannot read may call anything on it.
//
//     function log(detail: unknown) { console.log(detail); }    // closed: the methods of `detail` may change
//     function start(plugin: any) { library.use(plugin); }      // open
//
// Untyped places that ever exchange a value are one slot, as in Steensgaard's points-to analysis.
import type { Evidence } from '../survey/recorder';
import type { ts } from '../typescript';

/** What an expression or a declaration holds. The slot matters only for the `any` or `unknown` in the type. */
export interface Value {
  readonly type: ts.Type;
  readonly slot: Slot;
}

export class Slot {
  #parent: Slot | undefined;
  #size = 1;
  #opened: Evidence | undefined;
  #waiting: ((evidence: Evidence) => void)[] | undefined;
  /** It may hold an object that other code made. */
  #foreign: Evidence | undefined;
  #isGivenValues = false;

  /** `outside` is set for a place in code that we cannot read. */
  constructor(readonly outside?: Evidence) {
    this.#foreign = outside;
  }

  static outside(node: ts.Node): Slot {
    return new Slot({ cause: 'outside-code', node });
  }

  merge(other: Slot): void {
    let [root, child] = [this.#root(), other.#root()];
    if (root === child) return;
    if (root.#size < child.#size) [root, child] = [child, root];
    child.#parent = root;
    root.#size += child.#size;
    root.#opened ??= child.#opened;
    root.#foreign ??= child.#foreign;
    root.#isGivenValues ||= child.#isGivenValues;
    for (const action of child.#waiting ?? []) (root.#waiting ??= []).push(action);
    child.#waiting = undefined;
    root.#update();
  }

  open(evidence: Evidence): void {
    this.#root().#opened ??= evidence;
    this.#root().#update();
  }

  holdForeign(evidence: Evidence): void {
    this.#root().#foreign ??= evidence;
    this.#root().#update();
  }

  /** What it holds is called or written to. If that is a foreign object, the slot is open. */
  giveValues(): void {
    this.#root().#isGivenValues = true;
    this.#root().#update();
  }

  whenOpen(action: (evidence: Evidence) => void): void {
    (this.#root().#waiting ??= []).push(action);
    this.#root().#update();
  }

  #update(): void {
    if (this.#isGivenValues) this.#opened ??= this.#foreign;
    if (this.#opened) for (const action of this.#waiting?.splice(0) ?? []) action(this.#opened);
  }

  #root(): Slot {
    return this.#parent ? this.#parent.#root() : this;
  }
}
