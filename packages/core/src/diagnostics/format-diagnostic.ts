import { excerptAt } from './code-frame';
import type { Diagnostic, Location, Severity } from './diagnostic';
import { formatLocation } from './error';
import { LineIndex } from './line-index';
import { sanitize } from './sanitize';

export interface FormatOptions {
  /** A file's text, for the code frame. `file` is undefined for a location that names none. */
  readonly source?: (file: string | undefined) => string | undefined;
  /** Use a terminal's colours. */
  readonly color?: boolean;
}

/** Parameters of the terminal's "select graphic rendition". */
const STYLES = { error: '1;31', warning: '1;33', note: '1;36', place: '1', gutter: '2' };

/** One report as text, with no line end after it. For many reports, a `DiagnosticFormatter` is faster. */
export function formatDiagnostic(diagnostic: Diagnostic, options?: FormatOptions): string {
  return new DiagnosticFormatter(options).format(diagnostic);
}

/** Formats reports, asking for each file's text and finding its lines only once. */
export class DiagnosticFormatter {
  readonly #options: FormatOptions;
  readonly #files = new Map<string | undefined, LineIndex | undefined>();

  constructor(options: FormatOptions = {}) {
    this.#options = options;
  }

  format({ severity, code, message, location, related }: Diagnostic): string {
    return [
      ...this.#section(severity, `${severity}[${sanitize(code)}]`, message, location),
      ...related.flatMap((note) =>
        this.#section('note', 'note', note.message, note.location).map((line) => `  ${line}`),
      ),
    ].join('\n');
  }

  #section(severity: Severity, label: string, message: string, location: Location | undefined): string[] {
    const place = location ? `${this.#paint('place', sanitize(formatLocation(location)))}: ` : '';
    // A message's later lines are indented, so that none can pass for a report of its own.
    const [first, ...rest] = message.split('\n').map(sanitize);
    return [
      `${place}${this.#paint(severity, label)}: ${first}`,
      ...rest.map((line) => `  ${line}`),
      ...(location ? this.#frame(severity, location) : []),
    ];
  }

  #frame(severity: Severity, location: Location): string[] {
    const lines = this.#linesOf(location.file);
    const excerpt = lines && excerptAt(lines, location);
    if (!excerpt) return [];
    const number = String(location.line);
    const carets = this.#paint(severity, '^'.repeat(excerpt.width));
    return [
      `  ${this.#paint('gutter', `${number} |`)} ${excerpt.text}`,
      `  ${this.#paint('gutter', `${' '.repeat(number.length)} |`)} ${' '.repeat(excerpt.indent)}${carets}`,
    ];
  }

  #linesOf(file: string | undefined): LineIndex | undefined {
    if (!this.#files.has(file)) {
      const text = this.#options.source?.(file);
      this.#files.set(file, text === undefined ? undefined : new LineIndex(text));
    }
    return this.#files.get(file);
  }

  #paint(style: keyof typeof STYLES, text: string): string {
    return this.#options.color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }
}
