// Renames methods, properties and keys, where that can be shown to be safe. Loading this loads TypeScript.
//
//     interface Priced { unitPrice: number }
//     class Line { unitPrice = 2; skuCode = 'a'; lineTotal() { return this.unitPrice * 3; } }
//     function send(priced: Priced) { post(JSON.stringify(priced)); }
//     const stats = { callCount: 0 };
//     const line = new Line();
//     send(line);
//     stats.callCount += line.lineTotal();
//
// 1. survey/ walks each file once. It records every site of each spelling, and hands flow/ each place where a value
//    moves. Here a `Line` is passed for a `Priced`, and a `Priced` is given to `JSON.stringify`.
// 2. flow/ lays the two types of each flow side by side. The two `unitPrice` become one family, and whatever happens to
//    a `Priced` may happen to a `Line`. A value escapes where its keys can be seen or its type is lost. So the `Priced`
//    escapes, and takes the `Line` along: `unitPrice` and `skuCode` are pinned. `lineTotal` is not, since JSON shows no
//    method of a class.
// 3. plan/ names the members that nothing pins, and knows nothing of TypeScript: `line_total` and `call_count`. It also
//    pins a spelling that is only read or only written, whose other half must be elsewhere.
// 4. recheck.ts checks the types of the renamed texts. A member that causes an error is pinned, and step 3 is repeated.
//
// One spelling gets one new name, so a use that we cannot tie to its declaration still changes with it.
import { isDeepStrictEqual } from 'node:util';
import { AlphanameError } from '@alphaname/core';
import type { MemberJob, MemberPlan, RequestedJob, RequestedPlan } from './model';
import { planRequested } from './plan/everywhere';
import { plan } from './plan/plan';
import { Programs } from './programs';
import { Recheck } from './recheck';
import { lookerFor } from './survey/close-look';
import type { Findings } from './survey/findings';
import { type LookerIn, survey } from './survey/survey';
import { isStackOverflow } from './typescript';

export type * from './model';
export { namesInTemplate } from './templates';
export { valueTypesOf } from './value-types';

interface Surveyed {
  readonly job: MemberJob;
  readonly findings: Findings;
  readonly recheck: Recheck;
}

const surveys = new WeakMap<object, Surveyed>();

export function planMembers(job: MemberJob): MemberPlan {
  return withinStack(() => {
    const { findings, recheck } = surveyOnce(job);
    let planned = plan(findings, job);
    while (recheck.pinClashes(planned, findings)) planned = plan(findings, job);
    return planned;
  });
}

function surveyOnce(job: MemberJob): Surveyed {
  const { files, series } = job;
  const known = series && surveys.get(series);
  if (known && isDeepStrictEqual(known.job.files, files)) return known;
  const programs = new Programs(files, job.world);
  const recheck = new Recheck(programs, job.progress);
  const surveyed = { job, findings: survey(programs, job, recheck), recheck };
  if (series) surveys.set(series, surveyed);
  return surveyed;
}

export function planRequestedMembers(requested: RequestedJob): RequestedPlan {
  const job = { ...requested, onlyRequested: true };
  const { byName, byPlace } = job.settings.requested;
  const wanted = [...byName.values(), ...byPlace.map(({ name }) => name)].map((name) =>
    name.replace('#', ''),
  );
  const spellings = new Set([...job.spellings, ...wanted]);
  const lookerIn: LookerIn = (program, origins) =>
    lookerFor(program, origins, job.settings, spellings, job.isForeign);
  const programs = new Programs(job.files, job.world);
  return withinStack(() => planRequested(survey(programs, job, undefined, lookerIn), job, spellings));
}

/** A file that the checker cannot finish pins its words. This is for one that cannot even be parsed. */
function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    const message =
      'The code or its types are nested too deeply for TypeScript, so members cannot be renamed.';
    throw new AlphanameError('limit', message, { cause });
  }
}
