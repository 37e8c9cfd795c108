import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AlphanameError, UndoLog } from '@alphaname/core';

export const root = join(__dirname, '../../..');

/** The same cases on every run. */
export const seeded = (numRuns: number) => ({ seed: 20240229, numRuns });

export function fixture(name: string): string {
  return readFileSync(join(__dirname, 'fixtures', name), 'utf8');
}

export function traces<Trace>(name: string): Trace[] {
  return fixture(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export const awkwardStrings: string[] = JSON.parse(fixture('awkward-strings.json'));

/** The error that an action throws, as `kind: message`. */
export function failure(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof AlphanameError) return `${error.kind}: ${error.message}`;
    throw error;
  }
  return 'no error';
}

/**
 * A reference model's rows, under any number of open logs. Undoing a log drops the rows added under it, so what
 * the model answers afterwards cannot depend on them.
 */
export class LoggedRows<Row> {
  #rows: { row: Row; log: UndoLog | undefined }[] = [];
  readonly #open: UndoLog[] = [];

  get all(): Row[] {
    return this.#rows.map(({ row }) => row);
  }

  /** The open log that is `depth` below the newest, if there are so many. */
  log(depth: number): UndoLog | undefined {
    return this.#open.at(-1 - depth);
  }

  add(row: Row, log: UndoLog | undefined): void {
    this.#rows.push({ row, log });
  }

  enter(): void {
    this.#open.push(new UndoLog());
  }

  undo(depth: number): void {
    const log = this.log(depth);
    if (!log) return;
    log.undo();
    this.#open.splice(this.#open.indexOf(log), 1);
    this.#rows = this.#rows.filter((entry) => entry.log !== log);
  }
}
