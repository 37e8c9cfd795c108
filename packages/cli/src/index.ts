export {
  AlphanameError,
  type Diagnostic,
  type ErrorKind,
  type Location,
  type RelatedLocation,
  type Severity,
  type TargetDefinition,
  type TargetName,
} from '@alphaname/core';
export type {
  BindingInfo,
  BindingKind,
  NamePattern,
  NamingEntry,
  PreviousRename,
  Rename,
  RenameOptions,
  RenameReason,
  ReportCode,
  ReportLevel,
} from '@alphaname/scopes/internal';
export {
  type NameMap,
  type NameMapEntry,
  type NameMapFilter,
  readNameMap,
  type RenamedFile,
  renameProject,
  type RenameProjectOptions,
  type RenameProjectResult,
  renameSource,
  type RenameSourceOptions,
  type RenameSourceResult,
  type SourceMap,
} from '@alphaname/project';
export { type Config, defineConfig } from './define-config';
