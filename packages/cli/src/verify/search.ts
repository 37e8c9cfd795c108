// Finds the fewest suspects to leave out so that a check passes. It knows that none passes, and tries all.
//
//     a b c d e f g h   fails
//     a b c d           passes   these four are cleared
//     a b c d e f       fails
//     a b c d e         passes   so it is f
//               f       fails, twice: f is a culprit
//     a b c d e   g h   passes
//
// The cleared ones are in every later trial. So a pair that fails only together is found as well, at its later half.

export interface Inquiry<Suspect, Failure> {
  readonly suspects: readonly Suspect[];
  /** Runs the check with just these. Nothing if it passes. `expected` is how many more trials are likely. */
  fails(suspects: readonly Suspect[], expected: number): Promise<Failure | undefined>;
  /** The higher, the sooner it is tried without. Zero for no particular suspicion. */
  suspicion(suspect: Suspect, failure: Failure): number;
  readonly mostTrials: number;
}

export interface Culprit<Suspect, Failure> {
  readonly suspect: Suspect;
  /** It passes on its own, and fails with this one, which stays in. */
  readonly accomplice?: Suspect;
  readonly failure: Failure;
}

export interface Verdict<Suspect, Failure> {
  /** The check has passed with exactly these. */
  readonly cleared: Suspect[];
  readonly culprits: Culprit<Suspect, Failure>[];
  /** Left out for want of trials. */
  untried: readonly Suspect[];
  /** A failure that did not come again. */
  flake?: Failure;
  /** The check now fails with what it had passed with, so nothing can be learned from it. */
  relapse?: Failure;
}

class OutOfTrials extends Error {}

export async function search<Suspect, Failure>(
  inquiry: Inquiry<Suspect, Failure>,
): Promise<Verdict<Suspect, Failure>> {
  const searcher = new Searcher(inquiry);
  try {
    await searcher.run();
  } catch (error) {
    if (!(error instanceof OutOfTrials)) throw error;
  }
  return searcher.verdict;
}

class Searcher<Suspect, Failure> {
  readonly verdict: Verdict<Suspect, Failure>;
  #trials = 0;

  constructor(private readonly inquiry: Inquiry<Suspect, Failure>) {
    this.verdict = { cleared: [], culprits: [], untried: inquiry.suspects };
  }

  async run(): Promise<void> {
    const { verdict } = this;
    for (let failure; (failure = await this.#fails([...verdict.cleared, ...verdict.untried], 0));) {
      const before = verdict.cleared.length;
      const suspect = verdict.untried.length > 0 ? await this.#narrow(failure) : undefined;
      // If nothing has passed in this round, it may be the check that is broken.
      if (verdict.cleared.length === before) verdict.relapse = await this.#failsTwice(verdict.cleared);
      if (verdict.relapse) return;
      const culprit = suspect === undefined ? undefined : await this.#confirm(suspect);
      if (!culprit) verdict.flake ??= failure;
      else verdict.culprits.push(culprit);
      verdict.untried = verdict.untried.filter((other) => other !== culprit?.suspect);
    }
    this.#clear(verdict.untried.length);
  }

  /** Clears the untried ones up to the first with which the check fails, and gives that one. */
  async #narrow(failure: Failure): Promise<Suspect> {
    const { verdict, inquiry } = this;
    const ranks = new Map(verdict.untried.map((suspect) => [suspect, inquiry.suspicion(suspect, failure)]));
    const rankAt = (index: number): number => ranks.get(verdict.untried[index]!)!;
    verdict.untried = verdict.untried.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!);
    for (let failing = verdict.untried.length; failing > 1;) {
      // All but the likeliest are tried at once.
      const cut =
        verdict.untried.findIndex((_, index) => rankAt(index) === rankAt(failing - 1)) || failing >> 1;
      if (await this.#fails([...verdict.cleared, ...verdict.untried.slice(0, cut)], Math.log2(failing) + 2)) {
        failing = cut;
      } else {
        this.#clear(cut);
        failing -= cut;
      }
    }
    return verdict.untried[0]!;
  }

  /** Nothing if the failure does not come again. */
  async #confirm(suspect: Suspect): Promise<Culprit<Suspect, Failure> | undefined> {
    const { cleared } = this.verdict;
    const alone = await this.#failsTwice([suspect]);
    if (alone) return { suspect, failure: alone };
    const failure = cleared.length > 0 ? await this.#failsTwice([...cleared, suspect]) : undefined;
    if (!failure) return undefined;
    let [passing, failing] = [0, cleared.length];
    while (failing - passing > 1) {
      const cut = (passing + failing) >> 1;
      if (await this.#fails([...cleared.slice(0, cut), suspect], Math.log2(failing - passing))) failing = cut;
      else passing = cut;
    }
    return { suspect, accomplice: cleared[passing], failure };
  }

  #clear(count: number): void {
    const { verdict } = this;
    for (const suspect of verdict.untried.slice(0, count)) verdict.cleared.push(suspect);
    verdict.untried = verdict.untried.slice(count);
  }

  async #failsTwice(suspects: readonly Suspect[]): Promise<Failure | undefined> {
    const first = await this.#fails(suspects, 2);
    const second = first && (await this.#fails(suspects, 1));
    if (!second) this.verdict.flake ??= first;
    return second;
  }

  /** Once the check is known to be flaky, no single failure is believed. */
  async #fails(suspects: readonly Suspect[], expected: number): Promise<Failure | undefined> {
    const failure = await this.#try(suspects, expected);
    return failure && this.verdict.flake ? this.#try(suspects, expected) : failure;
  }

  #try(suspects: readonly Suspect[], expected: number): Promise<Failure | undefined> {
    const left = this.inquiry.mostTrials - ++this.#trials;
    if (left < 0) throw new OutOfTrials();
    return this.inquiry.fails(suspects, Math.min(Math.ceil(expected), left));
  }
}
