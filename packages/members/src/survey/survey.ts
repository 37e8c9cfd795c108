// Reads each program of a run once: where each member is written, and why it may not change.
import { AlphanameError } from '@alphaname/core';
import { Flows } from '../flow/flows';
import type { MemberJob, SourceText } from '../model';
import { isInstalled, type Programs } from '../programs';
import type { Recheck } from '../recheck';
import { isStackOverflow, type ts } from '../typescript';
import { markPublic, shareExports, untypedImportsOf } from './boundary';
import type { Looker } from './close-look';
import { Findings } from './findings';
import { surveyNamespaces } from './namespaces';
import { Origins } from './origins';
import { Recorder } from './recorder';
import { pinWordsIn } from './strings';
import { Walker } from './walker';

export type LookerIn = (program: ts.Program, origins: Origins) => Looker;

export function survey(programs: Programs, job: MemberJob, recheck?: Recheck, lookerIn?: LookerIn): Findings {
  const findings = new Findings();
  const untyped = new Set(job.files.flatMap((file) => untypedImportsOf(file, true, job.world)));
  job.progress?.start('Reading types', job.focus?.size ?? job.files.length);
  // Where doubts are only listed, the nearest are enough.
  const mostSteps = job.focus && 20_000;
  for (const group of programs.groups) {
    const program = programs.create(group);
    recheck?.noteOldErrors(program, group);
    const origins = new Origins(programs, program, job.takesNamespaces, job.settings.isEverywhere);
    const recorder = new Recorder(program.getTypeChecker(), origins, findings, lookerIn?.(program, origins));
    const flows = new Flows(recorder);
    const walker = new Walker(flows);
    const walked: ts.SourceFile[] = [];
    // The files of other groups too: a value of this one may be serialised in one of them.
    for (const source of program.getSourceFiles()) {
      const file = origins.fileOf(source);
      if (job.focus && !(file && job.focus.has(file.path) && file.tsconfig === group.tsconfig)) continue;
      const isOwn = origins.ofFile(source) === 'own';
      if (isOwn) walked.push(source);
      if (!isOwn && source.isDeclarationFile) {
        if (file ?? !isInstalled(source.fileName)) walker.walkDeclarations(source);
      } else if (file && !(isOwn && completes(file, () => walker.walk(source)))) {
        // It may use any of its words, and do anything with what it imports or exports.
        pinWordsIn(source.text, recorder, { cause: 'unreadable', node: source });
        for (const path of [file.path, ...untypedImportsOf(file, false, job.world)]) untyped.add(path);
      }
      if (file && file.tsconfig === group.tsconfig) job.progress?.advance();
    }
    surveyNamespaces(walked, recorder);
    markPublic(program, flows, job.world);
    flows.escapes.pinAll(mostSteps);
    for (const source of walked) shareExports(source, flows, job.world, untyped);
    flows.escapes.pinAll(mostSteps);
  }
  return findings;
}

/** False if a file's code or types are nested too deeply for the checker, which recurses. */
function completes({ name }: SourceText, work: () => void): boolean {
  try {
    work();
    return true;
  } catch (cause) {
    if (isStackOverflow(cause)) return false;
    const message = `${name}: ${String(cause)}\nRun again with --debug to see where it came from.`;
    throw new AlphanameError('internal', message, { cause });
  }
}
