import { append, type Binding, type Draft, type Node, Use } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import { mayGiveFallback } from './fallbacks';
import { type FactoryUse, findFactoryUse } from './jsx';
import type { Cause, Local, Access, Obstacle, ModuleRequest, Value, ValueId } from './model';
import type { Survey } from './survey';
import { constantOf, further, isCall, wordOf } from './syntax';

/** A value as an expression has it: itself, or a promise of it. */
export interface Held {
  readonly id: ValueId;
  readonly promised?: boolean;
}

/** Follows what comes from other modules through members, patterns and aliases, until it escapes. */
export class Tracer {
  readonly values: Value[] = [];
  readonly #pending: (() => void)[] = [];
  readonly #exported: ReadonlySet<Binding>;
  readonly #bindingsByName = new Map<string, Binding[]>();
  readonly #bindingsByNode = new Map<Node, Binding>();

  constructor(
    readonly analysis: Analysis,
    private readonly parents: Survey['parents'],
    private readonly draft: Draft | undefined,
  ) {
    const { bindings, exportedDeclarations } = analysis.resolution;
    this.#exported = new Set(exportedDeclarations.flatMap((declaration) => declaration.bindings));
    for (const binding of bindings) append(this.#bindingsByName, binding.name, binding);
  }

  add(value: Value): ValueId {
    return this.values.push(value) - 1;
  }

  access(of: ValueId, name: Node, details?: Partial<Access>): ValueId {
    return this.add({ of, word: wordOf(name, this.analysis.text), ...details });
  }

  /** A member whose name must stay as it is written. */
  fixedAccess(of: ValueId, name: string, node: Node, obstacle: Obstacle): ValueId {
    const word = { name, start: node.start, end: node.end };
    return this.add({ of, word, fixed: this.cause(obstacle, node) });
  }

  escape(id: ValueId, node: Node, obstacle: Obstacle = 'escape'): void {
    this.values[id]!.escape ??= this.cause(obstacle, node);
  }

  cause(obstacle: Obstacle, node: Node): Cause {
    return { obstacle, location: this.analysis.locate(node) };
  }

  /** Undefined for a global. Only the names that are asked for are indexed. */
  bindingAt(identifier: Node): Binding | undefined {
    for (const binding of this.#bindingsByName.get(identifier.name) ?? []) {
      for (const { node } of binding.occurrences) this.#bindingsByNode.set(node, binding);
    }
    this.#bindingsByName.delete(identifier.name);
    return this.#bindingsByNode.get(identifier);
  }

  /** By its declaration, from the module or from a namespace. */
  isExported(binding: Binding): boolean {
    return this.#exported.has(binding) || binding.pin?.reason === 'namespace-export';
  }

  /** The local side of a specifier or a property that reads `outer`. */
  localOf(identifier: Node, outer: string, syntax: Local['syntax']): Local {
    const binding = this.bindingAt(identifier);
    const follows = binding?.node === identifier && binding.name === outer;
    const bid = follows ? this.draft?.bidOf(binding) : undefined;
    return { word: wordOf(identifier, this.analysis.text), syntax, binding: binding?.id, bid };
  }

  traceExpression(node: Node, held: Held): void {
    this.#follow(node, held);
    this.#drain();
  }

  /** What an `export { a }` of the module does with an import is left to the caller. */
  traceImport(binding: Binding, id: ValueId): void {
    if (binding.uses & Use.Render) (this.values[id] as Access).rendered = true;
    this.#followUses(binding, { id }, binding.scope.kind === 'program');
    this.#drain();
  }

  /** Aliases and patterns wait here, so that no chain of them meets the JS stack. */
  #drain(): void {
    while (this.#pending.length > 0) this.#pending.pop()!();
  }

  #followUses(binding: Binding, held: Held, isImport: boolean): void {
    const { pin } = binding;
    if (pin?.reason === 'eval' || pin?.reason === 'with') this.escape(held.id, pin.cause ?? binding.node);
    const factoryUse = findFactoryUse(binding, this.analysis);
    if (factoryUse) this.#useAsFactory(held.id, factoryUse);
    for (const { node, uses, form, scope } of binding.occurrences) {
      const isPassedOn = isImport && form === 'export' && scope === binding.scope;
      if (!(uses & Use.Declare) && !isPassedOn) this.#follow(node, held);
    }
  }

  #useAsFactory(root: ValueId, { element, paths }: FactoryUse): void {
    for (const path of paths) {
      const id = path.reduce((of, name) => this.fixedAccess(of, name, element, 'jsx'), root);
      this.escape(id, element, 'jsx');
      if (path.length > 0) (this.values[id] as Access).called = this.analysis.locate(element);
    }
  }

  #follow(start: Node, startHeld: Held): void {
    let node = start;
    let held: Held | undefined = startHeld;
    for (let parent; held; node = parent) {
      parent = this.parents.get(node);
      if (!parent) return this.escape(held.id, start);
      held = this.#step(node, parent, held);
    }
  }

  /** What `parent` evaluates to, if there is more to follow. */
  #step(node: Node, parent: Node, held: Held): Held | undefined {
    const { id } = held;
    switch (parent.type) {
      case 'ChainExpression':
      case 'TSNonNullExpression':
      case 'TSTypeQuery':
        return held;
      case 'AwaitExpression':
        return { id };
      case 'ExpressionStatement':
      case 'UnaryExpression':
        return undefined;
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
      case 'TSInstantiationExpression':
      case 'TypeCastExpression':
        // Any other type may spell out the old names. A call through it keeps its `this` all the same.
        if (parent.typeAnnotation?.type !== 'TSAnyKeyword') this.escape(id, node);
        return held;
      case 'VariableDeclarator':
        return void this.#bind(parent.id!, held);
      case 'AssignmentExpression':
        if (parent.left.type !== 'ObjectPattern') break;
        this.#bind(parent.left, held);
        return held;
      case 'TSQualifiedName':
        return { id: this.access(id, parent.right) };
      case 'QualifiedTypeIdentifier':
        return { id: this.access(id, parent.id!) };
      case 'JSXMemberExpression':
        return { id: this.access(id, parent.property, { rendered: true }) };
      case 'TSIndexedAccessType':
        return this.#index(id, further(parent).indexType);
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        if (held.promised) return void this.#then(parent, id);
        if (parent.computed) return this.#index(id, parent.property);
        if (parent.property.type === 'Identifier') return { id: this.access(id, parent.property) };
        break;
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'TaggedTemplateExpression':
        if (node.type !== 'Identifier') (this.values[id] as Access).called = this.analysis.locate(node);
        return undefined;
    }
    return void this.escape(id, node);
  }

  #index(id: ValueId, key: Node): Held | undefined {
    const name = constantOf(key);
    if (name === undefined) return void this.escape(id, key, 'indexed');
    return { id: this.fixedAccess(id, name, key, 'indexed') };
  }

  /** `import('x').then((ns) => ...)` */
  #then(method: Node, id: ValueId): void {
    const call = this.parents.get(method);
    const callback = call && isCall(call) ? call.arguments[0] : undefined;
    const name = method.computed ? undefined : method.property.name;
    if (name === 'catch' && callback) return this.#catch(call!, callback, id);
    const showsParameters =
      callback?.type === 'ArrowFunctionExpression' ||
      (callback?.type === 'FunctionExpression' && !this.analysis.resolution.globals.has('arguments'));
    if (name !== 'then' || !showsParameters) return this.escape(id, method.object);
    if (callback.params[0]) this.#bind(callback.params[0], { id });
  }

  /** What is read from the result is also read from the handler's fallback, which keeps its names. */
  #catch(call: Node, handler: Node, id: ValueId): void {
    let user = this.parents.get(call);
    if (user?.type === 'AwaitExpression') user = this.parents.get(user);
    if (user?.type === 'ExpressionStatement' || user?.type === 'UnaryExpression') return;
    if (mayGiveFallback(handler))
      (this.values[id] as ModuleRequest).fixed ??= this.cause('fallback', handler);
    this.#pending.push(() => this.#follow(call, { id, promised: true }));
  }

  #bind(pattern: Node, held: Held): void {
    this.#pending.push(() => {
      if (pattern.typeAnnotation) this.escape(held.id, pattern);
      else if (pattern.type === 'Identifier') this.#alias(pattern, held);
      else if (pattern.type !== 'ObjectPattern' || held.promised) this.escape(held.id, pattern);
      else for (const property of pattern.properties) this.#destructure(property, held.id);
    });
  }

  /** A variable stands for the value only if it is never given another, and no other module can read it. */
  #alias(identifier: Node, held: Held): void {
    const binding = this.bindingAt(identifier);
    const isConstant =
      binding?.node === identifier &&
      !this.isExported(binding) &&
      binding.occurrences.every(
        ({ node, uses }) => node === identifier || !(uses & (Use.Declare | Use.Write)),
      );
    if (isConstant) this.#followUses(binding, held, false);
    else this.escape(held.id, identifier);
  }

  #destructure(property: Node, of: ValueId): void {
    const { key, value, computed } = property;
    if (!value) return this.escape(of, property);
    if (computed || key.type !== 'Identifier') {
      const indexed = this.#index(of, key);
      return indexed ? this.#bind(value, indexed) : undefined;
    }
    const target = value.type === 'AssignmentPattern' ? value.left : value;
    const local = target.type === 'Identifier' ? this.localOf(target, key.name, 'pattern') : undefined;
    this.#bind(value, { id: this.access(of, key, { local }) });
  }
}
