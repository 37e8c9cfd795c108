import type { Objection } from '../name-rules';
import type { TargetDefinition } from '../targets/definition';
import type { Alphabet } from './alphabet';

/** Names that are refused for one reason, such as the targets' keywords. */
export class WordList {
  readonly #exact = new Map<string, Omit<Objection, 'message'>>();
  readonly #caseless = new Map<string, Omit<Objection, 'message'>>();
  readonly #alphabet: Alphabet;

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
  }

  /** The first to list a word is the one that objects to it. */
  add(
    words: readonly string[] = [],
    reason: Objection['reason'],
    target?: TargetDefinition,
    caseless = Boolean(target?.caseInsensitive),
  ): void {
    const entry = target ? { reason, target: target.name } : { reason };
    const entries = caseless ? this.#caseless : this.#exact;
    for (const word of words) {
      const key = this.#alphabet.key(caseless ? word.toLowerCase() : word);
      if (!entries.has(key)) entries.set(key, entry);
    }
  }

  find(key: string): Omit<Objection, 'message'> | undefined {
    const exact = this.#exact.get(key);
    if (this.#caseless.size === 0 || exact?.reason === 'keyword') return exact;
    const caseless = this.#caseless.get(key.toLowerCase());
    return caseless?.reason === 'keyword' ? caseless : (exact ?? caseless);
  }
}
