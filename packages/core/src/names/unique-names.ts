import { aBoolean, aString, aWord, expecting, listOf, objectWith } from '../support/check';
import type { NameKind, NameRules } from '../rules/name-rules';
import { NameTable } from './name-table';
import { PreviousPairs } from './previous-pairs';
import { aNameKind, compileRules } from '../rules/compile-rules';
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
}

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
const checkTargetOptions = objectWith({ ...plainFields, builtins: aBoolean, ascii: aBoolean });

/** A one-to-one translation from source names to names that are not reserved. */
export class UniqueNames {
  #rules: NameRules;
  /** The translations, each owned by its source name. */
  #translations: NameTable<string>;
  /** The source names, each with its translation, unless making that failed. Nothing is reserved among them. */
  readonly #sources = new NameTable<{ translation?: string }>(compileRules({}));
  #previous: PreviousPairs | undefined;

  constructor(options: UniqueNamesOptions = {}) {
    checkPlainOptions(options, 'options');
    this.#rules = compileRules({ ...options, reserved: options.reservedIdentifiers });
    this.#translations = new NameTable(this.#rules);
    this.#previous = options.previous && new PreviousPairs(options.previous, this.#rules);
  }

  /** A table that turns any string into a name that is legal in the target, or in all of several. */
  static forTarget(target: Targets, options: TargetOptions = {}): UniqueNames {
    checkTargetOptions(options, 'options');
    const names = new UniqueNames();
    // In an array, a missing target is an error and not "no target".
    names.#rules = compileRules({
      ...options,
      target: [target].flat(),
      reserved: options.reservedIdentifiers,
    });
    names.#translations = new NameTable(names.#rules);
    names.#previous = options.previous && new PreviousPairs(options.previous, names.#rules);
    return names;
  }

  /** A source name that is new on every call (`a`, `a_`, `a2`...), with a translation registered for it. */
  create(name: string, options: CreateOptions | UndoLog = {}): string {
    const { kind = 'variable', log } = options instanceof UndoLog ? { log: options } : options;
    checkName(name, kind);
    const owner: { translation?: string } = {};
    const source = this.#sources.translate(name, { owner, kind: 'variable', log });
    owner.translation = this.#choose(source, source, kind, log);
    return source;
  }

  /** The name's translation. The first call chooses it, and later calls give the same, whatever their options. */
  translate(name: string, { preferred = name, kind = 'variable', log }: TranslateOptions = {}): string {
    checkName(name, kind);
    const known = this.translateOnly(name);
    if (known !== undefined) return known;
    aString(preferred, 'preferred');
    const translation = this.#choose(name, preferred, kind, log);
    this.#sources.add(name, { owner: { translation }, kind: 'variable', log });
    return translation;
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

  /** Every source name with its translation, sorted by the source name's code units. */
  all(): [string, string][] {
    return this.#sources
      .entries()
      .flatMap(({ name, owner: { translation } }): [string, string][] =>
        translation === undefined ? [] : [[name, translation]],
      )
      .sort(([a], [b]) => (a < b ? -1 : 1));
  }

  /** The source names that could not keep their `previous` translation, as `[source, previous, translation]`. */
  notKept(): [string, string, string][] {
    return this.all().flatMap(([source, translation]): [string, string, string][] => {
      const previous = this.#previous?.translationOf(source) ?? translation;
      return previous === translation ? [] : [[source, previous, translation]];
    });
  }

  #choose(owner: string, start: string, kind: NameKind, log: UndoLog | undefined): string {
    const previous = this.#previous;
    const table = this.#translations;
    if (!previous) return table.translate(start, { owner, kind, log });
    const kept = previous.translationOf(owner);
    if (kept !== undefined && table.isAvailable(kept, { owner, kind }))
      return table.add(kept, { owner, kind, log }).name;
    const isFree = (name: string, _key: string, entry: unknown): boolean =>
      !entry && !previous.has(name, kind);
    return table.translate(start, { owner, kind, log, isFree });
  }
}

function checkName(name: unknown, kind: unknown): void {
  aString(name, 'A name');
  aNameKind(kind, 'kind');
}
