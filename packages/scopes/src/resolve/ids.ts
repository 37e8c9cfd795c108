/** A number that indexes one kind of thing. The compiler refuses an id of another kind in its place. */
type Id<Of extends string> = number & { readonly idOf?: Of };

/** An occurrence in its table. */
export type Row = Id<'occurrence'>;
/** A distinct name of one program. Comparing these is quicker than comparing strings. */
export type NameId = Id<'name'>;
/** A binding or a global. */
export type ReferentId = Id<'referent'>;
/** A scope, in the order in which the walk opened them. */
export type ScopeId = Id<'scope'>;
/** A scope, in an order that puts those inside it right after it. */
export type ScopeIndex = Id<'scope in order'>;
