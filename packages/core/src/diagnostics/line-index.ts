import type { Location } from './diagnostic';
import { partitionPoint } from '../support/partition-point';

/** Turns offsets into lines and columns. The text is scanned once, and only if a place is asked for. */
export class LineIndex {
  #starts: Int32Array | undefined;

  constructor(
    readonly text: string,
    readonly file?: string,
  ) {}

  /** The offset at which each line starts. Line ends are JavaScript's. */
  get starts(): ArrayLike<number> {
    return (this.#starts ??= findLineStarts(this.text));
  }

  locate(offset: number): Location {
    const { starts, file } = this;
    const line = partitionPoint(starts, (start) => start <= offset);
    const column = offset - starts[line - 1]! + 1;
    return file === undefined ? { line, column } : { file, line, column };
  }
}

function findLineStarts(text: string): Int32Array {
  const hasOnlyLineFeeds = !text.includes('\r') && !/[\u2028\u2029]/.test(text);
  const lineEnd = /\r\n?|[\n\u2028\u2029]/g;
  let starts = new Int32Array(16 + (text.length >> 5));
  for (let count = 1, start = 0; ; count++) {
    // `indexOf` is several times as fast as the pattern.
    if (hasOnlyLineFeeds) start = text.indexOf('\n', start) + 1;
    else start = lineEnd.test(text) ? lineEnd.lastIndex : 0;
    if (start === 0) return starts.subarray(0, count);
    if (count === starts.length) {
      const full = starts;
      (starts = new Int32Array(2 * count)).set(full);
    }
    starts[count] = start;
  }
}
