// Shared with alphaname's other packages. Users reach `renameSource` through the root package.
export { type Analysis, analyze } from './analyze';
export { applyEdits, type Edit, sortEdits } from './edits';
export { editsFor, editsForRespellings } from './edits-for';
export { MAX_LENGTH } from './limits';
export { punctuationFor } from './quotes';
export { renameSource, type RenameSourceOptions, type RenameSourceResult } from './rename-source';
export { analyzeFor, renameAnalysis, type RenamedText, renameText, type TextOptions } from './rename-text';
export { emptyShare, type Share } from './shares';
export type { SourceMap } from './source-map';
export { sourceUrl, staleMapReport } from './source-map-terms';
export { nameEnd, nameStart } from './spans';
