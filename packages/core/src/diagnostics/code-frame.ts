import type { Location } from './diagnostic';
import { isAscii } from '../rules/alphabet';
import { lazyPattern } from '../support/lazy-pattern';
import type { LineIndex } from './line-index';
import { sanitize } from './sanitize';

/** The part of a line that is shown, and the cells to underline in it. */
export interface Excerpt {
  readonly text: string;
  readonly indent: number;
  readonly width: number;
}

/** How much of a line is shown, in code units, and how much of that may come before the place. */
const WINDOW = 120;
const MAX_BEFORE = 80;

const WORD = lazyPattern(String.raw`^[\p{ID_Continue}$]+`);
const ZERO_WIDTH = lazyPattern(String.raw`[\p{Mn}\p{Me}\p{Cf}]`);
const DOUBLE_WIDTH = lazyPattern(
  String.raw`[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]`,
);

/** The line around a place. Only the window is read, so a line of megabytes costs no more than a short one. */
export function excerptAt({ text, starts }: LineIndex, { line, column }: Location): Excerpt | undefined {
  const lineStart = starts[line - 1];
  if (lineStart === undefined) return undefined;
  const nextLine = starts[line];
  const lineEnd =
    nextLine === undefined
      ? text.length
      : nextLine - (text.startsWith('\r\n', nextLine - 2) && nextLine - 2 >= lineStart ? 2 : 1);

  const whole = (offset: number): number =>
    offset > 0 && text.codePointAt(offset - 1)! > 0xffff ? offset - 1 : offset;
  const place = whole(Math.min(lineStart + Math.max(column - 1, 0), lineEnd));
  const start = lineEnd - lineStart <= WINDOW ? lineStart : whole(Math.max(lineStart, place - MAX_BEFORE));
  const end = whole(Math.min(lineEnd, start + WINDOW));

  const before = (start > lineStart ? '...' : '') + display(text.slice(start, place));
  const after = text.slice(place, end);
  return {
    text: before + display(after) + (end < lineEnd ? '...' : ''),
    indent: widthOf(before),
    width: Math.max(1, widthOf(WORD().exec(after)?.[0] ?? '')),
  };
}

/** Terminals differ on where a tab ends, so it is shown as spaces. */
function display(text: string): string {
  return sanitize(text.replaceAll('\t', '    '));
}

function widthOf(text: string): number {
  if (isAscii(text)) return text.length;
  let width = 0;
  for (const character of text)
    width += ZERO_WIDTH().test(character) ? 0 : DOUBLE_WIDTH().test(character) ? 2 : 1;
  return width;
}
