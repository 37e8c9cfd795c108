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
export { asksForSomething, checkOptions, type Settings, settingsIn } from './options/settings';
export { extensionOf, FILE_KINDS, type FileKind, fileKindOf, isScript, type Language } from './file-kinds';
export { CONVENTIONS } from './conventions/built-in';
export { JSX_RUNTIME } from './conventions/data/react';
export type { PackageContext } from './conventions/definition';
export * from './conventions/queries';
export { append } from './lists';
export { isLegalBindingName, isStandardGlobal } from './options/javascript-names';
export { type Draft, draft, type Bid } from './plan/draft';
export type * from './plan/model';
export { compareLocations, type Locate } from './plan/places';
export { explainPin, isUsersChoice, pinOf } from './plan/pins';
export { plan } from './plan/plan';
export { diagnose, reportUnmatched } from './plan/reports';
export { forEachChild, isTransparent, spellingOf, statementsOf, stringOf } from './resolve/dialect';
export * from './resolve/model';
export type * from './resolve/node';
export { isDisabledBy } from './resolve/comments/directives';
export { commentsOf, endOf, Source, startOf, valueStartOf } from './resolve/positions';
export { resolve, type ResolveOptions } from './resolve/resolve';
export { type Alias, resolveAliases } from './resolve/aliases';
export { isHostTag } from './host-tag';
