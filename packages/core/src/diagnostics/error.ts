import type { Diagnostic, Location, RelatedLocation } from './diagnostic';

export type ErrorKind =
  | 'syntax'
  | 'options'
  | 'rename-conflict'
  | 'unresolved-module'
  | 'cycle'
  | 'limit'
  | 'unsupported'
  | 'file'
  | 'internal';

export interface ErrorDetails {
  /** Defaults to the error's kind. */
  readonly code?: string;
  readonly location?: Location;
  readonly related?: readonly RelatedLocation[];
  readonly cause?: unknown;
}

/** The one error that alphaname throws. */
export class AlphanameError extends Error {
  override readonly name = 'AlphanameError';
  readonly kind: ErrorKind;
  /** The error as a report. Its message leaves out the place, which the error's own message starts with. */
  readonly diagnostic: Diagnostic;

  constructor(kind: ErrorKind, message: string, details: ErrorDetails = {}) {
    const { code = kind, location, related = [], cause } = details;
    super(location ? `${formatLocation(location)}: ${message}` : message, cause ? { cause } : undefined);
    this.kind = kind;
    this.diagnostic = { code, severity: 'error', message, ...(location && { location }), related };
  }

  get location(): Location | undefined {
    return this.diagnostic.location;
  }
}

export function formatLocation({ file, line, column }: Location): string {
  return `${file ?? '<input>'}:${line}:${column}`;
}
