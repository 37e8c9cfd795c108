import type { Casing } from './letter-case';

export const nameKinds = [
  'variable',
  'parameter',
  'constant',
  'function',
  'class',
  'type',
  'module',
  'constructor',
  'field',
] as const;

/** What a name is for. Targets may demand a case, or have a convention, for each kind. */
export type NameKind = (typeof nameKinds)[number];

export type ObjectionReason =
  'keyword' | 'illegal-character' | 'case' | 'builtin' | 'reserved' | 'reserved-prefix' | 'reserved-pattern';

/** A part of a program in which some language has more keywords than elsewhere. */
export type Site = 'top-level' | 'accessor';

export interface Objection {
  readonly reason: ObjectionReason;
  /** The language that objects. Absent when the user's own `reserved` options do. */
  readonly target?: string;
  /** A clause such as `'def' is a keyword in python`. */
  readonly message: string;
}

export interface SiteObjection {
  readonly site: Site;
  readonly objection: Objection;
}

/** Where the targets' scoping is stricter than JavaScript's. Each entry names a language that has the rule. */
export interface ScopingRules {
  /** An `if` or a loop has no scope of its own. */
  readonly oneScopePerFunction?: string;
  /** A local may not shadow another local of its function. */
  readonly noShadowedLocals?: string;
  /** A lambda's parameters and locals may not shadow the locals around it. */
  readonly noShadowingInLambdas?: string;
  /** A closure's locals may not shadow the locals around it, though its parameters may. */
  readonly noShadowingInClosures?: string;
  /** A function's outermost block may not redeclare a parameter. */
  readonly noRedeclaredParameters?: string;
  /** A loop's outermost block may not redeclare the loop's variable. */
  readonly noRedeclaredLoopVariables?: string;
}

/** All that naming needs to know of a set of targets, compiled from their data and the user's options. */
export interface NameRules {
  /** The names of the languages, in the order given. */
  readonly targets: readonly string[];
  readonly scoping: ScopingRules;
  /** A language in which a method or a field may not have the name of its class. */
  readonly noMemberNamedAsClass: string | undefined;
  /** Knows the user's acronyms. */
  readonly casing: Casing;
  /** The gravest reason not to use a name as it stands: what is illegal comes before what is only taken. */
  objection(name: string, kind: NameKind): Objection | undefined;
  /** The objection to a name that is a keyword at one site only. `objection` leaves it out under `knowsSites`. */
  siteObjection(name: string, kind: NameKind): SiteObjection | undefined;
  /**
   * The nearest spelling of any string from which `candidate` soon reaches a name that nobody objects to.
   * A name without an objection is its own stem, and so is a mere keyword or builtin.
   */
  stem(name: string, kind: NameKind): string;
  /** The stem, then with `_`, `2`, `3`... appended; the safe prefix goes in front of a reserved one. */
  readonly candidate: (stem: string, index: number, kind: NameKind) => string;
  /** Names with one key are one name to some target, as after Unicode normalisation. */
  key(name: string): string;
  /** A further key, for a kind whose case some target ignores. It never equals a plain `key`. */
  caselessKey(name: string, kind: NameKind): string | undefined;
  /** The name in the convention of the first target that has one for the kind. */
  idiomatic(name: string, kind: NameKind): string;
  /** The same for any string, such as a key of JSON: its symbols become words, and nothing puts `_` in front. */
  phrase(text: string, kind: NameKind): string;
  /** The rules for members, where the kind `function` is a method, and `constructor` the member of an enum. */
  forMembers(): NameRules;
}
