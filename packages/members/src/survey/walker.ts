// One pass over a file, which records each member's name and each flow of a value.
import { Reach } from '../flow/exposure';
import type { Flows } from '../flow/flows';
import type { Value } from '../flow/slots';
import { resultKeyOf } from '../flow/types';
import { ts } from '../typescript';
import { Calls } from './calls';
import { visitElement } from './jsx';
import { Members } from './members';
import { isAccess } from './origins';
import { Patterns } from './patterns';
import { visitString, visitTemplate } from './strings';
import { TypeSyntax } from './type-syntax';
import { isAssignment, uncast, Values } from './values';

const { SyntaxKind } = ts;

export class Walker {
  readonly #checker: ts.TypeChecker;
  readonly #values: Values;
  readonly #calls: Calls;
  readonly #patterns: Patterns;
  readonly #members: Members;
  readonly #typeSyntax: TypeSyntax;

  constructor(private readonly flows: Flows) {
    this.#checker = flows.recorder.checker;
    this.#values = new Values(flows);
    this.#calls = new Calls(this.#values);
    this.#patterns = new Patterns(this.#values, this.#calls);
    this.#members = new Members(this.#values);
    this.#typeSyntax = new TypeSyntax(this.#values);
  }

  /** Outer nodes first, so that a string is known for a key, and a literal for a pattern, by the time it is met. */
  walk(file: ts.SourceFile): void {
    const pending: ts.Node[] = [file];
    const children: ts.Node[] = [];
    const collect = (child: ts.Node): void => void children.push(child);
    for (let node; (node = pending.pop());) {
      this.#visit(node);
      (node as { jsDoc?: ts.JSDoc[] }).jsDoc?.forEach(collect);
      ts.forEachChild(node, collect);
      while (children.length > 0) pending.push(children.pop()!);
    }
    this.#values.forget();
  }

  finish(): void {
    this.#values.connectUntypedNames();
  }

  /** A declaration file is not rewritten, but what it says of our types holds. */
  walkDeclarations(node: ts.Node): void {
    if (ts.isTypeNode(node)) this.#typeSyntax.visit(node);
    else this.#members.visit(node);
    ts.forEachChild(node, (child) => this.walkDeclarations(child));
  }

  #visit(node: ts.Node): void {
    const { flows } = this;
    const values = this.#values;
    if (node.kind === SyntaxKind.Identifier) return;
    if (isAccess(node)) void values.of(node);
    else if (ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node))
      this.#calls.visit(node);
    else if (ts.isBinaryExpression(node)) this.#binary(node);
    else if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node))
      visitString(node, flows.recorder);
    else if (ts.isExpression(node) && !ts.isExpressionWithTypeArguments(node)) this.#expression(node);
    else if (ts.isTypeNode(node) || ts.isQualifiedName(node) || node.kind >= SyntaxKind.FirstJSDocNode)
      this.#typeSyntax.visit(node);
    else if (ts.isReturnStatement(node)) this.#return(node.expression, node);
    else if (ts.isThrowStatement(node)) this.#into(node.expression, flows.untyped(flows.slots.of('thrown')));
    else if (ts.isForInStatement(node))
      flows.exposure.shows(values.of(node.expression), Reach.Keys, {
        cause: 'listed',
        detail: 'for...in',
        node,
      });
    else if (ts.isForOfStatement(node)) this.#forOf(node);
    else if (ts.isWithStatement(node))
      flows.exposure.shows(values.of(node.expression), Reach.Methods, {
        cause: 'with',
        node,
      });
    else if (ts.isExportAssignment(node))
      this.#into(node.expression, { type: values.of(node.expression).type, slot: flows.slots.of(node) });
    else if (!this.#patterns.targets.has(node.parent)) this.#declaration(node);
    if (!this.#patterns.targets.has(node.parent)) this.#members.visit(node);
  }

  #into(node: ts.Expression, to: Value): void {
    this.flows.flow(this.#values.of(node), to, node);
  }

  #declaration(node: ts.Node): void {
    const { flows } = this;
    const values = this.#values;
    if (ts.isShorthandPropertyAssignment(node) || ts.isPropertyAssignment(node)) {
      const value = values.of(ts.isPropertyAssignment(node) ? node.initializer : node.name);
      if (flows.types.isLoose(value.type)) flows.slots.link(value.slot, flows.slots.of(node));
    } else if (
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node) ||
      ts.isBindingElement(node) ||
      ts.isPropertyDeclaration(node)
    ) {
      const { name, initializer, parent } = node;
      // In JSDoc, `function(string)` has a parameter with no name.
      if (!name) return;
      if (initializer) this.#into(initializer, values.declaredBy(node));
      if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))
        this.#patterns.bind(name, values.declaredBy(node));
      if (ts.isCatchClause(parent)) {
        flows.slots.link(flows.slots.of('thrown'), flows.slots.of(node));
        flows.exposure.receives(flows.slots.of(node), Reach.Keys, {
          cause: 'outside-object',
          node,
        });
      }
    }
  }

  #expression(node: ts.Expression): void {
    const { flows } = this;
    const values = this.#values;
    if (this.#patterns.targets.has(node)) return;
    if (ts.isAssertionExpression(node) || (ts.isParenthesizedExpression(node) && ts.getJSDocTypeTag(node))) {
      // The way through `unknown` in `a as unknown as B` would only hide what `a` is.
      const operand = ts.isAssertionExpression(node) ? uncast(node.expression) : node.expression;
      if (!isRecast(node)) this.#into(operand, values.of(node));
    } else if (ts.isSatisfiesExpression(node)) {
      this.#into(node.expression, {
        type: this.#checker.getTypeFromTypeNode(node.type),
        slot: flows.slots.of(node),
      });
    } else if (ts.isConditionalExpression(node)) {
      for (const branch of [node.whenTrue, node.whenFalse]) this.#into(branch, values.of(node));
    } else if (ts.isArrayLiteralExpression(node)) {
      this.#array(node);
    } else if (ts.isObjectLiteralExpression(node)) {
      this.#object(node);
    } else if (ts.isAwaitExpression(node)) {
      this.#await(values.of(node.expression), values.of(node), node);
    } else if (ts.isYieldExpression(node)) {
      this.#yield(node);
    } else if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) {
      this.#return(node.body, node.body);
    } else if (ts.isTemplateExpression(node)) {
      visitTemplate(node, flows.recorder);
    } else if (ts.isJsxOpeningLikeElement(node)) {
      visitElement(node, values);
    }
  }

  #binary(node: ts.BinaryExpression): void {
    const values = this.#values;
    const { left, right, operatorToken } = node;
    if (isAssignment(node)) {
      this.#patterns.assign(left, values.of(right), node);
      if (!ts.isExpressionStatement(node.parent)) this.#into(right, values.of(node));
      return;
    }
    switch (operatorToken.kind) {
      case SyntaxKind.InKeyword:
        return this.#in(left, values.of(right));
      case SyntaxKind.BarBarToken:
      case SyntaxKind.QuestionQuestionToken:
        this.#into(left, values.of(node));
        return this.#into(right, values.of(node));
      case SyntaxKind.AmpersandAmpersandToken:
      case SyntaxKind.CommaToken:
        return this.#into(right, values.of(node));
      case SyntaxKind.PlusToken:
        return visitTemplate(node, this.flows.recorder);
      default:
    }
  }

  #in(key: ts.Expression, holder: Value): void {
    const { recorder, types } = this.flows;
    if (ts.isPrivateIdentifier(key)) return recorder.add(key, { family: '' });
    if (!ts.isStringLiteralLike(key)) return this.#values.useKey(holder, key);
    // It tells the members of a union apart, so only some of them have it.
    const found = types
      .alternatives(holder.type)
      .flatMap((type) => this.#values.propertyOf(type, key.text) ?? []);
    if (found.length === 0 || !found.every((one) => recorder.origins.isOwnMember(one))) return;
    recorder.join(found.flatMap(({ declarations }) => declarations!));
    recorder.joinShapes(...types.alternatives(holder.type));
    recorder.use(key, found[0]);
  }

  #array(node: ts.ArrayLiteralExpression): void {
    const { types } = this.flows;
    const list = this.#values.of(node);
    const isTuple = this.#checker.isTupleType(list.type) && !node.elements.some(ts.isSpreadElement);
    const item = list.type.getNumberIndexType();
    if (!item || types.alternatives(item).length === 0) return;
    node.elements.forEach((element, at) => {
      const value = ts.isSpreadElement(element)
        ? this.#calls.iterated(this.#values.of(element.expression), element)
        : this.#values.of(element);
      this.flows.flow(
        value,
        types.element(list, (isTuple && types.elementTypes(list.type)[at]) || item),
        element,
      );
    });
  }

  #object(node: ts.ObjectLiteralExpression): void {
    const { flows } = this;
    const values = this.#values;
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        const spread = values.of(property.expression);
        flows.flow(spread, values.of(node), property);
        for (const { name } of spread.type.getProperties()) flows.recorder.findings.taken.add(name);
      }
      // With a spread of `any` the whole is `any`, and its own members are in no type.
      const whole = node.properties.some(ts.isSpreadAssignment) && values.of(node);
      if (
        !whole ||
        !property.name ||
        !flows.types.isLoose(whole.type) ||
        whole.type.getProperties().length > 0
      )
        continue;
      if (ts.isIdentifier(property.name) || ts.isStringLiteralLike(property.name))
        flows.recorder.pinKey(property.name.text, {
          cause: 'untyped-spread',
          node: property,
        });
      flows.flow(
        values.declaredBy(property),
        flows.untyped(flows.slots.part(whole.slot, 'stores')),
        property,
      );
    }
  }

  #await(promise: Value, result: Value, node: ts.Node): void {
    const { flows } = this;
    if (!flows.types.isLoose(promise.type))
      return flows.flow(
        { ...promise, type: this.#checker.getAwaitedType(promise.type) ?? promise.type },
        result,
        node,
      );
    const type = this.#checker.getAwaitedType(promise.type) ?? promise.type;
    for (const slot of [promise.slot, flows.slots.part(promise.slot, 'contents')])
      flows.flow({ type, slot }, result, node);
  }

  /** What the function around a node returns, or what its promise or its generator gives. */
  #resultAround(node: ts.Node): { owner: ts.SignatureDeclaration; result: Value } | undefined {
    const owner = ts.findAncestor(node.parent, ts.isFunctionLike);
    const signature = owner && this.#checker.getSignatureFromDeclaration(owner);
    if (!signature) return undefined;
    const slot = this.flows.slots.of(ts.isGetAccessor(owner) ? owner : resultKeyOf(owner));
    return { owner, result: { type: signature.getReturnType(), slot } };
  }

  #return(expression: ts.Expression | undefined, node: ts.Node): void {
    const { owner, result } = (expression && this.#resultAround(node)) ?? {};
    if (!result || !owner) return;
    const { types } = this.flows;
    const value = this.#values.of(expression!);
    const symbolName = this.#trappedSymbol(node, owner);
    if (symbolName)
      return this.flows.flow(value, this.flows.untyped(this.#values.slotOfName(symbolName)), node);
    if ((owner as ts.FunctionDeclaration).asteriskToken)
      return this.flows.flow(value, types.elements(result)[1] ?? result, node);
    if (!(ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async))
      return this.flows.flow(value, result, node);
    this.#await(value, types.element(result, this.#checker.getAwaitedType(result.type) ?? result.type), node);
  }

  /** In a proxy's `get`, `if (key === STATE) return state` is what lies under that symbol, and under no other key. */
  #trappedSymbol(statement: ts.Node, owner: ts.SignatureDeclaration): string | undefined {
    if (!ts.isMethodDeclaration(owner) || owner.name.getText() !== 'get') return undefined;
    const branch = ts.isBlock(statement.parent) ? statement.parent : statement;
    const { parent } = branch;
    if (
      !ts.isIfStatement(parent) ||
      parent.thenStatement !== branch ||
      !ts.isBinaryExpression(parent.expression)
    )
      return undefined;
    const { left, operatorToken, right } = parent.expression;
    const isKey = left.getText() === owner.parameters[1]?.name.getText();
    return isKey && operatorToken.kind === SyntaxKind.EqualsEqualsEqualsToken
      ? this.#values.symbolNameOf(right)
      : undefined;
  }

  #yield(node: ts.YieldExpression): void {
    const result = this.#resultAround(node)?.result;
    if (!result || !node.expression) return;
    const value = this.#values.of(node.expression);
    const given = node.asteriskToken ? this.#calls.iterated(value, node.expression) : value;
    this.flows.flow(given, this.flows.types.elements(result)[0] ?? result, node);
  }

  #forOf(node: ts.ForOfStatement): void {
    const { initializer } = node;
    const values = this.#values;
    const item = (): Value => this.#calls.iterated(values.of(node.expression), node);
    if (!ts.isVariableDeclarationList(initializer)) return this.#patterns.assign(initializer, item(), node);
    const declared = initializer.declarations[0] && values.declaredBy(initializer.declarations[0]);
    if (declared && this.flows.types.isLoose(declared.type))
      this.flows.slots.link(item().slot, declared.slot);
  }
}

/** Whether a cast is itself the operand of another. */
function isRecast(node: ts.Node): boolean {
  let { parent } = node;
  while (ts.isParenthesizedExpression(parent)) parent = parent.parent;
  return ts.isAssertionExpression(parent);
}
