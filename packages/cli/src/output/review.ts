// What a person should look at after `alphaname rename`, as lists at the end of its output.
import type { Diagnostic } from '@alphaname/core';
import { formatLocation, sanitize } from '@alphaname/core/internal';
import { messageOf } from './text';

const TITLES: Readonly<Record<string, string>> = {
  'renamed-mention': 'Changed by spelling alone',
  'left-mention': 'Left as it is',
  'overruled-doubt': 'Changed in spite of a doubt',
};

/** An ordinary word may be left in thousands of sentences. */
const MOST_LEFT = 100;
const EXCERPT = 90;

export class Review {
  readonly #lists = new Map(Object.keys(TITLES).map((code) => [code, [] as string[]]));
  #source: { file: string | undefined; lines: string[] } | undefined;

  constructor(
    private readonly textOf: (file: string | undefined) => string | undefined,
    private readonly showsAll: boolean,
  ) {}

  /** Whether it belongs in a list. It is formatted at once, because its file may be rewritten before it is shown. */
  take(report: Diagnostic): boolean {
    const { code, severity, location, related } = report;
    const list = this.#lists.get(code);
    if (!list || !location || severity === 'error') return false;
    const { file, line, column } = location;
    if (this.#source?.file !== file)
      this.#source = { file, lines: this.textOf(file)?.split(/\r\n|[\n\r\u2028\u2029]/) ?? [] };
    const start = Math.max(0, column - EXCERPT / 2);
    const excerpt = this.#source!.lines[line - 1]?.slice(start, start + EXCERPT).trim() ?? '';
    const places = related.map((one) => ` See ${formatLocation(one.location)}.`).join('');
    const text = severity === 'note' ? excerpt : messageOf(report) + places;
    list.push(sanitize(`  ${formatLocation(location)}  ${text}`));
    return true;
  }

  lines(): string[] {
    return [...this.#lists].flatMap(([code, list]) => {
      const shown = code === 'left-mention' && !this.showsAll ? list.slice(0, MOST_LEFT) : list;
      const rest = list.length - shown.length;
      const more = rest > 0 ? [`  and ${rest} more (--verbose shows all)`] : [];
      return list.length > 0 ? [`${TITLES[code]} (${list.length}):`, ...shown, ...more] : [];
    });
  }
}
