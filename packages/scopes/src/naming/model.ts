// The vocabulary of the option `naming`. It is that of typescript-eslint's `naming-convention`, with three words of
// our own for files: the selector `file`, its modifier `folder`, and the format `kebab-case`.

const METHODS = ['classMethod', 'objectLiteralMethod', 'typeMethod'] as const;
const PROPERTIES = ['classProperty', 'objectLiteralProperty', 'typeProperty'] as const;
const ACCESSORS = ['classicAccessor', 'autoAccessor'] as const;
const MEMBERS = [...METHODS, ...PROPERTIES, ...ACCESSORS, 'parameterProperty', 'enumMember'] as const;
const TYPES = ['class', 'interface', 'typeAlias', 'enum', 'typeParameter'] as const;
const VARIABLES = ['variable', 'function', 'parameter'] as const;
const IN_CODE = [...VARIABLES, ...MEMBERS, ...TYPES, 'import'] as const;

export const SELECTORS = [...IN_CODE, 'file'] as const;

/** In the order of precedence. As in the linter, `memberLike` comes before the narrower `accessor`. */
export const GROUPS = {
  method: METHODS,
  property: PROPERTIES,
  typeLike: TYPES,
  memberLike: MEMBERS,
  accessor: ACCESSORS,
  variableLike: VARIABLES,
  default: IN_CODE,
} as const;

/** Each outranks all those before it together. */
export const MODIFIERS = [
  ...(['const', 'readonly', 'static', 'public', 'protected', 'private', '#private', 'abstract'] as const),
  ...(['destructured', 'global', 'exported', 'unused', 'requiresQuotes', 'override', 'async'] as const),
  ...(['default', 'namespace', 'folder'] as const),
] as const;

/** Likewise, and they outrank the modifiers. */
export const VALUE_TYPES = ['boolean', 'string', 'number', 'function', 'array'] as const;

export const FORMATS = [
  ...(['camelCase', 'strictCamelCase', 'PascalCase', 'StrictPascalCase'] as const),
  ...(['snake_case', 'UPPER_CASE', 'kebab-case'] as const),
] as const;

/** For each setting, how many underscores may stand at that end of a name. */
export const UNDERSCORES = {
  forbid: [0],
  allow: [1, 0],
  require: [1],
  requireDouble: [2],
  allowDouble: [2, 0],
  allowSingleOrDouble: [2, 1, 0],
} as const;

export type Selector = (typeof SELECTORS)[number];
export type Group = keyof typeof GROUPS;
export type Modifier = (typeof MODIFIERS)[number];
export type ValueType = (typeof VALUE_TYPES)[number];
export type Format = (typeof FORMATS)[number];
export type Underscores = keyof typeof UNDERSCORES;

export interface NamingPattern {
  readonly regex: string;
  readonly match: boolean;
}

/** One entry of the option `naming`. */
export interface NamingEntry {
  readonly selector: Selector | Group | readonly (Selector | Group)[];
  readonly modifiers?: readonly Modifier[];
  readonly types?: readonly ValueType[];
  readonly filter?: string | NamingPattern;
  readonly format: readonly Format[] | null;
  readonly leadingUnderscore?: Underscores;
  readonly trailingUnderscore?: Underscores;
  readonly prefix?: readonly string[];
  readonly suffix?: readonly string[];
  readonly custom?: NamingPattern;
  /** Accepted and not used, as in the linter. */
  readonly failureMessage?: string;
}

/** The rule has entries of its own for when it is given none. */
export function orDefaults(entries: readonly NamingEntry[]): readonly NamingEntry[] {
  return entries.length > 0 ? entries : DEFAULT_ENTRIES;
}

const DEFAULT_ENTRIES: readonly NamingEntry[] = [
  { selector: 'default', format: ['camelCase'], leadingUnderscore: 'allow', trailingUnderscore: 'allow' },
  { selector: 'import', format: ['camelCase', 'PascalCase'] },
  {
    selector: 'variable',
    format: ['camelCase', 'UPPER_CASE'],
    leadingUnderscore: 'allow',
    trailingUnderscore: 'allow',
  },
  { selector: 'typeLike', format: ['PascalCase'] },
];

/** What a checker says of the declarations in one file, by the offsets of their names. */
export type ValueTypes = ReadonlyMap<number, ValueType | 'other'>;

/** All that the rule asks about one declaration of a name. Plain data. */
export interface Traits {
  readonly selector: Selector;
  readonly modifiers: readonly Modifier[];
  /** Absent if no checker has said. */
  readonly type?: ValueType | 'other';
  /** The linter is told to leave this declaration alone. */
  readonly isExempt?: boolean;
  /** Whose settings hold for it, where one name is declared in several files. */
  readonly file?: string;
}

export function isMember(selector: Selector): boolean {
  return (MEMBERS as readonly Selector[]).includes(selector);
}

const TYPED: readonly Selector[] = [
  ...(['variable', 'parameter', 'parameterProperty', 'classicAccessor'] as const),
  ...PROPERTIES,
];

/** For the other selectors, an entry's `types` are ignored. */
export function hasType(selector: Selector): boolean {
  return TYPED.includes(selector);
}

/** The id by which comments turn a linter's rule off, or else that the linter ignores the whole file. */
export type Exemptions = { readonly ruleId: string } | 'ignored';

/** The options of `no-shadow`. */
export interface ShadowOptions {
  readonly hoist: 'all' | 'functions' | 'functions-and-types' | 'types' | 'never';
  readonly allow?: readonly string[];
  /** With `builtinGlobals`, those that the config defines. */
  readonly globals?: readonly string[];
  readonly ignoreOnInitialization?: boolean;
  readonly ignoreTypeValueShadow?: boolean;
  readonly ignoreFunctionTypeParameterNameValueShadow?: boolean;
  readonly exemptions?: Exemptions;
}

/** What a linter's config says of one file. Plain data. */
export interface LintRules {
  readonly entries?: readonly NamingEntry[];
  readonly exemptions?: Exemptions;
  readonly shadowing?: ShadowOptions;
  /** The entries for files are for the folders above this one too. */
  readonly checksFolders?: boolean;
}
