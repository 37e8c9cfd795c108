import { AlphanameError } from '../diagnostics/error';
import type { NameKind, Objection, SiteObjection } from './name-rules';
import type { TargetDefinition } from '../targets/definition';
import { remembering } from '../support/remembering';
import { type Alphabet, truncate } from './alphabet';
import { caselessLabel, INITIAL_DEMANDS, requiredInitial } from './case-demands';
import {
  type Casing,
  hasInitial,
  hasSmallLetter,
  type Initial,
  type NamingConvention,
  withInitial,
} from './letter-case';
import { objection } from './objection';
import { Reservations, type ReservedPrefix } from './reservations';
import { respell } from './respell';
import { spellOut, type SymbolWords } from './spell-out';
import { WordList } from './word-list';

/** What all kinds of name have in common. */
export interface SharedRules {
  readonly targets: readonly TargetDefinition[];
  readonly alphabet: Alphabet;
  readonly casing: Casing;
  readonly symbols: SymbolWords;
  readonly builtins: boolean;
  readonly knowsSites: boolean;
  readonly reserved: readonly string[];
  readonly prefixes: readonly ReservedPrefix[];
  readonly safePrefix: string;
}

const LISTED_AS: Partial<Record<Objection['reason'], string>> = {
  keyword: 'a keyword',
  builtin: 'a builtin',
};

const MOST_REMEMBERED = 20_000;

const SITES = [
  { site: 'top-level', list: 'topLevelKeywords', where: 'at the top level' },
  { site: 'accessor', list: 'accessorKeywords', where: 'inside a getter or setter' },
] as const;

/** The rules for one kind of name. `NameRules` says what each method does. */
export class KindRules {
  readonly #kind: NameKind;
  readonly #alphabet: Alphabet;
  readonly #casing: Casing;
  readonly #symbols: SymbolWords;
  readonly #memberPatterns: readonly RegExp[];
  readonly #words: WordList;
  readonly #siteWords = new Map<string, SiteObjection>();
  readonly #knowsSites: boolean;
  readonly #reservations: Reservations;
  readonly #initial: { readonly initial: Initial; readonly target: string } | undefined;
  readonly #safePrefix: string;
  readonly #convention: NamingConvention | undefined;
  readonly #caselessLabel: string | undefined;

  /** `targets` are as this kind meets them. */
  constructor(kind: NameKind, targets: readonly TargetDefinition[], shared: SharedRules) {
    this.#kind = kind;
    this.#alphabet = shared.alphabet;
    this.#casing = shared.casing;
    this.#symbols = shared.symbols;
    this.#memberPatterns = targets.flatMap(({ memberPatterns = [] }) =>
      memberPatterns.map((source) => new RegExp(source, 'u')),
    );
    this.#caselessLabel = caselessLabel(targets, shared.targets);
    this.#initial = requiredInitial(kind, targets);
    this.#convention = targets.find((target) => target.convention)?.convention;
    this.#reservations = new Reservations(shared.prefixes, targets);
    this.#safePrefix = this.#withInitial(shared.safePrefix);
    this.#words = new WordList(shared.alphabet);
    for (const { name, keywords, caseInsensitive, caseInsensitiveKeywords } of targets) {
      this.#words.add(
        keywords,
        { reason: 'keyword', target: name },
        Boolean(caseInsensitive || caseInsensitiveKeywords),
      );
    }
    for (const { name, builtins, caseInsensitive } of shared.builtins ? targets : []) {
      this.#words.add(builtins, { reason: 'builtin', target: name }, Boolean(caseInsensitive));
    }
    this.#words.add(shared.reserved, { reason: 'reserved' }, this.#caselessLabel !== undefined);
    this.#knowsSites = shared.knowsSites;
    for (const { site, list, where } of SITES) {
      for (const target of targets) {
        for (const word of target[list] ?? []) {
          const clause = `'${word}' is a keyword ${where}`;
          this.#siteWords.set(word, { site, objection: objection('keyword', target.name, clause) });
        }
      }
    }
  }

  siteObjection(name: string): SiteObjection | undefined {
    return this.#siteWords.get(name);
  }

  objection(name: string): Objection | undefined {
    if (!this.#knowsSites && this.#siteWords.has(name)) return this.#siteWords.get(name)!.objection;
    const key = this.#alphabet.key(name);
    const listed = this.#words.find(key);
    if (!listed) return this.#illegality(name) ?? this.#reservations.objection(name, key);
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
    const name = this.#withAffixes(stem, index);
    const excess = name.length - this.#alphabet.maxLength;
    return excess > 0 ? this.#withAffixes(truncate(stem, stem.length - excess), index) : name;
  }

  caselessKey(name: string): string | undefined {
    if (this.#caselessLabel === undefined) return undefined;
    // No legal name has a space in it.
    return `${this.#caselessLabel} ${this.#alphabet.key(name).toLowerCase()}`;
  }

  /** Restyling is slow, and a project's files use the same names over and over. */
  readonly idiomatic = remembering((name: string) => this.#restyle(name), MOST_REMEMBERED);

  #restyle(name: string): string {
    if (!this.#convention || this.#hasSafePrefix(name)) return name;
    // The convention is applied to the legal spelling, or `a$b` would become `a_b` now and `aB` next time.
    const legal = this.#legal(name);
    const styled = this.#legal(this.#casing.inConvention(legal, this.#convention));
    return styled === legal ? name : styled;
  }

  phrase(text: string): string {
    // The text's own underscores stay where they are legal: `_links` does in Python, and `__typename` does not.
    const [, head, body, tail] = /^(_*)(.*[^_])?(_*)$/s.exec(text)!;
    if (body === undefined && text !== '') return this.objection(text) ? this.phrase('underscore') : text;
    const words = this.#wordsOf(body ?? '');
    const marked = this.#inConvention(head + words + tail);
    if (head && marked.startsWith(head) && !this.#misshape(marked)) return marked;
    const [first] = words;
    return this.#inConvention((this.#alphabet.allows(first!, true) ? '' : this.#safePrefix) + words + tail);
  }

  /** Legal characters, with an underscore between the words. */
  #wordsOf(text: string): string {
    const spelled = spellOut(text, this.#symbols, (symbol) => this.#alphabet.allows(symbol, false));
    if (spelled === text && !this.#alphabet.misspelling(text)) return text;
    // Capitals are deliberate in `MAX_SIZE`, but not in `X-RATE-LIMIT`.
    const name = respell(hasSmallLetter(text) ? spelled : spelled.toLowerCase(), this.#alphabet);
    return name.replace(/^_+|(?<!_)_+$/g, '') || 'empty';
  }

  #inConvention(name: string): string {
    if (!this.#convention) return this.#legal(name);
    const styled = this.#casing.inConvention(name, this.#convention);
    // To `idiomatic`, the end of `Plus_1` may be a suffix that numbering added. Here it is a word.
    const joinsNumbers = !this.#convention.includes('_') && hasSmallLetter(name);
    return this.#legal(joinsNumbers ? styled.replace(/(?<=\p{L})_(?=\d)/gu, '') : styled);
  }

  #withAffixes(stem: string, index: number): string {
    let name = index === 0 ? stem : index === 1 ? `${stem}_` : `${stem}${index}`;
    // Python's `Enum` refuses `_1_`. To go on to `_12` would take the name of the next in line.
    if (index === 1 && this.#memberPatterns.some((pattern) => pattern.test(name))) name += '_';
    // Where `r2` is reserved, as a register may be, `r_2` need not be.
    if (index > 1 && this.#reservations.patternObjection(name, this.#alphabet.key(name)))
      name = `${stem}_${index}`;
    return this.#reservations.prefixObjection(name, this.#alphabet.key(name))
      ? this.#safePrefix + name
      : name;
  }

  #legal(name: string): string {
    return truncate(this.#withInitial(respell(name, this.#alphabet)), this.#alphabet.maxLength);
  }

  #withInitial(name: string): string {
    if (!this.#initial) return name;
    return withInitial(name, this.#initial.initial, (changed) => !this.#alphabet.misspelling(changed));
  }

  /** Ways out of a reserved pattern, the mildest first. A suffix is no way out of `^_[A-Z]` or `__`. */
  #repairs(name: string): string[] {
    const single = name.replace(/\p{Pc}{2,}/gu, '_');
    const bare = single.replace(/^_/, '');
    const drastic = [bare, name.replaceAll('_', ''), name.toLowerCase(), name.toUpperCase()];
    return [name, single, this.#safePrefix + name, ...drastic, this.#safePrefix + bare].map((repair) =>
      this.#legal(repair),
    );
  }

  #hasSafePrefix(name: string): boolean {
    if (!name.startsWith(this.#safePrefix) || this.#misshape(name)) return false;
    const rest = name.slice(this.#safePrefix.length);
    // The prefix is only ever added where a number would not have done.
    return Boolean(this.#reservation(rest) && this.#reservation(`${rest}2`));
  }

  /** An objection to a name's form, as opposed to its being on a list. */
  #misshape(name: string): Objection | undefined {
    return this.#illegality(name) ?? this.#reservation(name);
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

  #reservation(name: string): Objection | undefined {
    return this.#reservations.objection(name, this.#alphabet.key(name));
  }
}
