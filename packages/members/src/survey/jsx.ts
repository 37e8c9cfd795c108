import { Reach } from '../flow/escapes';
import { Slot, type Value } from '../flow/slot';
import { membersOfUnion } from '../flow/types';
import { ts } from '../typescript';
import type { Calls } from './calls';
import type { Values } from './values';

/** An element is a call of its component, whose props are the attributes. Those of `<div>` go to the host. */
export function visitElement(element: ts.JsxOpeningLikeElement, values: Values, calls: Calls): void {
  const { flows } = values;
  const { recorder, types } = flows;
  const { checker, origins } = recorder;
  const { tagName, attributes } = element;
  const isNamed =
    ts.isJsxNamespacedName(tagName) || (ts.isIdentifier(tagName) && /^[a-z]|-/.test(tagName.text));
  const tag = isNamed ? undefined : values.of(tagName);
  // In `const Tag = isBig ? 'h1' : Heading` it may be either.
  const mayBeHost =
    !tag ||
    membersOfUnion(checker.getBaseConstraintOfType(tag.type) ?? tag.type).some(
      ({ flags }) => flags & ts.TypeFlags.StringLike,
    );
  const signature = tag && checker.getResolvedSignature(element);
  const declaration = signature?.declaration;
  // A class with no constructor has a signature with no declaration.
  const undeclared = tag && types.signatures(tag.type).length > 0 ? 'own' : 'outside';
  const origin = mayBeHost ? 'host' : declaration ? origins.of(declaration) : undeclared;
  const isOutside = origin === 'host' || origin === 'outside';
  const evidence = { cause: mayBeHost ? 'host-element' : 'outside-code', node: element } as const;
  if (signature && !mayBeHost) calls.instantiate(signature, element, isOutside);
  if (tag && !declaration && origin !== 'own') flows.erase(tag, tag.slot, element);

  const [parameter] = origin === 'own' ? (declaration?.parameters ?? []) : [];
  const slot = isOutside ? new Slot(evidence) : parameter ? types.slotOf(parameter) : types.generic;
  const props: Value = { type: checker.getContextualType(attributes) ?? checker.getAnyType(), slot };
  const give = (expression: ts.Expression, to: Value): void => {
    if (isOutside) flows.handOver(values.of(expression), { ...evidence, node: expression });
    flows.flow(values.of(expression), to, expression);
  };
  const expectedBy = (expression: ts.Expression): Value => ({
    type: checker.getContextualType(expression) ?? checker.getAnyType(),
    slot,
  });

  if (isOutside && tag) flows.escapes.escape(props, Reach.keys, evidence);
  for (const attribute of attributes.properties) {
    if (ts.isJsxSpreadAttribute(attribute)) {
      give(attribute.expression, props);
      continue;
    }
    const { name, initializer } = attribute;
    const given = expressionIn(initializer);
    if (!ts.isIdentifier(name) || !tag || /^(key|ref)$/.test(name.text)) {
      if (ts.isIdentifier(name)) recorder.useForeign(name);
      if (given) give(given, expectedBy(given));
      continue;
    }
    // Only some members of a union of props may have it.
    const holders = types.propertyOf(props.type, name.text)
      ? []
      : membersOfUnion(props.type).filter((type) => types.propertyOf(type, name.text));
    for (const type of holders.length > 0 ? holders : [props.type]) {
      const property = types.propertyOf(type, name.text);
      // Where the props are a `T`, the checker infers them from the attributes, which are then their only declaration.
      const isInferred = property?.declarations?.some(ts.isJsxAttribute);
      const prop = values.named(isInferred ? types.untyped(slot) : { type, slot }, tagName, name, 'write');
      if (given) give(given, prop);
    }
  }
  const children = types.propertyOf(props.type, 'children');
  const childSlot = children ? types.property(props, children, element).slot : slot;
  for (const child of ts.isJsxOpeningElement(element) ? element.parent.children : []) {
    const given = expressionIn(child);
    if (given) give(given, { ...expectedBy(given), slot: childSlot });
  }
}

function expressionIn(node: ts.Node | undefined): ts.Expression | undefined {
  return node && ts.isJsxExpression(node) ? node.expression : undefined;
}
