import { AlphanameError } from '../error';
import { type NameKind, nameKinds, type Objection } from '../name-rules';
import type { NamingConvention, TargetDefinition } from '../targets/definition';
import { forKind } from '../targets/resolve';
import type { Alphabet } from './alphabet';
import { hasInitial, inConvention, type Initial, withInitial } from './letter-case';
import { respell } from './respell';
import { WordList } from './word-list';

/** What all kinds of name have in common. */
export interface SharedRules {
  readonly targets: readonly TargetDefinition[];
  readonly alphabet: Alphabet;
  readonly builtins: boolean;
  readonly reserved: readonly string[];
  readonly prefixes: readonly ReservedPrefix[];
  readonly safePrefix: string;
}

export interface ReservedPrefix {
  readonly prefix: string;
  readonly target?: string;
}

const LISTED_AS: Partial<Record<Objection['reason'], string>> = {
  keyword: 'a keyword',
  builtin: 'a builtin',
};

/** The rules for one kind of name. `NameRules` says what each method does. */
export class KindRules {
  readonly #kind: NameKind;
  readonly #alphabet: Alphabet;
  readonly #words: WordList;
  readonly #prefixes: readonly ReservedPrefix[];
  readonly #patterns: readonly { readonly pattern: RegExp; readonly target: string }[];
  readonly #initial: { readonly initial: Initial; readonly target: string } | undefined;
  readonly #safePrefix: string;
  readonly #convention: NamingConvention | undefined;
  /** Kinds with the same label are compared with each other whatever their case. */
  readonly #caselessLabel: string | undefined;

  constructor(kind: NameKind, shared: SharedRules) {
    const targets = shared.targets.map((target) => forKind(target, kind));
    this.#kind = kind;
    this.#alphabet = shared.alphabet;
    this.#caselessLabel = caselessLabel(kind, shared.targets);
    this.#initial = requiredInitial(kind, targets);
    this.#convention = targets.find((target) => target.convention)?.convention;
    this.#prefixes = shared.prefixes;
    this.#safePrefix = this.#withInitial(shared.safePrefix);
    this.#patterns = targets.flatMap(({ name, reservedPatterns = [], caseInsensitive }) =>
      reservedPatterns.map((source) => ({
        pattern: new RegExp(source, caseInsensitive ? 'iu' : 'u'),
        target: name,
      })),
    );
    this.#words = new WordList(shared.alphabet);
    for (const target of targets) this.#words.add(target.keywords, 'keyword', target);
    if (shared.builtins) for (const target of targets) this.#words.add(target.builtins, 'builtin', target);
    this.#words.add(shared.reserved, 'reserved', undefined, this.#caselessLabel !== undefined);
  }

  objection(name: string): Objection | undefined {
    const key = this.#alphabet.key(name);
    const listed = this.#words.find(key);
    if (!listed) return this.#illegality(name) ?? this.#reservation(name, key);
    const illegality = listed.reason === 'keyword' ? undefined : this.#illegality(name);
    return (
      illegality ??
      objection(listed.reason, listed.target, `'${name}' is ${LISTED_AS[listed.reason] ?? 'reserved'}`)
    );
  }

  stem(name: string): string {
    if (!this.#misshape(name)) return name;
    const legal = this.#legal(name);
    const repairs = this.#repairs(legal);
    const reaches = (index: number) => (stem: string) => !this.#misshape(this.candidate(stem, index));
    // A stem that can be numbered is best, since it serves any number of names.
    const stem = repairs.find(reaches(2)) ?? repairs.find(reaches(0)) ?? repairs.find(reaches(1));
    if (stem !== undefined) return stem;
    const { message } = this.#misshape(this.candidate(legal, 0))!;
    throw new AlphanameError('options', `No ${this.#kind} name can be made of '${name}': ${message}.`);
  }

  candidate(stem: string, index: number): string {
    let name = index === 0 ? stem : index === 1 ? `${stem}_` : `${stem}${index}`;
    // Where `r2` is reserved, as a register may be, `r_2` need not be.
    if (index > 1 && this.#patterns.some(({ pattern }) => pattern.test(name))) name = `${stem}_${index}`;
    return this.#prefixOf(this.#alphabet.key(name)) ? this.#safePrefix + name : name;
  }

  caselessKey(name: string): string | undefined {
    if (this.#caselessLabel === undefined) return undefined;
    // No legal name has a space in it.
    return `${this.#caselessLabel} ${this.#alphabet.key(name).toLowerCase()}`;
  }

  idiomatic(name: string): string {
    if (!this.#convention || this.#hasSafePrefix(name)) return name;
    // The convention is applied to the legal spelling, or `a$b` would become `a_b` now and `aB` next time.
    const legal = this.#legal(name);
    const styled = this.#legal(inConvention(legal, this.#convention));
    return styled === legal ? name : styled;
  }

  #legal(name: string): string {
    return this.#withInitial(respell(name, this.#alphabet));
  }

  #withInitial(name: string): string {
    if (!this.#initial) return name;
    return withInitial(name, this.#initial.initial, (changed) => !this.#alphabet.misspelling(changed));
  }

  /** Ways out of a reserved pattern, the mildest first. A suffix is no way out of `^_[A-Z]` or `__`. */
  #repairs(name: string): string[] {
    const single = name.replace(/_{2,}/g, '_');
    const bare = single.replace(/^_/, '');
    const drastic = [bare, name.replaceAll('_', ''), name.toLowerCase(), name.toUpperCase()];
    return [name, single, this.#safePrefix + name, ...drastic, this.#safePrefix + bare].map((repair) =>
      this.#legal(repair),
    );
  }

  #hasSafePrefix(name: string): boolean {
    if (!name.startsWith(this.#safePrefix)) return false;
    const rest = name.slice(this.#safePrefix.length);
    return this.#reservation(rest, this.#alphabet.key(rest)) !== undefined;
  }

  /** An objection to a name's form, as opposed to its being on a list. */
  #misshape(name: string): Objection | undefined {
    return this.#illegality(name) ?? this.#reservation(name, this.#alphabet.key(name));
  }

  #illegality(name: string): Objection | undefined {
    const misspelling = this.#alphabet.misspelling(name);
    if (misspelling) {
      const { target, fault } = misspelling;
      return objection('illegal-character', target, `'${name}' ${fault}${target ? '' : ' in an ASCII name'}`);
    }
    if (!this.#initial || hasInitial(name, this.#initial.initial)) return undefined;
    const { initial, target } = this.#initial;
    return objection('case', target, `the ${this.#kind} '${name}' ${INITIAL_DEMANDS[initial]}`);
  }

  #reservation(name: string, key: string): Objection | undefined {
    const reserved = this.#prefixOf(key);
    if (reserved) {
      return objection(
        'reserved-prefix',
        reserved.target,
        `'${name}' starts with '${reserved.prefix}', which is reserved`,
      );
    }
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

  #prefixOf(key: string): ReservedPrefix | undefined {
    const caseless = this.#caselessLabel !== undefined;
    for (const reserved of this.#prefixes) {
      const { prefix } = reserved;
      if (caseless ? key.toLowerCase().startsWith(prefix.toLowerCase()) : key.startsWith(prefix))
        return reserved;
    }
    return undefined;
  }
}

function objection(reason: Objection['reason'], target: string | undefined, clause: string): Objection {
  return target === undefined
    ? { reason, message: clause }
    : { reason, target, message: `${clause} in ${target}` };
}

const INITIAL_DEMANDS: Record<Initial, string> = {
  upper: 'must start with a capital',
  lower: 'must not start with a capital',
};

function requiredInitial(
  kind: NameKind,
  targets: readonly TargetDefinition[],
): { initial: Initial; target: string } | undefined {
  const upper = targets.find((target) => target.initial === 'upper');
  const lower = targets.find((target) => target.initial === 'lower');
  if (upper && lower) {
    throw new AlphanameError(
      'options',
      `The targets contradict each other: a ${kind} name ${INITIAL_DEMANDS.upper} in ${upper.name}, and ${INITIAL_DEMANDS.lower} in ${lower.name}.`,
      { code: 'contradictory-targets' },
    );
  }
  if (upper) return { initial: 'upper', target: upper.name };
  return lower && { initial: 'lower', target: lower.name };
}

function caselessLabel(kind: NameKind, targets: readonly TargetDefinition[]): string | undefined {
  const labelIn = (target: TargetDefinition): boolean | string | undefined =>
    forKind(target, kind).caseInsensitive;
  const label = targets.map(labelIn).find(Boolean);
  if (!label) return undefined;
  // Two languages may group the kinds differently, and one group is safe for both.
  const caselessTargets = targets.filter((target) =>
    nameKinds.some((other) => forKind(target, other).caseInsensitive),
  );
  return caselessTargets.length === 1 && label !== true ? label : '';
}
