import { AlphanameError } from '../diagnostics/error';
import type { NameKind, NameRules, ObjectionReason } from '../rules/name-rules';
import { PriorityQueue } from './priority-queue';
import type { UndoLog } from '../undo/undo-log';

/** A name in the table, and who has it. */
export interface Entry<Owner> {
  readonly owner: Owner;
  readonly name: string;
  /** The earlier entry of the same key. */
  readonly shadowed: Entry<Owner> | undefined;
  /** Added without a log, so never released. */
  readonly permanent: boolean;
  /** Tells the counters that stepped over this name when it is free again. */
  onRelease: (() => void)[] | undefined;
}

/** Who is to get a name, and on what terms. */
export interface Applicant<Owner> {
  readonly owner: Owner;
  readonly kind: NameKind;
  readonly log?: UndoLog;
  /**
   * Whether the owner may take a candidate, given its key and the latest entry of that key.
   * Without it, only a name that nobody has is free.
   */
  readonly isFree?: (candidate: string, key: string, entry: Entry<Owner> | undefined) => boolean;
  /** Takes the place of the rules' way to number a name. */
  readonly candidate?: NameRules['candidate'];
}

/** How far the numbering of one stem has got. */
interface Counter {
  next: number;
  /** Indexes below `next` that are free again. */
  readonly gaps: PriorityQueue<number>;
}

/** `a`, `a_` and `a2` are always tried; only a busier stem needs a counter to stay in constant time. */
const UNCOUNTED_CANDIDATES = 3;

/** A list of words runs out, but a pattern may not: after this many misses it is taken to match every number. */
const MISSHAPEN_CANDIDATES = 1000;
const LISTED: ReadonlySet<ObjectionReason> = new Set(['keyword', 'builtin', 'reserved']);

/** Hands out the first free candidate for a name. It is the engine of `UniqueNames` and of the planner. */
export class NameTable<Owner> {
  readonly #rules: NameRules;
  readonly #entries = new Map<string, Entry<Owner> | undefined>();
  readonly #counters = new Map<string, Counter>();
  readonly #parent: NameTable<Owner> | undefined;

  /** A name that the parent has, or a table above that, is taken here too. */
  constructor(rules: NameRules, parent?: NameTable<Owner>) {
    this.#rules = rules;
    this.#parent = parent;
  }

  /** The latest entry of a key. */
  lookUp(key: string): Entry<Owner> | undefined {
    return this.#entries.get(key);
  }

  /** The latest entry of each key. */
  entries(): Entry<Owner>[] {
    return [...this.#entries.values()].filter((entry) => entry !== undefined);
  }

  /** Whether nobody objects to this very name, and it is free. */
  isAvailable(name: string, applicant: Applicant<Owner>): boolean {
    return !this.#rules.objection(name, applicant.kind) && !this.#refusal(name, applicant);
  }

  /** Gives the owner the first candidate for `start` that is neither objected to nor taken. */
  translate(start: string, applicant: Applicant<Owner>): string {
    const rules = this.#rules;
    const { kind, log, candidate = rules.candidate } = applicant;
    // Nearly always the name itself will do, and then there is no need for a stem.
    const isAcceptable = !rules.objection(start, kind);
    if (isAcceptable && !this.#refusal(start, applicant)) return this.add(start, applicant).name;

    const stem = isAcceptable ? start : rules.stem(start, kind);
    for (let index = isAcceptable ? 1 : 0; index < UNCOUNTED_CANDIDATES; index++) {
      const name = candidate(stem, index, kind);
      if (this.isAvailable(name, applicant)) return this.add(name, applicant).name;
    }

    const counter = this.#counter(`${kind} ${stem}`);
    for (let misshapen = 0; ;) {
      const index = counter.gaps.pop() ?? counter.next++;
      const name = candidate(stem, index, kind);
      const objection = rules.objection(name, kind);
      if (objection) {
        if (LISTED.has(objection.reason) || ++misshapen < MISSHAPEN_CANDIDATES) continue;
        throw new AlphanameError('options', `No name is left for '${start}': ${objection.message}.`);
      }
      const refusal = this.#refusal(name, applicant);
      const reopen = (): void => counter.gaps.push(index);
      const obstacle = refusal ?? this.add(name, applicant);
      if (obstacle === 'vetoed') log?.record(reopen);
      else if (!obstacle.permanent) (obstacle.onRelease ??= []).push(reopen);
      if (!refusal) return name;
    }
  }

  /** Gives the owner this very name, whoever objects or has it. */
  add(name: string, applicant: Applicant<Owner>): Entry<Owner> {
    const caselessKey = this.#rules.caselessKey(name, applicant.kind);
    if (caselessKey !== undefined) this.#addKey(caselessKey, name, applicant);
    return this.#addKey(this.#rules.key(name), name, applicant);
  }

  #addKey(key: string, name: string, { owner, log }: Applicant<Owner>): Entry<Owner> {
    const entry: Entry<Owner> = {
      owner,
      name,
      shadowed: this.#entries.get(key),
      permanent: !log,
      onRelease: undefined,
    };
    this.#entries.set(key, entry);
    log?.record(() => {
      // Not `delete`: deleting and re-adding one key over and over makes a large Map rehash.
      this.#entries.set(key, entry.shadowed);
      entry.onRelease?.forEach((reopen) => reopen());
    });
    return entry;
  }

  /** Who stands in the way of a name: its entry, or the applicant's own `isFree`. */
  #refusal(name: string, applicant: Applicant<Owner>): Entry<Owner> | 'vetoed' | undefined {
    const caselessKey = this.#rules.caselessKey(name, applicant.kind);
    return (
      this.#refusalOfKey(this.#rules.key(name), name, applicant) ??
      (caselessKey === undefined ? undefined : this.#refusalOfKey(caselessKey, name, applicant))
    );
  }

  #refusalOfKey(
    key: string,
    name: string,
    { isFree }: Applicant<Owner>,
  ): Entry<Owner> | 'vetoed' | undefined {
    let entry = this.#entries.get(key);
    for (let table = this.#parent; table && !entry; table = table.#parent) entry = table.#entries.get(key);
    if (!isFree) return entry;
    return isFree(name, key, entry) ? undefined : (entry ?? 'vetoed');
  }

  #counter(stem: string): Counter {
    let counter = this.#counters.get(stem);
    if (!counter)
      this.#counters.set(
        stem,
        (counter = { next: UNCOUNTED_CANDIDATES, gaps: new PriorityQueue((a, b) => a < b) }),
      );
    return counter;
  }
}
