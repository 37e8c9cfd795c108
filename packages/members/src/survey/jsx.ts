import { Reach } from '../flow/exposure';
import { outsideAt } from '../flow/types';
import { ts } from '../typescript';
import type { Values } from './values';

/** The attributes of an element are the members of its component's props. Those of `<div>` are the host's. */
export function visitElement(element: ts.JsxOpeningLikeElement, values: Values): void {
  const { flows } = values;
  const { checker, origins } = flows.recorder;
  const { tagName } = element;
  const isHost =
    ts.isJsxNamespacedName(tagName) || (ts.isIdentifier(tagName) && /^[a-z]|-/.test(tagName.text));
  const signature = isHost ? undefined : checker.getResolvedSignature(element);
  const type = (!isHost && checker.getContextualType(element.attributes)) || checker.getAnyType();
  const parameter = signature?.declaration?.parameters[0];
  const slot = parameter && origins.of(parameter) === 'own' ? flows.slots.of(parameter) : outsideAt(element);
  const props = { type, slot };

  for (const attribute of element.attributes.properties) {
    const given = ts.isJsxSpreadAttribute(attribute)
      ? attribute.expression
      : expressionIn(attribute.initializer);
    const value = given && values.of(given);
    if (isHost) {
      const cause = { cause: 'host-element', node: attribute } as const;
      if (attribute.name && ts.isIdentifier(attribute.name))
        flows.recorder.pinKey(attribute.name.text, cause);
      if (!value) continue;
      flows.exposure.shows(value, Reach.Deep, cause);
      const expected = attribute.name && checker.getContextualType(given);
      flows.flow(value, { type: expected ?? type, slot }, attribute);
    } else if (ts.isJsxSpreadAttribute(attribute)) {
      flows.flow(value!, props, attribute);
    } else if (ts.isIdentifier(attribute.name)) {
      const prop = values.named(props, attribute.name, undefined, true);
      if (value) flows.flow(value, prop, attribute);
    }
  }
  if (isHost || !ts.isJsxOpeningElement(element)) return;
  for (const child of element.parent.children) {
    const given = expressionIn(child);
    const expected = given && checker.getContextualType(given);
    if (given) flows.flow(values.of(given), { type: expected ?? checker.getAnyType(), slot }, given);
  }
}

function expressionIn(node: ts.Node | undefined): ts.Expression | undefined {
  return node && ts.isJsxExpression(node) ? node.expression : undefined;
}
