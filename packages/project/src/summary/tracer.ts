import {
  type Binding,
  type Cause,
  constantOf,
  type Draft,
  isCall,
  type Node,
  type Pin,
  Use,
  Meaning,
  reachesTypes,
} from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import { mayGiveFallback } from './fallbacks';
import { type FactoryUse, findFactoryUse } from './jsx';
import { type Access, isAccess, type Local, type ModuleRequest, type Value, type ValueId } from './model';
import { Receivers } from './receivers';
import type { Survey } from './survey';
import { isComparison, wordOf } from './syntax';
import { Variables } from './variables';

/** A value as an expression has it: itself, or a promise of it. */
export interface Held {
  readonly id: ValueId;
  readonly promised?: boolean;
}

/**
 * Follows a module object through accesses, patterns and variables, until it escapes.
 *
 *   const m = require('./a');   a request
 *   const { b } = m;            an access of `b` on it
 *   exports.c = b;              a loose end, which the reader of CommonJS exports takes up
 *   log(m);                     a loose end that nobody takes: the request escapes
 */
export class Tracer {
  readonly values: Value[] = [];
  readonly variables: Variables;
  readonly receivers: Receivers;
  /** What each variable that has been followed holds. */
  readonly held = new Map<Binding, Held>();
  /** The expressions that tracing started from, such as each call of `require`. */
  readonly origins = new Map<Node, ValueId>();
  /** The module's own `exports`, and the assignments that define a name on it. */
  own: { readonly id: ValueId; readonly assignments: Node[] } | undefined;
  /** References that pass on no types: `f(ns)`, but not `export default ns`. */
  readonly #valuesOnly = new Set<Node>();
  readonly #looseEnds = new Map<Node, Held & { readonly place: Node }>();
  readonly #pending: (() => void)[] = [];

  constructor(
    readonly analysis: Analysis,
    readonly survey: Survey,
    private readonly draft: Draft | undefined,
  ) {
    this.variables = new Variables(analysis, survey);
    this.receivers = new Receivers(survey);
  }

  add(value: Value): ValueId {
    return this.values.push(value) - 1;
  }

  access(of: ValueId, name: Node, details?: Partial<Access>): ValueId {
    return this.add({ of, word: wordOf(name, this.analysis.text), ...details });
  }

  /** An access whose name must stay as it is written. */
  fixedAccess(of: ValueId, name: string, node: Node, cause: Cause): ValueId {
    const word = { name, start: node.start, end: node.end };
    return this.add({ of, word, fixed: this.pinAt(cause, node) });
  }

  escape(id: ValueId, node: Node, cause: Cause = 'escape', isAtRunTime = false): void {
    const value = this.values[id]!;
    const pin = { ...this.pinAt(cause, node), isAtRunTime };
    if (!value.escape || (reachesTypes(pin) && !reachesTypes(value.escape))) value.escape = pin;
  }

  /** The value that an expression was found to give, if it went no further. */
  endingAt(node: Node): ValueId | undefined {
    const end = this.#looseEnds.get(node);
    return end?.promised ? undefined : end?.id;
  }

  /** The caller accounts for what becomes of the expression's value. */
  takeUp(node: Node): void {
    this.#looseEnds.delete(node);
  }

  /** What nobody has taken up escapes. */
  finish(): void {
    for (const [node, { id, place }] of this.#looseEnds)
      this.escape(id, place, 'escape', this.#valuesOnly.has(node));
  }

  pinAt(cause: Cause, node: Node): Pin {
    return { cause, location: this.analysis.locate(node) };
  }

  /** The local side of a specifier or a property that reads `outer`. */
  localOf(identifier: Node, outer: string, syntax: Local['syntax']): Local {
    const binding = this.variables.at(identifier);
    const follows = binding?.node === identifier && binding.name === outer;
    const bid = follows ? this.draft?.bidOf(binding) : undefined;
    return { word: wordOf(identifier, this.analysis.text), syntax, binding: binding?.id, bid };
  }

  traceExpression(node: Node, held: Held): void {
    this.origins.set(node, held.id);
    this.#follow(node, held);
    this.#drain();
  }

  /** The name that a declaration gives to the value. */
  traceName(identifier: Node, held: Held): void {
    this.#bind(identifier, held);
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
    this.held.set(binding, held);
    if (pin?.cause === 'eval' || pin?.cause === 'with')
      this.escape(held.id, (pin.node as Node | undefined) ?? binding.node, 'escape', true);
    const factoryUse = findFactoryUse(binding, this.analysis);
    if (factoryUse) this.#useAsFactory(held.id, factoryUse);
    for (const { node, uses, form, scope, meanings } of binding.occurrences) {
      if (meanings === Meaning.Value) this.#valuesOnly.add(node);
      const isPassedOn = isImport && form === 'export' && scope === binding.scope;
      if (!(uses & Use.Declare) && !isPassedOn && !this.variables.isLateInitialization(node))
        this.#follow(node, held);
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
      parent = this.survey.parents.get(node);
      if (!parent) return this.#leave(node, held, start);
      held = this.#step(node, parent, held);
    }
  }

  #leave(node: Node, held: Held, place = node): void {
    const other = this.#looseEnds.get(node);
    if (other && other.id !== held.id) this.escape(other.id, place);
    this.#looseEnds.set(node, { place, ...held });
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
      case 'IfStatement':
      case 'BinaryExpression':
        return undefined;
      case 'ConditionalExpression':
      case 'LogicalExpression':
        return this.isOnlyTested(node) ? undefined : void this.#leave(node, held);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
      case 'TSInstantiationExpression':
      case 'TypeCastExpression':
        // Any other type may spell out the old names. A call through it keeps its `this` all the same.
        if (parent.typeAnnotation?.type !== 'TSAnyKeyword') this.escape(id, node);
        return held;
      case 'VariableDeclarator':
        return this.variables.isWrapperParameter(parent.id!)
          ? void this.#leave(node, held)
          : void this.#bind(parent.id!, held);
      case 'AssignmentExpression':
        if (parent.left.type === 'ObjectPattern' || this.variables.isLateInitialization(parent.left))
          this.#bind(parent.left, held);
        else this.#leave(node, held);
        return held;
      case 'TSQualifiedName':
        return { id: this.access(id, parent.right) };
      case 'QualifiedTypeIdentifier':
        return { id: this.access(id, parent.id!) };
      case 'JSXMemberExpression':
        return { id: this.access(id, parent.property, { rendered: true }) };
      case 'TSIndexedAccessType':
        return this.#index(id, parent.indexType);
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        if (held.promised) return void this.#then(parent, id);
        if (parent.property.type === 'Identifier' || parent.computed) return this.#property(parent, id);
        break;
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'TaggedTemplateExpression':
        return this.#call(node, this.values[id]!);
    }
    return void this.escape(id, node);
  }

  #call(callee: Node, value: Value): undefined {
    if (callee.type !== 'Identifier' && isAccess(value)) value.called = this.analysis.locate(callee);
  }

  /** As in `if (a || ns)` or `ns && ns.a`: an object is truthy, so `&&` never gives its left side. */
  isOnlyTested(operand: Node): boolean {
    for (let node = operand, parent; (parent = this.survey.parents.get(node)); node = parent) {
      if (parent.test === node || (parent.operator === '&&' && parent.left === node)) return true;
      if (parent.type !== 'LogicalExpression' && parent.type !== 'ConditionalExpression')
        return (
          parent.type === 'ExpressionStatement' || parent.type === 'UnaryExpression' || isComparison(parent)
        );
    }
    return false;
  }

  #property(member: Node, of: ValueId): Held | undefined {
    const { property, computed } = member;
    const assignment = this.survey.assignments.get(member);
    if (
      of === this.own?.id &&
      assignment?.operator === '=' &&
      (!computed || constantOf(property) !== undefined)
    )
      return void this.own.assignments.push(assignment);
    const held = computed ? this.#index(of, property) : { id: this.access(of, property) };
    if (held && assignment) {
      const written = {
        location: this.analysis.locate(property),
        receiver: this.receivers.of(assignment.right),
      };
      Object.assign(this.values[held.id]!, { written });
    }
    return held;
  }

  #index(id: ValueId, key: Node): Held | undefined {
    const name = constantOf(key);
    if (name === undefined) return void this.escape(id, key, 'indexed');
    return { id: this.fixedAccess(id, name, key, 'indexed') };
  }

  /** `import('x').then((ns) => ...)` */
  #then(method: Node, id: ValueId): void {
    const call = this.survey.parents.get(method);
    const callback = call && isCall(call) ? call.arguments[0] : undefined;
    const name = method.computed ? undefined : method.property.name;
    if (name === 'catch' && callback) return this.#catch(call!, callback, id);
    const showsParameters =
      callback?.type === 'ArrowFunctionExpression' ||
      (callback?.type === 'FunctionExpression' && !this.analysis.resolution.globals.has('arguments'));
    if (name !== 'then' || !showsParameters) return this.escape(id, method.object, 'escape', true);
    if (callback.params[0]) this.#bind(callback.params[0], { id });
  }

  /** What is read from the result is also read from the handler's fallback, which keeps its names. */
  #catch(call: Node, handler: Node, id: ValueId): void {
    let user = this.survey.parents.get(call);
    if (user?.type === 'AwaitExpression') user = this.survey.parents.get(user);
    if (user?.type === 'ExpressionStatement' || user?.type === 'UnaryExpression') return;
    if (mayGiveFallback(handler))
      (this.values[id] as ModuleRequest).fixed ??= this.pinAt('fallback', handler);
    this.#pending.push(() => this.#follow(call, { id, promised: true }));
  }

  #bind(pattern: Node, held: Held): void {
    this.#pending.push(() => {
      if (this.variables.isTyped(pattern)) this.escape(held.id, pattern, 'typed');
      else if (pattern.type === 'Identifier') this.#alias(pattern, held);
      else if (pattern.type !== 'ObjectPattern' || held.promised) this.escape(held.id, pattern);
      else for (const property of pattern.properties) this.#destructure(property, held.id);
    });
  }

  /** A variable stands for the value only if it is never given another, and no other module can read it. */
  #alias(identifier: Node, held: Held): void {
    const binding = this.variables.at(identifier);
    if (binding && this.held.get(binding)?.id === held.id) return;
    if (binding && this.variables.soleWriteOf(binding) === identifier && !this.variables.isExported(binding))
      this.#followUses(binding, held, false);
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
    const local = target.type === 'Identifier' ? this.localOf(target, key.name, 'property') : undefined;
    this.#bind(value, { id: this.access(of, key, { local }) });
  }
}
