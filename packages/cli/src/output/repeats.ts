import type { Location } from '@alphaname/core';
import { formatLocation, sanitize } from '@alphaname/core/internal';
import { count } from './count';

const MORE_PLACES = 3;
const MORE_NAMES = 20;

interface Repeat {
  readonly text: string;
  readonly morePlaces: Location[];
  readonly files: Set<string | undefined>;
  /** If they are pins with one cause. */
  readonly names: Set<string>;
  times: number;
}

/** Gathers reports, so that those that say the same, or have one cause, are shown once, with their count. */
export class Repeats {
  readonly #byKey = new Map<string, Repeat>();

  /** The first is formatted at once, because its file may be rewritten before it is shown. */
  add(key: string, location: Location | undefined, format: () => string, name?: string): void {
    const repeat = this.#byKey.get(key);
    if (!repeat) {
      const [files, names] = [new Set([location?.file]), new Set(name ? [name] : [])];
      this.#byKey.set(key, { text: format(), morePlaces: [], files, names, times: 1 });
      return;
    }
    repeat.times++;
    if (name) repeat.names.add(name);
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

function describeOthers({ morePlaces, files, names, times }: Repeat): string {
  if (names.size > 1) {
    const more = names.size > MORE_NAMES ? ', ... (--verbose shows all)' : '';
    return `  That one line pins ${names.size} names: ${sanitize([...names].slice(0, MORE_NAMES).join(', '))}${more}\n`;
  }
  if (times === 1) return '';
  if (morePlaces.length === 0) return `  ${times} times\n`;
  const places = sanitize(morePlaces.map(formatLocation).join(', '));
  const rest = times - 1 - morePlaces.length;
  const more = rest > 0 ? ` and ${rest} more (--verbose shows all)` : '';
  return `  ${times} times in ${count(files.size, 'file')}: also at ${places}${more}\n`;
}
