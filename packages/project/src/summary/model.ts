// All that the link needs to know of a module. It is plain data, and holds on to no AST.
import type { Location } from '@alphaname/core';
import type { BindingKind, Bid, NamesRead, Pin, Word } from '@alphaname/scopes/internal';

export interface Summary {
  /** Each comes after the one that it is read from. */
  readonly values: readonly Value[];
  readonly exports: readonly Export[];
  /** What a Svelte component's instance script exports. Those names never change. */
  readonly props?: readonly Export[];
  /** The requests of `export * from`, and of `module.exports = require(...)` and its like. */
  readonly stars: readonly ValueId[];
  /** Where it may export names that cannot be seen, as by `module.exports = make()`. */
  readonly opaque?: Location;
  /** It is outside the run and does not parse, so the rest says nothing. */
  readonly isUnreadable?: boolean;
  /** Present if it exports through an object, which `require` gives as it is. */
  readonly commonJs?: {
    /** Where that object has plain data in it, as a tool's config does. */
    readonly data?: Location;
  };
  /** One of its JSX elements, and what a `@jsxImportSource` comment names. */
  readonly jsx?: { readonly location: Location; readonly importSource?: string };
  /** What its functions read from `this`, apart from the methods of classes. */
  readonly readFromThis?: ReadonlyMap<string, Location>;
  /** The exports that a framework looks up in it. */
  readonly exportsRead?: readonly NamesRead[];
  /** One of those functions uses `this` in a way that names nothing, as `this[key]` does. */
  readonly usesThisWhole?: boolean;
  /** The names of its classes' methods that use `this`. */
  readonly methodsUsingThis?: ReadonlySet<string>;
  /** Its strings that look like paths, apart from those in `values`. */
  readonly loosePaths?: readonly LoosePath[];
  /** Every name that the module has a use for. */
  readonly names: ReadonlySet<string>;
  /** The keys of the `rename` record that named an export with no binding of its name. */
  readonly matchedRequests: ReadonlySet<string>;
}

/** An index into `Summary.values`. */
export type ValueId = number;

/**
 * Something that may be a module object: a namespace, or CommonJS's `exports`. One file cannot tell whether what it
 * imports is one, so it notes the names that it reads from every import.
 */
export type Value = ModuleRequest | Access;

interface Traced {
  /** The first place where it is used in a way that cannot be followed. */
  escape?: Pin;
}

/** The module that a specifier names. */
export interface ModuleRequest extends Traced {
  /** For a computed one, the text before and after all that is computed. */
  readonly specifier: string | { readonly prefix: string; readonly suffix: string };
  readonly location: Location;
  /** It is the module's own `exports`, whatever the specifier says. */
  readonly own?: boolean;
  /** It is loaded by `require`, so its `default` is an export like any other. */
  readonly required?: boolean;
  /** It comes in a promise, which would call an export named `then`. */
  readonly awaited?: boolean;
  /** It may name no module at all, so it is no fault if it does not resolve. */
  readonly tentative?: boolean;
  /** It is only known to be a path, so the file may be anything. */
  readonly mayBeData?: boolean;
  /** Nothing that is read from it can be respelled. */
  fixed?: Pin;
}

/** `ns.a`, and also the `a` of `import { a }` or of `const { a } = ns`. */
export interface Access extends Traced {
  readonly of: ValueId;
  readonly word: Word;
  /** The other name of a specifier or a pattern's property. */
  readonly local?: Local;
  /** The word cannot be respelled. */
  readonly fixed?: Pin;
  /** It is called as a method, so the function's `this` is what it was read from. */
  called?: Location;
  /** It is given a value, as in `ns.a = stub`, which may be a function that uses `this`. */
  readonly written?: { readonly location: Location; readonly receiver?: Receiver };
  /** It is a JSX tag. */
  rendered?: boolean;
  /** It stands in `export { a } from`, which is respelled as an export. */
  readonly reexported?: boolean;
}

export interface Export {
  readonly word: Word;
  readonly location: Location;
  readonly kind: BindingKind;
  /** The left side of its specifier, or the value of a shorthand in `module.exports = { a }`. */
  readonly local?: Local;
  /** The id of the binding that it exports, if that is spelled alike. */
  readonly binding?: number;
  /** It is written as `export const a`, so the planner respells it. */
  readonly declared?: boolean;
  /** It is gone at run time. */
  readonly isType?: boolean;
  /** Its own module refers to it. */
  readonly isUsedAtHome?: boolean;
  /** The import that it passes on. */
  readonly value?: ValueId;
  /** Absent if it passes on an import under the imported name: then it follows that. */
  readonly bid?: Bid;
  /** Absent if calling it cannot use `this`. */
  readonly receiver?: Receiver;
  readonly origin?: Origin;
  /** What stands for `this` in a method of CommonJS's `exports`. It holds only while the method is called on that object. */
  readonly thisValue?: ValueId;
}

/** What a function does with `this`. It is unknown for one that is not declared on the spot, as a factory's. */
export type Receiver = 'used' | 'unknown';

/** What a value is made from. For `export const f = wrap(a.b)`, the imports `wrap` and `a`, and the key `b`. */
export interface Origin {
  readonly imports: readonly ValueId[];
  /** The properties that are read without being called. One may be a method, taken from its class. */
  readonly keys: readonly string[];
}

/** A string that may tell a loader which module to load. */
export interface LoosePath {
  readonly text: string;
  readonly location: Location;
  /** It is given to a function of an installed package, so it may also be a package's name. */
  readonly isGiven?: boolean;
}

export type { Word };

/** The name that is paired with an imported or exported one. In a shorthand the two are one word. */
export interface Local {
  readonly word: Word;
  readonly syntax: 'import' | 'export' | 'property';
  readonly binding?: number;
  /** Of a binding that is spelled as the name that it imports. */
  readonly bid?: Bid;
}

export function isAccess(value: Value): value is Access {
  return 'of' in value;
}
