// Shared with alphaname's other packages. Not public: any release may change it.
export type {
  BindingInfo,
  NamePattern,
  PreviousRename,
  PreviousRenames,
  RenameOptions,
  ReportCode,
  ReportLevel,
} from './options/options';
export { REPORT_CODES } from './options/options';
export { directivesIn, disabledPlaces, type LintDirective } from './naming/exemptions';
export {
  type LintRules,
  type NamingEntry,
  orDefaults,
  type ShadowOptions,
  type Traits,
  type ValueTypes,
} from './naming/model';
export type { MemberDeclaration } from './naming/traits';
export { candidatesFor, demandsOn, faultOf } from './policy/naming';
export {
  asksForSomething,
  checkNaming,
  checkOptions,
  type Settings,
  settingsIn,
  withLintRules,
} from './options/settings';
export { extensionOf, FILE_KINDS, type FileKind, fileKindOf, isScript, type Language } from './file-kinds';
export { CONVENTIONS } from './conventions/built-in';
export { JSX_RUNTIME } from './conventions/data/react';
export type { PackageContext } from './conventions/definition';
export * from './conventions/queries';
export { parentOf } from './conventions/syntax';
export { append } from './lists';
export { isWellKnownGlobal } from './plan/well-known-globals';
export {
  isLanguageMember,
  isPlainlyCode,
  isLegalBindingName,
  isStandardGlobal,
} from './options/javascript-names';
export { type Draft, draft, type Bid } from './plan/draft';
export type * from './plan/model';
export { compareLocations, type Locate } from './plan/places';
export { describesModule } from './resolve/model';
export { pinOf } from './plan/pins';
export { plan } from './plan/plan';
export { reportUnmatched } from './plan/reports';
export { directedNames, directedRequest, directiveWords } from './policy/directive';
export { type Cause, CAUSES, explainPin, isDoubt, isUsersChoice, ruleOn, type Ruling } from './policy/pin';
export * from './policy/reports';
export { calledBefore, objectionTo, requested, type Subject, type Wish, wishOf } from './policy/wish';
export {
  forEachChild,
  isTransparent,
  jsxNameOf,
  spellingOf,
  statementsOf,
  stringOf,
  unwrap,
} from './resolve/dialect';
export * from './resolve/model';
export type * from './resolve/node';
export * from './resolve/syntax';
export { type DocName, type DocWord, readJsDoc } from './resolve/comments/jsdoc';
export { isDisabledBy } from './resolve/comments/directives';
export { commentsOf, endOf, Source, startOf, valueStartOf } from './resolve/positions';
export { resolve, type ResolveOptions } from './resolve/resolve';
export { type Alias, resolveAliases } from './resolve/aliases';
export { isHostTag } from './host-tag';
export type { Respelling, Word } from './plan/model';
export { reachesTypes } from './policy/pin';
export { pathPattern } from './conventions/paths';
export type { Grant } from './plan/claim';
