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
    const starts = [0];
    const lineEnd = /\r\n?|[\n\u2028\u2029]/g;
    while (lineEnd.test(this.text)) starts.push(lineEnd.lastIndex);
    return (this.#starts = starts);
  }

  locate(offset: number): Location {
    const { starts, file } = this;
    const line = partitionPoint(starts, (start) => start <= offset);
    const column = offset - starts[line - 1]! + 1;
    return file === undefined ? { line, column } : { file, line, column };
  }
}
