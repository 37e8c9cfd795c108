// Destructuring, in declarations and in assignments.
import type { Value } from '../flow/slots';
import { ts } from '../typescript';
import type { Calls } from './calls';
import { isName } from './recorder';
import { isAssignment, type Values } from './values';

export class Patterns {
  /** The literals that stand on the left of an assignment, and so declare no member. */
  readonly targets = new Set<ts.Node>();

  constructor(
    private readonly values: Values,
    private readonly calls: Calls,
  ) {}

  /** `whole` is what the declaration of the pattern holds. */
  bind(pattern: ts.BindingPattern, whole: Value): void {
    const { values } = this;
    for (const element of pattern.elements) {
      if (ts.isOmittedExpression(element)) continue;
      const declared = values.declaredBy(element);
      const key = element.propertyName ?? (element.name as ts.Identifier);
      let part: Value;
      if (element.dotDotDotToken) part = whole;
      else if (ts.isArrayBindingPattern(pattern)) part = this.#item(whole, element, declared);
      else part = this.#property(whole, key, element.propertyName ? undefined : 'key');
      values.flows.flow(part, declared, element);
    }
  }

  assign(target: ts.Expression, whole: Value, node: ts.Node): void {
    const { values } = this;
    if (ts.isBinaryExpression(target) && isAssignment(target)) {
      // A default, which is walked as the assignment that it looks like.
      this.assign(target.left, whole, node);
    } else if (ts.isArrayLiteralExpression(target)) {
      this.targets.add(target);
      target.elements.forEach((element, at) => {
        if (ts.isSpreadElement(element)) return this.assign(element.expression, whole, element);
        const type = whole.type.getProperty(`${at}`);
        const item = type
          ? values.flows.types.property(whole, type, element)
          : this.calls.iterated(whole, element);
        if (!ts.isOmittedExpression(element)) this.assign(element, item, element);
      });
    } else if (ts.isObjectLiteralExpression(target)) {
      if (this.targets.has(target)) return;
      this.targets.add(target);
      for (const property of target.properties) {
        if (ts.isSpreadAssignment(property)) this.assign(property.expression, whole, property);
        else if (ts.isPropertyAssignment(property))
          this.assign(property.initializer, this.#property(whole, property.name), property);
        else if (ts.isShorthandPropertyAssignment(property))
          this.assign(property.name, this.#property(whole, property.name, 'key'), property);
      }
    } else {
      values.flows.flow(whole, values.of(target), node);
    }
  }

  /** Where the types know the item, no value changes its type. */
  #item(whole: Value, node: ts.Node, declared: Value): Value {
    if (!this.values.flows.types.isLoose(declared.type)) return declared;
    return { type: declared.type, slot: this.calls.iterated(whole, node.parent).slot };
  }

  #property(whole: Value, key: ts.PropertyName, shorthand?: 'key'): Value {
    const { values } = this;
    const name = ts.isComputedPropertyName(key) ? key.expression : key;
    if (name === key ? isName(name) : ts.isStringLiteralLike(name))
      return values.named(whole, name as ts.Identifier, shorthand);
    return values.computed(whole, name, values.flows.recorder.checker.getAnyType(), false);
  }
}
