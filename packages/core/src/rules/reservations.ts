import type { Objection } from './name-rules';
import type { TargetDefinition } from '../targets/definition';
import { objection } from './objection';

export interface ReservedPrefix {
  readonly prefix: string;
  readonly target?: string;
}

/** The reserved prefixes and patterns. They are tested against a name's key, as a compiler would see it. */
export class Reservations {
  readonly #prefixes: readonly ReservedPrefix[];
  readonly #patterns: readonly { readonly pattern: RegExp; readonly target: string }[];
  readonly #caseless: boolean;

  constructor(prefixes: readonly ReservedPrefix[], targets: readonly TargetDefinition[]) {
    this.#caseless = targets.some((target) => target.caseInsensitive);
    this.#prefixes = prefixes.map(({ prefix, target }) => ({ prefix: this.#fold(prefix), target }));
    this.#patterns = targets.flatMap(({ name, reservedPatterns = [], caseInsensitive }) =>
      reservedPatterns.map((source) => ({
        pattern: new RegExp(source, caseInsensitive ? 'iu' : 'u'),
        target: name,
      })),
    );
  }

  objection(name: string, key: string): Objection | undefined {
    return this.prefixObjection(name, key) ?? this.patternObjection(name, key);
  }

  prefixObjection(name: string, key: string): Objection | undefined {
    for (const { prefix, target } of this.#prefixes) {
      if (!this.#fold(key).startsWith(prefix)) continue;
      return objection('reserved-prefix', target, `'${name}' starts with '${prefix}', which is reserved`);
    }
    return undefined;
  }

  patternObjection(name: string, key: string): Objection | undefined {
    for (const { pattern, target } of this.#patterns) {
      if (!pattern.test(key)) continue;
      return objection(
        'reserved-pattern',
        target,
        `'${name}' matches /${pattern.source}/, which is reserved`,
      );
    }
    return undefined;
  }

  #fold(text: string): string {
    return this.#caseless ? text.toLowerCase() : text;
  }
}
