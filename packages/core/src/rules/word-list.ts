import type { Objection } from './name-rules';
import type { Alphabet } from './alphabet';

/** Who lists a word, and as what. */
type Listing = Omit<Objection, 'message'>;

/** The keywords, builtins and reserved names, in one table so that a name takes one look-up. */
export class WordList {
  readonly #exact = new Map<string, Listing>();
  readonly #caseless = new Map<string, Listing>();
  readonly #alphabet: Alphabet;

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
  }

  /** The first to list a word is the one that objects to it. */
  add(words: readonly string[] = [], entry: Listing, caseless: boolean): void {
    const entries = caseless ? this.#caseless : this.#exact;
    for (const word of words) {
      const key = this.#alphabet.key(caseless ? word.toLowerCase() : word);
      if (!entries.has(key)) entries.set(key, entry);
    }
  }

  find(key: string): Listing | undefined {
    const exact = this.#exact.get(key);
    if (this.#caseless.size === 0 || exact?.reason === 'keyword') return exact;
    const caseless = this.#caseless.get(key.toLowerCase());
    return caseless?.reason === 'keyword' ? caseless : (exact ?? caseless);
  }
}
