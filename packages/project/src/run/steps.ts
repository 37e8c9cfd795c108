import type { Diagnostic } from '@alphaname/core';
import type { Input, Listener, Result } from './model';

/** Tells a listener how each step of a run goes, and remembers whether any went wrong. */
export class Steps {
  /** A file could not be read or written, or a report has the level of an error. */
  hasErrors = false;

  constructor(readonly listener: Listener) {}

  /** An input whose task threw is reported, and the others go on. */
  eachFile<Value>(
    title: string,
    inputs: readonly Input[],
    results: Iterable<Result<Value>>,
    take: (input: Input, value: Value) => void,
  ): void {
    this.listener.progress?.start(title, inputs.length);
    for (const { input, value, error } of results) {
      if (value) take(input, value);
      else this.fail(error, input.name);
      this.listener.progress?.advance();
    }
  }

  attempt(work: () => void, file?: string): void {
    try {
      work();
    } catch (error) {
      this.fail(error, file);
    }
  }

  report(diagnostics: readonly Diagnostic[]): void {
    this.hasErrors ||= hasError(diagnostics);
    this.listener.report(diagnostics);
  }

  fail(error: unknown, file?: string): void {
    this.hasErrors = true;
    this.listener.fail(error, file);
  }
}

export function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
