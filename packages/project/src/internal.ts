// Shared with the command and the plugins. Not public: any release may change it.
import type * as Renaming from './rename/rename';

export { decode } from './files/encoding';
export { attempt, errorCode, fileError } from './files/file-error';
export { baseFolder } from './files/find';
export { ancestors, commonFolder, realPath, relativePosix } from './files/paths';
export { readBytes, readJsonc } from './files/read';
export { Surroundings } from './files/surroundings';
export { readTarget } from './files/targets';
export { locatePrevious } from './name-map/previous';
export { Repository } from './repository/repository';
export { undo } from './name-map/undo';
export type * from './run/model';
export { checkRunOptions, locateOptions, nameOf, requestsOf, type RunOptions } from './run/options';
export { optionsAt, overlay } from './run/overrides';
export type { ProjectOptions } from './run/project-options';
export { run } from './run/run';
export { applyChange } from './change/apply';
export { type Change, countFiles, NO_MOVES } from './change/change';
export { revertChange } from './change/revert';
export { MapFile } from './name-map/map-file';

/** Loaded late, because the other commands never need it. */
export const renameEverywhere: typeof Renaming.renameEverywhere = (...args) =>
  (require('./rename/rename') as typeof Renaming).renameEverywhere(...args);
