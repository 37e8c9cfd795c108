import { aBoolean, aString, aWord, listOf, objectWith } from '../support/check';
import type { NameKind, NameRules } from '../rules/name-rules';
import { NameTable } from './name-table';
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

  constructor(options: UniqueNamesOptions = {}) {
    checkPlainOptions(options, 'options');
    this.#rules = compileRules({ ...options, reserved: options.reservedIdentifiers });
    this.#translations = new NameTable(this.#rules);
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
    return names;
  }

  /** A source name that is new on every call (`a`, `a_`, `a2`...), with a translation registered for it. */
  create(name: string, options: CreateOptions | UndoLog = {}): string {
    const { kind = 'variable', log } = options instanceof UndoLog ? { log: options } : options;
    checkRequest(name, kind);
    const owner: { translation?: string } = {};
    const source = this.#sources.translate(name, { owner, kind: 'variable', log });
    owner.translation = this.#translations.translate(source, { owner: source, kind, log });
    return source;
  }

  /** The name's translation. The first call chooses it, and later calls give the same, whatever their options. */
  translate(name: string, { preferred = name, kind = 'variable', log }: TranslateOptions = {}): string {
    checkRequest(name, kind);
    const known = this.translateOnly(name);
    if (known !== undefined) return known;
    aString(preferred, 'preferred');
    const translation = this.#translations.translate(preferred, { owner: name, kind, log });
    this.#sources.hold(name, { owner: { translation }, kind: 'variable', log });
    return translation;
  }

  /** The name's translation, if it has one. */
  translateOnly(name: string): string | undefined {
    return this.#sources.holder(name)?.owner.translation;
  }

  /** The source name that was translated to this one. */
  reverseTranslate(name: string): string | undefined {
    const holder = this.#translations.holder(this.#rules.key(name));
    return holder?.name === name ? holder.owner : undefined;
  }

  /** Every source name with its translation, sorted by the source name's code units. */
  all(): [string, string][] {
    return this.#sources
      .holders()
      .flatMap(({ name, owner: { translation } }): [string, string][] =>
        translation === undefined ? [] : [[name, translation]],
      )
      .sort(([a], [b]) => (a < b ? -1 : 1));
  }
}

function checkRequest(name: unknown, kind: unknown): void {
  aString(name, 'A name');
  aNameKind(kind, 'kind');
}
