// The one writer of the places where two names stand together: `{ key: local }`, `import { outer as local }` and
// `export { local as outer }`. Either name may change, or both, so a shorthand may have to be written out, and what is
// written out may become a shorthand.
import type { Respelling, Word } from '@alphaname/scopes/internal';
import { type Edit, insertion, removal } from './edits';

export interface Pair {
  readonly syntax: NonNullable<Respelling['local']>['syntax'];
  /** The name that others see. In a shorthand it is the same word as `local`. */
  readonly outer: Word;
  readonly local: Word;
  outerTo?: string;
  localEdit?: Edit;
}

/** A comment between the two must not be lost. */
const BARE_JOINER = /^\s*(as|:)\s*$/;

export function writePair({ syntax, outer, local, outerTo, localEdit }: Pair, text: string): Edit[] {
  const edits = localEdit ? [localEdit] : [];
  const outerText = outerTo ?? text.slice(outer.start, outer.end);
  const isSame = outerText === (localEdit?.text ?? text.slice(local.start, local.end));
  if (outer.start === local.start) {
    if (isSame) return edits;
    if (syntax === 'export') return [...edits, insertion(local.end, ` as ${outerText}`)];
    return [insertion(local.start, outerText + (syntax === 'import' ? ' as ' : ': ')), ...edits];
  }
  const [left, right] = syntax === 'export' ? [local, outer] : [outer, local];
  if (isSame && BARE_JOINER.test(text.slice(left.end, right.start)))
    return [...edits, syntax === 'export' ? removal(left.end, right.end) : removal(left.start, right.start)];
  return outerTo === undefined ? edits : [...edits, replacement(outer, outerTo)];
}

export function replacement({ start, end, name }: Word, text: string): Edit {
  return { start, end, text, name };
}
