export { BackEnd, type BackEndOptions } from './back-end/back-end';
export type {
  InfixRepresentation,
  InlineRepresentation,
  NameRepresentation,
  PrefixRepresentation,
  Representation,
  SymbolKind,
} from './back-end/representation';
export { type DeclareOptions, Representations } from './back-end/representations';
export type { Declaration } from './back-end/table';
export { apply } from './back-end/template';
export {
  breakHint,
  comment,
  ensureNewline,
  errorMarker,
  fill,
  group,
  horizontal,
  identifier,
  indent,
  join,
  keyword,
  newline,
  number,
  raw,
  string,
  vertical,
  whitespace,
} from './doc/builders';
export { core, extractCore, stripCore } from './doc/core-part';
export type { Doc, SymbolRef } from './doc/model';
export { operand, operation } from './doc/precedence';
export { escapeLatex, latexCommandName, type LatexOptions, latexPreamble, renderLatex } from './render/latex';
export type { RenderOptions } from './render/layout';
export { render } from './render/text';
export type { Target } from './syntax/syntax';
