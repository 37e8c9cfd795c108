// `--verify`: makes a run's names the suspects of the search in ../verify, and each trial a whole run with some of them
// pinned.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { AlphanameError } from '@alphaname/core';
import { countFiles, type Job, MapFile, type Outcome, readBytes } from '@alphaname/project/internal';
import { reportVerdict } from '../output/verdict';
import type { Reporter } from '../output/reporter';
import { type CheckResult, runCheck, endOf } from '../verify/check';
import { IN_TRIAL } from '../verify/record';
import { search } from '../verify/search';
import { Stage } from '../verify/stage';
import { usageError } from './arguments';
import type { Flags } from './flags';
import { emptied, type Rehearsal, rehearse, type Suspect, suspectsOf, type Verifiable } from './rehearsal';

const DEFAULT_RUNS = 100;

const NO_PLAN: CheckResult = {
  passed: false,
  ending: 'could not run, as the names would clash without a rename that is left out',
  output: '',
};

/** A rename can make a test wait for ever. So a trial may take five times as long as the first run, and a minute more. */
const timeLimitAfter = (milliseconds: number): number => 5 * milliseconds + 60_000;

/** Does the job, with the names that the command passes with. */
export async function verify(work: Verifiable, job: Job, flags: Flags, reporter: Reporter): Promise<Outcome> {
  const { verify: command = '', 'verify-runs': runs = `${DEFAULT_RUNS}` } = flags;
  if (!command.trim()) throw usageError("--verify takes a command, such as 'npm test'.");
  if (!/^\d+$/.test(runs) || +runs < 2)
    throw usageError(`--verify-runs takes a whole number from 2 up, not '${runs}'.`);

  const map = job.map === undefined ? undefined : new MapFile(job.map, job.cwd);
  const whole = rehearse(work, job, []);
  if (whole.outcome.isHeldBack) return whole.replay(reporter);
  const originals = whole.change.files.map(({ path }) => [path, readBytes(path, path)] as const);
  reporter.readSourcesFrom(job.cwd, undefined, new Map(originals));

  const stage = new Stage(job.cwd, (error) => reporter.fail(error));
  const trials = new Trials(work, job, whole, stage, command, reporter);
  try {
    const baseline = await trials.checkUntouched();
    const wordsBefore = wordsIn(baseline);
    const wordsAfter = new WeakMap<CheckResult, Set<string>>();
    const verdict = await search<Suspect, CheckResult>({
      suspects: trials.suspects,
      mostTrials: +runs - 1,
      fails: (suspects, expected) => trials.fails(suspects, expected),
      suspicion({ words, isDoubted }, failure) {
        const said = wordsAfter.get(failure) ?? wordsAfter.set(failure, wordsIn(failure)).get(failure)!;
        // A test's title is there either way, and says nothing.
        return words.some((word) => said.has(word) && !wordsBefore.has(word)) ? 2 : +isDoubted;
      },
    });
    if (verdict.relapse) {
      const message = `The check is flaky, or its runs affect each other: it now fails on files that it had passed on. Every file is as it was. The check ${endOf(verdict.relapse)}`;
      throw new AlphanameError('options', message, { code: 'flaky-check' });
    }

    const final = trials.rehearsalOf(verdict.cleared);
    stage.show(final.change);
    map?.save(final.change);
    stage.keep();
    const outcome = final.replay(reporter);
    reportVerdict(verdict, { runs: trials.count, areRequests: work.requests !== undefined }, reporter);
    return { ...outcome, written: countFiles(final.change) };
  } catch (error) {
    stage.clear();
    if (!reporter.interruption.aborted) throw error;
    throw new AlphanameError('file', 'The search was stopped. Every file is as it was.', {
      code: 'interrupted',
    });
  }
}

class Trials {
  readonly suspects: readonly Suspect[];
  count = 0;
  #timeLimit: number | undefined;
  /** The latest, and the largest that has passed: the search ends with that one. */
  #latest: [key: string, Rehearsal];
  #best: [key: string, Rehearsal, size: number] | undefined;

  constructor(
    private readonly work: Verifiable,
    private readonly job: Job,
    whole: Rehearsal,
    private readonly stage: Stage,
    private readonly command: string,
    private readonly reporter: Reporter,
  ) {
    this.suspects = suspectsOf(whole, work, job);
    this.#latest = ['', whole];
  }

  async checkUntouched(): Promise<CheckResult> {
    // From here on, a signal must wait until the files are restored.
    this.reporter.writing?.();
    const start = Date.now();
    const result = await this.#check('the untouched files');
    this.#timeLimit = timeLimitAfter(Date.now() - start);
    if (result.passed) return result;
    const message = `The check fails before any rename, so it can judge none. Nothing was written. It ${endOf(result)}`;
    throw new AlphanameError('options', message, { code: 'failing-check' });
  }

  async fails(suspects: readonly Suspect[], expected: number): Promise<CheckResult | undefined> {
    if (this.suspects.length === 0) return undefined;
    const rehearsal = this.rehearsalOf(suspects);
    if (rehearsal.outcome.isHeldBack) return NO_PLAN;
    this.stage.show(rehearsal.change);
    const left = expected > 0 ? `about ${expected} more to go` : 'the last, if it passes';
    const result = await this.#check(`${suspects.length} of ${this.suspects.length} names changed; ${left}`);
    if (!result.passed) return result;
    if (suspects.length >= (this.#best?.[2] ?? 0)) this.#best = [...this.#latest, suspects.length];
    return undefined;
  }

  rehearsalOf(suspects: readonly Suspect[]): Rehearsal {
    const included = new Set(suspects);
    const withheld = this.suspects.filter((suspect) => !included.has(suspect));
    const key = withheld.map(({ name }) => name).join('\n');
    const known = [this.#latest, this.#best].find((entry) => entry?.[0] === key)?.[1];
    if (!known) this.stage.clear();
    const rehearsal =
      known ?? (suspects.length > 0 ? rehearse(this.work, this.job, withheld) : emptied(this.#latest[1]));
    this.#latest = [key, rehearsal];
    return rehearsal;
  }

  async #check(what: string): Promise<CheckResult> {
    const { job, reporter } = this;
    const signal = reporter.interruption;
    // Only between two turns is the event loop sure to have polled for signals.
    for (let turn = 0; turn < 2; turn++) await nextTurn();
    signal.throwIfAborted();
    reporter.showProgress(`Check ${++this.count}: ${what}`);
    const env = { ...process.env, [IN_TRIAL]: '1' };
    return runCheck(this.command, { cwd: job.cwd, env, signal, timeLimit: this.#timeLimit });
  }
}

function wordsIn({ output }: CheckResult): Set<string> {
  return new Set(output.match(/[$\p{ID_Continue}]+/gu));
}
