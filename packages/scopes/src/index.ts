export type {
  BindingInfo,
  NamePattern,
  PreviousRename,
  PreviousRenames,
  RenameOptions,
  ReportCode,
  ReportLevel,
} from './options/options';
export type { Rename, RenameReason } from './plan/model';
export { type Analysis, analyze, type AnalyzeOptions } from './queries/analysis';
export type { Binding, Capture, Entities, Global, Meaning, Names, Referent, Scope } from './queries/model';
export type { BindingKind } from './resolve/model';
export type { AnyNode } from './resolve/node';
