// Shared with the command and the plugins. Not public: any release may change it.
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
