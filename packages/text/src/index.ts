// Shared with alphaname's other packages. Users reach `renameSource` through the root package.
export { type Analysis, analyze } from './analyze';
export { applyEdits, type Edit, sortEdits } from './edits';
export { editsFor } from './edits-for';
export { MAX_LENGTH } from './limits';
export { renameSource, type RenameSourceOptions, type RenameSourceResult } from './rename-source';
export {
  analyzeFor,
  type Decision,
  renameAnalysis,
  type RenamedText,
  renameText,
  type TextOptions,
} from './rename-text';
export type { SourceMap } from './source-map';
export { sourceUrl, staleMapReport } from './source-map-terms';
export { nameEnd, nameStart } from './spans';
