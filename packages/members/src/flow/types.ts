// The questions that the flows ask of a type, and the values that lie inside a value.
import { remembering } from '@alphaname/core/internal';
import type { Origins } from '../survey/origins';
import { ts } from '../typescript';
import { Slot, type Value } from './slot';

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

/** A type whose arguments nest deeper than this is taken to have an `any` among them. */
const DEEPEST_ARGUMENT = 8;

export class Types {
  /** The slot of a declaration or an expression. */
  readonly slotOf = remembering<object, Slot>(() => new Slot());
  /** Whatever is thrown, or rejects a promise, may come out of any `catch`. */
  readonly thrown = new Slot();
  /** For each `T` of ours where it stands for `any`. */
  readonly generic = new Slot();
  readonly #loose = new Map<ts.Type, boolean>();

  constructor(
    readonly checker: ts.TypeChecker,
    readonly origins: Origins,
  ) {}

  /** The members of a union or an intersection that can have keys. */
  readonly alternatives = remembering((type: ts.Type): readonly ts.Type[] => {
    if (type.isUnion()) return type.types.flatMap((one) => this.alternatives(one));
    if (type.isIntersection())
      return type.types.flatMap((one) => this.alternatives(one)).filter((one) => !this.isEmpty(one));
    if (isThisType(type)) return this.alternatives(type.getConstraint() ?? this.checker.getAnyType());
    return type.flags & PRIMITIVE ? [] : [type];
  });

  /** A module's declaration is its file, and the checker throws if it is asked for the type of that. */
  typeOfDeclaration(declaration: ts.Node): ts.Type {
    const module = ts.isSourceFile(declaration) && this.checker.getSymbolAtLocation(declaration);
    return module ? this.checker.getTypeOfSymbol(module) : this.checker.getTypeAtLocation(declaration);
  }

  untyped(slot: Slot): Value {
    return { type: this.checker.getAnyType(), slot };
  }

  /** `any`, `unknown`, `Function`, `Object`, or a library's `T`. */
  isUntyped(type: ts.Type): boolean {
    if (type.flags & UNTYPED) return true;
    if (type.flags & TypeFlags.TypeParameter) return this.origins.ofType(type) !== 'own';
    const name = type.getSymbol()?.name;
    return (name === 'Object' || name === 'Function') && this.origins.ofType(type) === 'trusted';
  }

  /** `object` and `{}`. */
  isEmpty(type: ts.Type): boolean {
    if (type.flags & TypeFlags.NonPrimitive) return true;
    return (
      hasFlag(type, ObjectFlags.Anonymous) &&
      type.getProperties().length + this.signatures(type).length + this.elementTypes(type).length === 0
    );
  }

  /** `T`, `T[K]` or `Partial<T>`, whose keys depend on what is given for `T`. */
  isGeneric(type: ts.Type): boolean {
    if (!hasFlag(type, ObjectFlags.Mapped)) return (type.flags & TypeFlags.Instantiable) !== 0;
    const [first] = type.aliasTypeArguments ?? [];
    if (first) return this.alternatives(first).some((one) => this.isGeneric(one));
    return type.getProperties().length + this.elementTypes(type).length === 0;
  }

  /** What a generic type is made from: `T` for `T[K]` and for `Partial<T>`. */
  operandsOf(type: ts.Type): readonly ts.Type[] {
    if (type.flags & TypeFlags.IndexedAccess) return [(type as ts.IndexedAccessType).objectType];
    if (type.flags & TypeFlags.Substitution) return [(type as ts.SubstitutionType).baseType];
    const operands = [...(type.aliasTypeArguments ?? [])];
    const node = (type as ts.ConditionalType).root?.node ?? type.getSymbol()?.declarations?.[0];
    const collect = (part: ts.Node): void => {
      if (ts.isTypeReferenceNode(part) || ts.isTypeLiteralNode(part) || ts.isTypeQueryNode(part))
        operands.push(this.checker.getTypeFromTypeNode(part));
      else ts.forEachChild(part, collect);
    };
    if (node && this.origins.of(node) === 'own') ts.forEachChild(node, collect);
    return operands;
  }

  /** Whether it is untyped, or has an untyped part with no declaration of ours to give that a slot, as `any[]` has. */
  isLoose(type: ts.Type, depth = 0): boolean {
    let isLoose = this.#loose.get(type);
    if (isLoose !== undefined || depth > DEEPEST_ARGUMENT) return isLoose ?? true;
    this.#loose.set(type, false);
    isLoose = this.alternatives(type).some(
      (one) =>
        this.isUntyped(one) ||
        this.elementTypes(one).some((element) => this.isLoose(element, depth + 1)) ||
        (this.origins.ofType(one) === 'trusted' && one.getCallSignatures().length > 0),
    );
    this.#loose.set(type, isLoose);
    return isLoose;
  }

  /** An array, a promise, a map: the language's own, with nothing in it but its type arguments. */
  isContainer(type: ts.Type): boolean {
    if (!isReference(type) || this.origins.ofType(type) !== 'trusted') return false;
    return (
      this.checker.isTupleType(type) ||
      Boolean(type.target.typeParameters && !type.getCallSignatures().length)
    );
  }

  /** What JSX and `createElement` give. React passes its props to its component, and looks at none. */
  isElement(type: ts.Type): boolean {
    return (
      /Element$|^ReactPortal$|^VNode$/.test(type.getSymbol()?.name ?? '') &&
      this.origins.ofType(type) === 'trusted'
    );
  }

  /** Whether a library declares all its members. `Partial<Cart>` is a library's type, but has members of ours. */
  isForeign(type: ts.Type): boolean {
    if (hasFlag(type, ObjectFlags.Mapped) || this.isAnyObject(type)) return false;
    return type.getSymbol() ? this.origins.ofType(type) !== 'own' : isReference(type);
  }

  /** What a dictionary holds. TypeScript also gives an index signature to a class with one computed member. */
  dictionaryValues(type: ts.Type): ts.Type | undefined {
    const info = this.checker.getIndexInfoOfType(type, ts.IndexKind.String);
    return info && (info.declaration || !isReference(type)) ? info.type : undefined;
  }

  propertyOf(type: ts.Type, name: string): ts.Symbol | undefined {
    if (type.flags & UNTYPED) return undefined;
    const present = type.isUnion() || type.flags & TypeFlags.Instantiable ? type.getNonNullableType() : type;
    return this.checker.getPropertyOfType(this.checker.getApparentType(present), name);
  }

  /** The property of a type that has the key of another's. A symbol or a `#name` cannot be looked up by its text. */
  counterpart(type: ts.Type, { name, escapedName }: ts.Symbol): ts.Symbol | undefined {
    if (!/^(__@|#)/.test(name)) return this.propertyOf(type, name);
    return type.getApparentProperties().find((one) => one.escapedName === escapedName);
  }

  /** Its type arguments, or the values of a dictionary. */
  elementTypes(type: ts.Type): readonly ts.Type[] {
    if (isReference(type))
      return this.checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
    return type.flags & TypeFlags.Object
      ? this.checker.getIndexInfosOfType(type).map(({ type }) => type)
      : [];
  }

  elements({ type, slot }: Value): Value[] {
    return this.elementTypes(type).map((type) => ({ type, slot }));
  }

  signatures(type: ts.Type): readonly ts.Signature[] {
    return [...type.getCallSignatures(), ...type.getConstructSignatures()];
  }

  /** `keyof T` for a `K extends keyof T`. The checker would answer `string | number | symbol`. */
  keysOf(type: ts.Type): ts.Type {
    const declaration = type.flags & TypeFlags.TypeParameter ? type.symbol?.declarations?.[0] : undefined;
    const constraint = declaration && ts.isTypeParameterDeclaration(declaration) && declaration.constraint;
    return constraint ? this.checker.getTypeFromTypeNode(constraint) : type;
  }

  /** What a declaration holds. A library that we trust has no slots of its own: its values stay in `context`. */
  declared(declaration: ts.Node | undefined, type: ts.Type, context: Slot, node: ts.Node): Value {
    const origin = declaration ? this.origins.of(declaration) : 'trusted';
    if (origin === 'trusted') return { type, slot: context };
    if (origin !== 'own') return { type, slot: Slot.outside(node) };
    return this.#ownValue(declaration!, type, () => this.typeOfDeclaration(declaration!));
  }

  /** Where a `T` stands for `any`, the value may have come by any other use of that `T`. */
  #ownValue(key: object, type: ts.Type, declaredType: () => ts.Type | undefined): Value {
    const slot = this.slotOf(key);
    const declared = this.isLoose(type) ? declaredType() : undefined;
    if (declared && declared !== type && this.#mentionsGeneric(declared, 0)) slot.merge(this.generic);
    return { type, slot };
  }

  #mentionsGeneric(type: ts.Type, depth: number): boolean {
    const partsOf = (one: ts.Type): ts.Type[] => [
      ...this.elementTypes(one),
      ...(one.aliasTypeArguments ?? []),
    ];
    return this.alternatives(type).some(
      (one) =>
        this.isGeneric(one) ||
        (depth < 3 && partsOf(one).some((part) => this.#mentionsGeneric(part, depth + 1))),
    );
  }

  property(whole: Value, property: ts.Symbol, node: ts.Node): Value {
    const declaration = property.valueDeclaration ?? property.declarations?.[0];
    return this.declared(declaration, this.checker.getTypeOfSymbol(property), whole.slot, node);
  }

  /** What a function takes at a position, which may be among its rest parameters. */
  parameter({ parameters }: ts.Signature, index: number, context: Slot, node: ts.Node): Value | undefined {
    const last = parameters.at(-1)?.valueDeclaration;
    const isRest = index >= parameters.length - 1 && last && ts.isParameter(last) && last.dotDotDotToken;
    const parameter = isRest ? parameters.at(-1) : parameters[index];
    if (!parameter) return undefined;
    const { valueDeclaration, name } = parameter;
    let { type, slot } = this.declared(
      valueDeclaration,
      this.checker.getTypeOfSymbol(parameter),
      context,
      node,
    );
    if (isRest) {
      const elements = this.checker.isTupleType(type) ? this.elementTypes(type) : [];
      type =
        elements[index - parameters.length + 1] ?? type.getNumberIndexType() ?? this.checker.getAnyType();
    }
    const origin = valueDeclaration ? this.origins.of(valueDeclaration) : 'own';
    // The language calls the value of a rejection `reason`.
    if (origin === 'trusted' && name === 'reason') slot = this.thrown;
    // We see what our own code does with an `object`, but not what a library does.
    const written =
      origin === 'own' ? [] : this.alternatives(this.checker.getTypeAtLocation(valueDeclaration!));
    const isBlind = written.some((one) => this.isAnyObject(one));
    return isBlind ? this.untyped(slot) : { type, slot };
  }

  /** `object` or `{}` as a type that was written, and not that of a literal. */
  isAnyObject(type: ts.Type): boolean {
    return this.isEmpty(type) && !isLiteral(type);
  }

  /** `object | null`, or the `object & Record<'a', unknown>` that `in` makes. */
  readonly isVague = remembering((type: ts.Type): boolean =>
    type.isUnionOrIntersection() ? type.types.some((one) => this.isVague(one)) : this.isAnyObject(type),
  );

  /** What `this` is in a function that declares it, or that uses it with no type. */
  receiver({ declaration, thisParameter }: ts.Signature, context: Slot, node: ts.Node): Value | undefined {
    if (!declaration || this.origins.of(declaration) !== 'own') return undefined;
    if (thisParameter)
      return this.declared(
        thisParameter.valueDeclaration,
        this.checker.getTypeOfSymbol(thisParameter),
        context,
        node,
      );
    const isPlain = ts.isFunctionDeclaration(declaration) || ts.isFunctionExpression(declaration);
    return isPlain ? this.#untypedThis(declaration) : undefined;
  }

  readonly #untypedThis = remembering((owner: ts.Node): Value | undefined => {
    const find = (node: ts.Node): ts.Node | undefined => {
      if (node.kind === ts.SyntaxKind.ThisKeyword) return node;
      return bindsThis(node) ? undefined : ts.forEachChild(node, find);
    };
    const use = ts.forEachChild(owner, find);
    return use && { type: this.checker.getTypeAtLocation(use), slot: this.slotOf(owner) };
  });

  result(signature: ts.Signature, context: Slot, node: ts.Node): Value {
    const { declaration } = signature;
    const type = signature.getReturnType();
    if (!declaration || this.origins.of(declaration) !== 'own')
      return this.declared(declaration, type, context, node);
    // A getter is read as a property. For a method, the node is the key of the function itself.
    const key = ts.isGetAccessor(declaration) ? declaration : declaration.parameters;
    return this.#ownValue(key, type, () =>
      this.checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration)?.getReturnType(),
    );
  }
}

export function bindsThis(node: ts.Node): boolean {
  return (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) || ts.isClassLike(node);
}

export function hasFlag(type: ts.Type, flag: ts.ObjectFlags): boolean {
  return (type.flags & TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flag) !== 0;
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return hasFlag(type, ObjectFlags.Reference);
}

/** The type of an object literal, which has no keys but those that are written in it. */
export function isLiteral(type: ts.Type): boolean {
  return ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral) !== 0;
}

export function isClass(type: ts.Type): boolean {
  return ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
}

export function membersOfUnion(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function isThisType(type: ts.Type): boolean {
  return (
    type.isTypeParameter() && (type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0
  );
}
