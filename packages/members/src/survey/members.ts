// The declarations of members, and of the classes and interfaces that have them.
import { Reach } from '../flow/exposure';
import type { Flows } from '../flow/flows';
import { FAR, Slot, type Value } from '../flow/slots';
import { ts } from '../typescript';
import { declaresMember } from './origins';
import { isName, type Name } from './recorder';
import type { Values } from './values';

export class Members {
  readonly #flows: Flows;
  readonly #checker: ts.TypeChecker;

  constructor(private readonly values: Values) {
    this.#flows = values.flows;
    this.#checker = values.flows.recorder.checker;
  }

  visit(node: ts.Node): void {
    if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node))
      this.#overloads(node);
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) this.#heritage(node);
    else if (ts.isDecorator(node)) this.#decorator(node);
    else if (
      node.parent &&
      declaresMember(node) &&
      !ts.isExpression(node) &&
      !ts.isJSDocPropertyLikeTag(node)
    )
      this.#member(node as ts.NamedDeclaration);
  }

  #member(node: ts.NamedDeclaration): void {
    const { recorder } = this.#flows;
    const name = this.#nameOf(node);
    if (!name) return;
    if (recorder.origins.of(node) !== 'own')
      return recorder.pinKey(name.text, {
        cause: 'ambient',
        node: name,
      });
    if (!recorder.origins.declaresOwnMember(node)) return void recorder.findings.taken.add(name.text);

    recorder.declare(name, node);
    // Overloads, the two halves of an accessor, and interfaces that merge.
    const declarations =
      ts.isShorthandPropertyAssignment(node) || ts.isParameter(node)
        ? []
        : (this.#checker.getSymbolAtLocation(name)?.declarations ?? []);
    if (declarations.every((one) => recorder.origins.declaresOwnMember(one)))
      recorder.join([node, ...declarations]);
    else recorder.pin(name.text, { cause: 'outside-type', node: name });
    if (ts.isParameter(node)) this.#variable(node, name, node.parent);
    if (ts.isEnumMember(node)) this.#variable(node, name, node.parent);
    this.values.noteDeclaration(name.text, node);
    if (ts.isSetAccessor(node) && node.parameters[0])
      this.#flows.slots.link(
        this.#flows.slots.of(declarations[0] ?? node),
        this.#flows.slots.of(node.parameters[0]),
      );
  }

  /** A call resolves to an overload, but its arguments get to the implementation. */
  #overloads(node: ts.FunctionDeclaration | ts.MethodDeclaration | ts.ConstructorDeclaration): void {
    const checker = this.#checker;
    if (!node.body || !checker.isImplementationOfOverload(node)) return;
    const flows = this.#flows;
    const implementation = checker.getSignatureFromDeclaration(node)!;
    const nameOf = (one: ts.Node): string | undefined => (one as ts.NamedDeclaration).name?.getText();
    ts.forEachChild(node.parent, (sibling) => {
      if (sibling === node || sibling.kind !== node.kind || nameOf(sibling) !== nameOf(node)) return;
      const overload = checker.getSignatureFromDeclaration(sibling as ts.SignatureDeclaration)!;
      const context = Slot.flat();
      flows.flow(
        flows.types.result(implementation, context, node),
        flows.types.result(overload, context, node),
        sibling,
      );
      overload.parameters.forEach((_, at) => {
        const [given, taken] = [overload, implementation].map((one) =>
          flows.types.parameter(one, at, context, node),
        );
        if (taken && !ts.hasRestParameter(node)) flows.flow(given!, taken, sibling);
        else if (taken) {
          // `...args` holds every argument of every overload, until the code sorts them out.
          const mixed = flows.untyped(flows.slots.of(`rest ${flows.recorder.idOf(node)}`, FAR));
          flows.flow(given!, mixed, sibling);
          flows.flow(mixed, taken, sibling);
        }
      });
    });
  }

  #nameOf(node: ts.NamedDeclaration): Name | undefined {
    const { name, parent } = node;
    if (!name || !ts.isComputedPropertyName(name)) return name && isName(name) ? name : undefined;
    if (ts.isStringLiteralLike(name.expression)) return name.expression;
    if (this.#flows.recorder.origins.of(name) !== 'own') return undefined;
    const symbolName = this.values.symbolNameOf(name.expression);
    if (symbolName) this.values.noteDeclaration(symbolName, node);
    // `{ [key]: 1 }` has a key that we did not write.
    const holder = ts.isObjectLiteralExpression(parent)
      ? this.values.of(parent)
      : { type: this.#checker.getTypeAtLocation(parent), slot: Slot.flat() };
    this.values.useKey(holder, name.expression, true);
    return undefined;
  }

  /** A parameter property is a variable in its constructor, and so is the member of an enum in that enum. */
  #variable(declaration: ts.Declaration, name: Name, scope: ts.Node): void {
    const { recorder } = this.#flows;
    const spelling = recorder.findings.spelling(name.text);
    spelling.isVariable = true;
    const visit = (node: ts.Node): void => {
      if (!ts.isIdentifier(node)) {
        (node as { jsDoc?: ts.JSDoc[] }).jsDoc?.forEach(visit);
        return void ts.forEachChild(node, visit);
      }
      if (node === name || isKey(node)) return;
      if (node.text !== name.text) spelling.variablesNearby.add(node.text);
      else if (this.values.declarationOf(node) === declaration) {
        const shorthand =
          ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node ? 'value' : undefined;
        recorder.add(node, { family: recorder.idOf(declaration), shorthand });
      }
      if (node.text === 'eval') recorder.pin(name.text, { cause: 'eval', node });
    };
    const scopes = ts.isEnumDeclaration(scope)
      ? this.#checker.getSymbolAtLocation(scope.name)?.declarations
      : undefined;
    for (const one of scopes ?? [scope]) visit(one);
  }

  #heritage(node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): void {
    const flows = this.#flows;
    const checker = this.#checker;
    const { recorder } = flows;
    if (!node.heritageClauses) return;
    const symbol = checker.getTypeAtLocation(node).getSymbol();
    if (!symbol) return;
    const valueOf = (type: ts.Type): Value => ({ type, slot: Slot.flat() });
    const instance = valueOf(checker.getDeclaredTypeOfSymbol(symbol));
    for (const { token, types } of node.heritageClauses) {
      for (const clause of types) {
        const isBase = ts.isClassLike(node) && token === ts.SyntaxKind.ExtendsKeyword;
        const base =
          (isBase && (instance.type as ts.InterfaceType).getBaseTypes()?.[0]) ||
          checker.getTypeAtLocation(clause);
        if (base.flags & ts.TypeFlags.Any) {
          const cause = { cause: 'untyped-base', node: clause } as const;
          flows.exposure.shows(instance, Reach.All, cause);
          if (isBase) flows.exposure.shows(valueOf(checker.getTypeOfSymbol(symbol)), Reach.Methods, cause);
          continue;
        }
        flows.flow(instance, valueOf(base), clause);
        if (!isBase) continue;
        flows.compareStatics(
          valueOf(checker.getTypeOfSymbol(symbol)),
          valueOf(checker.getTypeAtLocation(clause.expression)),
          clause,
        );
        for (const { symbol: { valueDeclaration } = {} as ts.Symbol } of flows.types.alternatives(base))
          if (valueDeclaration)
            recorder.findings.hierarchies.join(recorder.idOf(node), recorder.idOf(valueDeclaration));
      }
    }
  }

  /** A decorator is told the name of its member, and one on a class can list them all. */
  #decorator(node: ts.Decorator): void {
    const { parent } = node;
    const { recorder, exposure } = this.#flows;
    const cause = { cause: 'decorator', node } as const;
    const { name }: ts.NamedDeclaration = parent;
    if (!ts.isClassLike(parent)) {
      const member =
        ts.isParameter(parent) && !ts.isConstructorDeclaration(parent.parent) ? parent.parent.name : name;
      if (member && isName(member)) recorder.pin(member.text, cause);
      return;
    }
    const symbol = this.#checker.getTypeAtLocation(parent).getSymbol();
    for (const type of symbol
      ? [this.#checker.getDeclaredTypeOfSymbol(symbol), this.#checker.getTypeOfSymbol(symbol)]
      : [])
      exposure.shows({ type, slot: Slot.flat() }, Reach.Methods, cause);
  }
}

/** `a.key` and `{ key: a }`, where the word is no variable. */
function isKey(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.right === node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isParameter(parent) || ts.isJSDocParameterTag(parent))
    return false;
  return (
    (declaresMember(parent) || ts.isJsxAttribute(parent)) && (parent as ts.NamedDeclaration).name === node
  );
}
