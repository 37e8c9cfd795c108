import type { Location } from './diagnostic';
import { partitionPoint } from './partition-point';

/** Turns offsets into lines and columns. The text is scanned once, and only if a place is asked for. */
export class LineIndex {
  #starts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly file?: string,
  ) {}

  /** The offset at which each line starts. Line ends are JavaScript's. */
  get starts(): readonly number[] {
    if (this.#starts) return this.#starts;
    const { text } = this;
    const starts = [0];
    if (text.includes('\r') || text.includes('\u2028') || text.includes('\u2029')) {
      const lineEnd = /\r\n?|[\n\u2028\u2029]/g;
      while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
    } else {
      // Several times as fast as the pattern.
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
    }
    return (this.#starts = starts);
  }

  locate(offset: number): Location {
    const { starts, file } = this;
    const line = partitionPoint(starts, (start) => start <= offset);
    const column = offset - starts[line - 1]! + 1;
    return file === undefined ? { line, column } : { file, line, column };
  }
}
