import type { Diagnostic, Location } from '@alphaname/core';
import type { Cause, Pin } from '@alphaname/scopes/internal';
import type { Summary, ValueId } from '../summary/model';

export interface Module {
  /** Absolute, with no symbolic link in it. */
  readonly path: string;
  readonly summary: Summary;
  /** Otherwise it is only read, to learn which names it relies on. */
  readonly inRun: boolean;
  /** Where each of its requests leads. */
  readonly imported: Map<ValueId, ModuleSet>;
  /** Of the requests that lead nowhere. */
  readonly diagnostics: Diagnostic[];
}

/** What a specifier means: one module, several that stand in for each other, or none that is ours to rename. */
export interface ModuleSet {
  readonly modules: readonly Module[];
  /** Why these are only the modules that it may mean. */
  readonly doubt?: Cause;
  /** If it is reached through a build: the rest of its package, which has any name that it lacks. */
  rest?: ModuleSet;
}

export interface ModuleGraph {
  /** In an order that their paths alone decide. */
  readonly modules: readonly Module[];
  /** The sets with more than one module and no doubt. */
  readonly alternatives: readonly ModuleSet[];
  /** The modules that something beyond the graph may use as a whole. */
  readonly entries: readonly Exposed[];
  /** Those that a string names. */
  readonly named: readonly Exposed[];
  /** What compilers import for JSX, and one element that makes them. */
  readonly jsxImports: readonly JsxImport[];
}

export interface JsxImport {
  readonly moduleSet: ModuleSet;
  readonly names: readonly string[];
  readonly location: Location | undefined;
}

/** A module whose names stay, or one of them. */
export interface Exposed {
  readonly moduleSet: ModuleSet;
  readonly name?: string;
  readonly pin: Pin;
}
