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

/** Code that we cannot read may call any public method. A computed key may name a private one too. */
export type Opening = 'public' | 'private';

export class Slot {
  #parent: Slot | undefined;
  #size = 1;
  #opened: Partial<Record<Opening, Evidence>> | undefined;
  #waiting: Record<Opening, ((evidence: Evidence) => void)[]> | undefined;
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
    if (child.#opened) root.#opened = { ...child.#opened, ...root.#opened };
    root.#foreign ??= child.#foreign;
    root.#isGivenValues ||= child.#isGivenValues;
    for (const opening of OPENINGS)
      for (const action of child.#waiting?.[opening] ?? []) root.whenOpen(opening, action);
    root.#update();
  }

  open(opening: Opening, evidence: Evidence): void {
    (this.#root().#opened ??= {})[opening] ??= evidence;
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

  whenOpen(opening: Opening, action: (evidence: Evidence) => void): void {
    (this.#root().#waiting ??= { public: [], private: [] })[opening].push(action);
    this.#root().#update();
  }

  #update(): void {
    if (this.#isGivenValues && this.#foreign) (this.#opened ??= {}).public ??= this.#foreign;
    for (const opening of OPENINGS) {
      const evidence = this.#opened?.[opening];
      if (evidence) for (const action of this.#waiting?.[opening].splice(0) ?? []) action(evidence);
    }
  }

  #root(): Slot {
    return this.#parent ? this.#parent.#root() : this;
  }
}

const OPENINGS = ['public', 'private'] as const;
