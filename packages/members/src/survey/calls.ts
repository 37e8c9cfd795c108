// The flows of a call: arguments to parameters, type arguments to type parameters, and the result back.
import { Reach } from '../flow/escapes';
import type { Flows } from '../flow/flows';
import { ASSERTIONS, type Behavior, behaviorOf, behaviorOfSignature } from '../flow/library';
import { Slot, type Value } from '../flow/slot';
import { isReference, UNTYPED } from '../flow/types';
import { ts } from '../typescript';
import type { Evidence } from './recorder';
import { pinWordsIn } from './strings';
import { isAccess, requiredBy, uncast } from './syntax';
import type { Values } from './values';

type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

interface Argument {
  readonly value: Value;
  readonly node: ts.Expression;
  /** It stands for this argument and all that follow. */
  readonly isSpread?: boolean;
}

/** A call, with `f.call(self, a)` read as a call of `f`. */
interface Invocation {
  readonly call: Call;
  readonly callee: ts.Expression;
  readonly receiver: Value | undefined;
  readonly args: readonly Argument[];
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
    const receiver = isAccess(callee) ? values.of(callee.expression) : undefined;
    const invocation = { call, callee, receiver, args };
    if (callee.kind === ts.SyntaxKind.ImportKeyword || requiredBy(call) !== undefined) {
      for (const { value, node } of args) this.#flows.handOver(value, { cause: 'outside-code', node });
      return values.of(call).slot.holdForeign({ cause: 'outside-code', node: call });
    }
    if (this.#assertion(invocation) || this.#indirect(invocation)) return;

    const { type } = values.of(callee);
    const resolved = this.#checker.getResolvedSignature(call);
    // A class with no constructor has a signature with no declaration.
    const isTyped =
      resolved?.declaration ??
      (type.getConstructSignatures().length > 0 || callee.kind === ts.SyntaxKind.SuperKeyword);
    this.#invoke(invocation, isTyped && !(type.flags & UNTYPED) ? resolved : undefined);
    // The checker speaks for a union of functions with one signature, but any of them may get the arguments.
    for (const one of type.isUnion() ? type.types : []) {
      const [signature, overload] = one.getCallSignatures();
      const isOther = signature?.declaration && signature.declaration !== resolved?.declaration;
      if (isOther && !overload && !signature.typeParameters) this.#invoke(invocation, signature);
    }
  }

  /** Tells the type parameters of a function or a class what they stand for in this call or element. */
  instantiate(signature: ts.Signature, node: ts.Node, isOutside: boolean): void {
    const flows = this.#flows;
    const { declaration } = signature;
    const made = signature.getReturnType();
    const isClass = (!declaration || ts.isConstructorDeclaration(declaration)) && isReference(made);
    const given = isClass
      ? flows.types.elementTypes(made)
      : this.#checker.getTypeArgumentsForResolvedSignature(signature);
    if (!given?.length) return;
    const parameters = isClass
      ? made.target.typeParameters
      : declaration &&
        this.#checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration)?.typeParameters;
    given.forEach((type, at) => {
      const parameter = parameters?.[at];
      if (parameter && !flows.types.isUntyped(parameter)) flows.instantiate(parameter, type, node);
      else if (parameter) this.#matchConstraint(parameter, type, node);
      // `wrap(log)` may be generic because `log` is, and then has type parameters that nothing declares.
      else flows.loseTrack({ type, slot: new Slot() }, node);
      // `get<User>(url)` makes a user of a reply, and `send<T>(body: T)` may write any key of it.
      if (isOutside) flows.share({ type, slot: new Slot() }, { cause: 'outside-code', node });
    });
  }

  #matchConstraint(parameter: ts.Type, type: ts.Type, node: ts.Node): void {
    const [slot, constraint] = [new Slot(), parameter.getConstraint()];
    if (constraint) this.#flows.flow({ type, slot }, { type: constraint, slot }, node, 'match');
  }

  #argument(node: ts.Expression): Argument {
    const { values } = this;
    if (!ts.isSpreadElement(node)) return { value: values.of(node), node };
    return {
      value: values.itemOf(values.of(node.expression), values.of(node).type, node),
      node,
      isSpread: true,
    };
  }

  #invoke(invocation: Invocation, signature: ts.Signature | undefined): void {
    const { call, callee, receiver, args } = invocation;
    const flows = this.#flows;
    const { types, recorder } = flows;
    const declaration = signature?.declaration;
    const behavior = signature
      ? behaviorOfSignature(signature, recorder.origins)
      : this.#behaviorByName(callee);
    if (behavior && this.#behave(behavior, invocation)) return;
    if (!signature) return this.#untypedCall(invocation);

    const origin = behavior === 'passes' ? 'trusted' : declaration ? recorder.origins.of(declaration) : 'own';
    const isOutside = origin === 'outside' || origin === 'host';
    // What a library that we trust is given, it may keep in its receiver, give back, or pass to a callback.
    const context = isOutside ? Slot.outside(call) : this.values.of(callee).slot;
    if (origin === 'trusted' && receiver && types.isLoose(receiver.type)) context.merge(receiver.slot);
    const inContext = (value: Value): Value => (behavior === 'passes' ? { ...value, slot: context } : value);
    if (origin === 'trusted' && /^(push|unshift|splice|set|add|fill)$/.test(methodOf(callee)))
      context.giveValues();
    args.forEach(({ value, node, isSpread }, index) => {
      if (origin === 'outside') flows.handOver(value, { cause: 'outside-code', node });
      // A hook only compares its dependencies.
      if (origin === 'trusted' && signature.parameters[index]?.name === 'deps') return;
      const end = isSpread ? Math.max(index + 1, signature.parameters.length) : index + 1;
      for (let at = index; at < end; at++) {
        // What has no parameter is in `arguments`.
        const isSurplus =
          declaration && at >= declaration.parameters.length && !ts.hasRestParameter(declaration);
        const parameter = isSurplus ? undefined : types.parameter(signature, at, context, node);
        if (parameter) flows.flow(value, inContext(parameter), node);
        else flows.erase(value, origin === 'own' && declaration ? types.slotOf(declaration) : context, node);
      }
    });
    const self = receiver && types.receiver(signature, context, call);
    if (self) flows.flow(receiver, self, call);
    this.instantiate(signature, call, isOutside);

    const predicate = origin === 'trusted' ? undefined : this.#checker.getTypePredicateOfSignature(signature);
    const tested = predicate?.parameterIndex === undefined ? receiver : args[predicate.parameterIndex]?.value;
    if (predicate?.type && tested) flows.flow(tested, { ...tested, type: predicate.type }, call, 'cast');

    const result = this.values.of(call);
    const declared = inContext(types.result(signature, context, call));
    // A `T[K]` that turns out untyped may be any part of the arguments.
    const written =
      origin === 'own' &&
      declaration &&
      types.isLoose(result.type) &&
      this.#checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration);
    if (
      written &&
      types
        .alternatives(written.getReturnType())
        .some((one) => types.isGeneric(one) && !one.isTypeParameter())
    )
      for (const { value, node } of args) flows.erase(value, result.slot, node);
    // `f.call()` may have lost the type that `f` returns.
    if (types.isLoose(result.type) && methodOf(calleeOf(call)) !== 'bind') flows.flow(declared, result, call);
  }

  /** All that takes part in it is untyped from here on. */
  #untypedCall({ call, callee, args }: Invocation): void {
    const flows = this.#flows;
    const called = this.values.of(callee);
    const { slot } = called;
    flows.erase(called, slot, call);
    for (const { value, node } of args) flows.erase(value, slot, node);
    if (args.some(({ value }) => flows.types.alternatives(value.type).length > 0)) slot.giveValues();
    flows.flow(flows.types.untyped(slot), this.values.of(call), call);
  }

  /** `f.call(self, a)`, `f.apply(self, list)` and `f.bind(self, a)` are calls of `f`. */
  #indirect({ call, callee, receiver: called, args: [self, ...rest] }: Invocation): boolean {
    const flows = this.#flows;
    const { types } = flows;
    const method = methodOf(callee);
    if (!called || !isAccess(callee) || !/^(call|apply|bind)$/.test(method)) return false;
    const signatures = called.type.getNonNullableType().getCallSignatures();
    const property = types.propertyOf(called.type, method);
    if (signatures.length === 0 || (property && flows.recorder.origins.isOwnMember(property))) return false;
    const list = method === 'apply' ? rest[0] : undefined;
    const type = list?.value.type.getNumberIndexType() ?? this.#checker.getAnyType();
    const args = list
      ? [{ value: this.values.itemOf(list.value, type, list.node), node: list.node, isSpread: true }]
      : rest;
    for (const signature of signatures) {
      // The checker does not say what its type parameters stand for here.
      const isGeneric =
        signature.typeParameters &&
        signature.declaration &&
        flows.recorder.origins.of(signature.declaration) === 'own';
      this.#invoke(
        { call, callee: callee.expression, receiver: self?.value, args },
        isGeneric ? undefined : signature,
      );
    }
    const result = this.values.of(call);
    if (method === 'bind' && types.isLoose(result.type)) flows.flow(called, result, call);
    return true;
  }

  /** For a function that has no type, as `console.log` has none without a library for it. */
  #behaviorByName(callee: ts.Expression): Behavior | undefined {
    const { origins } = this.#flows.recorder;
    if (ts.isIdentifier(callee))
      return origins.isFromPackage(callee) ? behaviorOf(undefined, callee.text) : undefined;
    if (!ts.isPropertyAccessExpression(callee)) return undefined;
    const owner = uncast(callee.expression);
    return behaviorOf(
      ts.isIdentifier(owner) && origins.isFromPackage(owner) ? owner.text : '',
      callee.name.text,
    );
  }

  /** True if that is all that the call does. */
  #behave(behavior: Behavior, { call, callee, receiver, args }: Invocation): boolean {
    const { values } = this;
    const flows = this.#flows;
    const { escapes, recorder, types } = flows;
    const [first, second] = args;
    const name = callee.getText().replace(/^[^]{40,}\./, '');
    const because = (cause: Evidence['cause'], node: ts.Node = call): Evidence => ({
      cause,
      detail: name,
      node,
    });
    if (!first) return false;
    switch (behavior) {
      case 'inspects':
        return true;
      case 'stringifies':
      case 'serializes':
        for (const { value, node } of args)
          escapes.escape(value, behavior === 'stringifies' ? Reach.json : Reach.data, because('shown', node));
        // A replacer is given each value.
        return behavior === 'serializes' || !second || types.alternatives(second.value.type).length === 0;
      case 'lists-keys':
        escapes.escape(first.value, Reach.keys, because('listed'));
        return true;
      case 'lists-names':
        escapes.escape(first.value, Reach.names, because('listed'));
        return false;
      case 'takes-key':
        if (second) values.useKey(first.value, second.node, /set|define/.test(name) ? 'write' : 'read');
        return false;
      case 'tests-key':
        if (receiver) values.useKey(receiver, first.node, 'read');
        return true;
      case 'assigns':
        for (const source of args.slice(1)) this.#assign(source, first);
        return false;
      case 'proxies':
        flows.share(values.of(call), { cause: 'proxy', node: call }, Reach.everything);
        return false;
      case 'makes-element': {
        // The props go to the host, or to a component that we do not know.
        const { type } = first.value;
        const isComponent = !type.isUnion() && types.signatures(type).length > 0;
        if (second && !isComponent)
          flows.handOver(second.value, { cause: 'host-element', node: second.node });
        return false;
      }
      case 'evaluates':
        for (const { node } of args)
          pinWordsIn(node.getText(), recorder, {
            cause: 'eval',
            detail: `code that ${name} runs may use it`,
            node,
          });
        // A direct `eval` has every variable at hand.
        for (const { valueDeclaration } of name === 'eval'
          ? this.#checker.getSymbolsInScope(call, ts.SymbolFlags.Value)
          : [])
          if (valueDeclaration?.getSourceFile() === call.getSourceFile())
            flows.share(values.declaredBy(valueDeclaration), { cause: 'eval', node: call }, Reach.everything);
        values.of(call).slot.open('private', { cause: 'outside-code', node: call });
        return true;
      default:
        return false;
    }
  }

  /** The target gains keys that its type may not have, and that others who hold it can see. */
  #assign({ value, node }: Argument, target: Argument): void {
    const flows = this.#flows;
    const { types } = flows;
    flows.flow(value, target.value, node);
    if (ts.isObjectLiteralExpression(uncast(target.node))) return;
    const fits = (type: ts.Type): boolean =>
      !types.isGeneric(type) &&
      !types.isAnyObject(type) &&
      type.getProperties().every((one) => types.counterpart(target.value.type, one));
    const isGeneric = types.alternatives(target.value.type).some((type) => types.isGeneric(type));
    if (this.values.isOutsideObject(target.node))
      flows.escapes.escape(value, Reach.all, { cause: 'outside-object', node });
    else if (isGeneric || !types.alternatives(value.type).every(fits))
      flows.erase(value, target.value.slot, node);
  }

  /** `expect(a).toEqual(b)` and `assert.deepEqual(a, b)` list the keys of both, and compare them. */
  #assertion({ call, callee, args }: Invocation): boolean {
    let subject: ts.Expression | undefined;
    let root = callee;
    for (; ts.isPropertyAccessExpression(root) || ts.isCallExpression(root); root = root.expression)
      if (ts.isCallExpression(root)) subject = root.arguments[0];
    const flows = this.#flows;
    if (!ts.isIdentifier(root) || !ASSERTIONS.has(root.text) || !flows.recorder.origins.isFromPackage(root))
      return false;
    const method = methodOf(callee);
    // These are given code to run.
    const hasCallback = args.some(({ value }) => value.type.getCallSignatures().length > 0);
    if (
      /^(extend|add|toSatisfy|satisfy)/.test(method) ||
      (hasCallback && /^(throws|rejects)$/.test(method) && args.length > 1)
    )
      return false;
    if (root === callee || IDENTITY_TEST.test(method)) return true;

    const [actual, ...expected] = subject
      ? [this.values.of(subject), ...args.map(({ value }) => value)]
      : args.map(({ value }) => value);
    if (!actual) return true;
    const awaited = { ...actual, type: this.#checker.getAwaitedType(actual.type) ?? actual.type };
    const [other] = expected;
    // Two of our own objects are equal under any spelling. The keys that only the second declares are a guess.
    if (other && EQUALITY_TEST.test(method)) {
      flows.flow(awaited, other, call, 'cast');
      return true;
    }
    for (const value of expected) flows.flow(awaited, value, call, 'match');
    for (const value of [actual, ...expected])
      flows.escapes.escape(value, Reach.data, { cause: 'shown', detail: 'an assertion', node: call });
    return true;
  }
}

/** Assertions that look at no key. */
const IDENTITY_TEST =
  /^(toBe(?!Called)\w*|toHaveLength|toHaveBeenCalled(Times|Once)?|ok|(not)?strictEqual|instanceOf)$/i;

const EQUALITY_TEST = /^(to(Strict)?Equal|toMatchObject|(not)?(deep)?(Strict)?Equals?|eql)$/i;

function calleeOf(call: Call): ts.Expression {
  return ts.isTaggedTemplateExpression(call) ? call.tag : call.expression;
}

function methodOf(callee: ts.Expression): string {
  return ts.isPropertyAccessExpression(callee) ? callee.name.text : '';
}

function argumentsOf(call: Call): readonly ts.Expression[] {
  if (!ts.isTaggedTemplateExpression(call)) return call.arguments ?? [];
  const { template } = call;
  return [
    template,
    ...(ts.isTemplateExpression(template) ? template.templateSpans.map(({ expression }) => expression) : []),
  ];
}
