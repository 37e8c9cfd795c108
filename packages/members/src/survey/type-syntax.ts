// Members that are named in types and in JSDoc, and types that are given to generics.
import { Reach } from '../flow/escapes';
import type { Flows } from '../flow/flows';
import { Slot, type Value } from '../flow/slot';
import { ts } from '../typescript';
import { visitTemplate } from './strings';
import { isName } from './syntax';

export class TypeSyntax {
  readonly #flows: Flows;
  readonly #checker: ts.TypeChecker;

  constructor(flows: Flows) {
    this.#flows = flows;
    this.#checker = flows.recorder.checker;
  }

  visit(node: ts.Node): void {
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node) || ts.isImportTypeNode(node))
      this.#reference(node);
    else if (ts.isTypeOperatorNode(node)) this.#keyOf(node);
    else if (ts.isTypeQueryNode(node)) this.#shareIfAmbient(node);
    else if (ts.isIndexedAccessTypeNode(node)) this.#keys(node.objectType, node.indexType);
    else if (ts.isQualifiedName(node) || ts.isJSDocMemberName(node)) this.#dotted(node);
    else if (ts.isJSDocPropertyLikeTag(node)) this.#documented(node);
    else if (ts.isJSDocLinkLike(node) && node.name && ts.isIdentifier(node.name)) this.#mention(node.name);
    else if (ts.isTemplateLiteralTypeNode(node)) this.#template(node);
    else if (ts.isConditionalTypeNode(node)) this.#conditional(node);
  }

  #valueOf(node: ts.TypeNode): Value {
    return { type: this.#checker.getTypeFromTypeNode(node), slot: new Slot() };
  }

  #reference(node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments | ts.ImportTypeNode): void {
    const flows = this.#flows;
    const { origins } = flows.recorder;
    this.#shareIfAmbient(node);
    const given = node.typeArguments;
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isImportTypeNode(node)
        ? node.qualifier
        : node.expression;
    if (!given || !name || isIgnoredComment(node)) return;
    let symbol = this.#checker.getSymbolAtLocation(name);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = this.#checker.getAliasedSymbol(symbol);
    const declaration =
      symbol?.declarations?.find((one) => !ts.isVariableDeclaration(one)) ?? symbol?.declarations?.[0];
    const origin = declaration ? origins.of(declaration) : 'outside';
    if (origin === 'trusted' && given.length === 2) {
      if (symbol!.name === 'Pick' || symbol!.name === 'Omit') this.#keys(given[0]!, given[1]!);
      if (symbol!.name === 'Extract' || symbol!.name === 'Exclude')
        flows.flow(this.#valueOf(given[0]!), this.#valueOf(given[1]!), node, 'match');
    }
    // A package may do anything with a `T`: `Request<Params>` fills one from a URL.
    if (origin === 'outside' || origin === 'host')
      for (const one of given) flows.share(this.#valueOf(one), { cause: 'outside-code', node: one });
    if (origin !== 'own' || !declaration) return;

    const parameters = ts.getEffectiveTypeParameterDeclarations(declaration as ts.ClassDeclaration);
    given.forEach((one, at) => {
      const parameter = parameters[at];
      // The `T` of a class gets its values where the class is constructed or extended.
      if (parameter && !ts.isClassLike(declaration))
        flows.instantiate(this.#checker.getTypeAtLocation(parameter), this.#valueOf(one).type, one, 'match');
    });
  }

  #keyOf({ operator, type, parent }: ts.TypeOperatorNode): void {
    const isKeyOfRecord = ts.isTypeReferenceNode(parent) && parent.typeName.getText() === 'Record';
    if (operator !== ts.SyntaxKind.KeyOfKeyword || !isKeyOfRecord) return;
    for (const property of this.#valueOf(type).type.getProperties()) this.#flows.recorder.joinKeyed(property);
  }

  /** `declare function load(): Config` means that code elsewhere makes a `Config`. */
  #shareIfAmbient(node: ts.TypeNode): void {
    const { recorder, types } = this.#flows;
    if (recorder.origins.of(node.parent) === 'own') return;
    const value = this.#valueOf(node);
    if (types.alternatives(value.type).some((type) => !types.isForeign(type)))
      this.#flows.share(value, { cause: 'outside-code', node });
  }

  /** The literals in `T['a']`, `Pick<T, 'a' | 'b'>` and `Omit<T, 'a'>`. */
  #keys(object: ts.TypeNode, keys: ts.TypeNode): void {
    const { recorder } = this.#flows;
    if (recorder.origins.of(object.parent) !== 'own') return;
    for (const key of ts.isUnionTypeNode(keys) ? keys.types : [keys]) {
      if (!ts.isLiteralTypeNode(key) || !ts.isStringLiteralLike(key.literal)) continue;
      const property = this.#flows.types.propertyOf(this.#valueOf(object).type, key.literal.text);
      if (property?.declarations) recorder.use(key.literal, property);
    }
  }

  /** `Color.Red`, `typeof a.b`, `{@link Cart#total}` and `@param options.depth`. */
  #dotted(node: ts.QualifiedName | ts.JSDocMemberName): void {
    const { recorder } = this.#flows;
    let outer: ts.Node = node;
    while (ts.isQualifiedName(outer)) outer = outer.parent;
    if (ts.isJSDocPropertyLikeTag(outer)) return this.#path(node as ts.QualifiedName, outer);
    if (!ts.isTypeQueryNode(outer) || isIgnoredComment(node)) return this.#mention(node.right);
    const property = this.#flows.types.propertyOf(
      this.#checker.getTypeAtLocation(node.left),
      node.right.text,
    );
    if (property?.declarations) recorder.use(node.right, property);
    else recorder.useUntyped(node.right, node.left, 'read');
  }

  /** It follows its member, and pins nothing if it has none. */
  #mention(name: ts.MemberName, symbol = this.#checker.getSymbolAtLocation(name)): void {
    const { recorder } = this.#flows;
    if (symbol && recorder.origins.isOwnMember(symbol)) recorder.use(name, symbol);
  }

  /** `@param {number} options.depth` declares the member in JavaScript, and only speaks of it in TypeScript. */
  #path(node: ts.QualifiedName, tag: ts.JSDocPropertyLikeTag): void {
    if (!isIgnoredComment(tag) && ts.isJSDocTypeLiteral(tag.parent) && tag.name === node) return;
    const typeOf = (name: ts.EntityName): ts.Type | undefined => {
      if (ts.isQualifiedName(name)) {
        const property = propertyAt(name);
        return property && this.#checker.getTypeOfSymbol(property);
      }
      const host = ts.findAncestor(tag, ts.isJSDoc)?.parent;
      const parameter =
        host && ts.isFunctionLike(host)
          ? host.parameters.find((one) => one.name.getText() === name.text)
          : undefined;
      return parameter && this.#checker.getTypeAtLocation(parameter);
    };
    const propertyAt = ({ left, right }: ts.QualifiedName): ts.Symbol | undefined => {
      const type = typeOf(left);
      return type && this.#flows.types.propertyOf(type.getNumberIndexType() ?? type, right.text);
    };
    const property = propertyAt(node);
    if (property) this.#mention(node.right, property);
    else if (!isIgnoredComment(tag)) this.#flows.recorder.add(node.right, { family: '' });
  }

  #documented(tag: ts.JSDocPropertyLikeTag): void {
    if (!ts.isJSDocTypeLiteral(tag.parent) || isIgnoredComment(tag)) return;
    const name = ts.isQualifiedName(tag.name) ? tag.name.right : tag.name;
    if (isName(name)) this.#flows.recorder.declare(name, tag);
  }

  /** `` `get${Capitalize<K>}` `` makes names of the keys that `K` stands for. */
  #template(node: ts.TemplateLiteralTypeNode): void {
    const { recorder, escapes } = this.#flows;
    visitTemplate(node, recorder);
    const cause = { cause: 'template-type', node } as const;
    const visit = (part: ts.Node): void => {
      const declaration = ts.isTypeReferenceNode(part)
        ? this.#checker.getSymbolAtLocation(part.typeName)?.declarations?.[0]
        : undefined;
      if (
        declaration &&
        ts.isTypeParameterDeclaration(declaration) &&
        declaration.constraint &&
        !seen.has(declaration)
      ) {
        seen.add(declaration);
        visit(declaration.constraint);
      }
      if (ts.isTypeOperatorNode(part) && part.operator === ts.SyntaxKind.KeyOfKeyword)
        escapes.escape(this.#valueOf(part.type), Reach.names, cause);
      ts.forEachChild(part, visit);
    };
    const seen = new Set<ts.Node>();
    visit(node);
  }

  /** In `T extends { size: number } ? A : B`, whatever is given for `T` is asked for `size`. */
  #conditional(node: ts.ConditionalTypeNode): void {
    if (!isIgnoredComment(node))
      this.#flows.flow(this.#valueOf(node.checkType), this.#valueOf(node.extendsType), node, 'match');
  }
}

/** In a TypeScript file, the types in JSDoc mean nothing. */
function isIgnoredComment(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JSDoc) !== 0 && !(node.flags & ts.NodeFlags.JavaScriptFile);
}
