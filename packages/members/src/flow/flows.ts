// A value flows wherever it is assigned, passed, returned or cast. The two types are laid side by side: members of
// one name become a family, or are pinned if only one of them is ours, and what is opaque is left to the slots.
import type { Findings } from '../survey/findings';
import type { Origins } from '../survey/origins';
import type { Recorder } from '../survey/recorder';
import { ts } from '../typescript';
import { Exposure, Reach } from './exposure';
import { behaviorOfSignature } from './library';
import { type Part, Slot, Slots, type Value } from './slots';
import { isReference, outsideAt, Types, UNTYPED } from './types';

/** Generic methods make new types at every level, so a comparison needs an end. */
const DEEPEST_INSTANTIATION = 5;
const DEEPEST = 40;

export class Flows {
  readonly slots: Slots;
  readonly types: Types;
  readonly exposure: Exposure;
  /** Typed values that have lost their type, and those that were given one. */
  readonly erased = new Set<ts.Type>();
  readonly restored = new Map<ts.Type, ts.Node>();
  readonly #checker: ts.TypeChecker;
  readonly #origins: Origins;
  readonly #findings: Findings;
  readonly #compared = new Map<ts.Type, Set<ts.Type>>();
  /** The code that makes the flow in hand. */
  #node!: ts.Node;
  #instantiations = 0;
  /** The flow in hand is that of an argument, between two signatures. */
  #isPassing = false;

  constructor(readonly recorder: Recorder) {
    ({ checker: this.#checker, origins: this.#origins, findings: this.#findings } = recorder);
    this.slots = new Slots({
      connect: (value, part, slot) => this.#connect(value, part, slot),
      isLoose: (type) => this.types.isLoose(type),
      crosses: (from, to) => {
        if (from instanceof Slot && from.outside) this.exposure.receives(to, Reach.All, from.outside);
        else this.exposure.shows(from, Reach.All, (to as Slot).outside!);
      },
    });
    this.types = new Types(this.#checker, this.#origins, this.slots);
    this.exposure = new Exposure(this.types, recorder);
  }

  flow(from: Value, to: Value, node: ts.Node): void {
    this.#node = node;
    this.#flow(from, to, 0);
  }

  /** `given` is what a type parameter stands for in one place. */
  instantiate(parameter: ts.Type, given: Value, node: ts.Node): void {
    const { types, slots } = this;
    const constraint = parameter.getConstraint();
    if (constraint) this.flow(given, { type: constraint, slot: Slot.flat() }, node);
    if (types.parametersIn(parameter).length === 0 || types.alternatives(given.type).length === 0) return;
    for (const source of this.#sourcesIn(given)) slots.link(source, types.givenFor(parameter));
    slots.link(types.castTo(parameter), given);
  }

  /** A class inherits the static members of its base, but not its constructor. */
  compareStatics(derived: Value, base: Value, node: ts.Node): void {
    this.#node = node;
    for (const type of this.types.alternatives(base.type))
      this.#compareMembers(derived, { ...base, type }, 0);
  }

  /** Code that we cannot see may both read a value of this type and make one. */
  shareWithOutside(value: Value, node: ts.Node): void {
    const cause = outsideAt(node).outside!;
    this.exposure.shows(value, Reach.All, cause);
    this.exposure.receives(value, Reach.Deep, cause);
  }

  untyped(slot: Slot): Value {
    return { type: this.#checker.getAnyType(), slot };
  }

  #flow(from: Value, to: Value, depth: number): void {
    const { types, slots } = this;
    if (types.isLoose(from.type) && types.isLoose(to.type)) slots.link(from.slot, to.slot);
    if (from.type === to.type || depth > DEEPEST) return;
    if (from.type.flags & (ts.TypeFlags.String | UNTYPED)) this.#makeKeys(to.type);

    const sources = types.alternatives(from.type);
    const targets = types.alternatives(to.type);
    for (const source of sources) {
      if (targets.includes(source) && !to.type.isIntersection()) continue;
      const value = { type: source, slot: types.isOwnParameter(source) ? types.givenFor(source) : from.slot };
      for (const target of this.#likely(source, targets, to.type)) {
        if (source === target || (from.type.isIntersection() && sources.includes(target))) continue;
        const receiver = { type: target, slot: to.slot };
        if (types.isOpaque(target)) this.#erase(value, receiver, depth);
        else if (types.isOpaque(source)) this.#restore(value, receiver, depth);
        else this.#compare(value, receiver, depth + 1);
      }
    }
  }

  /** The members of a union that a type fits. In a cast it may fit none, and then it may be any. */
  #likely(source: ts.Type, targets: readonly ts.Type[], whole: ts.Type): readonly ts.Type[] {
    if (targets.length < 2 || !whole.isUnion() || this.types.isOpaque(source)) return targets;
    const { types } = this;
    const fitting = whole.types.filter((target) => this.#checker.isTypeAssignableTo(source, target));
    if (fitting.length > 0) return fitting.flatMap((one) => types.alternatives(one));
    const similar = targets.filter((target) => types.isOpaque(target) || types.covers(source, target));
    return similar.length > 0 ? similar : targets;
  }

  /** `name as keyof Cart` turns any string into a key. */
  #makeKeys(type: ts.Type): void {
    const cause = { cause: 'cast-key', node: this.#node } as const;
    const keys = this.types.keysOf(type);
    if (keys.isIndexType()) this.exposure.shows({ type: keys.type, slot: Slot.flat() }, Reach.Methods, cause);
    for (const key of keys.isUnion() ? keys.types : [keys])
      if (key.isStringLiteral()) this.recorder.pin(key.value, cause);
  }

  #sourcesIn(value: Value): (Slot | Value)[] {
    const { types } = this;
    return types.alternatives(value.type).flatMap((type): (Slot | Value)[] => {
      if (!types.isOpaque(type)) return [{ type, slot: value.slot }];
      const given = types.parametersIn(type).map((parameter) => types.givenFor(parameter));
      const isPart = type.flags & ts.TypeFlags.IndexedAccess;
      if (types.isOwnParameter(type)) return given;
      return [value.slot, ...given.map((slot) => (isPart ? Slot.fieldOf(slot) : slot))];
    });
  }

  #erase(from: Value, to: Value, depth: number): void {
    const { types, slots } = this;
    const kept = types.isOpaque(from.type) ? types.parametersIn(from.type) : [];
    const casts = types.parametersIn(to.type).filter((parameter) => !kept.includes(parameter));
    const receivers = casts.map((parameter) => types.castTo(parameter));
    if (!types.isOwnParameter(to.type)) receivers.push(to.slot);
    // An `any` is given for a `T` only where it is passed to a generic function. A cast claims that it is a `T` already.
    for (const parameter of casts) {
      const isPassed = this.#isPassing && ts.isFunctionLike(parameter.symbol.declarations![0]!.parent);
      if (isPassed || (depth === 0 && !types.isOpaque(from.type))) receivers.push(types.givenFor(parameter));
    }
    for (const source of this.#sourcesIn(from))
      for (const receiver of receivers) slots.link(source, receiver);
    if (types.isOpaque(from.type)) return;

    this.erased.add(from.type);
    if (!this.#hasUnknownKeys(from.type)) return;
    const cause = { cause: 'outside-object', node: this.#node } as const;
    for (const receiver of receivers) this.exposure.receives(receiver, Reach.Keys, cause);
  }

  #restore(from: Value, to: Value, depth: number): void {
    const { types, slots } = this;
    const constraint =
      from.type.flags & ts.TypeFlags.Instantiable && this.#checker.getBaseConstraintOfType(from.type);
    if (constraint && constraint !== from.type) this.#flow({ ...from, type: constraint }, to, depth + 1);
    if (!constraint || !this.#checker.isTypeAssignableTo(constraint, to.type))
      this.restored.set(to.type, this.#node);

    for (const source of this.#sourcesIn(from)) {
      slots.link(source, to);
      // A record may have more keys than its type says. Most of what a slot holds could never pass for an instance.
      if (!types.hasMethods(to.type) && !this.#isContainer(to.type)) slots.link(source, types.kinOf(to.type));
    }
    const inside = (part: Part): Value => this.untyped(slots.part(from.slot, part));
    if (depth > DEEPEST_INSTANTIATION) return;
    for (const element of types.elements(to)) this.#flow(inside('contents'), element, depth + 1);
    for (const signature of to.type.getCallSignatures()) {
      this.#flow(inside('result'), types.result(signature, to.slot, this.#node), depth + 1);
      for (let at = 0; at < signature.parameters.length; at++)
        this.#flow(types.parameter(signature, at, to.slot, this.#node)!, inside('arguments'), depth + 1);
    }
  }

  #compare(from: Value, to: Value, depth: number): void {
    const isSameGeneric =
      isReference(from.type) && isReference(to.type) && from.type.target === to.type.target;
    if (isSameGeneric || (this.#isContainer(from.type) && this.#isContainer(to.type)))
      return this.#compareElements(from, to, isSameGeneric, depth);

    // The slots of a library's signature are those of one call, so it is compared anew each time.
    const isNew = this.#isNew(from.type, to.type);
    if (!isNew && (depth > 2 || this.#origins.ofType(to.type) === 'own')) return;
    const expands = +(isInstantiation(from.type) && isInstantiation(to.type));
    if (this.#instantiations + expands > DEEPEST_INSTANTIATION)
      return void this.#compared.get(from.type)!.delete(to.type);
    this.#instantiations += expands;
    this.#compareSignatures(from, to, depth);
    if (isNew) this.#compareMembers(from, to, depth);
    this.#instantiations -= expands;
  }

  #isNew(from: ts.Type, to: ts.Type): boolean {
    let seen = this.#compared.get(from);
    if (!seen) this.#compared.set(from, (seen = new Set()));
    return seen.size < seen.add(to).size;
  }

  /** An array, a promise, a map: the language's own, with nothing in it but its type arguments. */
  #isContainer(type: ts.Type): boolean {
    if (!isReference(type) || this.#origins.ofType(type) !== 'trusted') return false;
    return (
      this.#checker.isTupleType(type) ||
      Boolean(type.target.typeParameters && !type.getCallSignatures().length)
    );
  }

  #compareElements(from: Value, to: Value, isSameGeneric: boolean, depth: number): void {
    const [sources, targets] = [this.types.elements(from), this.types.elements(to)];
    if (!isSameGeneric) {
      // A `Map<K, V>` is an `Iterable<[K, V]>`.
      const [first] = targets;
      const isPairs = first && sources.length === 2 && from.type.getSymbol()?.name.endsWith('Map');
      const slots = isPairs && this.#checker.isTupleType(first.type) ? this.types.elements(first) : targets;
      const isList = this.#checker.isTupleType(from.type) && !this.#checker.isTupleType(to.type);
      sources.forEach(
        (source, at) => slots[isList ? 0 : at] && this.#flow(source, slots[isList ? 0 : at]!, depth),
      );
      return;
    }
    sources.forEach((source, at) => {
      this.#flow(source, targets[at]!, depth);
      // A `Sink<Shape>` passes for a `Sink<Square>`, and then squares flow to shapes.
      if (
        !this.#isContainer(to.type) &&
        !this.types.isOpaque(targets[at]!.type) &&
        !this.types.isOpaque(source.type)
      )
        this.#flow(targets[at]!, source, depth);
    });
  }

  #compareSignatures(from: Value, to: Value, depth: number): void {
    const { types } = this;
    const [sources, targets] = [types.signatures(from.type), types.signatures(to.type)];
    const node = this.#node;
    // Overloads come in the same order where both sides have them.
    sources.forEach((source, index) => {
      const known = this.#contextOf(source);
      const own = (value: Value): Value => (known ? { ...value, slot: known } : value);
      const context = known ?? from.slot;
      for (const target of sources.length === targets.length ? [targets[index]!] : targets) {
        if (source.declaration === target.declaration && source.typeParameters) continue;
        this.#flow(own(types.result(source, context, node)), types.result(target, to.slot, node), depth);
        for (let at = 0; at < Math.max(source.parameters.length, target.parameters.length); at++) {
          const [given, taken] = [
            types.parameter(target, at, to.slot, node),
            types.parameter(source, at, context, node),
          ];
          const wasPassing = this.#isPassing;
          this.#isPassing = true;
          if (given && taken) this.#flow(given, own(taken), depth);
          this.#isPassing = wasPassing;
        }
      }
    });
  }

  /** `texts.map(JSON.parse)` makes no call that we could recognise, so its slot does what the call would. */
  #contextOf(signature: ts.Signature): Slot | undefined {
    const behavior = behaviorOfSignature(signature, this.#origins);
    if (!behavior) return undefined;
    const slot = Slot.flat();
    const about = { detail: ts.getNameOfDeclaration(signature.declaration)?.getText(), node: this.#node };
    if (behavior === 'parses') this.exposure.receives(slot, Reach.Deep, { cause: 'parsed', ...about });
    else if (behavior === 'serializes' || behavior === 'stringifies')
      this.exposure.shows(slot, Reach.Deep, { cause: 'shown', ...about });
    else if (behavior === 'lists-keys' || behavior === 'lists-names')
      this.exposure.shows(slot, Reach.Keys, { cause: 'listed', ...about });
    return slot;
  }

  #compareMembers(from: Value, to: Value, depth: number): void {
    const { types, recorder } = this;
    const node = this.#node;
    const origins = this.#origins;
    const index = types.dictionaryValues(to.type);
    const properties = from.type.getProperties();
    const isUpcast = types.covers(from.type, to.type);
    if (properties.length > 0 && (isUpcast || types.covers(to.type, from.type) || depth === 1)) {
      recorder.joinShapes(from.type, to.type);
      // What is cast down to a class was an instance of it all along.
      if (isUpcast || (origins.ofType(to.type) === 'own' && !types.hasMethods(to.type)))
        this.slots.link(from, types.kinOf(to.type));
      this.slots.link(types.kinOf(from.type), to);
    }

    for (const source of properties) {
      const isOwn = origins.isOwnMember(source);
      const target = to.type.getProperty(source.name) ?? wellKnown(to.type, source);
      if (!target) {
        if (!index || !isOwn) continue;
        recorder.pin(source.name, { cause: 'dictionary', node });
        this.#flow(types.property(from, source, node), types.element(to, index), depth);
        continue;
      }
      const isTargetOwn = origins.isOwnMember(target);
      if (isOwn && isTargetOwn) recorder.join([...source.declarations!, ...target.declarations!]);
      else if (isOwn || isTargetOwn) recorder.pin(source.name, { cause: 'outside-type', node });
      else if (source.declarations && target.declarations) continue;
      this.#flow(types.property(from, source, node), types.property(to, target, node), depth);
    }

    const hasUnknownKeys = this.#hasUnknownKeys(from.type);
    const values = types.dictionaryValues(from.type);
    if (values && index) this.#flow(types.element(from, values), types.element(to, index), depth);
    for (const target of to.type.getProperties()) {
      if (!origins.isOwnMember(target)) this.#findings.taken.add(target.name);
      else if (hasUnknownKeys && !from.type.getProperty(target.name)) {
        const cause = { cause: 'outside-object', node } as const;
        recorder.pin(target.name, cause);
        if (values) this.#flow(types.element(from, values), types.property(to, target, node), depth);
        else this.exposure.receives(types.property(to, target, node), Reach.Deep, cause);
      }
    }
  }

  /** A dictionary, or an object of the host or of a package, which may have more than its type says. */
  #hasUnknownKeys(type: ts.Type): boolean {
    const symbol = type.getSymbol();
    if (symbol && symbol.flags & ts.SymbolFlags.ValueModule && !(symbol.flags & ts.SymbolFlags.Function))
      return true;
    return this.#origins.ofType(type) === 'outside' || this.types.dictionaryValues(type) !== undefined;
  }

  /** Something is done to a slot that holds this value. */
  #connect(value: Value, part: Part, slot: Slot): void {
    const { types } = this;
    const node = (this.#node = value.type.getSymbol()?.declarations?.[0] ?? this.#node);
    const inner = this.untyped(slot);
    if (part === 'contents') {
      for (const element of types.heldBy(value)) this.#flow(element, inner, 0);
    } else if (part === 'arguments' || part === 'result') {
      for (const signature of types.signatures(value.type)) {
        if (part === 'result') this.#flow(types.result(signature, value.slot, node), inner, 0);
        else
          for (let at = 0; at < signature.parameters.length; at++)
            this.#flow(inner, types.parameter(signature, at, value.slot, node)!, 0);
      }
    }
  }
}

function isInstantiation(type: ts.Type): boolean {
  return isReference(type)
    ? type.target !== type
    : ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Instantiated) !== 0;
}

/** A member under a symbol, such as `[Symbol.iterator]`, cannot be looked up by its name. */
function wellKnown(type: ts.Type, { name, escapedName }: ts.Symbol): ts.Symbol | undefined {
  return name.startsWith('__@')
    ? type.getProperties().find((one) => one.escapedName === escapedName)
    : undefined;
}
