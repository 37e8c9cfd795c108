// Destructuring, in declarations and in assignments.
import type { Value } from '../flow/slot';
import { ts } from '../typescript';
import { isAccess, isAssignment, isName } from './syntax';
import type { Values } from './values';

export class Patterns {
  /** The literals that stand on the left of an assignment, and so declare no member. */
  readonly targets = new Set<ts.Node>();

  constructor(private readonly values: Values) {}

  /** `whole` is what the declaration of the pattern holds. */
  bind(pattern: ts.BindingPattern, whole: Value): void {
    const { values } = this;
    for (const element of pattern.elements) {
      if (ts.isOmittedExpression(element)) continue;
      const declared = values.declaredBy(element);
      const key = element.propertyName ?? (element.name as ts.Identifier);
      if (element.dotDotDotToken && ts.isObjectBindingPattern(pattern))
        return this.#rest(whole, declared, element);
      let part: Value;
      if (ts.isArrayBindingPattern(pattern)) part = values.itemOf(whole, declared.type, element);
      else
        part = this.#property(whole, pattern, key, element.propertyName ? undefined : 'key', declared.type);
      values.flows.flow(part, declared, element);
    }
  }

  assign(target: ts.Expression, whole: Value, node: ts.Node): void {
    const { values } = this;
    const { flows } = values;
    if (ts.isBinaryExpression(target) && isAssignment(target)) {
      // A default, which is walked as the assignment that it looks like.
      this.assign(target.left, whole, node);
    } else if (ts.isArrayLiteralExpression(target)) {
      this.targets.add(target);
      target.elements.forEach((element, at) => {
        if (ts.isSpreadElement(element)) return this.assign(element.expression, whole, element);
        const known = whole.type.getProperty(`${at}`);
        const item = known ? flows.types.property(whole, known, element) : this.anyItem(whole, element);
        if (!ts.isOmittedExpression(element)) this.assign(element, item, element);
      });
    } else if (ts.isObjectLiteralExpression(target)) {
      if (this.targets.has(target)) return;
      this.targets.add(target);
      for (const property of target.properties) {
        if (ts.isSpreadAssignment(property)) this.assign(property.expression, whole, property);
        else if (ts.isPropertyAssignment(property))
          this.assign(property.initializer, this.#property(whole, target, property.name), property);
        else if (ts.isShorthandPropertyAssignment(property))
          this.assign(property.name, this.#property(whole, target, property.name, 'key'), property);
      }
    } else {
      flows.flow(whole, values.of(target), node);
      if (isAccess(target) && values.isOutsideObject(target.expression))
        flows.handOver(whole, { cause: 'outside-code', node: target });
    }
  }

  #rest(whole: Value, rest: Value, node: ts.Node): void {
    const { flows } = this.values;
    const { types, escapes } = flows;
    const sources = types.alternatives(whole.type);
    if (sources.some((type) => types.isGeneric(type) || types.isLoose(type)))
      return flows.flow(whole, rest, node);
    for (const target of types.alternatives(rest.type)) {
      for (const type of sources) {
        escapes.escapeTogether(target, { ...whole, type, isLeftOut: true });
        escapes.arriveTogether(type, rest);
      }
    }
  }

  /** An item of a list, where the checker has no type for it that we could ask for. */
  anyItem(list: Value, node: ts.Node): Value {
    const type = list.type.getNumberIndexType() ?? this.values.flows.recorder.checker.getAnyType();
    if (!list.type.getNumberIndexType()) this.values.flows.erase(list, list.slot, node);
    return { type, slot: list.slot };
  }

  #property(whole: Value, pattern: ts.Node, key: ts.PropertyName, shorthand?: 'key', type?: ts.Type): Value {
    const { values } = this;
    const name = ts.isComputedPropertyName(key) ? key.expression : key;
    if (name === key ? isName(name) : ts.isStringLiteralLike(name))
      return values.named(whole, pattern, name as ts.Identifier, 'read', shorthand);
    return values.computed(whole, name, type ?? values.flows.recorder.checker.getAnyType(), 'read');
  }
}
