// What `--verify` has learned.
import type { Diagnostic } from '@alphaname/core';
import { isQuoting, type Suspect } from '../command/rehearsal';
import { type CheckResult, endOf } from '../verify/check';
import type { Culprit, Verdict } from '../verify/search';
import { count } from './count';
import type { Reporter } from './reporter';

export function reportVerdict(
  { culprits, untried, flake }: Verdict<Suspect, CheckResult>,
  { runs, areRequests }: { readonly runs: number; readonly areRequests: boolean },
  reporter: Reporter,
): void {
  const reports = culprits.map(describeCulprit);
  if (flake) {
    const message = `The check is flaky: it failed, and then passed on the same files. It ${endOf(flake)}`;
    reports.push({ code: 'flaky-check', severity: 'warning', message, related: [] });
  }
  if (untried.length > 0) {
    const some = untried.slice(0, 5).map(({ name }) => `'${name}'`);
    const message = `The search has used its ${runs} runs, so it leaves ${count(untried.length, 'name')} unchanged and untried, such as ${some.join(', ')}. Raise --verify-runs to go on.`;
    reports.push({ code: 'unfinished-search', severity: 'warning', message, related: [] });
  }
  reporter.report(reports);

  reporter.conclude(`The check ran ${count(runs, 'time')}, and has passed on the files as they are now.`);
  // `keep` does not stop quoting.
  const names = culprits.flatMap(({ suspect }) => (isQuoting(suspect) ? [] : suspect.name));
  if (areRequests && names.length + untried.length > 0) reporter.raiseStatus(1);
  if (!areRequests && names.length > 0)
    reporter.conclude(
      `To spare the next run this search, add to the config: "keep": [${names.map((name) => JSON.stringify(name)).join(', ')}]`,
    );
}

function describeCulprit({ suspect, accomplice, failure }: Culprit<Suspect, CheckResult>): Diagnostic {
  const { name, first } = suspect;
  const loss = isQuoting(suspect) ? 'is not quoted' : `is not renamed to '${first?.to}'`;
  const what = first ? `'${first.from}' ${loss}` : `The request '${name}' is taken back`;
  const together = accomplice ? ` together with that of '${accomplice.name}'` : '';
  return {
    code: 'failed-check',
    severity: 'warning',
    message: `${what}: the check fails with this rename${together}. It ${endOf(failure)}`,
    ...(first && { location: first.location }),
    related: accomplice?.first
      ? [{ message: 'this one is renamed', location: accomplice.first.location }]
      : [],
    name: first?.from ?? name,
  };
}
