// The questions that the flows ask of a type, and the values that lie inside a value.
import type { Origins } from '../survey/origins';
import { ts } from '../typescript';
import { Slot, type Slots, type Value } from './slots';

const { ObjectFlags, TypeFlags } = ts;

const PRIMITIVE =
  TypeFlags.StringLike |
  TypeFlags.NumberLike |
  TypeFlags.BigIntLike |
  TypeFlags.BooleanLike |
  TypeFlags.ESSymbolLike |
  TypeFlags.VoidLike |
  TypeFlags.Null |
  TypeFlags.Never |
  TypeFlags.Index;

export const UNTYPED = TypeFlags.Any | TypeFlags.Unknown;

export class Types {
  readonly #alternatives = new Map<ts.Type, readonly ts.Type[]>();
  readonly #opaque = new Map<ts.Type, boolean>();
  readonly #loose = new Map<ts.Type, boolean>();

  constructor(
    readonly checker: ts.TypeChecker,
    readonly origins: Origins,
    readonly slots: Slots,
  ) {}

  /** The members of a union or an intersection that can have keys. */
  alternatives(type: ts.Type): readonly ts.Type[] {
    let alternatives = this.#alternatives.get(type);
    if (alternatives) return alternatives;
    if (type.isUnionOrIntersection()) alternatives = type.types.flatMap((one) => this.alternatives(one));
    else if (isThisType(type))
      alternatives = this.alternatives(type.getConstraint() ?? this.checker.getAnyType());
    else alternatives = type.flags & PRIMITIVE ? [] : [type];
    this.#alternatives.set(type, alternatives);
    return alternatives;
  }

  /** Whether it says nothing of a value's keys: `any`, `T`, `object`, `{}`, `Function`, `Record<string, unknown>`. */
  isOpaque(type: ts.Type): boolean {
    let isOpaque = this.#opaque.get(type);
    if (isOpaque !== undefined) return isOpaque;
    this.#opaque.set(type, false);
    isOpaque = !(type.flags & TypeFlags.Object) || this.#isEmpty(type) || this.#isGenericMapping(type);
    this.#opaque.set(type, isOpaque);
    return isOpaque;
  }

  #isEmpty(type: ts.Type): boolean {
    const name = type.getSymbol()?.name;
    if (name === 'Object' || name === 'Function') return this.origins.ofType(type) === 'trusted';
    return (
      !isReference(type) &&
      type.getProperties().length + this.signatures(type).length === 0 &&
      this.checker.getIndexInfosOfType(type).every(({ type }) => type.flags & UNTYPED)
    );
  }

  /** `Partial<T>`, whose keys are those of whatever `T` is. */
  #isGenericMapping(type: ts.Type): boolean {
    const isMapped = (type as ts.ObjectType).objectFlags & ObjectFlags.Mapped;
    return Boolean(isMapped && type.aliasTypeArguments?.[0]?.isTypeParameter());
  }

  /** Whether something in it is opaque that has no declaration to give it a slot, as in `any[]`. */
  isLoose(type: ts.Type): boolean {
    let isLoose = this.#loose.get(type);
    if (isLoose !== undefined) return isLoose;
    this.#loose.set(type, false);
    isLoose = this.alternatives(type).some(
      (one) =>
        (this.isOpaque(one) && !this.isOwnParameter(one)) ||
        this.elementTypes(one).some((element) => this.isLoose(element)) ||
        (this.origins.ofType(one) === 'trusted' && one.getCallSignatures().length > 0),
    );
    this.#loose.set(type, isLoose);
    return isLoose;
  }

  /** What a dictionary holds. TypeScript also gives an index signature to a class with one computed member. */
  dictionaryValues(type: ts.Type): ts.Type | undefined {
    const info = this.checker.getIndexInfoOfType(type, ts.IndexKind.String);
    return info && (info.declaration || !isReference(type)) ? info.type : undefined;
  }

  /** Whether it has each member that the other type requires, whatever their types. */
  covers(type: ts.Type, other: ts.Type): boolean {
    const has = ({ name, escapedName }: ts.Symbol): boolean =>
      /^(__@|#)/.test(name)
        ? type.getProperties().some((one) => one.escapedName === escapedName)
        : Boolean(type.getProperty(name));
    return other
      .getProperties()
      .every((property) => property.flags & ts.SymbolFlags.Optional || has(property));
  }

  /** Of a class, or of an interface with methods, as opposed to a record. */
  isInstance(type: ts.Type): boolean {
    const flags = type.getSymbol()?.flags ?? 0;
    return (
      (flags & ts.SymbolFlags.Class) !== 0 ||
      ((flags & ts.SymbolFlags.Interface) !== 0 && this.hasMethods(type))
    );
  }

  hasMethods(type: ts.Type): boolean {
    return this.alternatives(type).every((one) =>
      one.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method),
    );
  }

  /** Its type arguments, or the values of a dictionary. */
  elementTypes(type: ts.Type): readonly ts.Type[] {
    if (!isReference(type)) return this.checker.getIndexInfosOfType(type).map(({ type }) => type);
    return this.checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
  }

  signatures(type: ts.Type): readonly ts.Signature[] {
    const constructors = type.getConstructSignatures();
    return constructors.length > 0
      ? [...type.getCallSignatures(), ...constructors]
      : type.getCallSignatures();
  }

  /** The values of a `T` of ours need no slot of their own: they are what is given for `T`. */
  isOwnParameter(type: ts.Type): boolean {
    return (type.flags & TypeFlags.TypeParameter) !== 0 && this.origins.ofType(type) === 'own';
  }

  /** `keyof T` for a `K extends keyof T`. The checker would answer `string | number | symbol`. */
  keysOf(type: ts.Type): ts.Type {
    const declaration = type.flags & TypeFlags.TypeParameter ? type.symbol.declarations?.[0] : undefined;
    const constraint = declaration && ts.isTypeParameterDeclaration(declaration) && declaration.constraint;
    return constraint ? this.checker.getTypeFromTypeNode(constraint) : type;
  }

  /** The type parameters of ours that an opaque type is made from: `T` for `T[K]` and for `Partial<T>`. */
  parametersIn(type: ts.Type): readonly ts.Type[] {
    if (type.flags & TypeFlags.TypeParameter) return this.isOwnParameter(type) ? [type] : [];
    if (type.flags & TypeFlags.IndexedAccess)
      return this.parametersIn((type as ts.IndexedAccessType).objectType);
    if (type.flags & TypeFlags.Substitution) return this.parametersIn((type as ts.SubstitutionType).baseType);
    return (type.aliasTypeArguments ?? []).filter(
      (one) => one.isTypeParameter() && this.parametersIn(one).length,
    );
  }

  /** All that is ever given for a type parameter. */
  givenFor(parameter: ts.Type): Slot {
    return this.slots.of(parameter.symbol, distanceOf(parameter));
  }

  /** What is cast to a type parameter, and so becomes whatever is given for it. */
  castTo(parameter: ts.Type): Slot {
    return this.slots.of(parameter.symbol.declarations![0]!, distanceOf(parameter));
  }

  /** The other types whose values have passed for this one, and those that its values have passed for. */
  kinOf(type: ts.Type): Slot {
    if (isReference(type)) return this.slots.of(type.target);
    // A literal gets a new type each time that it is checked, but keeps its symbol.
    const isMapped = (type as ts.ObjectType).objectFlags & ObjectFlags.Mapped;
    return this.slots.of((!isMapped && type.getSymbol()) || type);
  }

  element(whole: Value, type: ts.Type): Value {
    return { type, slot: this.isLoose(type) ? this.slots.part(whole.slot, 'contents') : whole.slot };
  }

  /** The elements that can be taken out of a value. A `ProxyHandler<T>` takes a `T`, and holds none. */
  heldBy(whole: Value): Value[] {
    return whole.type.getSymbol()?.name === 'ProxyHandler' ? [] : this.elements(whole);
  }

  elements(whole: Value): Value[] {
    return this.elementTypes(whole.type).map((type) => this.element(whole, type));
  }

  property(
    whole: Value,
    property: ts.Symbol,
    node: ts.Node,
    type = this.checker.getTypeOfSymbol(property),
  ): Value {
    const declaration = property.valueDeclaration ?? property.declarations?.[0];
    if (!declaration || this.origins.of(declaration) === 'trusted') return this.element(whole, type);
    return this.declared(declaration, type, whole.slot, node);
  }

  /** A library that we trust has no slots of its own: its values stay in that of `context`. */
  declared(declaration: ts.Node | undefined, type: ts.Type, context: Slot, node: ts.Node): Value {
    const origin = declaration ? this.origins.of(declaration) : 'trusted';
    if (origin === 'own') return { type, slot: this.slots.of(declaration!) };
    return { type, slot: origin === 'trusted' || !this.isLoose(type) ? context : outsideAt(node) };
  }

  /** What a function takes at a position, which may be among its rest parameters. */
  parameter(signature: ts.Signature, index: number, context: Slot, node: ts.Node): Value | undefined {
    const { parameters } = signature;
    const last = parameters.at(-1)?.valueDeclaration;
    const isRest = index >= parameters.length - 1 && last && ts.isParameter(last) && last.dotDotDotToken;
    const parameter = isRest ? parameters.at(-1) : parameters[index];
    if (!parameter) return undefined;
    const value = this.declared(
      parameter.valueDeclaration,
      this.checker.getTypeOfSymbol(parameter),
      context,
      node,
    );
    if (!isRest) return value;
    const elements = this.checker.isTupleType(value.type) ? this.elementTypes(value.type) : [];
    const type =
      elements[index - parameters.length + 1] ?? value.type.getNumberIndexType() ?? this.checker.getAnyType();
    return this.element(value, type);
  }

  result(signature: ts.Signature, context: Slot, node: ts.Node): Value {
    const { declaration } = signature;
    const type = signature.getReturnType();
    if (!declaration || this.origins.of(declaration) !== 'own')
      return this.declared(declaration, type, context, node);
    return { type, slot: this.slots.of(resultKeyOf(declaration)) };
  }
}

/** The key of the slot for what a function returns. The node itself is the key for a method as a value. */
export function resultKeyOf(declaration: ts.SignatureDeclaration | ts.JSDocSignature): object {
  return declaration.parameters;
}

export function outsideAt(node: ts.Node): Slot {
  return Slot.flat({ cause: 'outside-code', node });
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return (
    (type.flags & TypeFlags.Object) !== 0 &&
    ((type as ts.ObjectType).objectFlags & ObjectFlags.Reference) !== 0
  );
}

/** The `T` of a class is shared by its instances, and that of a method by its overrides. */
function distanceOf(parameter: ts.Type): number {
  const owner = parameter.symbol.declarations![0]!.parent;
  return ts.isMethodDeclaration(owner) || ts.isClassLike(owner) ? 2 : 0;
}

function isThisType(type: ts.Type): boolean {
  return (
    type.isTypeParameter() && (type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0
  );
}
