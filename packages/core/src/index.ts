export type { Diagnostic, Location, RelatedLocation, Severity } from './diagnostics/diagnostic';
export { AlphanameError, type ErrorDetails, type ErrorKind } from './diagnostics/error';
export type { NamingConvention } from './rules/letter-case';
export type { NameKind } from './rules/name-rules';
export { UndoLog } from './undo/undo-log';
export { AlphaTable, type AlphaTableOptions } from './names/alpha-table';
export { DiagnosticFormatter, formatDiagnostic, type FormatOptions } from './diagnostics/format-diagnostic';
export type { NameDefinition, TargetDefinition, TargetName, Targets } from './targets/definition';
export {
  type ChildOptions,
  type CreateOptions,
  type TargetOptions,
  type TranslateOptions,
  UniqueNames,
  type UniqueNamesOptions,
} from './names/unique-names';
