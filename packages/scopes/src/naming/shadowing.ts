// `unique: 'nested'` and the linters' `no-shadow`: may a binding have the name of one around it? Some namesakes hide
// nothing, and the rule's options let more pass.
import { parentOf } from '../conventions/syntax';
import type { Locate } from '../plan/places';
import { Binding, Meaning, type Referent, type Resolution, type Scope } from '../resolve/model';
import type { Node } from '../resolve/node';
import { endOf, startOf } from '../resolve/positions';
import { exemptPlaces } from './exemptions';
import type { ShadowOptions } from './model';

/** The rule, for one program. */
export class Shadowing {
  readonly #isExempt: (place: Node) => boolean;
  readonly #globals: ReadonlySet<string>;

  constructor(
    private readonly options: ShadowOptions,
    private readonly resolution: Resolution,
    locate: Locate,
  ) {
    this.#isExempt = exemptPlaces(resolution, locate, options.exemptions);
    this.#globals = new Set(options.globals);
  }

  /** Whether `inner` may not share this name with `outer`. */
  hides(inner: Binding, outer: Referent, name: string): boolean {
    const { options } = this;
    return (
      outer instanceof Binding &&
      inner.scope !== outer.scope &&
      !outer.isInComment &&
      this.#covers(inner, name) &&
      !(options.ignoreTypeValueShadow && isValue(inner) !== (isValue(outer) && !this.#isTypeImport(outer))) &&
      !(options.ignoreFunctionTypeParameterNameValueShadow && isInSignature(inner) && isValue(outer)) &&
      !(options.ignoreOnInitialization && this.#isInInitializer(inner, outer)) &&
      !(startOf(inner.node)! < startOf(outer.node)! && !this.#isHoisted(outer)) &&
      !this.#isOwnName(inner, outer) &&
      !this.#isStaticGeneric(inner, outer)
    );
  }

  /** Whether it may not have the name of a global, used or not. A script's top level is the global scope itself. */
  hidesGlobal(inner: Binding, name: string): boolean {
    return (
      this.#globals.has(name) &&
      this.#covers(inner, name) &&
      (inner.scope.parent !== undefined || this.resolution.sourceType !== 'script') &&
      !(this.options.ignoreTypeValueShadow && !isValue(inner)) &&
      !(this.options.ignoreFunctionTypeParameterNameValueShadow && isInSignature(inner))
    );
  }

  #covers(inner: Binding, name: string): boolean {
    if (inner.isInComment || inner.origin || this.options.allow?.includes(name)) return false;
    return !augmentsGlobals(inner.scope) && !this.#isExempt(inner.node);
  }

  #isHoisted({ kind }: Binding): boolean {
    const { hoist } = this.options;
    if (hoist === 'all' || kind === 'function') return hoist === 'all' || hoist.startsWith('functions');
    return (kind === 'type' || kind === 'interface') && hoist.endsWith('types');
  }

  #isTypeImport({ kind, node }: Binding): boolean {
    const specifier = kind === 'import' ? this.#parentOf(node) : undefined;
    return (
      specifier !== undefined &&
      [specifier, this.#parentOf(specifier)].some((each) => each?.importKind === 'type')
    );
  }

  /** `const f = function f() {}`: both name one function. */
  #isOwnName({ scope }: Binding, outer: Binding): boolean {
    if (scope.kind !== 'own-name') return false;
    let value = scope.node;
    for (let around; (around = this.#parentOf(value)) && isChoice(around, value);) value = around;
    const holder = this.#parentOf(outer.node);
    return holder?.init === value || (holder?.type === 'AssignmentPattern' && holder.right === value);
  }

  /** `class A<T> { static of<T>() {} }`: a static method cannot see the type parameters of its class. */
  #isStaticGeneric({ kind, scope }: Binding, outer: Binding): boolean {
    if (kind !== 'type-parameter' || outer.kind !== kind || outer.scope.kind !== 'class') return false;
    // Babel's methods are functions themselves.
    return [scope.node, this.#parentOf(scope.node)].some(
      (node) => node?.static && node.type.includes('Method'),
    );
  }

  /** `const row = rows.find((row) => row.ok)`. */
  #isInInitializer({ scope: { frame } }: Binding, outer: Binding): boolean {
    const around = frame.parent?.kind === 'own-name' ? frame.parent.parent : frame.parent;
    if (!frame.node.type.endsWith('FunctionExpression')) return false;
    if (around !== outer.scope && around !== outer.scope.body) return false;
    const call = this.#ancestor(frame.node, /^CallExpression$/);
    const holder = this.#ancestor(
      outer.node,
      /^VariableDeclarator$|^AssignmentPattern$|Function|Class|Catch|Import/,
    );
    const value = holder?.init ?? holder?.right ?? this.#ancestor(outer.node, /^For(?:In|Of)/)?.right;
    return Boolean(call && value && startOf(value)! <= endOf(call)! && endOf(call)! <= endOf(value)!);
  }

  #ancestor(node: Node, types: RegExp): Node | undefined {
    let around = this.#parentOf(node);
    while (around && !types.test(around.type)) around = this.#parentOf(around);
    return around;
  }

  #parentOf(node: Node): Node | undefined {
    return parentOf(this.resolution, node);
  }
}

/** To the linter a namespace is a value, even if it holds only types. */
const isValue = ({ meanings }: Binding): boolean => meanings !== Meaning.Type;

const isInSignature = ({ kind, scope: { node } }: Binding): boolean =>
  kind === 'parameter' && !node.body && node.type !== 'TSIndexSignature';

const isChoice = ({ type, test }: Node, part: Node): boolean =>
  type === 'LogicalExpression' || (type === 'ConditionalExpression' && test !== part);

function augmentsGlobals(inner: Scope): boolean {
  let scope: Scope | undefined = inner;
  while (scope?.ambient && !(scope.kind === 'namespace' && scope.name === undefined)) scope = scope.parent;
  return scope?.ambient ?? false;
}
