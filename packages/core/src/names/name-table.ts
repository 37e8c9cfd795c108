import { AlphanameError } from '../diagnostics/error';
import type { NameKind, NameRules, ObjectionReason } from '../rules/name-rules';
import { PriorityQueue } from './priority-queue';
import type { UndoLog } from '../undo/undo-log';

/** One owner's hold on a name. */
export interface Holder<Owner> {
  readonly owner: Owner;
  readonly name: string;
  /** The earlier holder that this one shadows. */
  readonly shadowed: Holder<Owner> | undefined;
  /** Held without a log, so never released. */
  readonly permanent: boolean;
  /** Tells the counters that stepped over this name when it is free again. */
  onRelease: (() => void)[] | undefined;
}

export interface Request<Owner> {
  readonly owner: Owner;
  readonly kind: NameKind;
  readonly log?: UndoLog;
  /**
   * Whether the owner may take a candidate, given its key and the latest holder of that key.
   * Without it, only a name that nobody holds is free.
   */
  readonly isFree?: (candidate: string, key: string, holder: Holder<Owner> | undefined) => boolean;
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
  readonly #holders = new Map<string, Holder<Owner> | undefined>();
  readonly #counters = new Map<string, Counter>();

  constructor(rules: NameRules) {
    this.#rules = rules;
  }

  /** The latest holder of a key. */
  holder(key: string): Holder<Owner> | undefined {
    return this.#holders.get(key);
  }

  /** The latest holder of each key. */
  holders(): Holder<Owner>[] {
    return [...this.#holders.values()].filter((holder) => holder !== undefined);
  }

  /** Gives the owner the first candidate for `preferred` that is neither objected to nor taken. */
  translate(preferred: string, request: Request<Owner>): string {
    const rules = this.#rules;
    const { kind, log } = request;
    // Nearly always the name itself will do, and then there is no need for a stem.
    const isAcceptable = !rules.objection(preferred, kind);
    if (isAcceptable && !this.#refusal(preferred, request)) return this.hold(preferred, request).name;

    const stem = isAcceptable ? preferred : rules.stem(preferred, kind);
    for (let index = isAcceptable ? 1 : 0; index < UNCOUNTED_CANDIDATES; index++) {
      const name = rules.candidate(stem, index, kind);
      if (rules.objection(name, kind) || this.#refusal(name, request)) continue;
      return this.hold(name, request).name;
    }

    const counter = this.#counter(`${kind} ${stem}`);
    for (let misshapen = 0; ;) {
      const index = counter.gaps.pop() ?? counter.next++;
      const name = rules.candidate(stem, index, kind);
      const objection = rules.objection(name, kind);
      if (objection) {
        if (LISTED.has(objection.reason) || ++misshapen < MISSHAPEN_CANDIDATES) continue;
        throw new AlphanameError('options', `No name is left for '${preferred}': ${objection.message}.`);
      }
      const refusal = this.#refusal(name, request);
      const reopen = (): void => counter.gaps.push(index);
      const obstacle = refusal ?? this.hold(name, request);
      if (obstacle === 'vetoed') log?.record(reopen);
      else if (!obstacle.permanent) (obstacle.onRelease ??= []).push(reopen);
      if (!refusal) return name;
    }
  }

  /** Gives the owner this very name, whoever objects or holds it. */
  hold(name: string, request: Request<Owner>): Holder<Owner> {
    const caselessKey = this.#rules.caselessKey(name, request.kind);
    if (caselessKey !== undefined) this.#holdKey(caselessKey, name, request);
    return this.#holdKey(this.#rules.key(name), name, request);
  }

  #holdKey(key: string, name: string, { owner, log }: Request<Owner>): Holder<Owner> {
    const holder: Holder<Owner> = {
      owner,
      name,
      shadowed: this.#holders.get(key),
      permanent: !log,
      onRelease: undefined,
    };
    this.#holders.set(key, holder);
    log?.record(() => {
      // Not `delete`: deleting and re-adding one key over and over makes a large Map rehash.
      this.#holders.set(key, holder.shadowed);
      holder.onRelease?.forEach((reopen) => reopen());
    });
    return holder;
  }

  /** Who stands in the way of a name: its holder, or the request's own `isFree`. */
  #refusal(name: string, request: Request<Owner>): Holder<Owner> | 'vetoed' | undefined {
    const caselessKey = this.#rules.caselessKey(name, request.kind);
    return (
      this.#refusalOfKey(this.#rules.key(name), name, request) ??
      (caselessKey === undefined ? undefined : this.#refusalOfKey(caselessKey, name, request))
    );
  }

  #refusalOfKey(key: string, name: string, { isFree }: Request<Owner>): Holder<Owner> | 'vetoed' | undefined {
    const holder = this.#holders.get(key);
    if (!isFree) return holder;
    return isFree(name, key, holder) ? undefined : (holder ?? 'vetoed');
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
