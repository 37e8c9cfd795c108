// One pass over a file, which records each member's name and each flow of a value.
import { Reach } from '../flow/escapes';
import type { Flows } from '../flow/flows';
import { Slot, type Value } from '../flow/slot';
import { ts } from '../typescript';
import { Calls } from './calls';
import { visitElement } from './jsx';
import { Members } from './members';
import { Patterns } from './patterns';
import { visitString, visitTemplate } from './strings';
import { isAccess, isAssignment, isName, uncast } from './syntax';
import { TypeSyntax } from './type-syntax';
import { Values } from './values';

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
    this.#patterns = new Patterns(this.#values);
    this.#members = new Members(this.#values);
    this.#typeSyntax = new TypeSyntax(flows);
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

  /** A declaration file is not rewritten, but what it says of our types holds. */
  walkDeclarations(node: ts.Node): void {
    if (ts.isTypeNode(node)) this.#typeSyntax.visit(node);
    else this.#members.visit(node);
    // A function of a namespace may describe a property of ours: `Meter.parse = function () {}`.
    const { name } = node as ts.NamedDeclaration;
    if ((ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)) && name && isName(name))
      this.flows.recorder.pin(name.text, { cause: 'mentioned', node: name });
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
    else if (ts.isJsxOpeningLikeElement(node)) visitElement(node, values, this.#calls);
    else if (ts.isExpression(node) && !ts.isExpressionWithTypeArguments(node)) this.#expression(node);
    else if (ts.isTypeNode(node) || ts.isQualifiedName(node) || node.kind >= SyntaxKind.FirstJSDocNode)
      this.#typeSyntax.visit(node);
    else if (ts.isReturnStatement(node)) this.#return(node.expression, node);
    else if (ts.isThrowStatement(node)) flows.erase(values.of(node.expression), flows.types.thrown, node);
    else if (ts.isForInStatement(node))
      flows.escapes.escape(values.of(node.expression), Reach.keys, {
        cause: 'listed',
        detail: 'for...in',
        node,
      });
    else if (ts.isForOfStatement(node)) this.#forOf(node);
    else if (ts.isWithStatement(node))
      flows.share(values.of(node.expression), { cause: 'with', node }, Reach.everything);
    else if (ts.isExportAssignment(node)) values.of(node.expression).slot.merge(flows.types.slotOf(node));
    else if (!this.#patterns.targets.has(node.parent)) this.#declaration(node);
    if (!this.#patterns.targets.has(node.parent)) this.#members.visit(node);
  }

  #into(node: ts.Expression, to: Value): void {
    this.flows.flow(this.#values.of(node), to, node);
  }

  #cast(operand: ts.Expression, cast: ts.Expression): void {
    const [from, to] = [this.#values.of(operand), this.#values.of(cast)];
    this.flows.flow(from, to, operand, 'cast');
    // `pet as Dog` may be a cat after all.
    if (from.type.isUnion())
      for (const type of this.flows.types.alternatives(to.type))
        this.flows.escapes.escapeTogether(type, from);
  }

  #declaration(node: ts.Node): void {
    const { flows } = this;
    const values = this.#values;
    if (ts.isShorthandPropertyAssignment(node) || ts.isPropertyAssignment(node)) {
      const value = values.of(ts.isPropertyAssignment(node) ? node.initializer : node.name);
      if (flows.types.isLoose(value.type)) value.slot.merge(flows.types.slotOf(node));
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
      if (ts.isCatchClause(parent)) flows.types.thrown.merge(flows.types.slotOf(node));
    }
  }

  #expression(node: ts.Expression): void {
    const { flows } = this;
    const values = this.#values;
    if (this.#patterns.targets.has(node)) return;
    if (ts.isAssertionExpression(node) || (ts.isParenthesizedExpression(node) && ts.getJSDocTypeTag(node))) {
      // The way through `unknown` in `a as unknown as B` would only hide what `a` is.
      const operand = ts.isAssertionExpression(node) ? uncast(node.expression) : node.expression;
      if (!isRecast(node)) this.#cast(operand, node);
    } else if (ts.isSatisfiesExpression(node)) {
      const expected = { type: this.#checker.getTypeFromTypeNode(node.type), slot: new Slot() };
      flows.flow(values.of(node.expression), expected, node, 'match');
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
        return this.#in(left, right);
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

  #in(key: ts.Expression, object: ts.Expression): void {
    const { recorder, types, escapes } = this.flows;
    const holder = this.#values.of(object);
    if (ts.isPrivateIdentifier(key)) return recorder.add(key, { family: '' }, 'read');
    if (!ts.isStringLiteralLike(key)) return this.#values.useKey(holder, key, 'read');
    // It tells the members of a union apart, so only some of them have it.
    const alternatives = types.alternatives(holder.type);
    const found = alternatives.flatMap((type) => types.propertyOf(type, key.text) ?? []);
    if (found.length === 0) {
      escapes.useUntyped(key.text);
      return recorder.useUntyped(key, object, 'read');
    }
    if (!found.every(recorder.origins.isOwnMember)) return;
    for (const property of found) recorder.joinProperties(found[0]!, property);
    recorder.joinShapes(...alternatives);
    recorder.use(key, found[0]!, 'read');
  }

  #array(node: ts.ArrayLiteralExpression): void {
    const values = this.#values;
    const { types } = this.flows;
    const list = values.of(node);
    const isTuple = this.#checker.isTupleType(list.type) && !node.elements.some(ts.isSpreadElement);
    const item = list.type.getNumberIndexType();
    if (!item || types.alternatives(item).length === 0) return;
    node.elements.forEach((element, at) => {
      const value = values.of(element);
      this.flows.flow(
        ts.isSpreadElement(element)
          ? values.itemOf(values.of(element.expression), value.type, element)
          : value,
        { ...list, type: (isTuple && types.elementTypes(list.type)[at]) || item },
        element,
      );
    });
  }

  #object(node: ts.ObjectLiteralExpression): void {
    const { flows } = this;
    const { types, recorder } = flows;
    const values = this.#values;
    for (const property of node.properties) {
      if (!ts.isSpreadAssignment(property)) continue;
      const spread = values.of(property.expression);
      flows.flow(spread, values.of(node), property);
      for (const { name } of spread.type.getProperties()) recorder.findings.taken.add(name);
    }
    for (const property of node.properties) {
      const { name } = property;
      if (!name) continue;
      // With a spread of `any` the whole is `any`, and its own members are in no type.
      const whole = values.of(node);
      if (types.isUntyped(whole.type)) {
        if (isName(name)) recorder.pinKey(name.text, { cause: 'untyped-spread', node: property });
        flows.erase(values.declaredBy(property), whole.slot, property);
      } else if (!ts.isMethodDeclaration(property)) {
        // A function that is made a method gets the object as its `this`.
        for (const signature of values.declaredBy(property).type.getCallSignatures()) {
          const receiver = types.receiver(signature, whole.slot, property);
          if (receiver) flows.flow(whole, receiver, property);
        }
      }
    }
  }

  #await(promise: Value, result: Value, node: ts.Node): void {
    const type = this.#checker.getAwaitedType(promise.type) ?? promise.type;
    this.flows.flow({ ...promise, type }, result, node);
  }

  /** What the function around a node returns. */
  #resultAround(node: ts.Node): { owner: ts.SignatureDeclaration; result: Value } | undefined {
    const owner = ts.findAncestor(node.parent, ts.isFunctionLike);
    const signature = owner && this.#checker.getSignatureFromDeclaration(owner);
    return signature && { owner, result: this.flows.types.result(signature, new Slot(), node) };
  }

  #return(expression: ts.Expression | undefined, node: ts.Node): void {
    const { owner, result } = (expression && this.#resultAround(node)) ?? {};
    if (!result || !owner) return;
    const value = this.#values.of(expression!);
    if ((owner as ts.FunctionDeclaration).asteriskToken)
      return this.flows.flow(value, this.flows.types.elements(result)[1] ?? result, node);
    if (!(ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async))
      return this.flows.flow(value, result, node);
    this.#await(value, { ...result, type: this.#checker.getAwaitedType(result.type) ?? result.type }, node);
  }

  #yield(node: ts.YieldExpression): void {
    const { flows } = this;
    const result = this.#resultAround(node)?.result;
    if (!result) return;
    const [yielded = result, , sent = result] = flows.types.elements(result);
    flows.flow(sent, this.#values.of(node), node);
    if (!node.expression) return;
    const value = this.#values.of(node.expression);
    const [item] = flows.types.isContainer(value.type) ? flows.types.elements(value) : [];
    const isMap = value.type.getSymbol()?.name.endsWith('Map');
    if (!node.asteriskToken) flows.flow(value, yielded, node);
    else flows.flow(item && !isMap ? item : this.#patterns.anyItem(value, node), yielded, node);
  }

  #forOf(node: ts.ForOfStatement): void {
    const { initializer } = node;
    const values = this.#values;
    const list = values.of(node.expression);
    if (!ts.isVariableDeclarationList(initializer))
      return this.#patterns.assign(initializer, this.#patterns.anyItem(list, node), node);
    for (const declared of initializer.declarations.map((one) => values.declaredBy(one)))
      this.flows.flow(values.itemOf(list, declared.type, node), declared, node);
  }
}

/** Whether a cast is itself the operand of another. */
function isRecast(node: ts.Node): boolean {
  let { parent } = node;
  while (ts.isParenthesizedExpression(parent)) parent = parent.parent;
  return ts.isAssertionExpression(parent);
}
