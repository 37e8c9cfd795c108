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
  Rename,
  RenameOptions,
  RenameReason,
  ReportCode,
  ReportLevel,
} from '@alphaname/scopes/internal';
export { renameSource, type RenameSourceOptions, type RenameSourceResult } from './text/rename-source';
export type { NameMapEntry } from './name-map/entry';
export { type NameMap, type NameMapFilter, readNameMap } from './name-map/name-map';
export type { SourceMap } from './text/source-map';
export {
  type RenamedFile,
  renameProject,
  type RenameProjectOptions,
  type RenameProjectResult,
} from './project/rename-project';
