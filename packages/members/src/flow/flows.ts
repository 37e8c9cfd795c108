// A value flows wherever it is assigned, passed, returned or cast. The two types are laid side by side. Members of one
// name become a family, or are pinned if only one of them is ours. Where either side has no type, the other is pinned.
import type { Evidence, Recorder } from '../survey/recorder';
import { ts } from '../typescript';
import { Escapes, Reach } from './escapes';
import { Slot, type Value } from './slot';
import { hasFlag, isClass, isLiteral, isReference, membersOfUnion, Types, UNTYPED } from './types';
import { isLargeUnion, Unions } from './unions';

/** In a `cast` the value may not be what the type claims. In a `match` only types meet, and no value moves. */
type Kind = 'flow' | 'cast' | 'match';

/** One flow compares this many pairs of types at most, and goes this deep. What is left over is pinned. */
const MOST_COMPARISONS = 2000;
const DEEPEST = 40;

export class Flows {
  readonly types: Types;
  readonly escapes: Escapes;
  readonly #checker: ts.TypeChecker;
  readonly #unions: Unions;
  /** For each source and target, the slot of the target when the two first met. */
  readonly #compared = {
    flow: new Map<ts.Type, Map<ts.Type, Slot>>(),
    cast: new Map<ts.Type, Map<ts.Type, Slot>>(),
    match: new Map<ts.Type, Map<ts.Type, Slot>>(),
  };
  readonly #castKeys = new Set<ts.Type>();
  // Of the flow in hand:
  #node!: ts.Node;
  #kind: Kind = 'flow';
  #comparisons = 0;
  readonly #path: [from: ts.Type, to: ts.Type][] = [];

  constructor(readonly recorder: Recorder) {
    this.#checker = recorder.checker;
    this.types = new Types(recorder.checker, recorder.origins);
    this.escapes = new Escapes(this.types, recorder);
    this.#unions = new Unions(this.types);
  }

  flow(from: Value, to: Value, node: ts.Node, kind: Kind = 'flow'): void {
    this.#begin(node, kind);
    this.#flow(from, to);
  }

  /** A class inherits the static members of its base, but not its constructor. */
  inheritStatics(derived: Value, base: Value, node: ts.Node): void {
    this.#begin(node, 'flow');
    for (const type of this.types.alternatives(base.type)) {
      this.escapes.escapeTogether(type, derived);
      this.#compareMembers(derived, { ...base, type });
    }
  }

  /** `type` is what a type parameter stands for in one place. */
  instantiate(parameter: ts.Type, type: ts.Type, node: ts.Node, kind: Kind = 'flow'): void {
    const given = { type, slot: this.types.generic };
    const constraint = parameter.getConstraint();
    if (constraint) this.flow(given, { ...given, type: constraint }, node, kind);
    if (type === parameter || this.types.alternatives(type).length === 0) return;
    this.escapes.escapeTogether(parameter, given);
    this.escapes.arriveTogether(parameter, given);
  }

  /** A value goes into an untyped place. */
  erase(value: Value, place: Slot, node: ts.Node): void {
    this.flow(value, this.types.untyped(place), node);
  }

  /** A value goes by way of `any`, and keeps its type. */
  loseTrack(value: Value, node: ts.Node): void {
    this.#begin(node, 'flow');
    this.#loseTrack(value, value);
  }

  /** Code that we cannot read gets a value. It may list any key, and calls the methods that its types declare. */
  handOver(value: Value, evidence: Evidence): void {
    if (this.types.alternatives(value.type).length > 0)
      this.escapes.crossUntyped(value, new Slot(), false, evidence);
  }

  /** Code that we cannot read may do anything with a value of this type, and may make one. */
  share(value: Value, evidence: Evidence, reach: Reach = Reach.all): void {
    this.escapes.escape(value, reach, evidence);
    this.escapes.arrive(value, reach, evidence);
  }

  #begin(node: ts.Node, kind: Kind): void {
    this.#node = node;
    this.#kind = kind;
    this.#comparisons = this.#path.length = 0;
  }

  #flow(from: Value, to: Value): void {
    const { types } = this;
    if (this.#kind !== 'match' && types.isLoose(from.type) && types.isLoose(to.type))
      this.#move(from.slot, to.slot);
    if (from.type === to.type) return;
    if (this.#kind !== 'match' && from.type.flags & (ts.TypeFlags.String | UNTYPED)) this.#castToKey(to.type);
    if (types.alternatives(to.type).length === 0) return;
    if (types.isUntyped(from.type))
      return types.isUntyped(to.type) ? undefined : this.#restore(from.slot, to);
    if (types.isUntyped(to.type)) return this.#erase(from, to.slot);

    if (isLargeUnion(from.type) && !this.#isNew(from, to)) return;
    // `shape as Circle` picks from a union, and says nothing of its other members.
    const isNarrowing =
      from.type.isUnion() && membersOfUnion(to.type).every((one) => this.#unions.has(from.type, one));
    if (isNarrowing && this.#kind === 'cast') return;
    for (const source of membersOfUnion(from.type)) {
      if (this.#unions.has(to.type, source)) continue;
      // A string has members too.
      const isText = source.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike);
      const parts = isText ? [this.#checker.getApparentType(source)] : types.alternatives(source);
      if (parts.length === 0) continue;
      for (const type of this.#unions.targetsFor(source, to.type).flatMap((one) => types.alternatives(one))) {
        if (parts.includes(type) || (isText && (types.isGeneric(type) || types.isForeign(type)))) continue;
        const target = { ...to, type };
        if (this.#isGuess(source, type)) this.#loseTrack({ ...from, type: source }, target);
        for (const part of parts) this.#pass({ ...from, type: part }, target);
      }
    }
  }

  #move(from: Slot, to: Slot): void {
    from.merge(to);
    if (to.outside) to.giveValues();
  }

  #erase(value: Value, place: Slot): void {
    if (this.#kind === 'match' || this.types.alternatives(value.type).length === 0) return;
    if (place.outside) place.giveValues();
    const cause = place === this.types.thrown ? 'thrown' : 'to-untyped';
    this.escapes.crossUntyped(value, place, false, place.outside ?? { cause, node: this.#node });
  }

  #restore(place: Slot, value: Value): void {
    if (this.#kind !== 'match')
      this.escapes.crossUntyped(
        value,
        place,
        true,
        place.outside ?? { cause: 'from-untyped', node: this.#node },
      );
  }

  /** As if the value went by way of `any`. */
  #loseTrack(from: Value, to: Value): void {
    const place = new Slot();
    this.#erase(from, place);
    this.#restore(place, to);
  }

  /** Whether the target claims more than the source is known to have, so that no comparison shows what it is. */
  #isGuess(source: ts.Type, target: ts.Type): boolean {
    const { types } = this;
    if (types.isUntyped(source) || types.isUntyped(target) || types.isGeneric(target)) return false;
    const isVague = types.isGeneric(source) || types.isAnyObject(source);
    // A literal hides no keys, and only a class's own constructor makes its instances.
    if ((this.#kind !== 'cast' && !isVague) || isLiteral(source)) return false;
    if (isClass(target) && types.elementTypes(target).length === 0) return false;
    const known = this.#checker.getApparentType(source);
    return (
      target.getProperties().some((property) => !types.counterpart(known, property)) ||
      (types.signatures(target).length > 0 && types.signatures(known).length === 0) ||
      (types.dictionaryValues(target) !== undefined && !types.dictionaryValues(known))
    );
  }

  /** `name as keyof Cart` turns any string into a key. */
  #castToKey(type: ts.Type): void {
    if (this.#castKeys.size === this.#castKeys.add(type).size) return;
    const evidence = { cause: 'cast-key', node: this.#node } as const;
    const keys = this.types.keysOf(type);
    if (keys.isIndexType())
      this.escapes.escape({ type: keys.type, slot: this.types.generic }, Reach.names, evidence);
    for (const key of membersOfUnion(keys)) if (key.isStringLiteral()) this.recorder.pin(key.value, evidence);
  }

  /** Neither type is a union or an intersection. */
  #pass(from: Value, to: Value): void {
    const { types } = this;
    if (types.isUntyped(from.type) || types.isUntyped(to.type)) return this.#flow(from, to);
    if (types.isGeneric(to.type)) return this.#passToGeneric(from, to);
    if (!(from.type.flags & ts.TypeFlags.Instantiable)) return this.#compare(from, to);
    if (!types.isContainer(to.type)) this.#passFor(from, to);
    const constraint = this.#checker.getBaseConstraintOfType(from.type);
    if (constraint && constraint !== from.type && !types.isUntyped(constraint))
      this.#flow({ type: constraint, slot: types.generic }, to);
  }

  #passToGeneric(from: Value, to: Value): void {
    const { types } = this;
    const rootsOf = (type: ts.Type): readonly ts.Type[] =>
      type.isTypeParameter() || !types.isGeneric(type)
        ? [type]
        : types
            .operandsOf(type)
            .slice(0, 1)
            .flatMap((one) => (one.isTypeParameter() ? one : []));
    const [sources, targets] = [rootsOf(from.type), rootsOf(to.type)];
    // `T` for `Readonly<T>`.
    if (
      sources.some((source) => targets.includes(source)) ||
      (isLiteral(from.type) && types.isEmpty(from.type))
    )
      return;
    // Short of a cast, this is where a generic function is taken for another function.
    if (this.#kind === 'cast' || !to.type.isTypeParameter()) return this.#loseTrack(from, to);
    this.#passFor(from, to);
    const constraint = to.type.getConstraint();
    if (constraint && this.#isNew(from, to)) this.#flow(from, { type: constraint, slot: types.generic });
  }

  /** The source passes for the target, so one object has both types. */
  #passFor(from: Value, to: Value): void {
    if (this.#kind === 'match') return;
    this.escapes.escapeTogether(to.type, from);
    if (!this.types.isForeign(from.type)) this.escapes.arriveTogether(from.type, to);
  }

  #isNew(from: Value, to: Value): boolean {
    const compared = this.#compared[this.#kind];
    if (!compared.has(from.type)) compared.set(from.type, new Map());
    const first = compared.get(from.type)!.get(to.type);
    if (!first) compared.get(from.type)!.set(to.type, to.slot);
    // The slots of a library's signature are those of one call, so the same two types may meet in several.
    else if (this.#kind !== 'match' && this.types.isLoose(to.type)) first.merge(to.slot);
    return !first;
  }

  #compare(from: Value, to: Value): void {
    const { types } = this;
    if (!this.#isNew(from, to)) return;
    if (
      types.isElement(from.type) &&
      types.isElement(to.type) &&
      types
        .elementTypes(to.type)
        .slice(0, 1)
        .every((props) => types.isUntyped(props))
    )
      return;
    const isSameGeneric =
      isReference(from.type) && isReference(to.type) && from.type.target === to.type.target;
    const byArguments = isSameGeneric || (types.isContainer(from.type) && types.isContainer(to.type));
    const isRepeat =
      !byArguments && this.#path.some(([a, b]) => isAlike(a, from.type) && isAlike(b, to.type));
    if (isRepeat && this.#passParameters(from, to)) return;
    if (isRepeat || this.#path.length > DEEPEST || ++this.#comparisons > MOST_COMPARISONS)
      return this.#loseTrack(from, to);

    this.#path.push([from.type, to.type]);
    if (byArguments) {
      this.#compareArguments(from, to, isSameGeneric);
    } else {
      this.#compareSignatures(from, to);
      this.#compareMembers(from, to);
    }
    this.#path.pop();
  }

  /** `List<T>` against `Seq<T>` leads by `map<U>()` to `List<U>` against `Seq<U>`, where only the `U` are new. */
  #passParameters(from: Value, to: Value): boolean {
    if (!isReference(from.type) || !isReference(to.type)) return false;
    const [sources, targets] = [this.types.elements(from), this.types.elements(to)];
    const isPair = ({ type }: Value, at: number): boolean =>
      type === targets[at]!.type || (type.isTypeParameter() && targets[at]!.type.isTypeParameter());
    if (sources.length !== targets.length || !sources.every(isPair)) return false;
    sources.forEach((source, at) => this.#flow(source, targets[at]!));
    return true;
  }

  #compareArguments(from: Value, to: Value, isSameGeneric: boolean): void {
    const { types } = this;
    const sources = types.elements(from);
    let targets = types.elements(to);
    const isTuple = ({ type }: Value): boolean => this.#checker.isTupleType(type);
    const isMap = ({ type }: Value): boolean => /Map$/.test(type.getSymbol()?.name ?? '');
    let isMixed = !isSameGeneric && (isTuple(from) || isTuple(to)) && sources.length !== targets.length;
    // A `Map<K, V>` is an `Iterable<[K, V]>`.
    if (isMap(from) && !isMap(to) && targets[0] && isTuple(targets[0])) targets = types.elements(targets[0]);
    else if (!isTuple(to) && (isTuple(from) || (isMap(from) && !isMap(to))))
      [targets, isMixed] = [targets.slice(0, 1), true];
    sources.forEach((source, at) => {
      for (const target of isMixed ? targets : targets.slice(at, at + 1)) {
        this.#flow(source, target);
        // A `Sink<Shape>` passes for a `Sink<Square>`, and then squares flow to shapes.
        const areShapes = [source, target].every(
          ({ type }) => !types.isUntyped(type) && !types.isAnyObject(type),
        );
        if (areShapes && !types.isContainer(to.type)) this.#flow(target, source);
      }
    });
  }

  #compareSignatures(from: Value, to: Value): void {
    const { types } = this;
    const [sources, targets] = [types.signatures(from.type), types.signatures(to.type)];
    const node = this.#node;
    // Overloads come in the same order where both sides have them.
    sources.forEach((source, index) => {
      for (const target of sources.length === targets.length ? [targets[index]!] : targets) {
        this.#flow(types.result(source, from.slot, node), types.result(target, to.slot, node));
        const count = Math.max(source.parameters.length, target.parameters.length);
        for (let at = 0; at < count; at++) {
          const [given, taken] = [
            types.parameter(target, at, to.slot, node),
            types.parameter(source, at, from.slot, node),
          ];
          if (given && taken) this.#flow(given, taken);
        }
        const [given, taken] = [
          types.receiver(target, to.slot, node),
          types.receiver(source, from.slot, node),
        ];
        if (given && taken) this.#flow(given, taken);
      }
    });
  }

  #compareMembers(from: Value, to: Value): void {
    const { types, recorder, escapes } = this;
    const { origins } = recorder;
    const node = this.#node;
    const moves = this.#kind !== 'match';
    const missing = to.type.getProperties().filter((target) => !types.counterpart(from.type, target));
    const values = types.dictionaryValues(from.type);
    const index = types.dictionaryValues(to.type);
    recorder.joinShapes(from.type, to.type);
    // Its signature has been compared, and one `FC<P>` that escapes should not take every component along.
    const isPlainFunction =
      from.type.getCallSignatures().length > 0 && from.type.getProperties().length === 0;
    // What is cast down to a class was an instance of it all along.
    if (moves && isClass(to.type) && this.#kind === 'cast' && missing.length > 0)
      escapes.arriveTogether(from.type, to);
    else if (!isPlainFunction || !isReference(to.type)) this.#passFor(from, to);
    // Whoever has it as the target may add the keys that it lacks.
    const mayGrow = (index && !values) || missing.some((one) => one.flags & ts.SymbolFlags.Optional);
    if (moves && mayGrow && !types.isForeign(from.type) && !types.isForeign(to.type))
      escapes.escapeTogether(from.type, to);

    if (moves && index && types.isUntyped(index) && !values) this.#erase(from, to.slot);
    else if (moves && index) escapes.escape(from, Reach.keys, { cause: 'dictionary', node });
    for (const [held, expected] of [
      [values, index],
      [from.type.getNumberIndexType(), to.type.getNumberIndexType()],
    ])
      if (held && expected) this.#flow({ ...from, type: held }, { ...to, type: expected });
    if (types.isForeign(from.type) && types.isForeign(to.type)) return;

    for (const source of from.type.getProperties()) {
      const target = types.counterpart(to.type, source);
      const [isOwn, isTargetOwn] = [origins.isOwnMember(source), target && origins.isOwnMember(target)];
      if (!target) {
        if (index && isOwn) this.#flow(types.property(from, source, node), { ...to, type: index });
        continue;
      }
      if (isOwn && isTargetOwn) recorder.joinProperties(source, target);
      else if (isOwn || isTargetOwn)
        recorder.pinOpposite(isOwn ? source : target, isOwn ? target : source, node);
      else if (
        [source, target].every(({ declarations: [first] = [] }) => first && origins.of(first) !== 'own')
      )
        continue;
      this.#flow(types.property(from, source, node), types.property(to, target, node));
    }

    // A dictionary, a module or a library's object may have more than its type says.
    const hasUnknownKeys = values || types.isForeign(from.type) || isModule(from.type);
    for (const target of missing) {
      if (!origins.isOwnMember(target)) {
        recorder.findings.taken.add(target.name);
      } else if (moves && hasUnknownKeys) {
        const evidence = { cause: 'outside-object', node } as const;
        recorder.pin(target.name, evidence);
        if (values) this.#flow({ ...from, type: values }, types.property(to, target, node));
        else escapes.arrive(types.property(to, target, node), Reach.all, evidence);
      } else if (moves && !isLiteral(from.type)) {
        // So may any object that is known by less than its own type.
        for (const held of types.alternatives(types.property(to, target, node).type))
          if (!types.isForeign(held)) escapes.escapeTogether(held, from);
      }
    }
  }
}

/** Two instantiations of one generic declaration. */
function isAlike(a: ts.Type, b: ts.Type): boolean {
  const isInstantiation = isReference(b) || hasFlag(b, ts.ObjectFlags.Instantiated);
  return a === b || (isInstantiation && a.getSymbol() !== undefined && a.getSymbol() === b.getSymbol());
}

function isModule(type: ts.Type): boolean {
  const flags = type.getSymbol()?.flags ?? 0;
  return (flags & ts.SymbolFlags.ValueModule) !== 0 && !(flags & ts.SymbolFlags.Function);
}
