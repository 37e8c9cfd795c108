// The last guard: the renamed texts may have no type error that the old ones did not have.
import type { Diagnostic, Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { applyEdits, type Edit } from '@alphaname/text';
import type { Progress, SourceText } from './model';
import type { Group, Programs } from './programs';
import { ts } from './typescript';

/**
 * How many errors each line had. A rename changes an error's message, and by a "did you mean" even its code.
 * They come from the program that finds the members, which needs the same types, and so gets them almost for free.
 */
export class OldErrors {
  readonly #counts = new Map<string, number>();

  add(program: ts.Program, { files }: Group): void {
    for (const file of files) {
      const lines = new LineIndex(file.text);
      for (const { start = 0 } of errorsIn(program, file)) {
        const key = keyOf(file, lines.locate(start));
        this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
      }
    }
  }

  /** Each old error excuses one new one. */
  excuses(): (file: SourceText, location: Location) => boolean {
    const left = new Map(this.#counts);
    return (file, location) => {
      const key = keyOf(file, location);
      return left.set(key, (left.get(key) ?? 0) - 1).get(key)! >= 0;
    };
  }
}

/** `edits` are all the edits of each file, by its path. */
export function newTypeErrors(
  programs: Programs,
  oldErrors: OldErrors,
  edits: ReadonlyMap<string, readonly Edit[]>,
  progress?: Progress,
): Diagnostic[] {
  const editsOf = ({ path }: SourceText): readonly Edit[] => edits.get(path) ?? [];
  const isOld = oldErrors.excuses();
  progress?.start(
    'Checking types',
    programs.groups.reduce((sum, { files }) => sum + files.length, 0),
  );
  return programs.groups.flatMap((group) => {
    const program = programs.create(group, (file) => applyEdits(file.text, editsOf(file)));
    return group.files.flatMap((file) => {
      const lines = new LineIndex(file.text, file.name);
      const errors = errorsIn(program, file);
      progress?.advance();
      return errors.flatMap(({ start = 0, code, messageText }): Diagnostic | [] => {
        const location = lines.locate(offsetBefore(editsOf(file), start));
        if (isOld(file, location)) return [];
        const message = `Renaming would cause a type error here, so nothing is written. TS${code}: ${ts.flattenDiagnosticMessageText(messageText, ' ')} Pin the name with --keep.`;
        return { code: 'new-type-error', severity: 'error', message, location, related: [] };
      });
    });
  });
}

function errorsIn(program: ts.Program, { path }: SourceText): ts.Diagnostic[] {
  const source = program.getSourceFile(path);
  return source
    ? [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    : [];
}

function keyOf({ path }: SourceText, { line }: Location): string {
  return `${path}:${line}`;
}

function offsetBefore(edits: readonly Edit[], offset: number): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length) return start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}
