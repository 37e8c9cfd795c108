// What an expression holds, and what reading or writing a key of it comes to.
import { append } from '@alphaname/scopes/internal';
import { Reach } from '../flow/exposure';
import type { Flows } from '../flow/flows';
import { FAR, Slot, type Value } from '../flow/slots';
import { outsideAt, UNTYPED } from '../flow/types';
import { ts } from '../typescript';
import { isAccess, isExportsObject } from './origins';
import type { Name } from './recorder';
import { patternOf } from './strings';

const { SyntaxKind, TypeFlags } = ts;

const NO_NAME = TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.ESSymbolLike | TypeFlags.Never;
const NULLISH = TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Void;

export class Values {
  readonly #checker: ts.TypeChecker;
  readonly #untypedNames = new Map<string, Slot>();
  readonly #declarations = new Map<string, ts.NamedDeclaration[]>();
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
    return { type: this.#checker.getTypeAtLocation(node.name ?? node), slot: this.flows.slots.of(node) };
  }

  #evaluate(node: ts.Expression): Value {
    if (ts.isParenthesizedExpression(node) && !ts.getJSDocTypeTag(node)) return this.of(node.expression);
    const type = this.#checker.getTypeAtLocation(node);
    const { slots, types } = this.flows;
    if (ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node))
      return { type, slot: this.of(node.expression).slot };
    if (ts.isPropertyAccessExpression(node)) return this.#access(node, node.name, type);
    if (ts.isElementAccessExpression(node)) {
      const key = node.argumentExpression;
      if (ts.isStringLiteralLike(key)) return this.#access(node, key, type);
      return this.computed(this.of(node.expression), key, type, isWritten(node));
    }
    if (node.kind === SyntaxKind.ThisKeyword)
      return { type, slot: type.flags & UNTYPED ? slots.of('this', FAR) : slots.of(node) };
    if (!ts.isIdentifier(node) || !types.isLoose(type)) return { type, slot: slots.of(node) };
    const declaration = this.declarationOf(node);
    if (!declaration)
      return { type, slot: node.text === 'arguments' ? this.#arguments(node) : outsideAt(node) };
    return types.declared(declaration, type, slots.of(node), node);
  }

  declarationOf(node: ts.Identifier): ts.Declaration | undefined {
    const checker = this.#checker;
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
    let symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  }

  /** `arguments` holds the parameters of its function, and whatever any call passes beyond those. */
  #arguments(node: ts.Node): Slot {
    const { slots } = this.flows;
    const slot = Slot.flat();
    const owner = ts.findAncestor(node, (one) => ts.isFunctionLike(one) && !ts.isArrowFunction(one));
    if (!owner) return slot;
    for (const parameter of (owner as ts.SignatureDeclaration).parameters)
      this.flows.flow(this.declaredBy(parameter), this.flows.untyped(slot), node);
    slots.link(this.surplusOf(owner), slot);
    return slot;
  }

  /** The arguments that a function has no parameter for. */
  surplusOf(declaration: ts.Node): Slot {
    return this.flows.slots.of(`arguments ${this.flows.recorder.idOf(declaration)}`);
  }

  #access(node: ts.PropertyAccessExpression | ts.ElementAccessExpression, name: Name, type: ts.Type): Value {
    const { recorder } = this.flows;
    let holder = this.of(node.expression);
    // `(cart as any).total` is still the cart's.
    const inner = holder.type.flags & UNTYPED ? uncast(node.expression) : node.expression;
    if (inner !== node.expression && this.propertyOf(this.of(inner).type, name.text)) holder = this.of(inner);

    const property = ts.isPrivateIdentifier(name)
      ? this.#checker.getSymbolAtLocation(name)
      : this.propertyOf(holder.type, name.text);
    const declaration = property?.declarations?.find(
      (one) => one === node || (one === node.parent && isWritten(node)),
    );
    if (declaration && recorder.origins.declaresOwnMember(declaration)) {
      if (this.#isOutsideObject(node.expression))
        recorder.pinKey(name.text, { cause: 'outside-object', node: name });
      recorder.join([node, ...property!.declarations!]);
      recorder.declare(name, node);
      if (ts.isPropertyAccessExpression(node)) this.noteDeclaration(name.text, node);
    } else if (!isExportsObject(node) && (property || !ts.isPrivateIdentifier(name))) {
      this.#use(holder, name, property, isCalled(node));
    } else if (!property && !isExportsObject(node)) {
      // Even on `any`, a private name is that of a class around it.
      recorder.add(name, { family: '' });
    }
    return this.#member(holder, name, property, type, isWritten(node));
  }

  /** A key in a pattern, or an attribute in JSX. */
  named(holder: Value, name: Name, shorthand?: 'key', isWrite = false): Value {
    const property = this.propertyOf(holder.type, name.text);
    this.#use(holder, name, property, false, shorthand);
    const type = property
      ? this.#checker.getTypeOfSymbol(property)
      : (holder.type.getStringIndexType() ?? this.#checker.getAnyType());
    return this.#member(holder, name, property, type, isWrite);
  }

  #use(holder: Value, name: Name, property: ts.Symbol | undefined, isCall: boolean, shorthand?: 'key'): void {
    const { recorder } = this.flows;
    recorder.use(name, property, shorthand);
    const declaration = property?.declarations?.[0];
    if (isCall || !declaration || !(property.flags & ts.SymbolFlags.PropertyOrAccessor)) return;
    // An interface says what an object has, and not who made it. So this may be one of ours, by a way that we missed.
    const isInterface = ts.isPropertySignature(declaration) && recorder.origins.of(declaration) === 'outside';
    if (isInterface && this.flows.types.alternatives(holder.type).length > 0)
      recorder.pin(name.text, { cause: 'outside-type', node: name });
  }

  #member(
    holder: Value,
    name: Name,
    property: ts.Symbol | undefined,
    type: ts.Type,
    isWrite: boolean,
  ): Value {
    const { flows } = this;
    const { types, slots } = flows;
    if (!property?.declarations?.length) return this.#unnamed(holder, type, name, isWrite, name.text);
    if (!types.isLoose(type)) return { type, slot: slots.of(name) };
    if (isWrite) return types.property(holder, property, name, type);
    // On a union it has a declaration in each member. In a `Box<any>` it holds what the box was given.
    const slot = slots.of(name);
    for (const declaration of property.declarations)
      slots.link(types.declared(declaration, type, slots.part(holder.slot, 'contents'), name).slot, slot);
    if (types.isLoose(holder.type)) slots.link(slots.part(holder.slot, 'contents'), slot);
    return { type, slot };
  }

  /** What lies under a key that no type declares. */
  #unnamed(holder: Value, type: ts.Type, node: ts.Node, isWrite: boolean, name?: string): Value {
    const { flows } = this;
    const { slots, types } = flows;
    if (types.alternatives(type).length === 0) return { type, slot: holder.slot };
    const whole = slots.of(node);
    const slot = new Slot();
    const isSymbol = name?.startsWith('@');
    if (!isSymbol) {
      flows.flow(holder, flows.untyped(whole), node);
      if (isWrite) slots.link(slot, slots.part(whole, 'stores'));
      else slots.link(slots.part(whole, 'contents'), slot);
    }
    if (name === undefined && !isWrite) slot.fieldOf = whole;
    else if (name && isWrite) slots.link(slot, this.slotOfName(name));
    else if (name) slots.link(this.slotOfName(name), slot);
    return { type, slot };
  }

  /** `untyped.total` may be any member of that name. */
  slotOfName(name: string): Slot {
    if (!this.#untypedNames.has(name))
      this.#untypedNames.set(name, this.flows.slots.of(`.${name}`, name.startsWith('@') ? FAR : 1));
    return this.#untypedNames.get(name)!;
  }

  noteDeclaration(name: string, node: ts.NamedDeclaration): void {
    append(this.#declarations, name, node);
  }

  /** Once all the files are walked. */
  connectUntypedNames(): void {
    const { flows } = this;
    for (const [name, slot] of this.#untypedNames) {
      for (const node of this.#declarations.get(name) ?? []) {
        const declared = this.declaredBy(node);
        flows.flow(declared, flows.untyped(slot), node);
        if (flows.types.isLoose(declared.type)) flows.slots.link(slot, declared.slot);
      }
    }
  }

  /** `holder[key]`, or a pattern that comes to the same. */
  computed(holder: Value, key: ts.Expression, type: ts.Type, isWrite: boolean): Value {
    // A read whose result is thrown away shows nothing.
    if (!ts.isExpressionStatement(key.parent.parent)) this.useKey(holder, key, isWrite);
    const { types, slots } = this.flows;
    if (!types.isLoose(type)) return { type, slot: slots.of(key.parent) };
    // A number reads an element, and no field.
    const name = this.of(key).type.flags & TypeFlags.NumberLike ? '' : this.symbolNameOf(key);
    return this.#unnamed(holder, type, isAccess(key.parent) ? key.parent : key, isWrite, name);
  }

  useKey(holder: Value, key: ts.Expression, isWrite = false): void {
    const { recorder, exposure } = this.flows;
    const cause = { cause: 'computed-key', node: key } as const;
    if (this.symbolNameOf(key) || (!isWrite && this.#isBuilt(key))) return;
    const { type } = this.of(key);
    const keys = this.flows.types.keysOf(type);
    let isOpen = false;
    for (const one of keys.isUnion() ? keys.types : [keys]) {
      if (one.isStringLiteral()) recorder.pinKey(one.value, cause);
      // A `keyof T` starts as a literal, a listed key or a cast, and each of those pins.
      else isOpen ||= !(one.flags & (NO_NAME | NULLISH | TypeFlags.Index));
    }
    if (hasReverseMapping(holder.type) && keys.flags & (TypeFlags.NumberLike | TypeFlags.Union))
      exposure.shows(holder, Reach.Keys, {
        cause: 'reverse-mapping',
        node: key,
      });
    if (!isOpen || (this.#checker.isArrayLikeType(holder.type) && !(holder.type.flags & UNTYPED))) return;
    exposure.shows(holder, Reach.Methods, cause);
    if (isWrite) exposure.receives(holder, Reach.Keys, cause);
  }

  /** `` `on${name}` `` is no open key: the members that it can spell are pinned where it is built. */
  #isBuilt(key: ts.Expression): boolean {
    const declaration = ts.isIdentifier(key) ? this.declarationOf(key) : undefined;
    const isConstant =
      declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    return patternOf(uncast((isConstant && declaration.initializer) || key)) !== undefined;
  }

  /** A name for a key that is a symbol, which no member can have. */
  symbolNameOf(key: ts.Expression): string | undefined {
    const { type } = this.of(key);
    if (type.flags & TypeFlags.ESSymbolLike)
      return `@${type.flags & TypeFlags.UniqueESSymbol ? type.symbol.name : ''}`;
    // `const observable = Symbol.observable || '@@observable'`
    const declaration = ts.isIdentifier(key) ? this.declarationOf(key) : undefined;
    const isConstant =
      declaration &&
      ts.isVariableDeclaration(declaration) &&
      ts.isSourceFile(declaration.parent.parent.parent);
    const maybeSymbol = type.isUnion()
      ? type.types.some(({ flags }) => flags & TypeFlags.ESSymbolLike)
      : type.flags & TypeFlags.Any;
    return isConstant && maybeSymbol && /\bSymbol\b/.test(declaration.getText()) ? '@' : undefined;
  }

  propertyOf(type: ts.Type, name: string): ts.Symbol | undefined {
    const checker = this.#checker;
    if (type.flags & UNTYPED) return undefined;
    return checker.getPropertyOfType(
      checker.getApparentType(
        type.isUnion() || type.flags & TypeFlags.Instantiable ? type.getNonNullableType() : type,
      ),
      name,
    );
  }

  /** In JavaScript, `window.a = 1` and `Array.prototype.a = 1` count as declarations. */
  #isOutsideObject(node: ts.Expression): boolean {
    while (isAccess(node)) node = node.expression;
    if (!ts.isIdentifier(node))
      return !ts.findAncestor(node, (one) => ts.isFunctionLike(one) || ts.isClassLike(one));
    const declarations = this.#checker.getSymbolAtLocation(node)?.declarations ?? [];
    return (
      declarations.every(ts.isIdentifier) ||
      declarations.some((one) => this.flows.recorder.origins.of(one) !== 'own')
    );
  }
}

/** The expression inside any parentheses and casts. */
export function uncast(node: ts.Expression): ts.Expression {
  while (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isNonNullExpression(node))
    node = node.expression;
  return node;
}

export function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return (
    kind === SyntaxKind.EqualsToken ||
    (kind >= SyntaxKind.BarBarEqualsToken && kind <= SyntaxKind.QuestionQuestionEqualsToken)
  );
}

function isWritten(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === SyntaxKind.EqualsToken
  );
}

function isCalled(node: ts.Node): boolean {
  return ts.isCallExpression(node.parent) && node.parent.expression === node;
}

export function hasReverseMapping(type: ts.Type): boolean {
  const isEnum = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Enum) !== 0;
  return isEnum && type.getNumberIndexType() !== undefined;
}
