// A convention is data: when a framework is in use, and which names it reads by their spelling.
import type { Location } from '@alphaname/core';
import type { NamePattern } from '../options/name-patterns';

export interface Convention {
  /** What reports call it. The default is its key. */
  readonly title?: string;
  /** It holds where one of these is a dependency or is imported. `@scope/*` is a whole scope. Absent: everywhere. */
  readonly packages?: readonly string[];
  /** It also holds in a file that uses one of these names, as a script uses the global `angular`. */
  readonly identifiers?: readonly string[];
  /** It also holds in a file with a comment that starts with one of these. */
  readonly pragmas?: readonly string[];
  readonly rules: readonly ConventionRule[];
}

export type ConventionRule =
  | ExportRule
  | NameRule
  | ClassRule
  | ParameterRule
  | CommentRule
  | MemberRule
  | LoaderRule
  | ShorthandRule
  | TemplateRule;

type Names = readonly NamePattern[];

interface Rule {
  /** Globs for the end of a script's path, without its extension. A leading `/` is the package's folder. */
  readonly files?: readonly string[];
  /**
   * What it takes to switch the rule on, if not the usual: the package, or the path alone where the dependencies
   * are unknown. With `import`, the file itself must import the package.
   */
  readonly needs?: 'nothing' | 'package' | 'import';
  /** Completes "... cannot be renamed: ". */
  readonly because?: string;
}

/** Exports that are looked up by name. */
export interface ExportRule extends Rule {
  readonly exports: Names;
  /** Nothing reads the source, so the binding may change: `export { a_ as a }` is as good as `export const a`. */
  readonly aliasable?: boolean;
}

/** Bindings that are known by their names. */
export interface NameRule extends Rule {
  readonly names: Names;
  /** Only those with a use of one of these shapes: `a.b`, `a.*`, `*.b`, `a()`, `*()`, or `f.g(a)` and `f.g(*)` for a first argument. */
  readonly usedAs?: readonly string[];
  /** Only those that are used inside one of these calls, and declared outside it. An import's alias is followed. */
  readonly usedIn?: readonly string[];
  /** Only in a file that calls one of these names. */
  readonly alongside?: Names;
  /** Only in a file that uses one of these names and does not declare it. */
  readonly globals?: readonly string[];
  /** Only variables that hold the result of calling an import from one of these modules. */
  readonly madeBy?: readonly string[];
  readonly topLevel?: boolean;
  readonly only?: 'functions' | 'classes' | 'parameters' | 'commonjs';
  /** They may change, but only to a name that matches this. */
  readonly pattern?: NamePattern;
  /** They only keep their names against a style, and follow a request or a target. */
  readonly styleOnly?: boolean;
}

/** Classes whose `.name` is read. */
export interface ClassRule extends Rule {
  readonly classes: {
    /** On the class, or on one of its members. */
    readonly decorators?: Names;
    /** What it extends or implements. */
    readonly bases?: Names;
    /** It is the value of such a property in its own file: `{ target: A }`. */
    readonly properties?: Names;
    /** Its own name is sign enough. */
    readonly named?: Names;
    /** The names of its constructor's parameters are read too. */
    readonly withParameters?: boolean;
    /** Not if the class's decorator is given a string first, or one of these options. */
    readonly unlessNamedBy?: readonly string[];
  };
}

/** Functions and constructors whose parameters are read from their text. Any one of the signs is enough. */
export interface ParameterRule extends Rule {
  readonly parameters: {
    /** It is an argument of a function or a method of this name. */
    readonly calls?: Names;
    /** It follows its name in such a call, as in `filter('upper', f)`, or is in an object: `filter({ upper: f })`. */
    readonly registrars?: Names;
    /** It is added to a list of this name: `interceptors.push(f)`. */
    readonly lists?: Names;
    /** Other files can reach it, and its own neither calls it nor passes it on. So another may register it. */
    readonly shared?: boolean;
    /** It is the value of this property, or of a property of that value. */
    readonly properties?: Names;
    /** It has a parameter of this name. */
    readonly having?: Names;
    /** It starts with this string as a directive, or has it as a tag in a comment. */
    readonly marker?: string;
    /** Not if it has this member, or ends an array of strings: either lists the names for it. */
    readonly unlessListedIn?: string;
  };
}

/** Block comments that name bindings. */
export interface CommentRule extends Rule {
  readonly comments: {
    /** Matches the start of the comment's text. */
    readonly opening: NamePattern;
    /** Its first group is a name, in the rest of the comment. The default is every word. */
    readonly name?: NamePattern;
    /** Its first group is a regular expression. A name that matches that must go on matching it. */
    readonly pattern?: NamePattern;
    readonly topLevel?: boolean;
  };
}

/** Methods and properties that are called or read by name. */
export interface MemberRule extends Rule {
  readonly members: Names;
}

/** Calls whose first argument names modules that are then reached by strings. */
export interface LoaderRule extends Rule {
  readonly loaders: Names;
  readonly argument: 'module' | 'glob' | 'folder';
}

/** The shorthands of `module.exports = { A, b }` must stay shorthands, if it exports a class. */
export interface ShorthandRule extends Rule {
  readonly shorthandExports: true;
}

/** Variables in the templates that are given to an import from one of these modules: the `a` of t`${a.b}`. */
export interface TemplateRule extends Rule {
  readonly templates: readonly string[];
}

/** What the package.json above a file says of it. */
export interface PackageContext {
  /** Those of the workspace's root too. One set serves every file of a package. */
  readonly dependencies: ReadonlySet<string>;
  /** From the package's folder, with forward slashes. */
  readonly path: string;
  /** Whether any of its files reads a `.name`. This and the next search the package, so ask only at need. */
  readonly readsName?: () => boolean;
  /** The `<script src>` by which a Svelte component takes this file for its script. */
  readonly scriptTag?: () => Location | undefined;
}

/** The conventions of a run, and where one file stands. */
export interface ConventionSettings {
  readonly enabled: readonly (Convention & { readonly title: string })[];
  /** Absent where one file is all that can be seen. */
  readonly package?: PackageContext;
}

/** A rule that holds in some file. */
export interface Selected {
  readonly rule: ConventionRule;
  /** The convention's. */
  readonly title: string;
}
