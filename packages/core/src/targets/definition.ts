import type { NamingConvention } from '../rules/letter-case';
import type { NameKind, ScopingRules } from '../rules/name-rules';

/** What a language says of names: of all of them, or, under `kinds`, of one kind. */
export interface NameDefinition {
  /** Words that the compiler refuses. */
  readonly keywords?: readonly string[];
  /** Words that it refuses only for a name that is declared outside every function and block. */
  readonly topLevelKeywords?: readonly string[];
  /** Words that it refuses only inside a getter or a setter. */
  readonly accessorKeywords?: readonly string[];
  /** Words that it refuses only for a member: a `field`, a method (`function`) or an enum's (`constructor`). */
  readonly memberKeywords?: readonly string[];
  /** Regular expressions for such words. */
  readonly memberPatterns?: readonly string[];
  /** For one kind: the target's general keywords are legal for it, as they are after a dot in JavaScript. */
  readonly allowsKeywords?: boolean;
  /** Predefined names: legal perhaps, but unwise to hide. */
  readonly builtins?: readonly string[];
  /** Regular expressions, with the `u` flag. A name that one of them matches anywhere is reserved. */
  readonly reservedPatterns?: readonly string[];
  /** `upper`: the name must start with a capital. `lower`: it must not. */
  readonly initial?: 'upper' | 'lower' | 'any';
  /** Names that differ only in case are one name. With a label, that holds among the kinds with that label. */
  readonly caseInsensitive?: boolean | string;
  /** The keywords are refused in any case, even where names tell the cases apart. */
  readonly caseInsensitiveKeywords?: boolean;
  /** What `style: 'idiomatic'` writes. */
  readonly convention?: NamingConvention;
}

type KindDefinitions = { readonly [Kind in Exclude<NameKind, 'constructor'>]?: NameDefinition } & {
  // To TypeScript, an object without this key has the `constructor` that every object inherits.
  readonly constructor?: NameDefinition | object['constructor'];
};

/** A language, as data that JSON can hold. */
export interface TargetDefinition extends NameDefinition {
  readonly name: string;
  /** The versions of the language that the data covers. */
  readonly version?: string;
  /** Lists add to this target's, and other values replace its. */
  readonly extends?: TargetName | TargetDefinition;
  readonly reservedPrefixes?: readonly string[];
  /** Goes in front of a name with a reserved prefix. The default is `x_`. */
  readonly safePrefix?: string;
  /** A regular expression for a name's first character. The default is `[A-Za-z_]`. */
  readonly identifierStart?: string;
  /** A regular expression for each later character. The default is `[A-Za-z0-9_]`. */
  readonly identifierPart?: string;
  /** Characters that are newer than this major version of Unicode are illegal. Above 14 counts as 14. */
  readonly unicodeVersion?: number;
  /** The longest legal name, in UTF-16 code units. */
  readonly maxLength?: number;
  /** Names are compared in this Unicode form. */
  readonly normalization?: 'NFC' | 'NFKC';
  /** A name that is not already in that form is illegal. */
  readonly requiresNormalization?: boolean;
  /** A method or a field may not have the name of its class. */
  readonly noMemberNamedAsClass?: boolean;
  readonly kinds?: KindDefinitions;
  readonly scoping?: { readonly [Rule in keyof ScopingRules]?: boolean };
}

export type TargetName =
  | 'python'
  | 'pydantic'
  | 'javascript'
  | 'typescript'
  | 'c'
  | 'cpp'
  | 'java'
  | 'csharp'
  | 'go'
  | 'rust'
  | 'ruby'
  | 'php'
  | 'lua'
  | 'ocaml'
  | 'kotlin'
  | 'es3';

/** A language, or several at once. A string may list names with commas between them. */
export type Targets = TargetChoice | readonly TargetChoice[];

// `string & {}` admits any string and still lets an editor offer the names.
type TargetChoice = TargetName | (string & {}) | TargetDefinition;

/** A list of words, written with white space between them. */
export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}
