// Keys that the program, or the world, can see as strings must stay. Two questions find them, once the flows are
// known: which values can get to a place that shows their keys, and where can a value get whose keys we did not write?
import type { Cause, Recorder } from '../survey/recorder';
import { ts } from '../typescript';
import { Slot, type Value } from './slots';
import { isReference, type Types } from './types';

/** How much of a value is concerned, as flags. */
export const Reach = {
  /** Its own keys, as `Object.keys` lists them. */
  Keys: 0,
  /** The methods of its class too. */
  Methods: 1,
  /** The values under the keys too. */
  Deep: 2,
  /** All of it, with whatever its functions take and give. */
  All: 3,
  /** Deep, by the keys that are strings. */
  Fields: 2 | 16,
  /** The same, but an object with a `toJSON` shows only what that returns. */
  Json: 2 | 16 | 32,
} as const;

/** Set inside a generic declaration, whose type parameters were dealt with as the arguments of the reference. */
const GENERIC = 4;
/** The value comes from elsewhere. Without this flag, it goes there. */
const INCOMING = 8;

/** An alias may expand for ever: `type Tree<T> = { up: Tree<T[]> }`. */
const MOST_EXPANSIONS = 6;

type Step = readonly [subject: Slot | Value, mode: number, cause: Cause, expansions: number];

export class Exposure {
  readonly #steps: Step[] = [];
  /** By mode. */
  readonly #seen: Set<Slot | ts.Type>[] = [];

  constructor(
    private readonly types: Types,
    private readonly recorder: Recorder,
  ) {}

  /** The keys of whatever gets here can be seen. */
  shows(subject: Slot | Value, reach: number, cause: Cause): void {
    this.#steps.push([subject, reach, cause, 0]);
  }

  /** What starts here has keys that we did not write. */
  receives(subject: Slot | Value, reach: number, cause: Cause): void {
    this.#steps.push([subject, reach | INCOMING, cause, 0]);
  }

  /** Breadth first, so that a key is pinned by the nearest cause. */
  pinAll(): void {
    for (const [subject, mode, cause, expansions] of this.#steps) {
      if (subject instanceof Slot) this.#followSlot(subject, mode & ~GENERIC, cause);
      else this.#followValue(subject, mode, cause, expansions);
    }
  }

  #isNew(subject: Slot | ts.Type, mode: number): boolean {
    const seen = (this.#seen[mode] ??= new Set());
    return seen.size < seen.add(subject).size;
  }

  #followSlot(slot: Slot, mode: number, cause: Cause): void {
    if (!this.#isNew(slot, mode)) return;
    for (const next of mode & INCOMING ? slot.targets : slot.sources) {
      // A dictionary may pass for a record, but not for an object with methods.
      if (mode === INCOMING && !(next instanceof Slot) && this.types.hasMethods(next.type)) continue;
      this.#steps.push([next, mode, cause, 0]);
    }
    if (slot.fieldOf && !(mode & INCOMING))
      this.#steps.push([slot.fieldOf, mode & Reach.Deep ? mode : Reach.Fields, cause, 0]);
    if (!(mode & Reach.Deep)) return;
    for (const [part, inner] of slot.parts ?? []) {
      if (part === 'contents') this.#steps.push([inner, mode, cause, 0]);
      else if ((mode & Reach.All) === Reach.All)
        this.#steps.push([inner, part === 'result' ? mode : mode ^ INCOMING, cause, 0]);
    }
  }

  #followValue({ type: whole, slot }: Value, mode: number, cause: Cause, expansions: number): void {
    const { types } = this;
    if (types.isLoose(whole)) this.#steps.push([slot, mode, cause, 0]);
    for (const type of types.alternatives(whole)) {
      if (!types.isOpaque(type)) this.#followObject({ type, slot }, mode, cause, expansions);
      else if (!(mode & GENERIC)) {
        // Only a part of `T` is in `T[K]`, but we do not know which.
        const inner =
          type.flags & ts.TypeFlags.IndexedAccess && !(mode & Reach.Deep)
            ? (mode & INCOMING) | Reach.Fields
            : mode;
        for (const parameter of types.parametersIn(type))
          this.#steps.push([
            mode & INCOMING ? types.castTo(parameter) : types.givenFor(parameter),
            inner,
            cause,
            0,
          ]);
      }
    }
  }

  #followObject(value: Value, mode: number, cause: Cause, expansions: number): void {
    const { types } = this;
    const follow = (inner: Value, innerMode = mode): void => {
      const expands = (inner.type as ts.ObjectType).objectFlags & ts.ObjectFlags.Instantiated;
      if (expansions < MOST_EXPANSIONS)
        this.#steps.push([inner, innerMode, cause, expands ? expansions + 1 : expansions]);
    };
    if (!this.#isNew(value.type, mode)) return;
    if (mode & Reach.Deep) for (const element of types.elements(value)) follow(element);

    // A generic type is walked once, as its declaration. Its instantiations have no end.
    const type = isReference(value.type) ? value.type.target : value.type;
    const declared = isReference(type) ? mode | GENERIC : mode;
    if (type !== value.type && !this.#isNew(type, declared)) return;
    const isOwn = types.origins.ofType(type) === 'own';
    if (isOwn || !(mode & INCOMING)) this.#steps.push([types.kinOf(type), mode, cause, 0]);
    const isJson = (mode & Reach.Json) === Reach.Json;
    const toJson = isJson ? type.getProperty('toJSON') : undefined;
    const [serializer] = toJson ? types.checker.getTypeOfSymbol(toJson).getCallSignatures() : [];
    if (serializer) return follow(types.result(serializer, value.slot, cause.node), declared);
    // Of a library's types only the mapped ones, such as `Partial<Cart>`, have members of ours.
    if (!isOwn && !((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) && !isSpread(type)) return;

    for (const property of type.getProperties()) {
      const declarations = property.declarations ?? [];
      if (declarations.length > 0 && declarations.every((one) => types.origins.of(one) !== 'own')) continue;
      // Only our own code can make an instance, so one that comes in has our methods.
      const showsMethods = mode & Reach.Methods && !(mode & INCOMING && mode & Reach.Deep);
      // Only a console shows what lies under a symbol. Other code would need the symbol, as it has for iterators.
      const isConsole = (mode & ~GENERIC) === Reach.Deep;
      if (!isConsole && /^__@(?!(async)?iterator@)/i.test(property.name)) continue;
      if ((mode & Reach.All) === Reach.All && declarations.some(isPrivateMethod)) continue;
      if (property.name.startsWith('#') || (!showsMethods && declarations.some(isOnPrototype))) continue;
      this.recorder.pin(property.name, cause);
      if (mode & Reach.Deep) follow(types.property(value, property, cause.node), declared);
    }
    if ((mode & Reach.All) !== Reach.All) return;
    for (const signature of types.signatures(type)) {
      const inner = signature.typeParameters ? declared | GENERIC : declared;
      follow(types.result(signature, value.slot, cause.node), inner);
      for (let at = 0; at < signature.parameters.length; at++) {
        const parameter = types.parameter(signature, at, value.slot, cause.node)!;
        // Others can pass back only the instances that they were given, and those are accounted for.
        const isInstance =
          parameter.type.getSymbol()?.valueDeclaration &&
          types.hasMethods(parameter.type) &&
          types.origins.ofType(parameter.type) === 'own';
        if (mode & INCOMING || !isInstance) follow(parameter, inner ^ INCOMING);
      }
    }
  }
}

function isSpread(type: ts.Type): boolean {
  return ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Anonymous) !== 0 && !type.getSymbol();
}

function isPrivateMethod(declaration: ts.Declaration): boolean {
  return (
    isOnPrototype(declaration) && (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) !== 0
  );
}

/** A method of an interface counts: if an object has it as its own key, that object's type is among the kin. */
function isOnPrototype(declaration: ts.Declaration): boolean {
  if (ts.isMethodSignature(declaration)) return true;
  return (
    (ts.isMethodDeclaration(declaration) || ts.isAccessor(declaration)) && ts.isClassLike(declaration.parent)
  );
}
