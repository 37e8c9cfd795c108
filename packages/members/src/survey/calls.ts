// The flows of a call: arguments to parameters, type arguments to type parameters, and the result back.
import { Reach } from '../flow/exposure';
import type { Flows } from '../flow/flows';
import { ASSERTIONS, type Behavior, behaviorOf, behaviorOfSignature } from '../flow/library';
import { FAR, Slot, type Value } from '../flow/slots';
import { outsideAt, UNTYPED } from '../flow/types';
import { ts } from '../typescript';
import { isAccess } from './origins';
import type { Evidence } from './recorder';
import { pinWordsIn } from './strings';
import { hasReverseMapping, uncast, type Values } from './values';

type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

interface Argument {
  readonly value: Value;
  readonly node: ts.Expression;
  /** It stands for this argument and all that follow. */
  readonly isSpread?: boolean;
}

export class Calls {
  readonly #flows: Flows;
  readonly #checker: ts.TypeChecker;

  constructor(private readonly values: Values) {
    this.#flows = values.flows;
    this.#checker = values.flows.recorder.checker;
  }

  visit(call: Call): void {
    const { values } = this;
    const callee = ts.isTaggedTemplateExpression(call) ? call.tag : call.expression;
    const args = argumentsOf(call).map((node) => this.#argument(node));
    if (callee.kind === ts.SyntaxKind.ImportKeyword || this.#assertion(call, args)) return;
    const method = ts.isPropertyAccessExpression(callee) ? callee.name.text : undefined;
    if (
      (method === 'call' || method === 'apply' || method === 'bind') &&
      this.#indirect(call, callee as ts.PropertyAccessExpression, args)
    )
      return;

    const resolved = this.#checker.getResolvedSignature(call);
    const signature =
      resolved?.declaration || (ts.isNewExpression(call) && !(values.of(callee).type.flags & UNTYPED))
        ? resolved
        : undefined;
    const receiver = isAccess(callee) ? values.of(callee.expression) : undefined;
    this.#invoke(call, callee, signature, receiver, args);
  }

  #argument(node: ts.Expression): Argument {
    if (!ts.isSpreadElement(node)) return { value: this.values.of(node), node };
    return { value: this.iterated(this.values.of(node.expression), node), node, isSpread: true };
  }

  /** Any one of the values that a loop over this one gives. */
  iterated(list: Value, node: ts.Node): Value {
    const { types, slots } = this.#flows;
    const type = list.type.getNumberIndexType();
    if (type) return types.element(list, type);
    const whole = slots.of(node);
    this.#flows.flow(list, this.#flows.untyped(whole), node);
    return this.#flows.untyped(slots.part(whole, 'contents'));
  }

  #invoke(
    call: Call,
    callee: ts.Expression,
    signature: ts.Signature | undefined,
    receiver: Value | undefined,
    args: readonly Argument[],
  ): void {
    const flows = this.#flows;
    const { types, slots, recorder } = flows;
    const declaration = signature?.declaration;
    const origin = declaration ? recorder.origins.of(declaration) : 'own';
    const behavior =
      (signature && behaviorOfSignature(signature, recorder.origins)) ??
      (declaration && origin === 'own' ? undefined : this.#behaviorByName(callee));
    const result = this.values.of(call);
    if (behavior && this.#behave(behavior, call, receiver, args, result)) return;
    if (!signature) return this.#untypedCall(call, callee, args, result);

    // What a library that we trust is given, it may give back or pass to a callback.
    const isKnown = origin !== 'outside' || behavior !== undefined;
    const context = isKnown ? Slot.flat() : outsideAt(call);
    const inContext = (value: Value): Value => (origin === 'own' ? value : { ...value, slot: context });
    const isLooseReceiver = receiver && origin !== 'outside' && types.isLoose(receiver.type);
    if (isLooseReceiver) slots.link(slots.part(receiver.slot, 'contents'), context);
    if (isLooseReceiver && behavior === 'stores') slots.link(context, slots.part(receiver.slot, 'stores'));
    args.forEach(({ value, node, isSpread }, index) => {
      const end = isSpread ? Math.max(index + 1, signature.parameters.length) : index + 1;
      for (let at = index; at < end; at++) {
        const isSurplus =
          declaration && at >= declaration.parameters.length && !ts.hasRestParameter(declaration);
        const parameter = isSurplus ? undefined : types.parameter(signature, at, context, node);
        if (isSurplus)
          flows.flow(
            value,
            flows.untyped(origin === 'own' ? this.values.surplusOf(declaration) : context),
            node,
          );
        if (!parameter) continue;
        flows.flow(value, inContext(parameter), node);
        if (declaration && origin === 'own')
          this.#passUntyped(
            { value, node },
            parameter,
            declaration.parameters[at] ?? declaration.parameters.at(-1)!,
            context,
            receiver,
          );
      }
    });
    this.#instantiate(call, signature, context, isKnown);

    const predicate = this.#checker.getTypePredicateOfSignature(signature);
    const tested = predicate?.parameterIndex === undefined ? receiver : args[predicate.parameterIndex]?.value;
    if (predicate?.type && tested) flows.flow(tested, { type: predicate.type, slot: tested.slot }, call);

    if (!types.isLoose(result.type)) return;
    slots.link(inContext(types.result(signature, context, call)).slot, result.slot);
    if (origin !== 'own' || !declaration) return;
    const declared = this.#checker
      .getSignatureFromDeclaration(declaration as ts.SignatureDeclaration)
      ?.getReturnType();
    if (declared !== signature.getReturnType()) slots.link(context, result.slot);
  }

  /** Where a `T` is `any` for this call, the types do not say what it stands for, so the arguments must. */
  #passUntyped(
    { value, node }: Argument,
    parameter: Value,
    declaration: ts.Node,
    context: Slot,
    receiver: Value | undefined,
  ): void {
    const flows = this.#flows;
    const { types, slots } = flows;
    const declared = this.#checker.getTypeAtLocation(declaration);
    if (declared === parameter.type) return;
    for (const callback of value.type.getCallSignatures()) {
      callback.parameters.forEach((_, at) => {
        const taken = types.parameter(callback, at, value.slot, node)!;
        if (types.isLoose(taken.type)) slots.link(context, taken.slot);
      });
    }
    if (!types.isLoose(parameter.type)) return;
    const isWhole = types.alternatives(declared).some((type) => types.isOwnParameter(type));
    const given = new Slot();
    flows.flow(isWhole ? value : this.iterated(value, node), flows.untyped(given), node);
    slots.link(given, context);
    if (receiver && types.isLoose(receiver.type)) slots.link(given, slots.part(receiver.slot, 'stores'));
    for (const type of types.alternatives(declared).flatMap((one) => [one, ...types.elementTypes(one)]))
      if (types.isOwnParameter(type)) slots.link(given, types.givenFor(type));
  }

  #instantiate(call: Call, signature: ts.Signature, context: Slot, isKnown: boolean): void {
    const flows = this.#flows;
    const given = this.#checker.getTypeArgumentsForResolvedSignature(signature) ?? [];
    if (given.length === 0) return;
    const { declaration } = signature;
    const owner =
      !declaration || ts.isConstructorDeclaration(declaration) ? signature.getReturnType() : undefined;
    const parameters = owner
      ? (owner as ts.TypeReference).target?.localTypeParameters
      : this.#checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration)?.typeParameters;
    given.forEach((type, at) => {
      const value = { type, slot: isKnown ? context : Slot.flat() };
      if (parameters?.[at]) flows.instantiate(parameters[at], value, call);
      // `get<User>(url)` makes a user of a reply, and `send<T>(body: T)` may write any key of it.
      if (!isKnown) flows.shareWithOutside(value, call);
    });
  }

  #untypedCall(call: Call, callee: ts.Expression, args: readonly Argument[], result: Value): void {
    const flows = this.#flows;
    const { slots } = flows;
    const whole = slots.of(`call ${flows.recorder.idOf(call)} ${call.end}`);
    flows.flow(this.values.of(callee), flows.untyped(whole), call);
    for (const { value, node } of args)
      flows.flow(value, flows.untyped(slots.part(whole, 'arguments')), node);
    slots.link(slots.part(whole, 'result'), result.slot);
    if (!ts.isPropertyAccessExpression(callee) || !ARRAY_METHODS.has(callee.name.text)) return;

    // It may be a method of an array, a map or a promise, which passes values between its receiver and its arguments.
    const mixed = Slot.flat();
    const { slot } = this.values.of(callee.expression);
    slots.link(slots.part(slot, 'contents'), mixed);
    slots.link(mixed, result.slot);
    for (const { value, node } of args) {
      const [callback] = value.type.getCallSignatures();
      if (callback) {
        callback.parameters.forEach((_, at) =>
          flows.flow(flows.untyped(mixed), flows.types.parameter(callback, at, value.slot, node)!, node),
        );
        flows.flow(flows.types.result(callback, value.slot, node), flows.untyped(result.slot), node);
      } else if (STORING_METHODS.has(callee.name.text))
        flows.flow(value, flows.untyped(slots.part(slot, 'stores')), node);
    }
  }

  /** `f.call(self, a)`, `f.apply(self, list)` and `f.bind(self, a)` are calls of `f`. */
  #indirect(
    call: Call,
    { expression: callee, name }: ts.PropertyAccessExpression,
    [self, ...rest]: readonly Argument[],
  ): boolean {
    const flows = this.#flows;
    const called = this.values.of(callee);
    const property = this.values.propertyOf(called.type, name.text);
    if (property && flows.recorder.origins.isOwnMember(property)) return false;
    const [list] = rest;
    const args =
      name.text === 'apply' && list
        ? [{ value: this.iterated(list.value, list.node), node: list.node, isSpread: true }]
        : rest;
    const signatures = called.type.getNonNullableType().getCallSignatures();
    for (const signature of signatures.length > 0 ? signatures : [undefined]) {
      this.#invoke(call, callee, signature, self?.value, args);
      const declared = signature?.thisParameter;
      const type = declared ? this.#checker.getTypeOfSymbol(declared) : this.#checker.getAnyType();
      const isOurs = !signature?.declaration || flows.recorder.origins.of(signature.declaration) === 'own';
      if (self && isOurs) flows.flow(self.value, { type, slot: flows.slots.of('this', FAR) }, self.node);
    }
    if (name.text === 'bind') flows.flow(called, flows.untyped(this.values.of(call).slot), call);
    return true;
  }

  /** For a function that has no type, as `console.log` has none without a library for it. */
  #behaviorByName(callee: ts.Expression): Behavior | undefined {
    if (ts.isIdentifier(callee)) return this.#isOurs(callee) ? undefined : behaviorOf(undefined, callee.text);
    if (!ts.isPropertyAccessExpression(callee)) return undefined;
    const owner = uncast(callee.expression);
    return behaviorOf(ts.isIdentifier(owner) && !this.#isOurs(owner) ? owner.text : '', callee.name.text);
  }

  #isOurs(name: ts.Identifier): boolean {
    const declaration = this.values.declarationOf(name);
    if (!declaration || this.#flows.recorder.origins.of(declaration) !== 'own') return false;
    // `const assert = require('assert')`
    const value = ts.findAncestor(declaration, ts.isVariableDeclaration)?.initializer;
    const isRequired = value && /^require\(['"][^.]/.test(value.getText().slice(0, 10));
    return !isRequired || ts.isFunctionLike(declaration);
  }

  /** True if that is all that the call does. */
  #behave(
    behavior: Behavior,
    call: Call,
    receiver: Value | undefined,
    args: readonly Argument[],
    result: Value,
  ): boolean {
    const flows = this.#flows;
    const { exposure, recorder } = flows;
    const [first, second] = args;
    const name = (ts.isTaggedTemplateExpression(call) ? call.tag : call.expression)
      .getText()
      .replace(/^[^]{40,}\./, '');
    const because = (cause: Evidence['cause']): Evidence => ({ cause, detail: name, node: call });
    switch (behavior) {
      case 'stringifies':
      case 'serializes':
        for (const { value, node } of args)
          exposure.shows(value, behavior === 'stringifies' ? Reach.Json : Reach.Deep, {
            ...because('shown'),
            node,
          });
        return args.every(({ value }) => value.type.getCallSignatures().length === 0);
      case 'parses':
        exposure.receives(result, Reach.Deep, because('parsed'));
        return !second;
      case 'lists-keys':
      case 'lists-names':
        if (first)
          exposure.shows(
            first.value,
            behavior === 'lists-keys' ? Reach.Keys : Reach.Methods,
            because('listed'),
          );
        return false;
      case 'lists-values':
        if (!first) return false;
        // The values of a numeric enum include its names.
        if (hasReverseMapping(first.value.type)) exposure.shows(first.value, Reach.Keys, because('listed'));
        if (flows.types.isLoose(result.type)) {
          const whole = new Slot();
          flows.flow(first.value, flows.untyped(whole), call);
          for (const held of [Slot.fieldOf(whole), flows.slots.part(whole, 'contents')])
            flows.slots.link(held, flows.slots.part(result.slot, 'contents'));
        }
        return true;
      case 'takes-key':
        if (first && second) this.values.useKey(first.value, second.node, /set|define/.test(name));
        return false;
      case 'tests-key':
        if (receiver && first) this.values.useKey(receiver, first.node);
        return true;
      case 'builds-keys':
        exposure.receives(result, Reach.Keys, because('built-key'));
        return false;
      case 'assigns':
        for (const { value, node } of args.slice(1)) flows.flow(value, first!.value, node);
        return false;
      case 'proxies':
        if (!first || !second || !this.#seesKeys(second.value.type)) return false;
        exposure.receives(result, Reach.Methods, because('proxy'));
        if (!second.value.type.getProperty('get')) return false;
        // What is read from it comes from the handler, and not from the target.
        return this.#passHandler(call, first, second);
      case 'evaluates':
        for (const { node } of args)
          pinWordsIn(node.getText(), recorder, {
            ...because('eval'),
            detail: `code that ${name} runs may use it`,
          });
        flows.slots.link(outsideAt(call), result.slot);
        return true;
      default:
        return false;
    }
  }

  #passHandler(call: Call, target: Argument, handler: Argument): true {
    const flows = this.#flows;
    const { types } = flows;
    const parameter = types.parameter(this.#checker.getResolvedSignature(call)!, 1, Slot.flat(), call);
    if (parameter) flows.flow(handler.value, parameter, handler.node);
    for (const trap of handler.value.type.getProperties()) {
      for (const signature of this.#checker.getTypeOfSymbol(trap).getNonNullableType().getCallSignatures()) {
        const first = types.parameter(signature, 0, Slot.flat(), call);
        if (first) flows.flow(target.value, first, target.node);
        if (trap.name !== 'get') continue;
        const read = flows.slots.part(this.values.of(call).slot, 'contents');
        flows.flow(types.result(signature, read, call), flows.untyped(read), call);
      }
    }
    return true;
  }

  #seesKeys(handler: ts.Type): boolean {
    const traps = handler.getProperties();
    return traps.length === 0 || traps.some(({ name }) => name !== 'apply' && name !== 'construct');
  }

  /** In `expect(a).toEqual(b)` and `assert.deepEqual(a, b)`, `a` passes for a value of the type of `b`. */
  #assertion(call: Call, args: readonly Argument[]): boolean {
    if (!ts.isCallExpression(call)) return false;
    let subject: ts.Expression | undefined;
    let root: ts.Expression = call.expression;
    for (; ts.isPropertyAccessExpression(root) || ts.isCallExpression(root); root = root.expression)
      if (ts.isCallExpression(root)) subject = root.arguments[0];
    if (!ts.isIdentifier(root) || !ASSERTIONS.has(root.text) || this.#isOurs(root)) return false;
    const method = ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : '';
    if (method === 'extend' || method.startsWith('add')) return false;

    const flows = this.#flows;
    // `expect.objectContaining(b)` stands for `b`.
    const result = flows.untyped(this.values.of(call).slot);
    if (!subject && root.text === 'expect') for (const { value } of args) flows.flow(value, result, call);
    const actual = subject ? this.values.of(subject) : args[0]?.value;
    if (!actual) return true;
    if (/snapshot/i.test(method))
      flows.exposure.shows(actual, Reach.Deep, { cause: 'shown', detail: 'a snapshot', node: call });
    const awaited = { ...actual, type: this.#checker.getAwaitedType(actual.type) ?? actual.type };
    for (const { value, node } of subject ? args : args.slice(1)) {
      flows.flow(awaited, value, node);
      // A mock or an error from elsewhere is compared with the keys that are written here.
      if (
        /Called|Throw|throw|reject/.test(method) &&
        !ts.isIdentifier(node) &&
        flows.recorder.origins.ofType(actual.type) !== 'own'
      )
        flows.slots.link(actual.slot, value);
    }
    return true;
  }
}

const STORING_METHODS = new Set(['push', 'unshift', 'splice', 'set', 'add', 'fill']);
const ARRAY_METHODS = new Set([
  ...STORING_METHODS,
  ...'at catch concat entries every filter find findIndex findLast flat flatMap forEach get map pop reduce reverse shift slice some sort then values'.split(
    ' ',
  ),
]);

function argumentsOf(call: Call): readonly ts.Expression[] {
  if (!ts.isTaggedTemplateExpression(call)) return call.arguments ?? [];
  const { template } = call;
  return [
    template,
    ...(ts.isTemplateExpression(template) ? template.templateSpans.map(({ expression }) => expression) : []),
  ];
}
