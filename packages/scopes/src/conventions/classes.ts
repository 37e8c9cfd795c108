import { statementsOf, stringOf } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import type { Binding, Resolution, Scope } from '../resolve/model';
import type { Child, Node } from '../resolve/node';
import type { ClassRule } from './definition';
import { isAmong } from './patterns';
import { isCall, keyOf } from '../resolve/syntax';
import { isConstructor, lastNameOf, parentOf } from './syntax';
import { valuesOf } from './values';

/** The bindings whose names are read from the rule's classes, each with the decorator, base or property that shows it. */
export function* namedClasses({ classes }: ClassRule, resolution: Resolution): Generator<[Binding, Node]> {
  for (const scope of resolution.scopes) {
    if (scope.kind !== 'class') continue;
    const cause =
      readerOf(scope, classes) ??
      (isAmong(classes.named, scope.name) ? scope.node : propertyHolding(scope, classes, resolution));
    if (!cause) continue;
    const binding = scope.name !== undefined && bindingNamed(scope.name, scope.parent!);
    if (binding) yield [binding, cause];
    if (!classes.withParameters) continue;
    for (const { bindings } of scope.children.filter((child) => isConstructor(child, resolution)))
      for (const parameter of bindings) if (parameter.kind === 'parameter') yield [parameter, cause];
  }
}

function propertyHolding(scope: Scope, { properties }: ClassRule['classes'], resolution: Resolution): Child {
  if (!properties) return undefined;
  return [...valuesOf(scope, resolution).keys()]
    .map((value) => parentOf(resolution, value))
    .find((parent) => isAmong(properties, keyOf(parent)));
}

function readerOf(scope: Scope, { decorators, bases, unlessNamedBy }: ClassRule['classes']): Child {
  const { node } = scope;
  const isListed = ({ expression }: Node): boolean =>
    isAmong(decorators, lastNameOf(isCall(expression) ? expression.callee : expression, scope));
  const own = node.decorators?.filter(isListed) ?? [];
  if (own.length > 0)
    return own.find(({ expression }) => !unlessNamedBy || !givesName(expression, unlessNamedBy));

  const heritage = [
    node.superClass,
    ...(node.implements ?? []).map(({ expression, id }) => id ?? expression),
  ];
  return (
    heritage.find((base) => base && isAmong(bases, lastNameOf(base, scope))) ??
    statementsOf(node.body)
      .flatMap((member) => member.decorators ?? [])
      .find(isListed)
  );
}

function givesName(decorator: Node, options: readonly string[]): boolean {
  const first = isCall(decorator) ? decorator.arguments[0] : undefined;
  if (first?.type !== 'ObjectExpression') return Boolean(stringOf(first));
  return first.properties.some((property) => options.includes(keyOf(property) ?? ''));
}
