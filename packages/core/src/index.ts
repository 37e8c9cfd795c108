export type { Diagnostic, Location, RelatedLocation, Severity } from './diagnostic';
export { AlphanameError, type ErrorDetails, type ErrorKind } from './error';
export type { NameKind } from './name-rules';
export { UndoLog } from './undo-log';
export { AlphaTable, type AlphaTableOptions } from './alpha-table';
export { DiagnosticFormatter, formatDiagnostic, type FormatOptions } from './format-diagnostic';
export type {
  NameDefinition,
  NamingConvention,
  TargetDefinition,
  TargetName,
  Targets,
} from './targets/definition';
export {
  type CreateOptions,
  type TargetOptions,
  type TranslateOptions,
  UniqueNames,
  type UniqueNamesOptions,
} from './unique-names';
