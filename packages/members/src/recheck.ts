// The last guard: the renamed texts may have no type error that the old ones did not have. A member that causes one
// is pinned, and the others still change.
import { LineIndex, remembering } from '@alphaname/core/internal';
import { applyEdits, type Edit, editsForRespellings } from '@alphaname/text';
import type { MemberPlan, Progress, SourceText } from './model';
import type { Group, Programs } from './programs';
import type { Findings, Place } from './survey/findings';
import { isStackOverflow, ts } from './typescript';

interface NewError extends Place {
  readonly message: string;
  /** The new text that it underlines. */
  readonly code: string;
}

export class Recheck {
  /** How many errors each line had. A rename changes an error's message, and by a "did you mean" even its code. */
  readonly #oldErrors = new Map<string, number>();
  /** The groups that have not passed yet, each with the files of the run that its program has. */
  readonly #pending = new Map<Group, SourceText[]>();
  #round = 0;

  constructor(
    private readonly programs: Programs,
    private readonly progress?: Progress,
  ) {}

  /** The program that finds the members needs the same types, and so gives the old errors almost for free. */
  noteOldErrors(program: ts.Program, group: Group): void {
    this.#pending.set(
      group,
      program.getSourceFiles().flatMap(({ fileName }) => this.programs.fileAt(fileName) ?? []),
    );
    for (const file of group.files) {
      const lines = new LineIndex(file.text);
      for (const { start = 0 } of errorsIn(program, file)) {
        const key = `${file.path}:${lines.locate(start).line}`;
        this.#oldErrors.set(key, (this.#oldErrors.get(key) ?? 0) + 1);
      }
    }
  }

  /**
   * Pins the members to blame for the errors that a plan would cause, and says whether there were any to pin. Those
   * that an error names are blamed. Failing that, and in later rounds, those in its file are, and at last all.
   */
  pinClashes(plan: MemberPlan, findings: Findings): boolean {
    const all = [...plan.files.values()].flatMap(({ renames }) => renames.map(({ rename }) => rename));
    // The link renames its share of these, so alone they would be half done.
    const linked = new Set(all.filter(({ reason }) => reason === 'export').map(({ from }) => from));
    const renames = [
      ...new Map(all.filter(({ from }) => !linked.has(from)).map(({ from, to }) => [from, to])),
    ];
    const editsOf = remembering(({ path, text }: SourceText) => {
      const { respellings } = plan.files.get(path)!;
      const isOurs = ({ start, end }: { start: number; end: number }): boolean =>
        !linked.has(text.slice(start, end));
      return editsForRespellings(
        respellings.filter(({ word }) => isOurs(word)),
        text,
      );
    });

    const widening = this.#round++ >> 1;
    let hasPinned = false;
    for (const { message, code, ...place } of renames.length > 0 ? this.#newErrors(editsOf) : []) {
      // A type may have changed its case: `Uppercase<keyof Row>`.
      const words = new Set(`${message} ${code}`.match(/#?[$\p{ID_Continue}]+/gu)?.map(folded));
      const suspicions = [
        (pair: [string, string]) => pair.some((name) => words.has(folded(name))),
        ([from]: [string, string]) => findings.spelling(from).sites.some(({ path }) => path === place.path),
      ];
      const isBlamed = suspicions.slice(widening).find((suspects) => renames.some(suspects));
      for (const [from] of isBlamed ? renames.filter(isBlamed) : renames) {
        const { pins } = findings.spelling(from);
        if (pins.has('type-error')) continue;
        pins.set('type-error', { cause: 'type-error', detail: message.replace(/\.$/, ''), place });
        hasPinned = true;
      }
    }
    return hasPinned;
  }

  #newErrors(editsOf: (file: SourceText) => readonly Edit[]): NewError[] {
    // Each old error excuses one new one.
    const excuses = new Map(this.#oldErrors);
    const groups = [...this.#pending].flatMap(([group, files]) =>
      files.some((file) => editsOf(file).length > 0) ? group : [],
    );
    this.progress?.start(
      'Checking types',
      groups.reduce((sum, { files }) => sum + files.length, 0),
    );
    return groups.flatMap((group) => {
      const program = this.programs.create(group, (file) => applyEdits(file.text, editsOf(file)));
      const errors = group.files.flatMap((file) => {
        const lines = new LineIndex(file.text);
        this.progress?.advance();
        return errorsIn(program, file).flatMap(({ file: source, start = 0, length = 0, messageText }) => {
          const place = { path: file.path, start: offsetBefore(editsOf(file), start) };
          const key = `${file.path}:${lines.locate(place.start).line}`;
          if (excuses.set(key, (excuses.get(key) ?? 0) - 1).get(key)! >= 0) return [];
          const message = ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\s+/g, ' ');
          return { ...place, message, code: source?.text.slice(start, start + length) ?? '' };
        });
      });
      // The next plan only renames less.
      if (errors.length === 0) this.#pending.delete(group);
      return errors;
    });
  }
}

function folded(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

function errorsIn(program: ts.Program, { path }: SourceText): ts.Diagnostic[] {
  const source = program.getSourceFile(path);
  try {
    return source
      ? [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      : [];
  } catch (error) {
    if (isStackOverflow(error)) return [];
    throw error;
  }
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
