// The last guard: the renamed texts may have no type error that the old ones did not have.
import type { Diagnostic } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { applyEdits, type Edit } from '@alphaname/text';
import type { Progress, SourceText } from './model';
import type { Group, Programs } from './programs';
import { ts } from './typescript';

/** `edits` are all the edits of each file, by its path. */
export function newTypeErrors(
  programs: Programs,
  edits: ReadonlyMap<string, readonly Edit[]>,
  progress?: Progress,
): Diagnostic[] {
  const editsOf = ({ path }: SourceText): readonly Edit[] => edits.get(path) ?? [];
  progress?.start(
    'Checking types',
    programs.groups.reduce((sum, { files }) => sum + files.length, 0),
  );
  return programs.groups.flatMap((group) => {
    const after = errorsIn(programs, group, group.files, editsOf, progress);
    if (after.length === 0) return [];
    // Most projects have no errors, so the old texts are checked only now, and only where there is one.
    const before = new Map<string, number>();
    const suspects = [...new Set(after.map(({ file }) => file))];
    for (const { key } of errorsIn(programs, group, suspects, () => []))
      before.set(key, (before.get(key) ?? 0) + 1);
    return after.flatMap(({ key, diagnostic }) =>
      before.set(key, (before.get(key) ?? 0) - 1).get(key)! < 0 ? diagnostic : [],
    );
  });
}

interface TypeError {
  readonly file: SourceText;
  /** Its line in the old text. A rename changes an error's message, and by a "did you mean" even its code. */
  readonly key: string;
  readonly diagnostic: Diagnostic;
}

function errorsIn(
  programs: Programs,
  group: Group,
  files: readonly SourceText[],
  editsOf: (file: SourceText) => readonly Edit[],
  progress?: Progress,
): TypeError[] {
  const program = programs.create(group, (file) => applyEdits(file.text, editsOf(file)));
  return files.flatMap((file) => {
    const source = program.getSourceFile(file.path);
    const errors = source
      ? [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      : [];
    const lines = new LineIndex(file.text, file.name);
    progress?.advance();
    return errors.map(({ start = 0, code, messageText }): TypeError => {
      const location = lines.locate(offsetBefore(editsOf(file), start));
      const message = `Renaming would cause a type error here, so nothing is written. TS${code}: ${ts.flattenDiagnosticMessageText(messageText, ' ')} Pin the name with --keep.`;
      return {
        file,
        key: `${file.path}:${location.line}`,
        diagnostic: { code: 'new-type-error', severity: 'error', message, location, related: [] },
      };
    });
  });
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
