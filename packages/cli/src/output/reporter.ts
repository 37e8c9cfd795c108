// All that the command says, and the exit status that follows from it.
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { type Diagnostic, DiagnosticFormatter } from '@alphaname/core';
import { formatLocation, sanitize } from '@alphaname/core/internal';
import { decode, type Examined, type Input, type Listener, readBytes } from '@alphaname/project/internal';
import type { Rename } from '@alphaname/scopes/internal';
import { version } from '../version';
import { Channel } from './channel';
import { describeFailure } from './failure';
import { toJson } from './json';
import { Progress } from './progress';
import { toSarif } from './sarif';

export interface ReporterOptions {
  readonly format?: 'text' | 'json' | 'sarif';
  readonly check?: boolean;
  readonly debug?: boolean;
}

export interface Totals {
  readonly files?: number;
  readonly changedFiles?: number;
  readonly renames?: number;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export class Reporter implements Listener {
  readonly stdout = new Channel('stdout');
  readonly #stderr = new Channel('stderr');
  readonly progress = new Progress(this.#stderr);
  /** Whether standard output is a list of findings, and so is not free for a diff or for code. */
  readonly listsRenames: boolean;

  /** A format for machines is one document, so its parts wait for the end. */
  readonly #document: { renames: Rename[]; diagnostics: Diagnostic[] } | undefined;
  readonly #counts = { error: 0, warning: 0, note: 0 };
  #status = 0;
  #bytesOf: (file: string) => Buffer | undefined = () => undefined;

  constructor(private readonly options: ReporterOptions) {
    const isText = (options.format ?? 'text') === 'text';
    this.#document = isText ? undefined : { renames: [], diagnostics: [] };
    this.listsRenames = !isText || Boolean(options.check);
  }

  get status(): number {
    return this.#status;
  }

  /** For code frames. A file is read again if it has a report, so that no text need be kept. */
  readSourcesFrom(cwd: string, stdin: Input | undefined): void {
    this.#bytesOf = (file) => (file === stdin?.name && stdin.bytes) || readBytes(resolve(cwd, file), file);
  }

  print(data: string | Uint8Array): void {
    this.#write(this.stdout, data);
  }

  examined(_input: Input, { renames, diagnostics, output }: Examined): void {
    this.#listRenames(renames);
    this.report(diagnostics);
    if (output) this.print(output);
  }

  #listRenames(renames: readonly Rename[]): void {
    if (renames.length === 0 || !this.listsRenames) return;
    if (this.options.check) this.#raiseStatus(1);
    if (!this.#document) return this.print(renames.map((rename) => this.#describe(rename)).join(''));
    for (const rename of renames) this.#document.renames.push(rename);
  }

  /** What was found in the code. Under `--check` that is the result, and goes to standard output. */
  report(diagnostics: readonly Diagnostic[]): void {
    const { check } = this.options;
    if (diagnostics.some(({ severity }) => severity === 'error')) this.#raiseStatus(check ? 1 : 2);
    const notes = diagnostics.filter(({ severity }) => severity === 'note');
    const findings = diagnostics.filter(({ severity }) => severity !== 'note');
    this.#add(notes, this.#stderr);
    this.#add(findings, check ? this.stdout : this.#stderr);
  }

  /** What could not be done. */
  fail(error: unknown, file?: string): void {
    const diagnostic = describeFailure(error, file);
    this.#raiseStatus(2);
    this.#add([diagnostic], this.#stderr);
    // People are told of a failure even when the report goes to a machine.
    if (this.#document) this.#show([diagnostic], this.#stderr);
    if (this.options.debug)
      this.#write(this.#stderr, `${inspect(error).split('\n').map(sanitize).join('\n')}\n`);
  }

  /** Ends a run that cannot go on. */
  abort(error: unknown): void {
    this.fail(error);
    this.#printDocument({});
  }

  finish(summary: string, totals: Totals): void {
    this.#printDocument(totals);
    const problems = (['error', 'warning'] as const)
      .filter((severity) => this.#counts[severity] > 0)
      .map((severity) => count(this.#counts[severity], severity));
    this.#write(
      this.#stderr,
      `${sanitize(summary)}${problems.length > 0 ? ` (${problems.join(', ')})` : ''}.\n`,
    );
  }

  #printDocument({ files = 0, changedFiles = 0, renames = 0 }: Totals): void {
    if (!this.#document) return;
    const { error: errors, warning: warnings } = this.#counts;
    const document =
      this.options.format === 'sarif'
        ? toSarif({ ...this.#document, version: version(), succeeded: this.#status < 2 })
        : { version: 1, summary: { files, changedFiles, renames, errors, warnings }, ...this.#document };
    this.print(toJson(document));
  }

  #add(diagnostics: readonly Diagnostic[], channel: Channel): void {
    for (const diagnostic of diagnostics) {
      this.#counts[diagnostic.severity]++;
      this.#document?.diagnostics.push(diagnostic);
    }
    if (!this.#document) this.#show(diagnostics, channel);
  }

  #show(diagnostics: readonly Diagnostic[], channel: Channel): void {
    const formatter = new DiagnosticFormatter({ color: channel.color, source: (file) => this.#textOf(file) });
    this.#write(channel, diagnostics.map((diagnostic) => `${formatter.format(diagnostic)}\n`).join(''));
  }

  #describe({ from, to, reason, target, message, location }: Rename): string {
    const place = sanitize(formatLocation(location));
    const who = target && !message.includes(target) ? ` (${target})` : '';
    const text = sanitize(`rename[${reason}]: ${from} -> ${to}: ${message}${who}`);
    return this.stdout.color ? `\x1b[1m${place}\x1b[0m: ${text}\n` : `${place}: ${text}\n`;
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

  #write(channel: Channel, data: string | Uint8Array): void {
    if (data.length > 0 && channel.isTerminal) this.progress.clear();
    channel.write(data);
  }

  #raiseStatus(status: number): void {
    this.#status = Math.max(this.#status, status);
  }
}
