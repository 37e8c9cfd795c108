// The declarations of members, and of the classes and interfaces that have them.
import { Reach } from '../flow/escapes';
import type { Flows } from '../flow/flows';
import { Slot, type Value } from '../flow/slot';
import { isReference } from '../flow/types';
import { ts } from '../typescript';
import { declaresMember } from './origins';
import { isName, type Name } from './syntax';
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
    else recorder.pin(name.text, { cause: 'outside-type', node: name }, node);
    if (ts.isParameter(node) || ts.isEnumMember(node)) this.#variable(node, name, node.parent);
    if (ts.isSetAccessor(node) && node.parameters[0]) {
      const { slotOf } = this.#flows.types;
      for (const half of declarations) slotOf(half).merge(slotOf(node.parameters[0]));
    }
  }

  /** A call resolves to an overload, but its arguments get to the implementation, which may claim any type for them. */
  #overloads(node: ts.FunctionDeclaration | ts.MethodDeclaration | ts.ConstructorDeclaration): void {
    const checker = this.#checker;
    if (!node.body || !checker.isImplementationOfOverload(node)) return;
    const flows = this.#flows;
    const { types } = flows;
    const implementation = checker.getSignatureFromDeclaration(node)!;
    const nameOf = (one: ts.Node): string | undefined => (one as ts.NamedDeclaration).name?.getText();
    ts.forEachChild(node.parent, (sibling) => {
      if (sibling === node || sibling.kind !== node.kind || nameOf(sibling) !== nameOf(node)) return;
      const overload = checker.getSignatureFromDeclaration(sibling as ts.SignatureDeclaration)!;
      const context = new Slot();
      flows.flow(types.result(implementation, context, node), types.result(overload, context, node), sibling);
      overload.parameters.forEach((_, at) => {
        const [given, taken] = [overload, implementation].map((one) =>
          types.parameter(one, at, context, node),
        );
        if (taken) flows.flow(given!, taken, sibling);
        else flows.erase(given!, types.slotOf(node), sibling);
      });
    });
  }

  #nameOf(node: ts.NamedDeclaration): Name | undefined {
    const { name, parent } = node;
    if (!name || !ts.isComputedPropertyName(name)) return name && isName(name) ? name : undefined;
    if (ts.isStringLiteralLike(name.expression)) return name.expression;
    if (this.#flows.recorder.origins.of(name) !== 'own') return undefined;
    // `{ [key]: 1 }` has a key that we did not write.
    const holder = ts.isObjectLiteralExpression(parent)
      ? this.values.of(parent)
      : { type: this.#checker.getTypeAtLocation(parent), slot: new Slot() };
    this.values.useKey(holder, name.expression, 'write');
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
      else if (recorder.origins.declarationOf(node) === declaration) {
        const shorthand =
          ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node ? 'value' : undefined;
        recorder.add(node, { family: recorder.idOf(declaration), shorthand }, 'read');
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
    const instance = valueOf(checker.getDeclaredTypeOfSymbol(symbol));
    const statics = valueOf(checker.getTypeOfSymbol(symbol));
    for (const { token, types } of node.heritageClauses) {
      for (const clause of types) {
        const isBase = ts.isClassLike(node) && token === ts.SyntaxKind.ExtendsKeyword;
        const base =
          (isBase && (instance.type as ts.InterfaceType).getBaseTypes()?.[0]) ||
          checker.getTypeAtLocation(clause);
        if (base.flags & ts.TypeFlags.Any) {
          flows.share(isBase ? statics : instance, { cause: 'untyped-base', node: clause });
          continue;
        }
        flows.flow(instance, valueOf(base), clause);
        if (!isBase) continue;
        flows.inheritStatics(statics, this.values.of(clause.expression), clause);
        for (const type of flows.types.alternatives(base)) {
          // The base's code has the instance as its `this`.
          if (recorder.origins.ofType(type) === 'outside')
            flows.handOver(instance, { cause: 'outside-code', node: clause });
          if (isReference(type))
            flows.types.elementTypes(type).forEach((given, at) => {
              const parameter = type.target.typeParameters![at]!;
              if (!flows.types.isUntyped(parameter)) flows.instantiate(parameter, given, clause);
            });
          const declaration = type.getSymbol()?.valueDeclaration;
          if (declaration)
            recorder.findings.hierarchies.join(recorder.idOf(node), recorder.idOf(declaration));
        }
      }
    }
  }

  /** A decorator is told the name of its member and gets its values. One on a class gets the whole class. */
  #decorator(node: ts.Decorator): void {
    const flows = this.#flows;
    const evidence = { cause: 'decorator', node } as const;
    const { parent } = node;
    const decorated: ts.NamedDeclaration =
      ts.isParameter(parent) && !ts.isConstructorDeclaration(parent.parent) ? parent.parent : parent;
    const value = this.values.declaredBy(decorated);
    const symbol = ts.isClassLike(decorated) && value.type.getSymbol();
    if (symbol)
      return flows.escapes.escape(valueOf(this.#checker.getTypeOfSymbol(symbol)), Reach.all, evidence);
    if (decorated.name && isName(decorated.name)) flows.recorder.pin(decorated.name.text, evidence);
    flows.handOver(value, evidence);
  }
}

function valueOf(type: ts.Type): Value {
  return { type, slot: new Slot() };
}

/** `a.key` and `{ key: a }`, where the word is no variable. */
export function isKey(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.right === node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isParameter(parent) || ts.isJSDocParameterTag(parent))
    return false;
  return (
    (declaresMember(parent) || ts.isJsxAttribute(parent)) && (parent as ts.NamedDeclaration).name === node
  );
}
