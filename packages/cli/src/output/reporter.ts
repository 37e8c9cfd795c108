// All that the command says, and the exit status that follows from it.
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import type { Diagnostic } from '@alphaname/core';
import { sanitize } from '@alphaname/core/internal';
import { decode, type Examined, type Input, type Listener, readBytes } from '@alphaname/project/internal';
import type { Rename } from '@alphaname/scopes/internal';
import { version } from '../version';
import { Breakdown } from './breakdown';
import { Channel } from './channel';
import { count } from './count';
import { describeFailure } from './failure';
import { toJson } from './json';
import { Progress } from './progress';
import { Review } from './review';
import { toSarif } from './sarif';
import { TextList } from './text';

export interface ReporterOptions {
  readonly format?: 'text' | 'json' | 'sarif';
  readonly check?: boolean;
  readonly listDifferent?: boolean;
  /** The run writes the files, so that a difference is no failure. */
  readonly writes?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  readonly maxWarnings?: number;
  readonly color?: boolean;
  readonly debug?: boolean;
}

export interface Totals {
  readonly files?: number;
  readonly changedFiles?: number;
  readonly renames?: number;
  readonly isHeldBack?: boolean;
}

export class Reporter implements Listener {
  readonly stdout: Channel;
  readonly #stderr: Channel;
  readonly progress: Progress;
  /** Whether standard output is a list of the renames, and so is not free for a diff or for code. */
  readonly listsRenames: boolean;
  writing?: () => void;

  /** A format for machines is one document, so its parts wait for the end. */
  readonly #document: { renames: Rename[]; diagnostics: Diagnostic[] } | undefined;
  readonly #failures: TextList;
  readonly #remarks: TextList;
  /** What was found in the code. Under `--check` that is the result, and goes to standard output. */
  readonly #findings: TextList;
  readonly #differentFiles: string[] = [];
  readonly #breakdown = new Breakdown();
  readonly #counts = { error: 0, warning: 0, note: 0 };
  readonly #conclusions: string[] = [];
  readonly #interrupter = new AbortController();
  #review: Review | undefined;
  #status = 0;
  #bytesOf: (file: string) => Buffer | undefined = () => undefined;

  constructor(private readonly options: ReporterOptions) {
    const { format = 'text', check = false, verbose = false, color } = options;
    const clearProgress = (): void => this.progress.clear();
    this.stdout = new Channel('stdout', color, clearProgress);
    this.#stderr = new Channel('stderr', color, clearProgress);
    this.progress = new Progress(new Channel('stderr'));
    this.#document = format === 'text' ? undefined : { renames: [], diagnostics: [] };
    this.listsRenames = format !== 'text' || check;

    const source = (file: string | undefined): string | undefined => this.#textOf(file);
    this.#failures = new TextList(this.#stderr, source, true);
    this.#remarks = new TextList(this.#stderr, source, verbose);
    // Scripts read the list in a pipe.
    this.#findings = check
      ? new TextList(this.stdout, source, verbose || !this.stdout.isTerminal)
      : this.#remarks;
  }

  get status(): number {
    return this.#status;
  }

  /** For code frames. A file is read again if it has a report, so that no text need be kept. */
  readSourcesFrom(cwd: string, stdin: Input | undefined, originals?: ReadonlyMap<string, Buffer>): void {
    this.#bytesOf = (file) =>
      (file === stdin?.name && stdin.bytes) ||
      (originals?.get(resolve(cwd, file)) ?? readBytes(resolve(cwd, file), file));
  }

  /** Is aborted by a signal that comes once `writing` has been called. */
  get interruption(): AbortSignal {
    return this.#interrupter.signal;
  }

  interrupt(): void {
    this.#interrupter.abort();
  }

  /** For a step that takes long enough to be worth a line in a log. */
  showProgress(line: string): void {
    if (!this.options.quiet) this.tell(line);
  }

  /** A line that goes with the summary. */
  conclude(line: string): void {
    this.#conclusions.push(line);
  }

  /** Ends the output with what a person should look at, in place of the counts. */
  listForReview(): void {
    this.#review = new Review((file) => this.#textOf(file), this.options.verbose ?? false);
  }

  print(data: string | Uint8Array): void {
    this.stdout.write(data);
  }

  /** A line for people, which stays out of the result. */
  tell(line: string): void {
    this.#stderr.write(`${sanitize(line)}\n`);
  }

  examined({ name }: Input, { renames, reasons, diagnostics, isChanged, output }: Examined): void {
    this.#breakdown.addRenames(reasons);
    this.#listRenames(renames);
    this.report(diagnostics);
    if (this.options.listDifferent && isChanged && !diagnostics.some(isError))
      this.#differentFiles.push(name);
    if (output) this.print(output);
  }

  #listRenames(renames: readonly Rename[]): void {
    if (renames.length === 0 || !this.listsRenames) return;
    if (this.options.check) this.raiseStatus(1);
    if (!this.#document) return this.#findings.addRenames(renames);
    for (const rename of renames) this.#document.renames.push(rename);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    if (diagnostics.some(isError)) this.raiseStatus(this.options.check ? 1 : 2);
    const recorded = this.#record(diagnostics);
    if (this.#document || recorded.length === 0) return;
    const shown = recorded.filter((diagnostic) => !this.#review?.take(diagnostic));
    this.#remarks.addReports(shown.filter(({ severity }) => severity === 'note'));
    this.#findings.addReports(shown.filter(({ severity }) => severity !== 'note'));
  }

  /** What could not be done. People are told of it even when the report goes to a machine. */
  fail(error: unknown, file?: string): void {
    this.raiseStatus(2);
    this.#failures.addReports(this.#record([describeFailure(error, file)]));
    if (this.options.debug) for (const line of inspect(error).split('\n')) this.tell(line);
  }

  /** Ends a run that cannot go on. */
  abort(error: unknown): void {
    this.#flush();
    this.fail(error);
    this.#printDocument({});
  }

  finish(summary: string, totals: Totals): void {
    const { quiet, listDifferent, maxWarnings = Infinity } = this.options;
    const { error: errors, warning: warnings } = this.#counts;
    this.#flush();
    this.#printDocument(totals);
    // These two flags ask for the result alone, unless something is wrong.
    if (!(quiet || listDifferent) || this.#status > 0) {
      const problems = [
        errors > 0 && count(errors, 'error'),
        warnings > 0 && !quiet && count(warnings, 'warning'),
      ]
        .filter(Boolean)
        .join(', ');
      if (!quiet) for (const line of (this.#review ?? this.#breakdown).lines()) this.tell(line);
      this.tell(`${summary}${problems && ` (${problems})`}.`);
      for (const line of this.#conclusions) this.tell(line);
    }
    if (!totals.isHeldBack) this.#listDifferentFiles();
    if (warnings > maxWarnings) {
      this.tell(`Found too many warnings: ${warnings}, and --max-warnings allows ${maxWarnings}.`);
      this.raiseStatus(1);
    }
  }

  #listDifferentFiles(): void {
    const names = this.stdout.isTerminal ? this.#differentFiles.map(sanitize) : this.#differentFiles;
    this.print(names.map((name) => `${name}\n`).join(''));
    if (names.length > 0 && !this.options.writes) this.raiseStatus(1);
  }

  #flush(): void {
    this.progress.clear();
    this.#findings.flush();
    this.#remarks.flush();
  }

  #printDocument({ files = 0, changedFiles = 0, renames = 0 }: Totals): void {
    if (!this.#document) return;
    const { error: errors, warning } = this.#counts;
    const warnings = this.options.quiet ? 0 : warning;
    const document =
      this.options.format === 'sarif'
        ? toSarif({ ...this.#document, version: version(), succeeded: this.#status < 2 })
        : { version: 1, summary: { files, changedFiles, renames, errors, warnings }, ...this.#document };
    this.print(toJson(document));
  }

  /** Counts reports, and gives back those that are to be shown. */
  #record(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
    for (const diagnostic of diagnostics) {
      this.#counts[diagnostic.severity]++;
      this.#breakdown.addReport(diagnostic);
    }
    const shown = this.options.quiet ? diagnostics.filter(isError) : diagnostics;
    for (const diagnostic of shown) this.#document?.diagnostics.push(diagnostic);
    return shown;
  }

  #textOf(file: string | undefined): string | undefined {
    try {
      const bytes = file === undefined ? undefined : this.#bytesOf(file);
      return bytes && decode(bytes)?.text;
    } catch {
      // The report stands without its code frame.
      return undefined;
    }
  }

  raiseStatus(status: number): void {
    this.#status = Math.max(this.#status, status);
  }
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}
