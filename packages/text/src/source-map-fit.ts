// Whether an earlier source map was made for this text. A map does not hold the text that it describes, but its
// segments start where that text's tokens do. After an edit, they fall inside words and past the ends of lines.
import type { LineIndex } from '@alphaname/core/internal';
import { decodedMappings, type TraceMap } from '@jridgewell/trace-mapping';

/** Compilers misplace a few segments of a map that is otherwise good. */
const TOLERATED_SHARE = 0.02;
const WORD_CHARACTER = /[$\w]/;

/** The offset of the first segment that does not fit, if too many do not. */
export function findMisfit(map: TraceMap, { text, starts }: LineIndex): number | undefined {
  let [total, misfits] = [0, 0];
  let first: number | undefined;
  for (const [line, segments] of decodedMappings(map).entries()) {
    const start = starts[line] ?? text.length;
    const end = starts[line + 1] ?? text.length;
    for (const [index, [column, source]] of segments.entries()) {
      if (source === undefined) continue;
      total++;
      const at = start + column;
      // A map at the highest resolution has a segment for each character.
      const splitsWord =
        WORD_CHARACTER.test(text[at] ?? '') &&
        WORD_CHARACTER.test(text[at - 1] ?? '') &&
        segments[index - 1]?.[0] !== column - 1;
      if (at <= end && !splitsWord) continue;
      misfits++;
      first ??= Math.min(at, start < end ? end - 1 : end);
    }
  }
  return misfits > total * TOLERATED_SHARE ? first : undefined;
}
