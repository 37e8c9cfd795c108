import { AlphanameError, type Location, type NameKind } from '@alphaname/core';
import type { Binding, Global } from '@alphaname/scopes';

/** Output that is not yet laid out. A plain string is punctuation or an operator; an array is a sequence. */
export type Doc = string | readonly Doc[] | DocNode;

/** Something that has a name: a binding, or a global, which may be given as its path. */
export type SymbolRef = Binding | Global | string;

export type BlockMode = 'horizontal' | 'vertical' | 'group' | 'fill';

/** Made by the builders. Its fields are not public. */
export type DocNode =
  | { readonly type: 'identifier'; readonly text: string; readonly kind: NameKind }
  | { readonly type: 'keyword' | 'number' | 'string' | 'comment' | 'raw'; readonly text: string }
  | { readonly type: 'error'; readonly message: string; readonly location: Location | undefined }
  | { readonly type: 'hint'; readonly spaces: number }
  | { readonly type: 'ensure-newline' }
  | { readonly type: 'block'; readonly mode: BlockMode; readonly content: Doc }
  | { readonly type: 'indent'; readonly columns: number | undefined; readonly content: Doc }
  | { readonly type: 'core'; readonly content: Doc }
  | { readonly type: 'operation'; readonly precedence: number; readonly content: Doc }
  // These two stand only in inline templates, until a back end fills them in. `least` is that of `operand`.
  | { readonly type: 'hole'; readonly index: number; readonly least?: number }
  | {
      readonly type: 'apply';
      readonly symbol: SymbolRef;
      readonly args: readonly Doc[];
      readonly least?: number;
    };

export function isSequence(doc: Doc): doc is readonly Doc[] {
  return Array.isArray(doc);
}

export function isNode(doc: Doc): doc is DocNode {
  return typeof doc !== 'string' && !isSequence(doc);
}

export function childrenOf(doc: Doc): readonly Doc[] {
  if (typeof doc === 'string') return [];
  if (isSequence(doc)) return doc;
  if (typeof (doc as Partial<DocNode> | undefined)?.type !== 'string') {
    throw new AlphanameError(
      'options',
      `A document is made of strings, arrays and builders, not ${typeof doc}.`,
    );
  }
  if (doc.type === 'apply') return doc.args;
  return 'content' in doc ? [doc.content] : [];
}
