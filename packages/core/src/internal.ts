// Shared with alphaname's other packages. Not public: any release may change it.
export { formatLocation } from './error';
export { LineIndex } from './line-index';
export type { NameRules, Objection, ObjectionReason, ScopingRules } from './name-rules';
export { type Holder, NameTable, type Request } from './name-table';
export { partitionPoint } from './partition-point';
export { didYouMean } from './suggest';
export { nameKinds } from './name-rules';
export { compileRules, type RuleOptions } from './rules/compile-rules';
export { sanitize } from './sanitize';
export { keepSpecimensOf, specimen } from './specimens';
export { builtInTarget, targetNames } from './targets/built-in';
export { words } from './targets/definition';
export { forKind, resolveTargets } from './targets/resolve';
export * as check from './check';
