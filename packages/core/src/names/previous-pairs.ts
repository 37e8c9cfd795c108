import { AlphanameError } from '../diagnostics/error';
import type { NameKind, NameRules } from '../rules/name-rules';

/** The translations of an earlier `UniqueNames`. They are set aside from the start, as a newcomer may ask first. */
export class PreviousPairs {
  readonly #translations = new Map<string, string>();
  readonly #keys = new Set<string>();
  /** A pair does not tell its kind, so where a kind ignores case, every pair may be in its way. */
  readonly #caselessKeys = new Set<string>();
  readonly #rules: NameRules;

  constructor(pairs: readonly (readonly [string, string])[], rules: NameRules) {
    this.#rules = rules;
    const seen = new Set<string>();
    for (const [source, translation] of pairs) {
      const repeated = this.#translations.has(source)
        ? source
        : seen.has(translation)
          ? translation
          : undefined;
      if (repeated !== undefined)
        throw new AlphanameError(
          'options',
          `options.previous must be one-to-one, but has '${repeated}' twice.`,
        );
      seen.add(translation);
      this.#translations.set(source, translation);
      this.#keys.add(rules.key(translation));
      this.#caselessKeys.add(rules.key(translation).toLowerCase());
    }
  }

  all(): [string, string][] {
    return [...this.#translations];
  }

  translationOf(source: string): string | undefined {
    return this.#translations.get(source);
  }

  /** Whether a name of this kind would clash with one of the translations. */
  has(name: string, kind: NameKind): boolean {
    const key = this.#rules.key(name);
    const ignoresCase = this.#rules.caselessKey(name, kind) !== undefined;
    return ignoresCase ? this.#caselessKeys.has(key.toLowerCase()) : this.#keys.has(key);
  }
}
