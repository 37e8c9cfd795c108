// A value escapes where its keys can be seen, or where we stop following it. It arrives where it may have keys that we
// did not write. Once all the flows are known, each escape and each arrival pins the members that it reaches.
import { remembering } from '@alphaname/core/internal';
import { append } from '@alphaname/scopes/internal';
import { PROTOCOLS } from '../plan/protocols';
import type { Evidence, Recorder } from '../survey/recorder';
import { ts } from '../typescript';
import type { Opening, Slot, Value } from './slot';
import { hasFlag, isClass, isReference, membersOfUnion, type Types } from './types';
import { isLargeUnion } from './unions';

/** How much of a value is concerned. Its own keys always are. */
export interface Reach {
  /** The values under the keys too. */
  readonly isDeep?: boolean;
  /** The methods of its class too, down to this visibility. */
  readonly methods?: Opening;
  /** What its functions take and give too. */
  readonly hasCalls?: boolean;
  /** Only what its type offers to a user, who is told of each such member. Nothing is pinned. */
  readonly offer?: (member: ts.Symbol, node: ts.Node) => void;
}

export const Reach = {
  /** As `Object.keys` lists them. */
  keys: {},
  /** As a computed key can name them. */
  names: { methods: 'private' },
  /** As a console shows it. */
  data: { isDeep: true },
  /** The same, but an object with a `toJSON` shows only what that returns. */
  json: { isDeep: true },
  /** As untyped code of ours can use it. That names the methods which it calls, unless its slot is open. */
  untyped: { isDeep: true, hasCalls: true },
  /** As code that we cannot read can use it. */
  all: { isDeep: true, hasCalls: true, methods: 'public' },
  /** As a computed key on an untyped value can, which may be any part of it. */
  everything: { isDeep: true, hasCalls: true, methods: 'private' },
} as const satisfies Record<string, Reach>;

interface Step {
  readonly value: Value;
  readonly reach: Reach;
  readonly arrives: boolean;
  readonly evidence: Evidence;
  /** For `Reach.untyped`, the untyped place that the value goes to or comes from. */
  readonly place?: Slot;
  /** How many instantiations of generic types lie on the way here. */
  readonly expansions: number;
}

interface Follower extends Value {
  /** Only what passes for it follows. The rest of `{ a, ...rest }` has any key that the type hides, but has no `a`. */
  readonly isLeftOut?: boolean;
}

/**
 * A type may expand for ever, as `type Tree<T> = { up: Tree<T[]> }` does. Past this many instantiations on one path, or
 * of one declaration in all, the walk is cut off: it takes the declaration and its arguments, which are finite.
 */
const MOST_EXPANSIONS = 3;
const MOST_INSTANTIATIONS = 300;

export class Escapes {
  readonly #steps: Step[] = [];
  /** For each reach, the types that have escaped and those that have arrived. */
  readonly #seen = remembering<Reach, Map<object, Slot | undefined>[]>(() =>
    [0, 1].map(() => new Map<object, Slot | undefined>()),
  );
  readonly #instantiations = new Map<ts.Symbol | undefined, number>();
  /** What escapes with a type, and what arrives with it. */
  readonly #followers = [0, 1].map(() => new Map<object, Map<object, Follower>>());
  /** The names that are used on untyped values, and what is to be done once another is. */
  readonly #untypedNames = new Set(PROTOCOLS);
  readonly #waiting = new Map<string, (() => void)[]>();
  /** The members that lose a type and that are given one. A method of ours stays if it may meet a library's. */
  readonly #foreignNames = [0, 1].map(() => new Map<string, ts.Node>());
  readonly #untypedMethods: [name: string, arrives: boolean][] = [];

  constructor(
    private readonly types: Types,
    private readonly recorder: Recorder,
  ) {}

  escape(value: Value, reach: Reach, evidence: Evidence): void {
    this.#steps.push({ value, reach, arrives: false, evidence, expansions: 0 });
  }

  arrive(value: Value, reach: Reach, evidence: Evidence): void {
    this.#steps.push({ value, reach, arrives: true, evidence, expansions: 0 });
  }

  /** A typed value goes to an untyped place, or is taken from one. */
  crossUntyped(value: Value, place: Slot, arrives: boolean, evidence: Evidence): void {
    this.#steps.push({ value, reach: Reach.untyped, arrives, evidence, place, expansions: 0 });
    const reachFurther = (reach: Reach) => (why: Evidence) =>
      this.#steps.push({ value, reach, arrives, evidence: why, expansions: 0 });
    place.whenOpen('public', reachFurther(Reach.all));
    place.whenOpen('private', reachFurther(Reach.everything));
  }

  /** If a value of this type escapes, it may be that one: a `Dog` that passed for an `Animal`, or was given for `T`. */
  escapeTogether(type: ts.Type, follower: Follower): void {
    this.#follow(type, follower, false);
  }

  arriveTogether(type: ts.Type, follower: Value): void {
    this.#follow(type, follower, true);
  }

  /** `thing.total` on an untyped value may be the `total` of any object that has lost its type. */
  useUntyped(name: string): void {
    this.#untypedNames.add(name);
    for (const action of this.#waiting.get(name)?.splice(0) ?? []) action();
  }

  /** Breadth first, so that a key is pinned by the nearest cause. */
  pinAll(mostSteps = Infinity): void {
    while (this.#steps.length > 0)
      for (const step of this.#steps.splice(0)) if (mostSteps-- > 0) this.#visit(step);
    for (const [name, arrives] of this.#untypedMethods.splice(0)) {
      const node = this.#foreignNames[+!arrives]!.get(name);
      if (node) this.recorder.pin(name, { cause: 'outside-object', node });
    }
  }

  #follow(type: ts.Type, follower: Follower, arrives: boolean): void {
    const byType = this.#followers[+arrives]!;
    const key = declarationKey(type);
    if (key === declarationKey(follower.type)) return;
    if (!byType.has(key)) byType.set(key, new Map());
    byType.get(key)!.set(this.types.isLoose(follower.type) ? follower : follower.type, follower);
  }

  #go(step: Step, value: Value, change?: Partial<Step>): void {
    if (this.types.alternatives(value.type).length > 0 || step.reach.offer)
      this.#steps.push({ ...step, value, ...change });
  }

  #isNew(key: object, { reach, arrives, place }: Step): boolean {
    const seen = this.#seen(reach)[+arrives]!;
    if (!seen.has(key)) return Boolean(seen.set(key, place));
    // The untyped places inside it were merged with the first place that it came to.
    if (place) seen.get(key)!.merge(place);
    return false;
  }

  #visit(step: Step): void {
    const { types } = this;
    const { value, reach, place, evidence } = step;
    if (types.isLoose(value.type) && !reach.offer) {
      if (place) value.slot.merge(place);
      else if (step.arrives) value.slot.holdForeign(evidence);
      else if (reach.methods) value.slot.open(reach.methods, evidence);
    }
    if (isLargeUnion(value.type) && !this.#isNew(value.type, step)) return;
    if (reach.offer) this.#offerKeys(step);
    for (const type of types.alternatives(value.type)) {
      if (types.isUntyped(type)) continue;
      const one = { ...step, value: { ...value, type } };
      if (types.isForeign(type)) this.#visitForeign(one);
      else if (this.#isNew(type, step)) this.#visitOwn(this.#expand(one));
    }
  }

  #expand(step: Step): Step {
    const { type } = step.value;
    if (!hasFlag(type, ts.ObjectFlags.Instantiated)) return step;
    const count = (this.#instantiations.get(type.getSymbol()) ?? 0) + 1;
    this.#instantiations.set(type.getSymbol(), count);
    return { ...step, expansions: count > MOST_INSTANTIATIONS ? Infinity : step.expansions + 1 };
  }

  /** A type may offer members with no object: `keyof Cart`, or an enum. */
  #offerKeys(step: Step): void {
    const { checker } = this.types;
    for (const type of membersOfUnion(step.value.type)) {
      const whole = type.flags & ts.TypeFlags.EnumLike && checker.getBaseTypeOfLiteralType(type).symbol;
      const owner = whole ? checker.getTypeOfSymbol(whole) : type.isIndexType() && type.type;
      if (owner) this.#go(step, { ...step.value, type: owner });
    }
  }

  #visitForeign(step: Step): void {
    const { types } = this;
    const { value, reach, place } = step;
    const { type } = value;
    if (types.isElement(type) && !step.arrives) return;
    if (place && types.origins.ofType(type) !== 'trusted' && !step.arrives)
      place.holdForeign({ cause: 'outside-code', node: step.evidence.node });
    if (place && type.getSymbol() && this.#isNew(type.symbol, { ...step, place: undefined }))
      this.#meetForeign(step);
    const holdsOurs = [...types.elementTypes(type), ...(type.aliasTypeArguments ?? [])].some(
      (one) => types.alternatives(one).length > 0 && !types.isUntyped(one),
    );
    if (!this.#isNew(type, holdsOurs ? step : { ...step, place: undefined })) return;
    this.#goToFollowers(type, step);
    if (!reach.isDeep) return;
    const inside = this.#expand(step);
    this.#goToArguments(inside);
    if (reach.hasCalls && !isReference(type) && types.origins.ofType(type) === 'trusted')
      this.#goToCalls(inside);
  }

  #meetForeign({ value, arrives, evidence }: Step): void {
    for (const { name } of value.type.getProperties()) {
      if (arrives) this.useUntyped(name);
      this.#foreignNames[+arrives]!.set(name, evidence.node);
    }
  }

  #visitOwn(step: Step): void {
    const { types } = this;
    const { value, reach } = step;
    const { type } = value;
    // What was taken from an untyped place may have more methods than its type says.
    const source = types.slotOf(declarationKey(type));
    if (step.arrives && step.place) source.merge(step.place);
    else if (!step.arrives && reach.methods && !reach.offer) source.open(reach.methods, step.evidence);
    if (type.flags & ts.TypeFlags.TypeParameter) {
      if (reach.offer) {
        for (const bound of [type.getConstraint(), type.getDefault()])
          if (bound) this.#go(step, { ...value, type: bound });
      } else if (!reach.isDeep || isCutOff(step) || !isOfType(type.symbol.declarations![0]!)) {
        this.#goToFollowers(type, step);
      }
      return;
    }
    if (types.isGeneric(type)) {
      // `T[K]` is a part of `T`, but we do not know which.
      const isPart = type.flags & ts.TypeFlags.IndexedAccess && !reach.isDeep;
      for (const operand of types.operandsOf(type))
        this.#go(
          step,
          { ...value, type: operand },
          isPart ? { reach: reach.methods ? Reach.everything : Reach.data } : {},
        );
      if (!(type.flags & ts.TypeFlags.Object)) return;
    }
    if (reach.isDeep) this.#goToArguments(step);
    // A generic class or interface is walked once, as it is declared.
    if (isReference(type) && type !== type.target)
      return this.#go(step, { ...value, type: type.target }, { expansions: 0 });

    this.#goToFollowers(type, step);
    const toJson = reach === Reach.json ? type.getProperty('toJSON') : undefined;
    const [serializer] = toJson ? types.checker.getTypeOfSymbol(toJson).getCallSignatures() : [];
    if (serializer)
      return this.#go(step, types.result(serializer, value.slot, step.evidence.node), { reach: Reach.data });

    for (const property of type.getProperties()) this.#visitProperty(property, step);
    if (reach.hasCalls) this.#goToCalls(step);
  }

  #visitProperty(property: ts.Symbol, step: Step): void {
    const { types, recorder } = this;
    const { value, reach, evidence, place } = step;
    const { name, declarations = [] } = property;
    if (name.startsWith('#') || (property.flags & ts.SymbolFlags.Prototype && !reach.hasCalls)) return;
    if (declarations.length > 0 && declarations.every((one) => types.origins.of(one) !== 'own')) return;
    if (reach.offer && declarations.some(isPrivate)) return;
    const isMethod = declarations.some(isOnPrototype);
    const goInside = (): void => {
      if (!reach.isDeep) return;
      if (!isCutOff(step)) this.#go(step, types.property(value, property, evidence.node));
      else if (declarations[0]) this.#go(step, { ...value, type: types.typeOfDeclaration(declarations[0]) });
    };
    if (!isMethod || reach.methods === 'private' || (reach.methods && !declarations.some(isPrivate))) {
      if (reach.offer) reach.offer(property, evidence.node);
      else if (types.origins.isOwnMember(property)) recorder.pin(name, evidence, declarations[0]);
      goInside();
    }
    if (!place) return;

    // An interface claims members of an untyped value just as `thing.total` does. An instance has had them all along.
    if (step.arrives && !isClass(value.type)) this.useUntyped(name);
    if (isMethod && !(step.arrives && isClass(value.type))) this.#untypedMethods.push([name, step.arrives]);
    const onceUsed = (): void => {
      recorder.joinUntyped(property);
      if (isMethod) goInside();
    };
    if (this.#untypedNames.has(name) || name.startsWith('__@')) onceUsed();
    else append(this.#waiting, name, onceUsed);
  }

  #goToFollowers(type: ts.Type, step: Step): void {
    // A `Readonly<Animal>` may be a dog too.
    if (hasFlag(type, ts.ObjectFlags.Mapped))
      for (const source of type.aliasTypeArguments?.flatMap((one) => this.types.alternatives(one)) ?? [])
        this.#goToFollowers(source, step);
    const followers = this.#followers[+step.arrives]!.get(declarationKey(type));
    if (followers && !step.reach.offer && this.#isNew(followers, step))
      for (const follower of followers.values()) {
        if (follower.isLeftOut) this.#goToFollowers(follower.type, step);
        else this.#go(step, follower, { expansions: 0 });
      }
  }

  /** What is in a container can only be taken out, but a `Handler<T>` may be given a `T` too. */
  #goToArguments(step: Step): void {
    const { types } = this;
    const { type, slot } = step.value;
    const aliased = step.reach.offer || types.isForeign(type) ? type.aliasTypeArguments : undefined;
    const parts = isCutOff(step) ? types.operandsOf(type) : [...types.elementTypes(type), ...(aliased ?? [])];
    const isTwoWay = step.reach.hasCalls && isReference(type) && !types.isContainer(type);
    for (const argument of parts) {
      this.#go(step, { type: argument, slot });
      if (isTwoWay) this.#go(step, { type: argument, slot }, { arrives: !step.arrives });
    }
    // A class or an interface may be a dictionary as well.
    const values = isReference(type) && type === type.target && types.dictionaryValues(type);
    if (values) this.#go(step, { type: values, slot });
  }

  #goToCalls(step: Step): void {
    const { types } = this;
    const { value, evidence, arrives } = step;
    for (const instantiated of types.signatures(value.type)) {
      if (arrives) step.place?.giveValues();
      const declaration = isCutOff(step) && instantiated.declaration;
      const signature =
        (declaration && types.checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration)) ||
        instantiated;
      this.#go(step, types.result(signature, value.slot, evidence.node));
      const tested = types.checker.getTypePredicateOfSignature(signature)?.type;
      if (tested) this.#go(step, { ...value, type: tested });
      const parameters = signature.parameters.map((_, at) =>
        types.parameter(signature, at, value.slot, evidence.node),
      );
      for (const parameter of [...parameters, types.receiver(signature, value.slot, evidence.node)])
        if (parameter) this.#go(step, parameter, { arrives: !arrives });
    }
  }
}

function isCutOff({ expansions, value }: Step): boolean {
  return (
    expansions > MOST_EXPANSIONS &&
    (hasFlag(value.type, ts.ObjectFlags.Instantiated) || value.type.isTypeParameter())
  );
}

/** One for all the instantiations of a type, and for a literal, which gets a new type each time that it is checked. */
function declarationKey(type: ts.Type): object {
  if (isReference(type)) return type.target;
  return (!hasFlag(type, ts.ObjectFlags.Mapped) && type.getSymbol()) || type;
}

/** A method of an interface counts: an object that has it as its own key escapes with the interface, and says so. */
function isOnPrototype(declaration: ts.Declaration): boolean {
  if (ts.isMethodSignature(declaration)) return true;
  return (
    (ts.isMethodDeclaration(declaration) || ts.isAccessor(declaration)) && ts.isClassLike(declaration.parent)
  );
}

/** The `T` of an alias or an interface is only met in its declaration, after the arguments have been dealt with. */
function isOfType({ parent }: ts.Declaration): boolean {
  return ts.isTypeAliasDeclaration(parent) || ts.isInterfaceDeclaration(parent);
}

function isPrivate(declaration: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) !== 0;
}
