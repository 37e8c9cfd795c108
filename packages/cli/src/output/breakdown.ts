import type { Diagnostic } from '@alphaname/core';

/** The reports of a name that stays. Where one has no `cause`, its code is the cause. */
const PIN_REPORT = /^(pinned-|tied-binding$|(exported|member|global|mentioned)-name$)/;

/** The lines of the summary that count the renames by reason, and the pinned names by cause. */
export class Breakdown {
  readonly #reasons = new Map<string, number>();
  readonly #causes = new Map<string, number>();

  addRenames(reasons: readonly string[]): void {
    for (const reason of reasons) increment(this.#reasons, reason);
  }

  addReport({ code, cause }: Diagnostic): void {
    if (PIN_REPORT.test(code)) increment(this.#causes, cause ?? code);
  }

  lines(): string[] {
    return [...describe('Renames by reason', this.#reasons), ...describe('Pins by cause', this.#causes)];
  }
}

function increment(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function describe(title: string, counts: ReadonlyMap<string, number>): string[] {
  const parts = [...counts].sort(([, a], [, b]) => b - a).map(([key, number]) => `${number} ${key}`);
  return parts.length > 0 ? [`${title}: ${parts.join(', ')}.`] : [];
}
