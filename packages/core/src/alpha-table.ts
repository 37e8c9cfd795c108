import { aString, expecting, objectWith } from './check';
import { AlphanameError } from './error';
import type { UndoLog } from './undo-log';

export interface AlphaTableOptions {
  /** Stands between a name and its number. The default is `___`. */
  readonly separator?: string;
}

const NO_SUFFIX = -1;
const MAX_DIGITS = 9;
const MAX_SUFFIX = 10 ** MAX_DIGITS - 1;

const checkOptions = objectWith({
  // Otherwise nobody could tell where the number starts.
  separator: expecting(
    'a string that ends in something other than a digit',
    (value) => typeof value === 'string' && /\D$/.test(value),
  ),
});

/** Keeps names apart by numbering the repeats: `x`, `x___0`, `x___1`. Each name carries data, such as a place. */
export class AlphaTable<Data = unknown> {
  readonly #separator: string;
  readonly #names = new Map<string, { readonly data: Data } | undefined>();
  readonly #suffixes = new Map<string, Suffixes>();

  constructor(options: AlphaTableOptions = {}) {
    checkOptions(options, 'options');
    this.#separator = options.separator ?? '___';
  }

  /**
   * Takes the name if it is new, and otherwise its prefix with the next number.
   * The data returned is the earlier occurrence's when the name had to change.
   */
  newName(name: string, data: Data, log?: UndoLog): { name: string; data: Data } {
    const earlier = this.#names.get(name);
    const fresh = earlier ? this.#nextName(this.prefixOf(name)) : name;
    this.register(fresh, data, log);
    return { name: fresh, data: earlier ? earlier.data : data };
  }

  /** Marks the name as taken. A name that already is keeps its data. */
  register(name: string, data: Data, log?: UndoLog): void {
    if (this.#names.get(name)) return;
    const prefix = this.prefixOf(name);
    const suffix = prefix === name ? NO_SUFFIX : Number(name.slice(prefix.length + this.#separator.length));
    const suffixes = this.#suffixesOf(prefix);
    const entry = suffixes.add(suffix);
    this.#names.set(name, { data });
    log?.record(() => {
      // Not `delete`, for the reason given in NameTable.
      this.#names.set(name, undefined);
      suffixes.remove(entry);
    });
  }

  /** The name without its suffix: the separator and up to nine digits with no leading zero. */
  prefixOf(name: string): string {
    aString(name, 'A name');
    const digits = /\d*$/.exec(name.slice(-MAX_DIGITS - 1))![0];
    const end = name.length - digits.length - this.#separator.length;
    const isNumber = digits.length <= MAX_DIGITS && /^(?:0$|[1-9])/.test(digits);
    return isNumber && end > 0 && name.startsWith(this.#separator, end) ? name.slice(0, end) : name;
  }

  /** One line for each prefix, in order, with its highest suffix. */
  toString(): string {
    return [...this.#suffixes.keys()]
      .sort()
      .flatMap((prefix) => {
        const highest = this.#suffixesOf(prefix).highest();
        return highest === undefined ? [] : `${prefix}: ${highest === NO_SUFFIX ? 'no suffix' : highest}`;
      })
      .join('\n');
  }

  #nextName(prefix: string): string {
    for (let suffix = this.#suffixesOf(prefix).highest() ?? NO_SUFFIX; suffix < MAX_SUFFIX;) {
      const name = `${prefix}${this.#separator}${++suffix}`;
      // Only the empty prefix goes round again: its numbered names are prefixes in their own right.
      if (!this.#names.get(name)) return name;
    }
    throw new AlphanameError('limit', `No suffix is left for '${prefix}': ${MAX_SUFFIX} is taken.`);
  }

  #suffixesOf(prefix: string): Suffixes {
    let suffixes = this.#suffixes.get(prefix);
    if (!suffixes) this.#suffixes.set(prefix, (suffixes = new Suffixes()));
    return suffixes;
  }
}

interface SuffixEntry {
  readonly suffix: number;
  index: number;
  /** The highest suffix up to and including this entry. */
  highest: number;
  removed: boolean;
}

/** The suffixes of one prefix, oldest first. Logs mostly remove the newest, but need not. */
class Suffixes {
  readonly #entries: SuffixEntry[] = [];
  #firstRemoved = Infinity;

  add(suffix: number): SuffixEntry {
    const entry = { suffix, index: 0, highest: suffix, removed: false };
    this.#sweep();
    this.#push(entry);
    return entry;
  }

  remove(entry: SuffixEntry): void {
    entry.removed = true;
    this.#firstRemoved = Math.min(this.#firstRemoved, entry.index);
  }

  highest(): number | undefined {
    this.#sweep();
    return this.#entries.at(-1)?.highest;
  }

  #sweep(): void {
    if (this.#firstRemoved === Infinity) return;
    for (const entry of this.#entries.splice(this.#firstRemoved)) if (!entry.removed) this.#push(entry);
    this.#firstRemoved = Infinity;
  }

  #push(entry: SuffixEntry): void {
    entry.highest = Math.max(entry.suffix, this.#entries.at(-1)?.highest ?? NO_SUFFIX);
    entry.index = this.#entries.push(entry) - 1;
  }
}
