import type * as resolved from '../resolve/model';
import { AlphanameError, type Location } from '@alphaname/core';
import { nameKindOf } from '../plan/name-kind';
import type { AnyNode } from '../resolve/node';
import type { Binding, Global, Referent, Scope } from './model';

const FRAME_KINDS: Partial<Record<resolved.ScopeKind, Scope['kind']>> = {
  program: 'program',
  function: 'function',
  arrow: 'function',
  initializer: 'function',
  class: 'class',
  namespace: 'module',
  enum: 'module',
  type: 'type',
  'infer-site': 'type',
};

type Draft<View> = { -readonly [Key in keyof View]: View[Key] };

/** The blocks of a merged namespace each have a binding for a member. The first stands for them all. */
export function firstOf(binding: resolved.Binding): resolved.Binding {
  return binding.origin ?? binding;
}

/** Pairs the resolver's scopes and bindings with their public views. */
export class Views {
  readonly #scopes = new Map<resolved.Scope, Scope>();
  readonly #bindings = new Map<resolved.Binding, Draft<Binding>>();
  readonly #globals = new Map<string, Global>();
  readonly #sources = new Map<Scope | Binding, resolved.Scope | resolved.Binding>();

  constructor({ scopes, hasJsx }: resolved.Resolution, locate: (node: AnyNode) => Location | undefined) {
    const prefixes = new Map<resolved.Scope | undefined, string>();
    for (const scope of scopes) {
      const prefix = (prefixes.get(scope.parent) ?? '') + (scope.name === undefined ? '' : `${scope.name}.`);
      prefixes.set(scope, prefix);
      const view = this.#addScope(scope);
      for (const binding of scope.bindings) {
        if (binding.origin) continue;
        const { kind, name } = binding;
        const { node } = binding.declaration;
        this.#bindings.set(binding, {
          kind,
          nameKind: nameKindOf(binding, hasJsx),
          name,
          path: prefix + name,
          scope: view,
          container: undefined,
          isParameterProperty: binding.pin?.cause === 'parameter-property',
          node,
          location: locate(node),
        });
      }
    }

    for (const [scope, view] of this.#scopes as Map<resolved.Scope, Draft<Scope>>) {
      view.bindings = Object.freeze(scope.bindings.map((binding) => this.binding(binding)));
    }
    for (const [binding, view] of this.#bindings) {
      this.#sources.set(view, binding);
      for (const member of binding.members?.values() ?? []) this.#bindings.get(member)!.container = view;
    }
  }

  get bindings(): Binding[] {
    return [...this.#bindings.values()];
  }

  scope(scope: resolved.Scope): Scope {
    return this.#scopes.get(scope)!;
  }

  binding(binding: resolved.Binding): Binding {
    return this.#bindings.get(firstOf(binding))!;
  }

  global(path: string): Global {
    let global = this.#globals.get(path);
    if (!global) {
      global = { kind: 'global', name: path.slice(path.lastIndexOf('.') + 1), path };
      this.#globals.set(path, global);
    }
    return global;
  }

  referent({ binding, name }: resolved.Occurrence): Referent {
    return binding ? this.binding(binding) : this.global(name);
  }

  source(view: Scope): resolved.Scope;
  source(view: Binding): resolved.Binding;
  source(view: Scope | Binding): resolved.Scope | resolved.Binding {
    const source = this.#sources.get(view);
    if (!source) throw new AlphanameError('options', 'Expected a scope or a binding of this analysis.');
    return source;
  }

  #addScope(scope: resolved.Scope): Scope {
    const parent = scope.parent && this.scope(scope.parent);
    const kind = FRAME_KINDS[scope.kind] ?? 'block';
    const view: Draft<Scope> = {
      kind,
      node: scope.node,
      parent,
      frame: parent?.frame as Scope,
      bindings: [],
    };
    if (kind !== 'block') view.frame = view;
    this.#scopes.set(scope, view);
    this.#sources.set(view, scope);
    return view;
  }
}
