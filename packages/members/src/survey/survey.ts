// Reads each program of a run once: where each member is written, and why it may not change.
import { Flows } from '../flow/flows';
import type { MemberJob } from '../model';
import { isInstalled, type Programs } from '../programs';
import type { OldErrors } from '../recheck';
import type { ts } from '../typescript';
import { joinUntyped, markPublic, shareToolExports } from './boundary';
import { Findings } from './findings';
import { Origins } from './origins';
import { Recorder } from './recorder';
import { pinWordsIn } from './strings';
import { Walker } from './walker';

export function survey(programs: Programs, job: MemberJob, oldErrors: OldErrors): Findings {
  const findings = new Findings();
  job.progress?.start('Reading types', job.files.length);
  for (const group of programs.groups) {
    const program = programs.create(group);
    oldErrors.add(program, group);
    const origins = new Origins(programs);
    const recorder = new Recorder(program.getTypeChecker(), origins, findings);
    const flows = new Flows(recorder);
    const walker = new Walker(flows);
    const walked: ts.SourceFile[] = [];
    // The files of other groups too: a value of this one may be serialised in one of them.
    for (const source of program.getSourceFiles()) {
      const file = origins.fileOf(source);
      if (source.isDeclarationFile) {
        if (file || (!isInstalled(source.fileName) && !program.isSourceFileDefaultLibrary(source)))
          walker.walkDeclarations(source);
      } else if (file) {
        // Flow's annotations are not TypeScript's.
        const [error] = program.getSyntacticDiagnostics(source);
        if (error)
          pinWordsIn(source.text, recorder, {
            cause: 'unreadable',
            node: source,
          });
        else walker.walk(source);
        walked.push(source);
      }
      if (file && file.tsconfig === group.tsconfig) job.progress?.advance();
    }
    walker.finish();
    shareToolExports(walked, flows, job.world);
    flows.slots.settle();
    flows.exposure.pinAll();
    joinUntyped(flows);
    markPublic(program, flows, job.world);
  }
  return findings;
}
