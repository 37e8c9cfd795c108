import { type Binding, type BindingKind, type Occurrence, pin, type Scope, type ScopeKind } from './model';
import type { Node } from './node';

/** Most scopes declare a handful of names, and scanning those is quicker than keeping a Map for each. */
const SCAN_LIMIT = 8;

const IS_FRAME: Record<ScopeKind, boolean> = {
  program: true,
  function: true,
  arrow: true,
  class: true,
  initializer: true,
  namespace: true,
  enum: true,
  type: true,
  'infer-site': true,
  body: false,
  block: false,
  loop: false,
  'loop-body': false,
  catch: false,
  with: false,
  'own-name': false,
};

export function openScope(kind: ScopeKind, node: Node, parent: Scope | undefined): Scope {
  const scope = {
    kind,
    node,
    parent,
    frame: parent?.frame as Scope,
    body: undefined,
    name: undefined,
    strict: parent?.strict ?? false,
    ambient: parent?.ambient ?? false,
    evaluates: false,
    children: [],
    bindings: [],
    occurrences: [],
    index: -1,
    lastIndex: -1,
  };
  if (IS_FRAME[kind]) scope.frame = scope;
  parent?.children.push(scope);
  return scope;
}

/** The bindings of each scope by name, while declarations are still being added and tied together. */
export class Declarations {
  readonly #largeScopes = new Map<Scope, Map<string, Binding>>();

  find(scope: Scope, name: string): Binding | undefined {
    if (scope.bindings.length > SCAN_LIMIT) return this.#tableOf(scope).get(name);
    for (const binding of scope.bindings) if (binding.name === name) return binding;
    return undefined;
  }

  /** Declarations of one name in one scope make one binding, whatever their meanings. */
  add(scope: Scope, kind: BindingKind, declaration: Occurrence): Binding {
    const binding = this.find(scope, declaration.name) ?? this.#create(scope, kind, declaration);
    binding.meanings |= declaration.meanings;
    binding.uses |= declaration.uses;
    return binding;
  }

  /** Makes two bindings one. With the inner one gone, its occurrences find the outer by themselves. */
  tie(inner: Binding, outer: Binding): void {
    const { bindings } = inner.scope;
    bindings.splice(bindings.lastIndexOf(inner), 1);
    this.#largeScopes.get(inner.scope)?.delete(inner.name);
    outer.meanings |= inner.meanings;
    outer.uses |= inner.uses;
    outer.twin ??= inner.twin;
    outer.wishes ??= inner.wishes;
    if (inner.pin) pin(outer, inner.pin.reason, inner.pin.cause);
  }

  #create(scope: Scope, kind: BindingKind, declaration: Occurrence): Binding {
    const binding: Binding = {
      name: declaration.name,
      occurrences: [],
      mentions: undefined,
      kind,
      scope,
      declaration,
      meanings: 0,
      uses: 0,
      pin: undefined,
      captured: false,
      bypassed: false,
      twin: undefined,
      members: undefined,
      origin: undefined,
      wishes: undefined,
    };
    if (scope.bindings.length >= SCAN_LIMIT) this.#tableOf(scope).set(binding.name, binding);
    scope.bindings.push(binding);
    return binding;
  }

  #tableOf(scope: Scope): Map<string, Binding> {
    let table = this.#largeScopes.get(scope);
    if (!table) {
      table = new Map(scope.bindings.map((binding) => [binding.name, binding]));
      this.#largeScopes.set(scope, table);
    }
    return table;
  }
}
