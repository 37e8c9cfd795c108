// Loading this loads TypeScript. `@alphaname/members/merge` does not.
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import type { Edit } from '@alphaname/text';
import type { MemberJob, MemberPlan } from './model';
import { plan } from './plan/plan';
import { Programs } from './programs';
import { newTypeErrors, OldErrors } from './recheck';
import { survey } from './survey/survey';

export type * from './model';
export { valueTypesOf } from './value-types';

export interface PlannedMembers extends MemberPlan {
  /** The type errors that these edits would cause. They are all the edits of each file, by its path. */
  readonly newTypeErrors: (edits: ReadonlyMap<string, readonly Edit[]>) => Diagnostic[];
}

export function planMembers(job: MemberJob): PlannedMembers {
  const programs = new Programs(job.files);
  const oldErrors = new OldErrors();
  const findings = withinStack(() => survey(programs, job, oldErrors));
  return {
    ...plan(findings, job),
    newTypeErrors: (edits) => withinStack(() => newTypeErrors(programs, oldErrors, edits, job.progress)),
  };
}

/** TypeScript's parser and checker recurse. */
function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof RangeError && cause.message.includes('call stack'))) throw cause;
    const message =
      'The code or its types are nested too deeply for TypeScript, so members cannot be renamed.';
    throw new AlphanameError('limit', message, { cause });
  }
}
