// The last guard: the renamed texts may have no type error that the old ones did not have. A member that causes one
// is pinned, and the others still change.
import type { Location } from '@alphaname/core';
import { LineIndex, remembering } from '@alphaname/core/internal';
import { applyEdits, type Edit, editsForRespellings } from '@alphaname/text';
import type { MemberPlan, Progress, SourceText } from './model';
import type { Group, Programs } from './programs';
import type { Findings, Place } from './survey/findings';
import { isStackOverflow, ts } from './typescript';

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

interface NewError extends Place {
  readonly message: string;
  /** The new text that it underlines. */
  readonly code: string;
}

/**
 * Pins the members to blame for the errors that a plan would cause, and says whether there were any to pin. A member is
 * blamed if an error names it. Failing that, and in each later round, the circle widens.
 */
export function pinClashes(
  plan: MemberPlan,
  round: number,
  { programs, oldErrors, findings, progress }: Recheck,
): boolean {
  const all = [...plan.files.values()].flatMap(({ renames }) => renames.map(({ rename }) => rename));
  // The link renames its share of these, so alone they would be half done.
  const linked = new Set(all.filter(({ reason }) => reason === 'export').map(({ from }) => from));
  const renames = new Map(all.filter(({ from }) => !linked.has(from)).map(({ from, to }) => [from, to]));
  if (renames.size === 0) return false;
  const editsOf = remembering(({ path, text }: SourceText) => {
    const { respellings } = plan.files.get(path)!;
    return editsForRespellings(
      respellings.filter(({ word }) => !linked.has(text.slice(word.start, word.end))),
      text,
    );
  });

  let hasPinned = false;
  for (const { message, code, ...place } of newErrors(programs, oldErrors, editsOf, progress)) {
    // A type may have changed its case: `Uppercase<keyof Row>`.
    const words = new Set(`${message} ${code}`.match(/#?[$\p{ID_Continue}]+/gu)?.map(folded));
    const circles = [
      () => [...renames].filter((pair) => pair.some((name) => words.has(folded(name)))).map(([from]) => from),
      () =>
        [...renames.keys()].filter((name) =>
          findings.spelling(name).sites.some(({ path }) => path === place.path),
        ),
      () => [...renames.keys()],
    ];
    let blamed: string[] = [];
    for (let at = Math.min(round >> 1, 2); blamed.length === 0; at++) blamed = circles[at]!();
    for (const { pins } of blamed.map((name) => findings.spelling(name))) {
      hasPinned ||= !pins.has('type-error');
      if (!pins.has('type-error'))
        pins.set('type-error', { cause: 'type-error', detail: message.replace(/\.$/, ''), place });
    }
  }
  return hasPinned;
}

interface Recheck {
  readonly programs: Programs;
  readonly oldErrors: OldErrors;
  readonly findings: Findings;
  readonly progress?: Progress;
}

function folded(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

function newErrors(
  programs: Programs,
  oldErrors: OldErrors,
  editsOf: (file: SourceText) => readonly Edit[],
  progress?: Progress,
): NewError[] {
  const isOld = oldErrors.excuses();
  progress?.start(
    'Checking types',
    programs.groups.reduce((sum, { files }) => sum + files.length, 0),
  );
  return programs.groups.flatMap((group) => {
    const program = programs.create(group, (file) => applyEdits(file.text, editsOf(file)));
    return group.files.flatMap((file) => {
      const lines = new LineIndex(file.text);
      const errors = errorsIn(program, file);
      progress?.advance();
      return errors.flatMap(({ file: source, start = 0, length = 0, messageText }) => {
        const place = { path: file.path, start: offsetBefore(editsOf(file), start) };
        if (isOld(file, lines.locate(place.start))) return [];
        const message = ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\s+/g, ' ');
        return { ...place, message, code: source?.text.slice(start, start + length) ?? '' };
      });
    });
  });
}

function errorsIn(program: ts.Program, { path }: SourceText): ts.Diagnostic[] {
  const source = program.getSourceFile(path);
  try {
    return source ? [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)] : [];
  } catch (error) {
    if (isStackOverflow(error)) return [];
    throw error;
  }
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
