import type { NameKind } from '@alphaname/core';
import type { Syntax } from '../syntax/syntax';

/** A piece of output with no line end in it. */
export interface Token {
  readonly role: NameKind | 'keyword' | 'number' | 'string' | 'comment' | 'symbol' | 'raw';
  readonly text: string;
}

/** A token, and the white space that the layout put before it. */
export interface PlacedToken extends Token {
  newlines: number;
  spaces: number;
}

const ENDS_AS_WORD = /[\p{ID_Continue}$"']$/u;
const STARTS_AS_WORD = /^[\p{ID_Continue}$"']/u;
const TWO_OPERATORS = /^[-!#%&*+./:<=>?@\\^|~]{2}$/;

/** Whether a lexer could read two tokens as something else if they touched: `return x`, `- -`, `1 .`, `r "a"`. */
export function wouldRunTogether(left: Token, right: Token, { digraphs }: Syntax): boolean {
  const seam = left.text.at(-1)! + right.text[0]!;
  if (/\s/.test(seam)) return false;
  if (right.role === 'comment') return true;
  if (left.role === 'raw' || right.role === 'raw') return false;
  return (
    (ENDS_AS_WORD.test(left.text.slice(-2)) && STARTS_AS_WORD.test(right.text)) ||
    TWO_OPERATORS.test(seam) ||
    (left.role === 'number' && (seam[1] === '.' || (seam[0] === '.' && STARTS_AS_WORD.test(right.text)))) ||
    (digraphs?.includes(seam) ?? false)
  );
}
