// The public view of a program. It shares no object with the resolver, whose own model is free to change.
import type { Diagnostic, Location, NameKind } from '@alphaname/core';
import type { Rename } from '../plan/model';
import type { BindingKind } from '../resolve/model';
import type { AnyNode } from '../resolve/node';

/** What a name is taken to mean. A module is a namespace, an enum or an import, when a dot follows it. */
export type Meaning = 'value' | 'type' | 'module';

export interface Scope {
  /** A `function` holds the parameters. What its body declares is in a `block` inside it. */
  readonly kind: 'program' | 'function' | 'class' | 'module' | 'type' | 'block';
  readonly node: AnyNode;
  readonly parent: Scope | undefined;
  /** The nearest scope, this one included, that is not a block. */
  readonly frame: Scope;
  readonly bindings: readonly Binding[];
}

/** Something that the program declares. There is one object for each, so `===` tells them apart. */
export interface Binding {
  readonly kind: BindingKind;
  /** What it would be in another language, which decides the rules for its name there. */
  readonly nameKind: NameKind;
  /** As the source spells it. */
  readonly name: string;
  /** With the named functions, classes and namespaces around it: `Shapes.Circle.area`. */
  readonly path: string;
  readonly scope: Scope;
  /** The namespace or enum that exports it. */
  readonly container: Binding | undefined;
  /** It is also a property of its class, as in `constructor(public x)`. */
  readonly isParameterProperty: boolean;
  /** The identifier that first declares it. */
  readonly node: AnyNode;
  readonly location: Location | undefined;
}

/** A name or a dotted path that the program uses and does not declare. There is one object for each path. */
export interface Global {
  readonly kind: 'global';
  /** The last part of the path. */
  readonly name: string;
  readonly path: string;
}

export type Referent = Binding | Global;

/** Each list is in order of first appearance, without repeats. */
export interface Entities<Entity> {
  readonly values: Entity[];
  readonly types: Entity[];
  readonly modules: Entity[];
}

export interface Capture {
  readonly binding: Binding;
  /** The function, or one inside it, assigns to it. */
  readonly assigned: boolean;
}

/** The names of one program in one target. */
export interface Names {
  /** The name that the planner gives a binding. */
  of(binding: Binding): string;
  /**
   * A legal name, new on every call, that can be declared in the scope and used anywhere inside it:
   * it hides nothing and nothing hides it, even where blocks are no scopes.
   */
  fresh(scope: Scope, preferred?: string, kind?: NameKind): string;
  readonly renames: readonly Rename[];
  readonly diagnostics: readonly Diagnostic[];
}
