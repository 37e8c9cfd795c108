// What the rule demands of one name. A name may have several declarations, as a function and its overloads do, and the
// rule judges each on its own. So a name is good only if it meets them all.
import { type Entry, satisfies } from './entry';
import { numberings, repairs } from './repair';

/** The entries that the traits of one declaration match, in the order of precedence. Only `filter` is left to ask. */
export interface Demand {
  readonly entries: readonly Entry[];
  /** Those of them that ask for a type, if no checker has said. */
  readonly undecided: readonly Entry[];
  readonly requiresQuotes: boolean;
  /** For `{ a_b }`: the demand on `{ a_b: aB }`, which no longer counts as destructured. */
  readonly onceRenamed?: Demand;
}

/** A repair may bring a name under another entry, which then wants one of its own. */
const MOST_REPAIRS = 3;

export class Demands {
  constructor(private readonly demands: readonly Demand[]) {}

  and({ demands }: Demands): Demands {
    return new Demands([...new Set([...this.demands, ...demands])]);
  }

  /** Whether an entry with `types` may cover the name, and there is no telling. */
  needsType(name: string): boolean {
    return this.demands.some((demand) => demand.undecided.includes(entryFor(name, demand)!));
  }

  /** What the name fails to do as it stands. It completes "... must ". */
  fault(name: string): string | undefined {
    return breach(name, this.demands)?.fault;
  }

  /** Whether it may be the new name. */
  accepts(name: string): boolean {
    return !breach(name, this.#onceRenamed) && !this.needsType(name);
  }

  /** The new names that take no judgement, the nearest first. */
  nearest(name: string): string[] {
    const seen = new Set([name]);
    const step = (from: string): string[] =>
      [breach(from, this.demands), breach(from, this.#onceRenamed)]
        .flatMap((found) => (found ? repairs(from, found.entry) : []))
        .filter((repaired) => repaired !== '' && seen.size < seen.add(repaired).size);
    let names = [name];
    for (let round = 0; round < MOST_REPAIRS; round++) {
      names = names.flatMap(step);
      const accepted = names.filter((each) => this.accepts(each));
      // The key of `{ a_b }` may be renamed too, and then the name is destructured as before.
      if (accepted.length > 0) return accepted.sort((a, b) => +!this.fault(b) - +!this.fault(a));
    }
    return [];
  }

  /** Gives the namesakes of a good name, from number 2 on. Nothing if the rule has room for none. */
  numbering(name: string): ((number: number) => string) | undefined {
    const entry = this.#onceRenamed.map((demand) => entryFor(name, demand)).find(Boolean);
    return numberings(name, entry).find((numbered) => this.accepts(numbered(2)));
  }

  get #onceRenamed(): Demand[] {
    return this.demands.map((demand) => demand.onceRenamed ?? demand);
  }
}

function entryFor(name: string, { entries }: Demand): Entry | undefined {
  return entries.find(({ filter }) => satisfies(name, filter));
}

function breach(name: string, demands: readonly Demand[]): { entry: Entry; fault: string } | undefined {
  for (const demand of demands) {
    const entry = entryFor(name, demand);
    const fault = entry && !demand.undecided.includes(entry) && entry.fault(name, demand.requiresQuotes);
    if (fault) return { entry, fault };
  }
  return undefined;
}
