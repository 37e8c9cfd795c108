export type { Diagnostic, Location, RelatedLocation, Severity } from './diagnostic';
export { AlphanameError, type ErrorDetails, type ErrorKind } from './error';
export type { NameKind } from './name-rules';
export { UndoLog } from './undo-log';
