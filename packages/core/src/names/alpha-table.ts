import { aString, expecting, objectWith } from '../support/check';
import { AlphanameError } from '../diagnostics/error';
import { PriorityQueue } from './priority-queue';
import type { UndoLog } from '../undo/undo-log';

export interface AlphaTableOptions {
  /** Stands between a name and its number. The default is `___`. */
  readonly separator?: string;
}

interface Entry<Data> {
  readonly data: Data;
  readonly suffix: number;
  undone: boolean;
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
  readonly #names = new Map<string, Entry<Data> | undefined>();
  /** The entries of each prefix, highest suffix first. An undone one is dropped when it comes to the front. */
  readonly #families = new Map<string, PriorityQueue<Entry<Data>>>();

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
    const entry = { data, suffix, undone: false };
    const family = this.#familyOf(prefix);
    family.push(entry);
    this.#names.set(name, entry);
    log?.record(() => {
      // Not `delete`, for the reason given in NameTable.
      this.#names.set(name, undefined);
      entry.undone = true;
      while (family.peek()?.undone) family.pop();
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
    return [...this.#families.keys()]
      .sort()
      .flatMap((prefix) => {
        const highest = this.#familyOf(prefix).peek()?.suffix;
        return highest === undefined ? [] : `${prefix}: ${highest === NO_SUFFIX ? 'no suffix' : highest}`;
      })
      .join('\n');
  }

  #nextName(prefix: string): string {
    for (let suffix = this.#familyOf(prefix).peek()?.suffix ?? NO_SUFFIX; suffix < MAX_SUFFIX;) {
      const name = `${prefix}${this.#separator}${++suffix}`;
      // Only the empty prefix goes round again: its numbered names are prefixes in their own right.
      if (!this.#names.get(name)) return name;
    }
    throw new AlphanameError('limit', `No suffix is left for '${prefix}': ${MAX_SUFFIX} is taken.`);
  }

  #familyOf(prefix: string): PriorityQueue<Entry<Data>> {
    let family = this.#families.get(prefix);
    if (!family) this.#families.set(prefix, (family = new PriorityQueue((a, b) => a.suffix > b.suffix)));
    return family;
  }
}
