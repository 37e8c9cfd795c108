// What an expression holds, and what reading or writing a key of it comes to.
import { Reach } from '../flow/escapes';
import type { Flows } from '../flow/flows';
import { Slot, type Value } from '../flow/slot';
import { bindsThis, membersOfUnion, UNTYPED } from '../flow/types';
import { ts } from '../typescript';
import { type Access, accessOf, isAccess, isExportsObject, type Name, uncast } from './syntax';
import { templateOf } from './strings';

const { SyntaxKind, TypeFlags } = ts;

const NO_NAME =
  TypeFlags.NumberLike |
  TypeFlags.BigIntLike |
  TypeFlags.ESSymbolLike |
  TypeFlags.Never |
  TypeFlags.VoidLike |
  TypeFlags.Null;

export class Values {
  readonly #checker: ts.TypeChecker;
  readonly #values = new Map<ts.Node, Value>();

  constructor(readonly flows: Flows) {
    this.#checker = flows.recorder.checker;
  }

  /** Asking for the value of `a.b` or `a[b]` also records that use, once. */
  of(node: ts.Expression): Value {
    let value = this.#values.get(node);
    if (!value) this.#values.set(node, (value = this.#evaluate(node)));
    return value;
  }

  /** Nodes are no longer asked for once their file is walked. */
  forget(): void {
    this.#values.clear();
  }

  /** A variable, a parameter or a member, as it is declared. */
  declaredBy(node: ts.NamedDeclaration): Value {
    return { type: this.#checker.getTypeAtLocation(node.name ?? node), slot: this.flows.types.slotOf(node) };
  }

  /** Any one of the values that a loop over a list gives. `type` is what the checker makes of them. */
  itemOf(list: Value, type: ts.Type, node: ts.Node): Value {
    const { types } = this.flows;
    const isKnown = types
      .alternatives(list.type)
      .every((one) => types.isContainer(one) || types.isUntyped(one));
    if (!isKnown && types.isLoose(type)) this.flows.erase(list, list.slot, node);
    return { type, slot: list.slot };
  }

  #evaluate(node: ts.Expression): Value {
    if (ts.isParenthesizedExpression(node) && !ts.getJSDocTypeTag(node)) return this.of(node.expression);
    const type = this.#checker.getTypeAtLocation(node);
    const { types, recorder } = this.flows;
    if (ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node))
      return this.#narrowed(this.of(node.expression), type, node);
    if (ts.isPropertyAccessExpression(node)) return this.#access(node, node.name, type);
    if (ts.isElementAccessExpression(node)) {
      const key = node.argumentExpression;
      if (ts.isStringLiteralLike(key)) return this.#access(node, key, type);
      return this.computed(this.of(node.expression), key, type, accessOf(node));
    }
    if (!types.isLoose(type) && !(ts.isIdentifier(node) && types.isVague(type)))
      return { type, slot: new Slot() };
    if (node.kind === SyntaxKind.ThisKeyword) {
      const owner = ts.findAncestor(node, bindsThis);
      const [first] = owner && ts.isFunctionLike(owner) ? owner.parameters : [];
      return {
        type,
        slot: owner ? types.slotOf(first?.name.getText() === 'this' ? first : owner) : Slot.outside(node),
      };
    }
    if (!ts.isIdentifier(node)) return { type, slot: new Slot() };
    const declaration = recorder.origins.declarationOf(node);
    if (!declaration)
      return { type, slot: node.text === 'arguments' ? this.#arguments(node) : Slot.outside(node) };
    const { slot } = types.declared(declaration, type, new Slot(), node);
    return this.#narrowed({ type: types.typeOfDeclaration(declaration), slot }, type, node);
  }

  /**
   * A test can take a type away: `Array.isArray` makes an `any[]` of a `T`, and `instanceof` a `Box<any>`. One that
   * makes an `object` of an `unknown` gives none.
   */
  #narrowed(declared: Value, type: ts.Type, node: ts.Node): Value {
    const { types } = this.flows;
    if (types.isUntyped(declared.type) && types.isVague(type)) return declared;
    if (types.isLoose(type) && !types.isLoose(declared.type)) this.flows.erase(declared, declared.slot, node);
    return { type, slot: declared.slot };
  }

  /** `arguments` holds the parameters of its function, and whatever any call passes beyond those. */
  #arguments(node: ts.Node): Slot {
    const owner = ts.findAncestor(node, bindsThis);
    if (!owner || !ts.isFunctionLike(owner)) return Slot.outside(node);
    const slot = this.flows.types.slotOf(owner);
    for (const parameter of owner.parameters) this.flows.erase(this.declaredBy(parameter), slot, node);
    return slot;
  }

  #access(node: ts.PropertyAccessExpression | ts.ElementAccessExpression, name: Name, type: ts.Type): Value {
    const { recorder, types } = this.flows;
    const holder = this.of(node.expression);
    const access = accessOf(node);
    if (isExportsObject(node)) return { type, slot: types.slotOf(node.getSourceFile()) };
    const isPrivate = ts.isPrivateIdentifier(name);
    const property = isPrivate
      ? this.#checker.getSymbolAtLocation(name)
      : types.propertyOf(holder.type, name.text);
    // JavaScript declares by assigning.
    const declaration =
      access === 'write' && property?.declarations?.find((one) => one === node || one === node.parent);
    if (declaration && recorder.origins.declaresOwnMember(declaration)) {
      recorder.join([node, ...property!.declarations!]);
      recorder.declare(name, node);
      if (this.isOutsideObject(node.expression))
        recorder.pinKey(name.text, { cause: 'outside-object', node: name });
      return types.property(holder, property!, name);
    }
    if (isPrivate && !property) {
      // Even on `any`, a private name is that of a class around it.
      recorder.add(name, { family: '' }, access);
      return { type, slot: holder.slot };
    }
    const value = this.#use(holder, node.expression, name, property, access);
    return this.#narrowed(value, type, node);
  }

  /** A key in a pattern, or an attribute in JSX. `source` is the pattern or the tag. */
  named(holder: Value, source: ts.Node, name: Name, access: Access, shorthand?: 'key'): Value {
    return this.#use(
      holder,
      source,
      name,
      this.flows.types.propertyOf(holder.type, name.text),
      access,
      shorthand,
    );
  }

  #use(
    holder: Value,
    source: ts.Node,
    name: Name,
    property: ts.Symbol | undefined,
    access: Access,
    shorthand?: 'key',
  ): Value {
    const { recorder, types, escapes } = this.flows;
    if (property?.declarations?.some((one) => !ts.isIndexSignatureDeclaration(one))) {
      recorder.use(name, property, access, shorthand);
      const value = types.property(holder, property, name);
      if (types.isLoose(value.type) && !this.#merged.has(property)) {
        this.#merged.add(property);
        for (const one of property.declarations)
          value.slot.merge(types.declared(one, value.type, holder.slot, name).slot);
      }
      return value;
    }
    recorder.useUntyped(name, source, access, shorthand);
    escapes.useUntyped(name.text);
    const type = property ? this.#checker.getTypeOfSymbol(property) : holder.type.getStringIndexType();
    return this.#undeclared(holder, type ?? this.#checker.getAnyType(), access, name);
  }

  /** The properties whose declarations, one for each member of a union, have been given one slot. */
  readonly #merged = new Set<ts.Symbol>();

  /** What lies under a key that no type declares. If that has no type, it may be any part of the holder. */
  #undeclared(holder: Value, type: ts.Type, access: Access, node: ts.Node): Value {
    const { flows } = this;
    const { types } = flows;
    if (!types.isLoose(type)) return { type, slot: new Slot() };
    if (access !== 'read') holder.slot.giveValues();
    if (!this.#checker.isArrayLikeType(holder.type)) {
      flows.erase(holder, holder.slot, node);
      if (access !== 'read') flows.flow(types.untyped(holder.slot), holder, node);
    }
    return { type, slot: holder.slot };
  }

  /** `holder[key]`, or a pattern that comes to the same. */
  computed(holder: Value, key: ts.Expression, type: ts.Type, access: Access): Value {
    this.useKey(holder, key, access);
    // The checker knows which member a unique symbol or a constant stands for.
    const { flags } = this.of(key).type;
    const isKnown = flags & (TypeFlags.UniqueESSymbol | TypeFlags.StringLiteral) && !(type.flags & UNTYPED);
    return isKnown ? { type, slot: this.flows.types.generic } : this.#undeclared(holder, type, access, key);
  }

  useKey(holder: Value, key: ts.Expression, access: Access): void {
    const { recorder, escapes, types } = this.flows;
    const evidence = { cause: 'computed-key', node: key } as const;
    const keys = types.keysOf(this.of(key).type);
    let isOpen = false;
    for (const one of membersOfUnion(keys)) {
      if (one.isStringLiteral()) {
        recorder.pinKey(one.value, evidence);
        escapes.useUntyped(one.value);
      }
      // A `keyof T` starts as a literal, a listed key or a cast, and each of those pins.
      else isOpen ||= !(one.flags & (NO_NAME | TypeFlags.Index));
    }
    const isEnum = (holder.type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Enum;
    if (isEnum && holder.type.getNumberIndexType() && keys.flags & (TypeFlags.NumberLike | TypeFlags.Union))
      escapes.escape(holder, Reach.keys, { cause: 'reverse-mapping', node: key });
    if (!isOpen || (this.#checker.isArrayLikeType(holder.type) && !(holder.type.flags & UNTYPED))) return;
    const isDictionary = types.dictionaryValues(holder.type) && holder.type.getProperties().length === 0;
    const reach = access === 'write' || isDictionary || this.#namesNoMethod(key) ? Reach.keys : Reach.names;
    escapes.escape(holder, reach, evidence);
    if (access !== 'read') escapes.arrive(holder, Reach.keys, evidence);
  }

  /** A key that comes from a listing names no method of a class. One such as `` `on${name}` `` pins where it is built. */
  #namesNoMethod(key: ts.Expression): boolean {
    const inner = uncast(key);
    const declaration = ts.isIdentifier(inner) ? this.flows.recorder.origins.declarationOf(inner) : undefined;
    if (!declaration) return templateOf(inner) !== undefined;
    const isListing = (node: ts.Expression): boolean => /^Object\.keys\(/.test(uncast(node).getText());
    const { parent } = declaration.parent ?? {};
    if (ts.isParameter(declaration))
      return (
        ts.isCallExpression(parent) && isAccess(parent.expression) && isListing(parent.expression.expression)
      );
    if (!ts.isVariableDeclaration(declaration)) return false;
    if (ts.isForInStatement(parent) || (ts.isForOfStatement(parent) && isListing(parent.expression)))
      return true;
    const value = declaration.parent.flags & ts.NodeFlags.Const && declaration.initializer;
    return Boolean(value && templateOf(uncast(value)));
  }

  /** `window`, `Array.prototype`, or a package's object. */
  isOutsideObject(node: ts.Expression): boolean {
    for (node = uncast(node); isAccess(node);) node = uncast(node.expression);
    if (!ts.isIdentifier(node))
      return node.kind === SyntaxKind.ThisKeyword && !ts.findAncestor(node, bindsThis);
    const { origins } = this.flows.recorder;
    const declaration = origins.declarationOf(node);
    if (node.text === 'exports' || node.text === 'module') return false;
    return !declaration || ts.isIdentifier(declaration) || origins.of(declaration) !== 'own';
  }
}
