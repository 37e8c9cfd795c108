/** Rows sorted into numbered groups, in linear time. Within a group they keep their order. */
export class Grouping {
  readonly rows: Int32Array;
  readonly #starts: Int32Array;

  /** `groups[row]` is the group of each row; `order` lists the rows, if not in the order of their numbers. */
  constructor(groups: Int32Array, groupCount: number, order?: Int32Array) {
    const { length } = groups;
    const starts = new Int32Array(groupCount + 1);
    for (let row = 0; row < length; row++) starts[groups[row]!]!++;
    for (let group = 1; group <= groupCount; group++) starts[group]! += starts[group - 1]!;
    // Each entry is now its group's end. Filling from the back leaves it at the start.
    const rows = new Int32Array(length);
    for (let at = length - 1; at >= 0; at--) {
      const row = order ? order[at]! : at;
      rows[--starts[groups[row]!]!] = row;
    }
    this.rows = rows;
    this.#starts = starts;
  }

  /** Where a group begins in `rows`. It ends where the next begins. */
  start(group: number): number {
    return this.#starts[group]!;
  }
}
