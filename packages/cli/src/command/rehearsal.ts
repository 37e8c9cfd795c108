// A whole run that writes nothing and says nothing yet. `--verify` makes many, and keeps one.
import type { Diagnostic, Location } from '@alphaname/core';
import { type Change, type Job, type Listener, NO_MOVES, type Outcome } from '@alphaname/project/internal';
import type { Rename } from '@alphaname/scopes/internal';

/** What can be left out of a run: all renames of one spelling, or one of a person's requests. */
export interface Suspect {
  /** As `keep` takes it, or as the request was written. The quoting of `from` is a suspect of its own, `"from"`. */
  readonly name: string;
  /** What a failing check might print of it. */
  readonly words: readonly string[];
  readonly isDoubted: boolean;
  readonly first?: Pick<Rename, 'from' | 'to' | 'kind'> & { readonly location: Location };
}

export interface Verifiable {
  /** `withheld` has the suspects to leave out. */
  run(job: Job, listener: Listener, withheld: readonly string[]): Outcome;
  /** If a person chose the names. Otherwise they are found by a run. */
  readonly requests?: readonly Suspect[];
}

export interface Rehearsal {
  readonly outcome: Outcome;
  readonly change: Change;
  suspects(): Suspect[];
  /** Tells a listener all that the run had to tell. */
  replay(listener: Listener): Outcome;
}

const DOUBT_REPORTS = new Set(['overruled-doubt', 'function-name', 'mentioned-name']);

export function rehearse(work: Verifiable, job: Job, withheld: readonly Suspect[]): Rehearsal {
  const events: ((listener: Listener) => void)[] = [];
  const renames: (readonly Rename[])[] = [];
  const reports: (readonly Diagnostic[])[] = [];
  const recorder: Listener = {
    examined(input, examined) {
      const told = { ...examined, summary: undefined, freeNames: undefined };
      events.push((listener) => listener.examined(input, told));
      renames.push(examined.renames);
      reports.push(examined.diagnostics);
    },
    report(diagnostics) {
      events.push((listener) => listener.report(diagnostics));
      reports.push(diagnostics);
    },
    fail: (error, file) => events.push((listener) => listener.fail(error, file)),
  };
  const options = { ...job.options, cache: false };
  const trial = { ...job, options, listRenames: true, map: undefined, holdsChange: true };
  const outcome = work.run(
    trial,
    recorder,
    withheld.map(({ name }) => name),
  );
  return {
    outcome,
    change: outcome.change!,
    suspects: () => suspectsAmong(renames.flat(), reports.flat()),
    replay(listener) {
      for (const event of events) event(listener);
      return outcome;
    },
  };
}

/** What is left of a run when every suspect is left out. */
export function emptied({ outcome: whole }: Rehearsal): Rehearsal {
  const outcome = { ...whole, changedFiles: 0, renames: 0 };
  return {
    outcome,
    change: { files: [], ...NO_MOVES, isAllOrNone: false },
    suspects: () => [],
    replay: () => outcome,
  };
}

/** A name that is withheld may be quoted instead, which the whole run does not show. */
export function suspectsOf(whole: Rehearsal, work: Verifiable, job: Job): readonly Suspect[] {
  if (work.requests) return work.requests;
  const suspects = whole.suspects();
  if (!job.options.quote) return suspects;
  const quoted = rehearse(work, job, suspects).suspects().filter(isQuoting);
  return [...suspects, ...quoted];
}

export function isQuoting({ first }: Suspect): boolean {
  return first?.kind === 'quoted';
}

function suspectsAmong(renames: readonly Rename[], reports: readonly Diagnostic[]): Suspect[] {
  const doubted = new Set(reports.filter(({ code }) => DOUBT_REPORTS.has(code)).map(({ name }) => name));
  const suspects = new Map<string, Suspect & { words: string[] }>();
  for (const rename of renames) {
    const { from, to, kind } = rename;
    const name = kind === 'quoted' ? `"${from}"` : from;
    if (!suspects.has(name))
      suspects.set(name, { name, words: [wordOf(from)], isDoubted: doubted.has(name), first: rename });
    suspects.get(name)!.words.push(wordOf(to));
  }
  return [...suspects.values()];
}

/** The last word of a name, or of a file's name before its extensions. */
export function wordOf(name: string): string {
  return /([$\p{ID_Continue}]+)(\.[^/]*)?$/u.exec(name)?.[1] ?? name;
}
