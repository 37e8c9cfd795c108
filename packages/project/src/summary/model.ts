// All that the link needs to know of a module. It is plain data, and holds on to no AST.
import type { Location } from '@alphaname/core';
import type { BindingKind, Bid, NamesRead } from '@alphaname/scopes/internal';

export interface Summary {
  /** Each comes after the one that it is read from. */
  readonly values: readonly Value[];
  readonly exports: readonly Export[];
  /** What a Svelte component's instance script exports. Those names never change. */
  readonly props?: readonly Export[];
  /** The requests of `export * from`. */
  readonly stars: readonly ValueId[];
  /** Where it exports in a way that shows no names, as CommonJS does. */
  readonly opaque?: Location;
  /** One of its JSX elements, and what a `@jsxImportSource` comment names. */
  readonly jsx?: { readonly location: Location; readonly importSource?: string };
  /** What its functions read from `this`, apart from the methods of classes. */
  readonly readFromThis?: ReadonlyMap<string, Location>;
  /** The exports that a framework looks up in it. */
  readonly exportsRead?: readonly NamesRead[];
  /** Every name that the module has a use for. */
  readonly names: ReadonlySet<string>;
  /** The keys of the `rename` record that named an export with no binding of its name. */
  readonly matchedRequests: ReadonlySet<string>;
}

/** An index into `Summary.values`. */
export type ValueId = number;

/**
 * Something that may be a module's namespace object. One file cannot tell whether what it imports is one,
 * so it notes the members that it reads of every import.
 */
export type Value = ModuleRequest | Access;

interface Traced {
  /** The first place where it is used in a way that cannot be followed. */
  escape?: Cause;
}

/** The module that a specifier names. */
export interface ModuleRequest extends Traced {
  /** For a computed one, the text before and after all that is computed. */
  readonly specifier: string | { readonly prefix: string; readonly suffix: string };
  readonly location: Location;
  /** It comes in a promise, which would call an export named `then`. */
  readonly awaited?: boolean;
  /** It may name no module at all, so it is no fault if it does not resolve. */
  readonly tentative?: boolean;
  /** It is only known to be a path, so the file may be anything. */
  readonly mayBeData?: boolean;
  /** Nothing that is read from it can be respelled. */
  fixed?: Cause;
}

/** `ns.a`, and also the `a` of `import { a }` or of `const { a } = ns`. */
export interface Access extends Traced {
  readonly of: ValueId;
  readonly word: Word;
  /** The other name of a specifier or a pattern's property. */
  readonly local?: Local;
  /** The word cannot be respelled. */
  readonly fixed?: Cause;
  /** It is called as a method, so the function's `this` is what it was read from. */
  called?: Location;
  /** It is a JSX tag. */
  rendered?: boolean;
  /** It stands in `export { a } from`, which is respelled as an export. */
  readonly reexported?: boolean;
}

export interface Export {
  readonly word: Word;
  readonly location: Location;
  readonly kind: BindingKind;
  /** The left side of its specifier. A declaration has none, and neither has `export * as`. */
  readonly local?: Local;
  /** The id of the binding that it exports, if that is spelled alike. */
  readonly binding?: number;
  /** It is written as `export const a`, so the planner respells it. */
  readonly declared?: boolean;
  /** The import that it passes on. */
  readonly value?: ValueId;
  /** Absent if it passes on an import under the imported name: then it follows that. */
  readonly bid?: Bid;
  /** Absent if calling it cannot use `this`. */
  readonly receiver?: Receiver;
}

/** What a function does with `this`. It is unknown for one that is not declared on the spot, as a factory's. */
export type Receiver = 'used' | 'unknown';

export interface Word {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** The name that is paired with an imported or exported one. In a shorthand the two are one word. */
export interface Local {
  readonly word: Word;
  readonly syntax: 'import' | 'export' | 'pattern';
  readonly binding?: number;
  /** Of a binding that is spelled as the name that it imports. */
  readonly bid?: Bid;
}

export type Obstacle =
  | 'entry'
  | 'public'
  | 'untraced'
  | 'unimported'
  | 'unimported-barrel'
  | 'mentioned'
  | 'escape'
  | 'indexed'
  | 'require'
  | 'string'
  | 'path'
  | 'computed'
  | 'augmented'
  | 'this'
  | 'this-member'
  | 'then'
  | 'fallback'
  | 'jsx'
  | 'convention'
  | 'disabled'
  | 'outside'
  | 'unresolved'
  | 'built'
  | 'opaque'
  | 'foreign'
  | 'special'
  | 'binding';

/** Why an export must keep its name. */
export interface Cause {
  readonly obstacle: Obstacle;
  readonly location?: Location;
  /** Why the binding is pinned, if that is the obstacle. */
  readonly detail?: string;
}

export function isAccess(value: Value): value is Access {
  return 'of' in value;
}
