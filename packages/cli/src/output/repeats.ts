import type { Location } from '@alphaname/core';
import { formatLocation, sanitize } from '@alphaname/core/internal';
import { count } from './count';

const MORE_PLACES = 3;

interface Repeat {
  readonly text: string;
  readonly morePlaces: Location[];
  readonly files: Set<string | undefined>;
  times: number;
}

/** Gathers reports, so that one that is made many times is shown once, with its count and its first few places. */
export class Repeats {
  readonly #byKey = new Map<string, Repeat>();

  /** The first is formatted at once, because its file may be rewritten before it is shown. */
  add(key: string, location: Location | undefined, format: () => string): void {
    const repeat = this.#byKey.get(key);
    if (!repeat) {
      this.#byKey.set(key, { text: format(), morePlaces: [], files: new Set([location?.file]), times: 1 });
      return;
    }
    repeat.times++;
    repeat.files.add(location?.file);
    if (location && repeat.morePlaces.length < MORE_PLACES) repeat.morePlaces.push(location);
  }

  /** All that was added since the last call, in the order of first appearance. */
  take(): string {
    const text = [...this.#byKey.values()].map((repeat) => repeat.text + describeOthers(repeat)).join('');
    this.#byKey.clear();
    return text;
  }
}

function describeOthers({ morePlaces, files, times }: Repeat): string {
  if (times === 1) return '';
  if (morePlaces.length === 0) return `  ${times} times\n`;
  const places = sanitize(morePlaces.map(formatLocation).join(', '));
  const rest = times - 1 - morePlaces.length;
  const more = rest > 0 ? ` and ${rest} more (--verbose shows all)` : '';
  return `  ${times} times in ${count(files.size, 'file')}: also at ${places}${more}\n`;
}
