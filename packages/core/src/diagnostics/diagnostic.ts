/** A place in a source text. Lines and columns count from 1, columns in UTF-16 code units, as editors do. */
export interface Location {
  readonly file?: string;
  readonly line: number;
  readonly column: number;
}

/** A second place that explains a report, such as where a name is taken. */
export interface RelatedLocation {
  readonly message: string;
  readonly location: Location;
}

export type Severity = 'error' | 'warning' | 'note';

export interface Diagnostic {
  /** Stable across releases; the message is not. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** Absent when the problem has no place in a source text, as with a bad option. */
  readonly location?: Location;
  readonly related: readonly RelatedLocation[];
  /** In the report of a pinned name, a word for what pins it, such as `eval`. Releases may add and split words. */
  readonly cause?: string;
  /** The name that the report is about. */
  readonly name?: string;
  /** The name stays although a target refuses it. Without this, it is at most a matter of style. */
  readonly illegal?: true;
}
