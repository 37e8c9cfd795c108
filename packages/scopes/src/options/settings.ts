import { AlphanameError } from '@alphaname/core';
import {
  check,
  compileRules,
  type NameRules,
  type RuleOptions,
  someAcronyms,
} from '@alphaname/core/internal';
import type { ConventionSettings } from '../conventions/definition';
import { checkConventions, conventionsFor } from '../conventions/option';
import {
  type Exemptions,
  type LintRules,
  type NamingEntry,
  orDefaults,
  type ShadowOptions,
  type ValueTypes,
} from '../naming/model';
import type * as Namings from '../naming/naming';
import type { Naming } from '../naming/naming';
import type * as NamingOption from '../naming/option';
import type { Pin } from '../resolve/model';
import { isLegalBindingName } from './javascript-names';
import { matchNames, type NameMatcher } from './name-patterns';
import {
  type BindingInfo,
  REPORT_CODES,
  type RenameOptions,
  type ReportCode,
  type ReportLevel,
} from './options';
import { checkPrevious, PreviousNames } from './previous-names';
import { parseRequestedNames, type RequestedNames } from './requested-names';

/** Options that have been checked and compiled. One value serves any number of files. */
export interface Settings {
  readonly rules: NameRules;
  readonly requested: RequestedNames;
  readonly chooseName: ((binding: BindingInfo) => string | undefined) | undefined;
  readonly onConflict: 'suffix' | 'error';
  readonly previous: PreviousNames | undefined;
  readonly idiomatic: boolean;
  readonly unique: 'function' | 'file' | undefined;
  readonly naming: Naming | undefined;
  /** For the entries of `naming` that have `types`: what a checker says of one file. */
  readonly valueTypes?: ValueTypes;
  /** What the file's tsconfig makes an error if it is unused, unless its name starts with `_`. */
  readonly mustBeUsed?: { readonly parameters: boolean; readonly locals: boolean };
  readonly shadowing: ShadowOptions | undefined;
  readonly quote: boolean;
  /** What `quote` must know of the project around a TypeScript file. */
  readonly compiler?: {
    readonly refusesStringExports: boolean;
    readonly declaresAssertion: (name: string) => boolean;
  };
  readonly keep: NameMatcher | undefined;
  /** Those that `keep` takes in for one trial of `--verify`, which reports on them itself. */
  readonly withheld?: ReadonlySet<string>;
  /** The names on which a person has decided, so that no doubt pins them. */
  readonly force: NameMatcher | undefined;
  /** The run is `alphaname rename`. A request by name then holds for every use in the repository, and locals make way. */
  readonly isEverywhere?: boolean;
  readonly keepNames: NameMatcher | undefined;
  readonly topLevel: boolean;
  /** The globals of one script that the rest of its repository uses. */
  readonly pinnedGlobals?: ReadonlyMap<string, Pin>;
  /** The top-level names of one file that another calls with `new`. */
  readonly constructors?: readonly string[];
  readonly jsxFactories: readonly string[];
  readonly conventions: ConventionSettings;
  /** The types that JSDoc declares are to be bindings, since a request may name one. */
  readonly commentTypes: boolean;
  readonly renamesProse: boolean;
  readonly reports: Readonly<Partial<Record<ReportCode, ReportLevel>>>;
  /** Present if `overrides` gives some files of a run other settings. */
  readonly inFile?: (file: string) => Settings;
}

/** The settings of one file of a run, which is named as in a location. */
export function settingsIn(settings: Settings, file: string | undefined): Settings {
  return file !== undefined && settings.inFile ? settings.inFile(file) : settings;
}

const { aBoolean, aString, aWord, expecting, listOf, objectWith, oneOf, tagOf } = check;

const tagged = (what: string, ...tags: string[]): check.Check =>
  expecting(what, (value) => tags.includes(tagOf(value)));

function oneOrMore(item: check.Check): check.Check {
  return (value, path) => (Array.isArray(value) ? listOf(item) : item)(value, path);
}

function unless(isExempt: (value: unknown) => boolean, otherwise: check.Check): check.Check {
  return (value, path) => (isExempt(value) ? undefined : otherwise(value, path));
}

const patterns = oneOrMore(tagged('a name or a pattern', 'String', 'RegExp'));

// `naming` is loaded late, because most runs have none.
declare function require(path: string): unknown;

export const checkNaming = unless(
  (value) => value === false,
  (value, path) => (require('../naming/option') as typeof NamingOption).checkEntries(value, path),
);

/** The least that `no-shadow` lets pass: the namesakes that hide nothing. */
const NESTED: ShadowOptions = {
  hoist: 'all',
  ignoreTypeValueShadow: true,
  ignoreFunctionTypeParameterNameValueShadow: true,
};

const OPTIONS: Record<keyof RenameOptions, check.Check> = {
  target: oneOrMore(tagged("a language's name or a definition", 'String', 'Object')),
  reserved: listOf(aString),
  reservedPrefixes: listOf(aWord),
  safePrefix: expecting(
    'the start of a JavaScript name',
    (value) => typeof value === 'string' && isLegalBindingName(`${value}_x`),
  ),
  builtins: aBoolean,
  ascii: aBoolean,
  rename: tagged('a plain object or a synchronous function', 'Object', 'Function'),
  previous: checkPrevious,
  onConflict: oneOf(['suffix', 'error']),
  style: oneOf(['preserve', 'idiomatic']),
  acronyms: someAcronyms,
  naming: checkNaming,
  unique: unless((value) => value === false, oneOf(['nested', 'function', 'file'])),
  quote: aBoolean,
  keep: patterns,
  force: patterns,
  keepNames: unless((value) => typeof value === 'boolean', patterns),
  topLevel: aBoolean,
  jsxFactory: oneOrMore(aWord),
  conventions: checkConventions,
  comments: oneOf(['preserve', 'rename']),
  reports: objectWith(
    Object.fromEntries(REPORT_CODES.map((code) => [code, oneOf(['off', 'warning', 'error'])])),
  ),
};

/** The one place where options are checked. `ownOptions` are the further options of the caller. */
export function checkOptions(
  options: RenameOptions = {},
  ownOptions: Readonly<Record<string, check.Check>> = {},
  { mayAskForNothing = false } = {},
): Settings {
  const acrossFiles = ['exports', 'members', 'files'].find(
    (key) => Object.hasOwn(options ?? {}, key) && !ownOptions[key],
  );
  if (acrossFiles) {
    throw new AlphanameError(
      'options',
      `The option '${acrossFiles}' needs a whole project: use the command or renameProject.`,
    );
  }
  objectWith({ ...OPTIONS, ...ownOptions })(options, 'options');
  if (!mayAskForNothing && !asksForSomething(options)) {
    throw new AlphanameError(
      'options',
      "The options ask for nothing. Name a target, as in { target: 'python' } or --target python, " +
        "or a change, as in { rename: { old: 'fresh' } } or --rename old=fresh.",
      { code: 'nothing-to-do' },
    );
  }

  const {
    reserved,
    reservedPrefixes,
    safePrefix,
    ascii,
    rename,
    naming,
    unique,
    keepNames = false,
  } = options;
  const idiomatic = options.style === 'idiomatic';
  // The source is JavaScript already, so unless that is named as a target, nobody objects to its names.
  // New names are held to JavaScript's rules whatever the target is.
  const target = options.target ?? (idiomatic ? 'javascript' : undefined);
  const builtins = options.target !== undefined && options.builtins;
  const rules = rulesFor({
    target,
    reserved,
    reservedPrefixes,
    safePrefix,
    builtins,
    ascii,
    acronyms: options.acronyms,
    knowsSites: true,
  });
  return {
    rules,
    requested: parseRequestedNames(typeof rename === 'object' ? rename : {}, rules),
    chooseName: typeof rename === 'function' ? rename : undefined,
    onConflict: options.onConflict ?? 'suffix',
    previous: options.previous && new PreviousNames(options.previous),
    idiomatic,
    unique: unique === 'nested' ? undefined : unique || undefined,
    naming: typeof naming === 'object' ? compileNaming(orDefaults(naming), rules) : undefined,
    shadowing: unique === 'nested' ? NESTED : undefined,
    quote: options.quote ?? false,
    keep: matchNames(options.keep ?? []),
    force: matchNames(options.force ?? []),
    keepNames: keepNames === true ? () => true : matchNames(keepNames || []),
    topLevel: options.topLevel ?? true,
    jsxFactories: [options.jsxFactory ?? []].flat(),
    conventions: conventionsFor(options.conventions),
    commentTypes: rename !== undefined,
    renamesProse: options.comments === 'rename',
    reports: options.reports ?? {},
  };
}

/** The settings of a file, with what its linter's config says. */
export function withLintRules(
  settings: Settings,
  { entries = [], exemptions, shadowing }: LintRules,
): Settings {
  return {
    ...settings,
    naming: entries.length > 0 || exemptions ? compileNaming(entries, settings.rules, exemptions) : undefined,
    shadowing: settings.shadowing ? { ...NESTED, exemptions: shadowing?.exemptions } : shadowing,
  };
}

function compileNaming(
  entries: readonly NamingEntry[],
  { casing }: NameRules,
  exemptions?: Exemptions,
): Naming {
  return new (require('../naming/naming') as typeof Namings).Naming(entries, casing, exemptions);
}

let latest: { readonly key: string; readonly rules: NameRules } | undefined;

/** Callers pass the same options for file after file, and compiling them takes a third of a small file's time. */
function rulesFor(options: RuleOptions): NameRules {
  // A definition is not yet checked, and may hold what JSON cannot.
  if ([options.target].flat().some((target) => typeof target === 'object')) return compileRules(options);
  const key = JSON.stringify(options);
  if (latest?.key !== key) latest = { key, rules: compileRules(options) };
  return latest.rules;
}

export function asksForSomething({
  target,
  reserved,
  reservedPrefixes,
  ascii,
  rename,
  style,
  naming,
  unique,
}: RenameOptions): boolean {
  const requestsNames = typeof rename === 'function' || Object.keys(rename ?? {}).length > 0;
  const reservesNames = Boolean(reserved?.length || reservedPrefixes?.length || ascii);
  return (
    target !== undefined ||
    requestsNames ||
    reservesNames ||
    style === 'idiomatic' ||
    Boolean(naming || unique)
  );
}
