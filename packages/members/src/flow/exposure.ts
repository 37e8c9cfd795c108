// Keys that the program, or the world, can see as strings must stay. Two questions find them, once the flows are
// known: which values can get to a place that shows their keys, and where can a value get whose keys we did not write?
import { remembering } from '@alphaname/core/internal';
import type { Evidence, Recorder } from '../survey/recorder';
import { ts } from '../typescript';
import { FAR, Slot, type Value } from './slots';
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

interface Step {
  readonly subject: Slot | Value;
  readonly mode: number;
  readonly cause: Evidence;
  /** See `FAR`. */
  readonly distance: number;
  readonly expansions: number;
}

export class Exposure {
  readonly #steps: Step[] = [];
  /** By mode and then by id, the closest that each slot or type was met, or 0. It is asked once an edge and a mode. */
  readonly #closeness: Uint8Array[] = [];
  readonly #idOf = remembering<ts.Type, number>(() => this.#count++);
  #count = 0;

  constructor(
    private readonly types: Types,
    private readonly recorder: Recorder,
  ) {}

  /** The keys of whatever gets here can be seen. */
  shows(subject: Slot | Value, reach: number, cause: Evidence): void {
    // A computed key nearly always starts as a string or as a listed key, and each of those pins by itself.
    const distance = cause.cause === 'computed-key' ? FAR - 1 : 0;
    this.#queue(subject, reach, cause, distance, 0);
  }

  /** What starts here has keys that we did not write. */
  receives(subject: Slot | Value, reach: number, cause: Evidence): void {
    this.shows(subject, reach | INCOMING, cause);
  }

  /** Breadth first, so that a key is pinned by the nearest cause. */
  pinAll(): void {
    // A level at a time, so that the steps which are done can be collected.
    while (this.#steps.length > 0) {
      for (const step of this.#steps.splice(0)) {
        if (step.subject instanceof Slot) this.#followSlot(step.subject, step);
        else this.#followValue(step.subject, step);
      }
    }
  }

  #go(from: Step, subject: Slot | Value, mode = from.mode, detour = 0): void {
    const { cause } = from;
    if (subject instanceof Slot) {
      const distance = from.distance + detour + subject.distance + entryDistance(from.subject, subject);
      this.#queue(subject, mode & ~GENERIC, cause, Math.min(distance, FAR), 0);
    } else if (from.expansions < MOST_EXPANSIONS) {
      const expansions = from.expansions + (hasFlag(subject.type, ts.ObjectFlags.Instantiated) ? 1 : 0);
      this.#queue(subject, mode, cause, Math.min(from.distance + detour, FAR), expansions);
    }
  }

  /** Many ways lead to one slot, so repeats are dropped before they take up room. */
  #queue(subject: Slot | Value, mode: number, cause: Evidence, distance: number, expansions: number): void {
    if (!(subject instanceof Slot) || this.#isNew(subject, mode, distance))
      this.#steps.push({ subject, mode, cause, distance, expansions });
  }

  #isNew(subject: Slot | ts.Type, mode: number, distance: number): boolean {
    const id = subject instanceof Slot ? (subject.id ??= this.#count++) : this.#idOf(subject);
    let closeness = (this.#closeness[mode] ??= new Uint8Array(0));
    if (id >= closeness.length) {
      (this.#closeness[mode] = new Uint8Array(2 * id + 1)).set(closeness);
      closeness = this.#closeness[mode];
    }
    if (closeness[id]! > FAR - distance) return false;
    closeness[id] = FAR - distance + 1;
    return true;
  }

  #followSlot(slot: Slot, step: Step): void {
    const { mode } = step;
    for (const next of mode & INCOMING ? slot.targets : slot.sources) {
      // A dictionary may pass for a record, but not for an object with methods.
      if (mode !== INCOMING || next instanceof Slot || !this.types.hasMethods(next.type))
        this.#go(step, next);
    }
    if (slot.fieldOf && !(mode & INCOMING))
      this.#go(step, slot.fieldOf, mode & Reach.Deep ? mode : Reach.Fields);
    if (!(mode & Reach.Deep)) return;
    for (const [part, inner] of slot.parts ?? []) {
      if (part === 'contents') this.#go(step, inner);
      else if (has(mode, Reach.All) && slot.depth === 0 && step.distance < FAR)
        this.#go(step, inner, part === 'result' ? mode : mode ^ INCOMING);
    }
  }

  #followValue({ type: whole, slot }: Value, step: Step): void {
    const { types } = this;
    const { mode } = step;
    if (types.isLoose(whole)) this.#go(step, slot);
    for (const type of types.alternatives(whole)) {
      if (!types.isOpaque(type)) this.#followObject({ type, slot }, step);
      else if (!(mode & GENERIC)) {
        // Only a part of `T` is in `T[K]`, but we do not know which.
        const isPart = type.flags & ts.TypeFlags.IndexedAccess && !(mode & Reach.Deep);
        for (const parameter of types.parametersIn(type)) {
          const next = mode & INCOMING ? types.castTo(parameter) : types.givenFor(parameter);
          this.#go(step, next, isPart ? (mode & INCOMING) | Reach.Fields : mode);
        }
      }
    }
  }

  #followObject(value: Value, step: Step): void {
    const { types } = this;
    const { mode, distance, cause } = step;
    const isOwn = types.origins.ofType(value.type) === 'own';
    if (distance >= FAR && isOwn && types.isInstance(value.type)) return;
    if (!this.#isNew(value.type, mode, distance)) return;
    if (mode & Reach.Deep) for (const element of types.heldBy(value)) this.#go(step, element);

    // A generic type is walked once, as its declaration. Its instantiations have no end.
    const type = isReference(value.type) ? value.type.target : value.type;
    const declared = isReference(type) ? mode | GENERIC : mode;
    if (type !== value.type && !this.#isNew(type, declared, distance)) return;
    // All that extends `Error` passes for one, wherever it goes.
    if (isOwn || (!(mode & INCOMING) && distance < FAR)) this.#go(step, types.kinOf(type));

    const toJson = has(mode, Reach.Json) ? type.getProperty('toJSON') : undefined;
    const [serializer] = toJson ? types.checker.getTypeOfSymbol(toJson).getCallSignatures() : [];
    if (serializer) return this.#go(step, types.result(serializer, value.slot, cause.node), declared);
    // Of a library's types only the mapped ones, such as `Partial<Cart>`, have members of ours.
    if (!isOwn && !hasFlag(type, ts.ObjectFlags.Mapped) && type.getSymbol()) return;

    // Others may read or write what the fields of an instance hold, but they call only what they are handed.
    const inField = has(mode, Reach.All) ? (declared & (GENERIC | INCOMING)) | Reach.Fields : declared;
    for (const property of type.getProperties()) {
      if (!this.#isReached(property, mode)) continue;
      this.recorder.pin(property.name, cause);
      if (!(mode & Reach.Deep)) continue;
      const held = types.property(value, property, cause.node);
      // Data from elsewhere has no object with our methods in it.
      const isOurs =
        mode & INCOMING &&
        types.alternatives(held.type).some((one) => types.isInstance(one) && types.hasMethods(one));
      this.#go(step, held, isField(property) ? inField : declared, isOurs && isField(property) ? FAR : 0);
    }
    if (!has(mode, Reach.All)) return;
    for (const signature of types.signatures(type)) {
      const inner = signature.typeParameters ? declared | GENERIC : declared;
      this.#go(step, types.result(signature, value.slot, cause.node), inner);
      // Others can pass back only the instances that they were given, and those are accounted for.
      const detour = mode & INCOMING ? 0 : FAR;
      for (let at = 0; at < signature.parameters.length; at++)
        this.#go(step, types.parameter(signature, at, value.slot, cause.node)!, inner ^ INCOMING, detour);
    }
  }

  #isReached({ name, declarations = [] }: ts.Symbol, mode: number): boolean {
    if (declarations.length > 0 && declarations.every((one) => this.types.origins.of(one) !== 'own'))
      return false;
    if (name.startsWith('#')) return false;
    // Only a console shows what lies under a symbol. Other code would need the symbol, as it has for iterators.
    if ((mode & ~GENERIC) !== Reach.Deep && /^__@(?!(async)?iterator@)/i.test(name)) return false;
    if (!declarations.some(isOnPrototype)) return true;
    if (!has(mode, Reach.All)) return has(mode, Reach.Methods);
    // Only our own code can make an instance, so one that comes in has our methods. Others call no private one.
    return (
      !(mode & INCOMING) &&
      !declarations.some((one) => ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Private)
    );
  }
}

/** What it adds to step into a part. Going on through the same part of other slots adds nothing. */
function entryDistance(from: Slot | Value, { role, depth }: Slot): number {
  if (!role || (from instanceof Slot && from.role === role && from.depth === depth)) return 0;
  return depth > 1 ? FAR : role === 'contents' ? 1 : 3;
}

function isField({ valueDeclaration }: ts.Symbol): boolean {
  return (
    valueDeclaration !== undefined &&
    (ts.isPropertyDeclaration(valueDeclaration) || ts.isParameter(valueDeclaration))
  );
}

function has(mode: number, flags: number): boolean {
  return (mode & flags) === flags;
}

function hasFlag(type: ts.Type, flag: ts.ObjectFlags): boolean {
  return ((type as ts.ObjectType).objectFlags & flag) !== 0;
}

/** A method of an interface counts: if an object has it as its own key, that object's type is among the kin. */
function isOnPrototype(declaration: ts.Declaration): boolean {
  if (ts.isMethodSignature(declaration)) return true;
  return (
    (ts.isMethodDeclaration(declaration) || ts.isAccessor(declaration)) && ts.isClassLike(declaration.parent)
  );
}
