// A component becomes one program, so that the resolver, the planner and all that follows them need to know nothing of
// templates. The framework's compiler says where the code stands. That code is copied into a *projection*, with just
// enough JavaScript around it to open the template's scopes:
//
//     <my-list :id v-slot="{ row }">{{ row }}</my-list>        [MyList]; [id]; ({ row }) => { [row]; };
//
// The projection is parsed like any script, and its nodes are then moved to their places in the file.
import type { Binding, Comment, Node, Occurrence, Resolution, Veto } from '@alphaname/scopes/internal';
import type { Edit } from '../edits';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** `finalNames` are the names that all of the file's top-level bindings end up with. */
export type Respell = (
  newName: string,
  finalNames: ReadonlySet<string>,
) => Pick<Edit, 'start' | 'end' | 'text'>;

/** What is special about one occurrence of a name. */
export interface Mark {
  /** For one that is not spelled as its binding is: `<price-tag>`, `{id}`, `$count`. */
  readonly respell?: Respell;
  /** It is a component's tag. */
  readonly isTag?: boolean;
  /** Why its binding must keep its name. It completes "... cannot be renamed: ". */
  readonly pin?: string;
  /** For a string in its place, if not `"`. Empty where none may stand, as in `<a.b />`. */
  readonly quoteMark?: string;
  /** It means a binding of the scripts, whatever the template declares around it. */
  readonly skipsTemplateScopes?: boolean;
}

/** A script or a template, parsed and resolved on its own. Its nodes have the offsets of the file. */
export interface Part {
  readonly statements: readonly Node[];
  readonly comments: readonly Comment[];
  /** Those of its top level. */
  readonly bindings: readonly Binding[];
  /** The occurrences of the names that it does not declare. */
  readonly free: readonly Occurrence[];
  /** The keys of its objects, classes and types. */
  readonly memberNames: Resolution['memberNames'];
}

/** What a framework makes of a file. */
export interface Reading {
  /** The script that runs once, and the one that runs for each instance of the component. */
  readonly module: Part | undefined;
  readonly instance: Part | undefined;
  /** All the code that stands outside of those. */
  readonly template: Part;
  readonly marks: ReadonlyMap<Node, Mark>;
  readonly veto: Veto;
  /** Whether the compiler may confuse a variable of the template with a namesake around it. */
  readonly confusesNamesakes: boolean;
}

/** What the steps after resolving need to know of a component. */
export interface Component {
  readonly marks: ReadonlyMap<Node, Mark>;
  /** A program of the scripts' statements alone. */
  readonly scripts: Node;
  /** Whether what is exported at this offset is a prop or a method of the component, and so no name of the module. */
  readonly exportsFromInstance: (offset: number) => boolean;
}
