import {
  aBoolean,
  anObject,
  aString,
  aWord,
  type Check,
  expecting,
  listOf,
  objectWith,
  oneOf,
} from '../support/check';
import type { NameKind, NameRules } from '../rules/name-rules';
import { type Applicant, NameTable } from './name-table';
import { PreviousPairs } from './previous-pairs';
import { aNameKind, compileRules, type RuleOptions, someAcronyms } from '../rules/compile-rules';
import type { Targets } from '../targets/definition';
import { UndoLog } from '../undo/undo-log';

export interface UniqueNamesOptions {
  /** Names that are never handed out. */
  readonly reservedIdentifiers?: readonly string[];
  /** A candidate that starts with one of these gets the safe prefix in front. */
  readonly reservedPrefixes?: readonly string[];
  /** The default is the target's, or `x_`. */
  readonly safePrefix?: string;
  /** The pairs of an earlier `all()`. Each source name gets the same translation again, and no other gets it. */
  readonly previous?: readonly (readonly [string, string])[];
}

export interface TargetOptions extends UniqueNamesOptions {
  /** Also stay clear of the target's predefined names. The default is `true`. */
  readonly builtins?: boolean;
  /** Give only ASCII names: `größe` becomes `grosse`. */
  readonly ascii?: boolean;
  /** `idiomatic` writes each kind of name in the target's convention, and symbols as words: `+1` is `plus_1`. */
  readonly style?: 'preserve' | 'idiomatic';
  /** Words that the style keeps whole, and with these capitals: `GraphQL`. */
  readonly acronyms?: readonly string[];
  /** The style's word for a symbol, in place of its own: `{ '+1': 'thumbs up', $: 'dollar' }`. */
  readonly symbols?: Readonly<Record<string, string>>;
}

/** A child has its parent's other options. */
export type ChildOptions = Pick<UniqueNamesOptions, 'reservedIdentifiers' | 'previous'>;

export interface CreateOptions {
  /** The default is `variable`. */
  readonly kind?: NameKind;
  /** Undoing this log forgets the name. */
  readonly log?: UndoLog;
}

export interface TranslateOptions extends CreateOptions {
  /** The spelling to start from, in place of the name's own. */
  readonly preferred?: string;
}

const plainFields = {
  reservedIdentifiers: listOf(aString),
  reservedPrefixes: listOf(aWord),
  safePrefix: aString,
  previous: listOf(
    expecting(
      'a pair of strings',
      (pair) => Array.isArray(pair) && pair.length === 2 && pair.every((name) => typeof name === 'string'),
    ),
  ),
};
const checkPlainOptions = objectWith(plainFields);
const checkChildOptions = objectWith({
  reservedIdentifiers: plainFields.reservedIdentifiers,
  previous: plainFields.previous,
});
const someSymbols: Check = (symbols, path) => {
  anObject(symbols, path);
  for (const [symbol, word] of Object.entries(symbols as object)) {
    aWord(symbol, `A key of ${path}`);
    aString(word, `${path}['${symbol}']`);
  }
};
const checkTargetOptions = objectWith({
  ...plainFields,
  builtins: aBoolean,
  ascii: aBoolean,
  style: oneOf(['preserve', 'idiomatic']),
  acronyms: someAcronyms,
  symbols: someSymbols,
});

const checkedWhenUsed: Check = () => {};
const checkCreateOptions = objectWith({ kind: checkedWhenUsed, log: checkedWhenUsed });
const checkTranslateOptions = objectWith({
  kind: checkedWhenUsed,
  log: checkedWhenUsed,
  preferred: checkedWhenUsed,
});
const checkAllOptions = objectWith({ includePrevious: aBoolean });

/** A one-to-one translation from source names to names that are not reserved. */
export class UniqueNames {
  #options!: RuleOptions & Pick<TargetOptions, 'style'>;
  #rules!: NameRules;
  /** The translations, each owned by its source name. */
  #translations!: NameTable<string>;
  /** The source names, each with its translation, unless making that failed. Nothing is reserved among them. */
  readonly #sources = new NameTable<{ translation?: string }>(noRules());
  #previous: PreviousPairs | undefined;
  /** Those of the tables above this one. */
  #outerPrevious: readonly PreviousPairs[] = [];

  constructor(options: UniqueNamesOptions = {}) {
    checkPlainOptions(options, 'options');
    this.#options = { ...options, reserved: options.reservedIdentifiers };
    this.#start(Object.keys(options).length > 0 ? compileRules(this.#options) : noRules(), options);
  }

  /** A table that turns any string into a name that is legal in the target, or in all of several. */
  static forTarget(target: Targets, options: TargetOptions = {}): UniqueNames {
    checkTargetOptions(options, 'options');
    const names = new UniqueNames();
    names.#options = {
      ...options,
      // In an array, a missing target is an error and not "no target".
      target: [target].flat(),
      reserved: options.reservedIdentifiers,
      freesFields: options.style === 'idiomatic',
    };
    names.#start(compileRules(names.#options), options);
    return names;
  }

  /**
   * A table for a nested scope, such as the fields of one class. It has source names of its own, and avoids the
   * names that this table and those above it have at the time. No other table sees its names.
   */
  child(options: ChildOptions = {}): UniqueNames {
    checkChildOptions(options, 'options');
    const { reservedIdentifiers } = options;
    const child = new UniqueNames();
    child.#options = reservedIdentifiers
      ? { ...this.#options, reserved: [...(this.#options.reserved ?? []), ...reservedIdentifiers] }
      : this.#options;
    child.#outerPrevious = this.#previous ? [...this.#outerPrevious, this.#previous] : this.#outerPrevious;
    child.#start(
      reservedIdentifiers ? compileRules(child.#options) : this.#rules,
      options,
      this.#translations,
    );
    return child;
  }

  #start(rules: NameRules, { previous }: UniqueNamesOptions, parent?: NameTable<string>): void {
    this.#rules = rules;
    this.#translations = new NameTable(rules, parent);
    this.#previous = previous && new PreviousPairs(previous, rules);
  }

  /** A source name that is new on every call (`a`, `a_`, `a2`...), with a translation registered for it. */
  create(name: string, options: CreateOptions | UndoLog = {}): string {
    const { kind = 'variable', log } = options instanceof UndoLog ? { log: options } : options;
    checkCall(name, kind, options);
    const owner: { translation?: string } = {};
    const source = this.#sources.translate(name, { owner, kind: 'variable', log });
    owner.translation = this.#choose(source, source, kind, log);
    return source;
  }

  /** The name's translation. The first call chooses it, and later calls give the same, whatever their options. */
  translate(name: string, options: TranslateOptions = {}): string {
    const { preferred = name, kind = 'variable', log } = options;
    checkCall(name, kind, options);
    const known = this.translateOnly(name);
    if (known !== undefined) return known;
    aString(preferred, 'preferred');
    const translation = this.#choose(name, preferred, kind, log);
    this.#sources.add(name, { owner: { translation }, kind: 'variable', log });
    return translation;
  }

  /**
   * Translates names together, so that their order does not matter. A name that needs no change keeps its spelling,
   * and a name gets a suffix only after every other has tried its first choice.
   */
  translateAll(names: Iterable<string>, options: CreateOptions = {}): Map<string, string> {
    someNames(names, 'The names');
    checkCreateOptions(options, 'options');
    const { kind = 'variable', log } = options;
    aNameKind(kind, 'kind');
    const sources = [...new Set(names)];
    for (const name of sources) aString(name, 'A name');

    const rules = this.#rules;
    const choices = sources
      .filter((name) => this.translateOnly(name) === undefined)
      .sort()
      .map((name) => ({ name, first: rules.candidate(rules.stem(this.#styled(name, kind), kind), 0, kind) }));
    for (const round of [choices.filter(({ name, first }) => name === first), choices]) {
      for (const { name, first } of round)
        if (this.#translations.isAvailable(first, this.#applicant(name, kind, log)))
          this.translate(name, options);
    }
    for (const { name } of choices) this.translate(name, options);
    return new Map(sources.map((name) => [name, this.translateOnly(name)!]));
  }

  /** The name's translation, if it has one. */
  translateOnly(name: string): string | undefined {
    return this.#sources.lookUp(name)?.owner.translation;
  }

  /** The source name that was translated to this one. */
  reverseTranslate(name: string): string | undefined {
    const entry = this.#translations.lookUp(this.#rules.key(name));
    return entry?.name === name ? entry.owner : undefined;
  }

  /**
   * Every source name with its translation, sorted by the source name's code units. `includePrevious` adds the
   * `previous` pairs that were not asked for, so that they stay reserved in the next release too.
   */
  all(options: { readonly includePrevious?: boolean } = {}): [string, string][] {
    checkAllOptions(options, 'options');
    const pairs = new Map(options.includePrevious ? this.#previous?.all() : []);
    for (const { name, owner } of this.#sources.entries())
      if (owner.translation !== undefined) pairs.set(name, owner.translation);
    return [...pairs].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  /** The source names that could not keep their `previous` translation, as `[source, previous, translation]`. */
  notKept(): [string, string, string][] {
    return this.all().flatMap(([source, translation]): [string, string, string][] => {
      const previous = this.#previous?.translationOf(source) ?? translation;
      return previous === translation ? [] : [[source, previous, translation]];
    });
  }

  #choose(owner: string, start: string, kind: NameKind, log: UndoLog | undefined): string {
    const table = this.#translations;
    const kept = this.#previous?.translationOf(owner);
    if (kept !== undefined && table.isAvailable(kept, { owner, kind }))
      return table.add(kept, { owner, kind, log }).name;
    return table.translate(this.#styled(start, kind), this.#applicant(owner, kind, log));
  }

  #styled(text: string, kind: NameKind): string {
    return this.#options.style === 'idiomatic' ? this.#rules.phrase(text, kind) : text;
  }

  /** A newcomer, who may have none of the `previous` translations. */
  #applicant(owner: string, kind: NameKind, log: UndoLog | undefined): Applicant<string> {
    const isFree = (name: string, _key: string, entry: unknown): boolean =>
      !entry &&
      !this.#previous?.has(name, kind) &&
      !this.#outerPrevious.some((pairs) => pairs.has(name, kind));
    return { owner, kind, log, isFree };
  }
}

let unrestricted: NameRules | undefined;
const noRules = (): NameRules => (unrestricted ??= compileRules({}));

const someNames = expecting(
  'an array or another iterable',
  (value) => typeof value === 'object' && value !== null && Symbol.iterator in value,
);

function checkCall(name: unknown, kind: unknown, options: unknown): void {
  aString(name, 'A name');
  aNameKind(kind, 'kind');
  // `list.map(names.translate, names)` passes an index.
  if (typeof options !== 'number') checkTranslateOptions(options, 'options');
}
