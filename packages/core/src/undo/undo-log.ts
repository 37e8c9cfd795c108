/** Collects the changes made to name tables, so that they can be taken back together. */
export class UndoLog {
  readonly #reverts: (() => void)[] = [];

  /** Adds a step for `undo` to run. */
  record(revert: () => void): void {
    this.#reverts.push(revert);
  }

  /** Reverts all that was recorded, newest first, and leaves the log empty. */
  undo(): void {
    for (let revert = this.#reverts.pop(); revert; revert = this.#reverts.pop()) revert();
  }
}
