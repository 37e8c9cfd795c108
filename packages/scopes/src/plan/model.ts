import type { Diagnostic, Location, RelatedLocation } from '@alphaname/core';
import type { ObjectionReason } from '@alphaname/core/internal';
import type {
  Binding,
  BindingKind,
  ExportedDeclaration,
  Pin,
  Place,
  ProseName,
  UnboundName,
} from '../resolve/model';

export type RenameReason =
  | ObjectionReason
  | 'scoping'
  | 'same-name'
  | 'unique'
  | 'requested'
  | 'style'
  | 'naming'
  | 'export'
  | 'previous';

export type MoveKind = 'file';

export type MemberKind = 'property' | 'method' | 'accessor' | 'enum-member';

/** What `quote` changes. A `quoted` name stays, and its `to` is the string that it is written as in one place. */
type QuotingKind = 'quoted' | 'label' | 'private';

/** One binding's or member's change of name, and why. */
export interface Rename {
  readonly from: string;
  readonly to: string;
  readonly kind: BindingKind | MemberKind | QuotingKind | MoveKind;
  readonly reason: RenameReason;
  /** The language that objected, if one did. */
  readonly target?: string;
  /** The reason in words. */
  readonly message: string;
  /** The functions, classes and namespaces around the binding, as `Outer.inner`, or `<top>`. */
  readonly scope: string;
  /** Where the binding is first declared, in the input. */
  readonly location: Location;
  /** Where the name is taken, if that is the reason. */
  readonly related: readonly RelatedLocation[];
}

/** An `export` that must come off its declaration, because a name in it changes and the interface may not. */
export interface SplitExport extends Pick<ExportedDeclaration, 'statement'> {
  /** For an `export { local as exported }` after it. Empty when a later overload or merged part has them. */
  readonly specifiers: readonly {
    readonly local: string;
    readonly exported: string;
    readonly isQuoted?: boolean;
  }[];
  /** Write `export type { ... }`. */
  readonly typeOnly: boolean;
}

/** A name that is to be written as a string. */
export interface Quote extends UnboundName {
  readonly mark: string;
  /** The enum whose member stands here by its bare name. */
  readonly owner?: string;
}

/** What `quote` does to a program. */
export interface Quoting {
  readonly quotes: readonly Quote[];
  /** The labels and the private names that change. */
  readonly ownNames: readonly {
    readonly name: string;
    readonly to: string;
    readonly nodes: readonly UnboundName['node'][];
  }[];
  /** Some name has no quoted form, whether or not its report is turned on. */
  readonly leavesNames: boolean;
}

/** A name as it stands in the text, without the quotes of a string or the `#` of a private name. */
export interface Word {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** A word that is no binding's alone, as the name of an export or a member is not, and what it becomes. */
export interface Respelling {
  readonly word: Word;
  readonly to: string;
  /** The other name of a specifier or a property: the `b` of `import { a as b }`. In a shorthand the two are one word. */
  readonly local?: { readonly word: Word; readonly syntax: 'import' | 'export' | 'property' };
  /** What that other name becomes, if it is no binding of this program. */
  readonly localTo?: string;
}

/** What a project has decided for one of its modules, about the names that it shares with the others. */
export interface Linkage {
  /** The name that a binding should have to match an export. It comes before a request. */
  readonly linkedNames?: ReadonlyMap<Binding, string>;
  /** The bindings that the rest of the project needs under their own names. */
  readonly pins?: ReadonlyMap<Binding, Pin>;
  /** The new name of each export that changes. */
  readonly exportNames?: ReadonlyMap<string, string>;
  /** The new name of each binding that is a member too, as a parameter property is. It is not open to dispute. */
  readonly memberNames?: ReadonlyMap<Binding, string>;
  readonly respellings?: readonly Respelling[];
  /** Whether the project reports on the name at this place, so that the plan need not. */
  readonly answersFor?: (place: Place) => boolean;
  /** Whether `quote` must leave the name at this place as it is. */
  readonly isUnquoted?: (place: Place) => boolean;
  /** The project has not decided yet. */
  readonly isDraft?: true;
  /** Inner bindings are taken to keep their names. */
  readonly isTopOnly?: boolean;
}

/** All that is to be done to a program. Applying it takes no further decision. */
export interface Plan {
  /** The new name of each binding that changes. */
  readonly names: ReadonlyMap<Binding, string>;
  readonly respellings: readonly Respelling[];
  readonly splitExports: readonly SplitExport[];
  readonly quoting?: Quoting;
  /** Empty unless `comments` is `rename`. */
  readonly prose: readonly ProseName[];
  /** In source order. */
  readonly renames: Rename[];
  /** In source order. */
  readonly diagnostics: Diagnostic[];
  /** The keys of the `rename` record, and its places, that named a binding here. */
  readonly matchedRequests: ReadonlySet<string>;
}
