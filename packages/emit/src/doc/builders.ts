import type { Location, NameKind } from '@alphaname/core';
import { check, nameKinds } from '@alphaname/core/internal';
import type { BlockMode, Doc } from './model';

const aNameKind = check.oneOf(nameKinds);
const aNumeral = check.expecting('a finite number or a numeral', (value) =>
  typeof value === 'string'
    ? /^-?\.?\d[\w.'+-]*$/.test(value)
    : typeof value === 'bigint' || Number.isFinite(value),
);
const onlyWhitespace = check.expecting('white space', (value) => typeof value === 'string' && !value.trim());
export const aCount = check.expecting(
  'a whole number',
  (value) => Number.isInteger(value) && Number(value) >= 0,
);

function textual(type: 'keyword' | 'string' | 'comment' | 'raw', text: string): Doc {
  check.aString(text, `The text of ${type}()`);
  return { type, text };
}

export function keyword(word: string): Doc {
  return textual('keyword', word);
}

/** Written as it is given: a back end or `UniqueNames` makes names legal. */
export function identifier(name: string, kind: NameKind = 'variable'): Doc {
  check.aWord(name, 'An identifier');
  aNameKind(kind, "An identifier's kind");
  return { type: 'identifier', text: name, kind };
}

/** A string is taken as the target's own numeral, such as `0xff` or `1.0f`. */
export function number(value: number | bigint | string): Doc {
  aNumeral(value, 'The value of number()');
  return { type: 'number', text: Object.is(value, -0) ? '-0.0' : String(value) };
}

/** A string literal with this value, quoted for whichever target it is rendered in. */
export function string(value: string): Doc {
  return textual('string', value);
}

/** A comment, whatever the text holds. It ends its line. */
export function comment(text: string): Doc {
  return textual('comment', text);
}

/** Written as it is: no space is put around it, and its later lines are not indented. */
export function raw(text: string): Doc {
  return textual('raw', text);
}

/** White space that is kept as it is, such as the source's own. It is never trimmed or broken. */
export function whitespace(text: string): Doc {
  onlyWhitespace(text, 'The text of whitespace()');
  return raw(text);
}

/** Stands for what could not be generated. It is harmless until it is rendered, and then it throws. */
export function errorMarker(message: string, location?: Location): Doc {
  return { type: 'error', message, location };
}

export function join(separator: Doc, items: Iterable<Doc>): Doc {
  const joined: Doc[] = [];
  for (const item of items) {
    if (joined.length > 0) joined.push(separator);
    joined.push(item);
  }
  return joined;
}

/** A new line, or this many spaces: the nearest block around it decides. Outside a block it never breaks. */
export function breakHint(spaces = 1): Doc {
  aCount(spaces, 'The spaces of breakHint()');
  return { type: 'hint', spaces };
}

export const newline: Doc = '\n';

/** A new line, unless the output is at the start of one. */
export const ensureNewline: Doc = { type: 'ensure-newline' };

const block = (mode: BlockMode, content: Doc): Doc => ({ type: 'block', mode, content });

/** A block that breaks none of its hints. */
export function horizontal(...content: Doc[]): Doc {
  return block('horizontal', content);
}

/** A block that breaks all of its hints. */
export function vertical(...content: Doc[]): Doc {
  return block('vertical', content);
}

/** All or nothing: a block that breaks no hint if it fits on the line, and else every one. */
export function group(...content: Doc[]): Doc {
  return block('group', content);
}

/** A block that breaks a hint only where the next item does not fit. */
export function fill(...content: Doc[]): Doc {
  return block('fill', content);
}

/** Indents the lines that start inside it, by the renderer's step or by this many columns. */
export function indent(content: Doc, columns?: number): Doc {
  if (columns !== undefined) aCount(columns, 'The columns of indent()');
  return { type: 'indent', columns, content };
}
