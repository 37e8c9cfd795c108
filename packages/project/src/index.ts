// The part of the public API that needs files. The root package passes it on.
export { type RenameSourceResult, type SourceMap } from '@alphaname/text';
export type { NameMapEntry } from './name-map/entry';
export { type NameMap, type NameMapFilter, readNameMap } from './name-map/name-map';
export {
  type RenamedFile,
  renameProject,
  type RenameProjectOptions,
  type RenameProjectResult,
} from './rename-project';
export {
  renameInRepository,
  type RenameInRepositoryOptions,
  type RenameInRepositoryResult,
} from './rename-in-repository';
export { renameSource, type RenameSourceOptions } from './rename-source';
export type { ProjectOptions } from './run/project-options';
