import { AlphanameError, type Location } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import type { RenameOptions } from '../options/options';
import { unwrap } from '../resolve/dialect';
import * as resolved from '../resolve/model';
import type { AnyNode, Node } from '../resolve/node';
import { commentsOf, Source } from '../resolve/positions';
import { resolve } from '../resolve/resolve';
import { definedIn, usedIn } from './entities';
import type { Binding, Capture, Entities, Meaning, Names, Referent, Scope } from './model';
import { planNames } from './names';
import { NodeIndex } from './node-index';
import { memberOf, PathFinder, splitPath } from './paths';
import { recursiveGroups } from './recursion';
import { Views } from './views';

export interface AnalyzeOptions {
  /** Named in locations. Its extension tells a module from a script, and a declaration file. */
  readonly filename?: string;
  /** Without it, the extension and the content decide. */
  readonly sourceType?: 'module' | 'commonjs' | 'script';
  /** The source text. It gives locations to an AST that has offsets and no `loc`. */
  readonly text?: string;
}

const checkAnalyzeOptions = check.objectWith({
  filename: check.aString,
  sourceType: check.oneOf(['module', 'commonjs', 'script']),
  text: check.aString,
});

const MEANINGS: Record<Meaning, resolved.Meaning> = {
  value: resolved.Meaning.Value,
  type: resolved.Meaning.Type,
  module: resolved.Meaning.Namespace,
};

/** Resolves a Babel `File`, or a `Program` of Babel or ESTree. The answers hold while the AST is not changed. */
export function analyze(ast: AnyNode, options: AnalyzeOptions = {}): Analysis {
  return new Analysis(ast, options);
}

/** Answers questions about one program. */
export class Analysis {
  /** The program's own scope. */
  readonly root: Scope;
  /** Every binding, those of a scope before those of the scopes inside it. */
  readonly bindings: readonly Binding[];
  /** Where a node starts, if the parser said. */
  readonly locate: (node: AnyNode) => Location | undefined;
  readonly #ast: AnyNode;
  readonly #resolution: resolved.Resolution;
  readonly #views: Views;
  readonly #index: NodeIndex;
  readonly #paths = new PathFinder();
  #recursiveGroups: Map<resolved.Scope, resolved.Scope[]> | undefined;

  constructor(ast: AnyNode, options: AnalyzeOptions) {
    check.anObject(ast, 'The AST');
    checkAnalyzeOptions(options, 'options');
    const { program = ast } = ast as { program?: AnyNode };
    if (program.type !== 'Program') {
      throw new AlphanameError('options', `The AST must be a File or a Program, not ${program.type}.`);
    }
    this.#ast = ast;
    this.#resolution = resolve(program, { ...options, comments: commentsOf(ast) });
    const source = new Source(program, options.text, options.filename);
    this.locate = (node) => source.locate(node);
    this.#views = new Views(this.#resolution, this.locate);
    this.#index = new NodeIndex(this.#resolution);
    this.root = this.#views.scope(this.#resolution.scopes[0]!);
    this.bindings = this.#views.bindings;
  }

  /** The binding that an identifier declares or refers to. A global, a property key and a label have none. */
  bindingOf(identifier: AnyNode): Binding | undefined {
    const binding = this.#index.occurrenceAt(identifier)?.binding;
    return binding && this.#views.binding(binding);
  }

  /** What an identifier or a dotted name stands for: a binding, a namespace's member, or a global path. */
  referentOf(node: AnyNode): Referent | undefined {
    const names: string[] = [];
    let first = unwrap(node as Node);
    for (let step = splitPath(first); step; step = splitPath(first)) {
      names.push(step.name);
      first = step.left;
    }
    names.reverse();
    const occurrence = this.#index.occurrenceAt(first);
    if (!occurrence) return undefined;
    if (!occurrence.binding) return this.#views.global([occurrence.name, ...names].join('.'));
    const binding = names.reduce<resolved.Binding | undefined>(memberOf, occurrence.binding);
    return binding && this.#views.binding(binding);
  }

  /** The scope that a node stands in. For a function, a block or the like, that of its contents. */
  scopeOf(node: AnyNode): Scope {
    return this.#views.scope(this.#index.scopeOf(this.#inProgram(node)));
  }

  /** What a name, or a dotted path through namespaces and enums, would mean in a scope. */
  lookUp(scope: Scope, path: string, meaning: Meaning = 'value'): Binding | undefined {
    check.aString(path, 'A path');
    check.oneOf(Object.keys(MEANINGS))(meaning, 'The meaning');
    const binding = this.#paths.find(this.#views.source(scope), path, MEANINGS[meaning]);
    return binding && this.#views.binding(binding);
  }

  /** All that is read or assigned anywhere in a node, its own locals included. */
  uses(node: AnyNode): Entities<Referent> {
    return usedIn(this.#inProgram(node), this.#index, this.#views);
  }

  /** All that is declared anywhere in a node. */
  defines(node: AnyNode): Entities<Binding> {
    return definedIn(this.#inProgram(node), this.#index, this.#views);
  }

  /** The values from outside that a function, or one inside it, uses; in order of first use. */
  captures(fn: AnyNode): Capture[] {
    const own = this.#index.functionScopeOf(fn);
    const assigned = new Map<Binding, boolean>();
    for (const { binding, scope, meanings, uses } of this.#index.occurrencesIn(fn)) {
      if (!binding || !(meanings & resolved.Meaning.Value) || !resolved.encloses(own, scope)) continue;
      // A function expression's name is in a scope around it, but is no more foreign than a parameter.
      if (resolved.encloses(own, binding.scope) || binding.scope.node === own.node) continue;
      const view = this.#views.binding(binding);
      assigned.set(view, assigned.get(view) === true || (uses & resolved.Use.Write) !== 0);
    }
    return [...assigned].map(([binding, assigned]) => ({ binding, assigned }));
  }

  /** Whether a function can reach itself by name, directly or through others. */
  isRecursive(fn: AnyNode): boolean {
    return this.#groupOf(fn).length > 0;
  }

  /** The functions that are recursive together with this one, itself included, as one `let rec` needs them. */
  recursiveGroup(fn: AnyNode): AnyNode[] {
    return this.#groupOf(fn).map(({ node }) => node);
  }

  /** Plans the names of all bindings, as the Babel plugin would with these options. */
  names(options: RenameOptions = { target: 'javascript' }): Names {
    return planNames(this.#resolution, this.#views, options, this.locate);
  }

  #groupOf(fn: AnyNode): resolved.Scope[] {
    this.#recursiveGroups ??= recursiveGroups(this.#resolution.scopes, this.#index);
    return this.#recursiveGroups.get(this.#index.functionScopeOf(fn)) ?? [];
  }

  #inProgram(node: AnyNode): AnyNode {
    return node === this.#ast ? this.root.node : node;
  }
}
