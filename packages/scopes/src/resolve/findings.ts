import type { Row } from './ids';
import type { AssignedName, Binding, ExportedDeclaration, Scope, WrittenName } from './model';
import type { Node } from './node';

/** One block of a namespace or an enum, which others of the same owner merge with. */
export interface MemberBlock {
  readonly scope: Scope;
  /** A string names `declare global` or `declare module 'x'`, which have no binding. */
  readonly owner: Binding | string;
  readonly exported: Set<Binding>;
}

/** What the walk notes for later, because it can only be judged once every declaration is known. */
export class Findings {
  /** Plain functions declared in a block of sloppy code. */
  readonly blockFunctions: Binding[] = [];
  /** The names of simple `catch` parameters, and the `var`s that may be declared under one. */
  readonly catchNames = new Set<string>();
  readonly varsNamedAsCatch: { readonly binding: Binding; readonly scope: Scope }[] = [];
  readonly functions: Scope[] = [];
  readonly usersOfArguments = new Set<Scope>();
  /** The first direct `eval` call of each scope. */
  readonly evals = new Map<Scope, Node>();
  readonly memberBlocks = new Map<Scope, MemberBlock>();
  /** The scope of the type parameters of each class or interface declaration. */
  readonly generics: { readonly owner: Binding; readonly scope: Scope }[] = [];
  /** The scope of the `B` in each `infer A extends B`, with the binding of `A`. */
  readonly inferConstraints = new Map<Scope, Binding>();
  /** The rows of each instance field's computed key and type. */
  readonly fieldHeads: { readonly classScope: Scope; readonly from: Row; readonly to: Row }[] = [];
  /** For each class, the initialisers of its instance fields and the body of its constructor. */
  readonly fieldInitializers: Scope[] = [];
  readonly constructorBodies = new Map<Scope, Scope>();
  /** The names that functions and classes get from what they are assigned to. */
  readonly inferredNames = new Map<Node, string>();
  /** What declares the variables that TypeScript lets JSDoc use as types: `const A = class {}`, `{ B } = require('b')`. */
  readonly typeLikePatterns: Node[] = [];

  readonly exportedDeclarations: ExportedDeclaration[] = [];
  readonly exportedNames: WrittenName[] = [];
  readonly memberNames: WrittenName[] = [];
  readonly assignedNames = new Map<string, AssignedName>();
  readonly constructedNames = new Set<string>();
  readonly namesBesideWords = new Set<Node>();
  readonly accessors = new Set<Node>();
  readonly literals: Node[] = [];
  /** The `a` of each JSX attribute `use:a`. */
  readonly jsxDirectives: Row[] = [];
  readsName = false;
  hasJsx = false;
}
