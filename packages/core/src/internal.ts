// Shared with alphaname's other packages. Not public: any release may change it.
export { formatLocation } from './diagnostics/error';
export { LineIndex } from './diagnostics/line-index';
export type { NameRules, Objection, ObjectionReason, ScopingRules, Site } from './rules/name-rules';
export { type Entry, NameTable } from './names/name-table';
export { postorder, stronglyConnectedComponents } from './support/graph';
export { lazyPattern } from './support/lazy-pattern';
export { partitionPoint } from './support/partition-point';
export { didYouMean } from './diagnostics/suggest';
export { nameKinds } from './rules/name-rules';
export { compileRules, type RuleOptions, someAcronyms } from './rules/compile-rules';
export { Casing, type Word } from './rules/letter-case';
export { sanitize } from './diagnostics/sanitize';
export { builtInTarget, targetNames } from './targets/built-in';
export { words } from './targets/definition';
export { forKind, forMember, resolveTargets } from './targets/resolve';
export * as check from './support/check';
export { remembering } from './support/remembering';
