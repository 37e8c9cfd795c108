import { statementsOf, stringOf } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import type { Binding, Resolution, Scope } from '../resolve/model';
import type { Child, Node } from '../resolve/node';
import type { ClassRule } from './definition';
import { isAmong } from './patterns';
import { isCall, keyOf, lastNameOf } from './syntax';

/** The bindings that give the rule's classes their `.name`, each with the decorator or the base that reads it. */
export function* namedClasses({ classes }: ClassRule, { scopes }: Resolution): Generator<[Binding, Node]> {
  for (const scope of scopes) {
    if (scope.kind !== 'class' || scope.name === undefined) continue;
    const cause = readerOf(scope, classes);
    const binding = cause && bindingNamed(scope.name, scope.parent!);
    if (binding) yield [binding, cause];
  }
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
