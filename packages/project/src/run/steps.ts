import type { Diagnostic } from '@alphaname/core';
import type { Listener } from './model';

/** Tells a listener how each step of a run goes, and remembers whether any went wrong. */
export class Steps {
  /** A file could not be read or written, or a report has the level of an error. */
  hasErrors = false;

  constructor(readonly listener: Listener) {}

  /** An item whose work throws is reported, and the others go on. */
  each<Item>(
    title: string,
    total: number,
    items: Iterable<Item>,
    work: (item: Item) => void,
    nameOf: (item: Item) => string | undefined,
  ): void {
    this.listener.progress?.start(title, total);
    for (const item of items) {
      try {
        work(item);
      } catch (error) {
        this.hasErrors = true;
        this.listener.fail(error, nameOf(item));
      }
      this.listener.progress?.advance();
    }
  }

  report(diagnostics: readonly Diagnostic[]): void {
    this.hasErrors ||= hasError(diagnostics);
    this.listener.report(diagnostics);
  }
}

export function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
