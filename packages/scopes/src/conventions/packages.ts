// Rules that hold for every package, since no list of frameworks is complete.
import { cachedOn } from '../cached';
import { parametersOf, stringOf, unwrap } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import { type Binding, type Resolution, type Scope, Use } from '../resolve/model';
import type { Child, Node } from '../resolve/node';
import { isCall, keyOf } from '../resolve/syntax';
import { Origins } from './origins';
import { parentOf } from './syntax';

/** Not a path, nor one of the usual aliases for one: `@/a`, `~/a`, `#a`, `$lib/a`. */
const PACKAGE = /^@?\w/;

const packageValuesIn = cachedOn(
  (resolution: Resolution) => new Origins(resolution, (specifier) => PACKAGE.test(specifier)),
);

/** As in `import { a }`, `const { a } = use()`, `const a = use().a` and `use(({ a }) => {})`. */
export function isNamedByPackage(binding: Binding, resolution: Resolution): boolean {
  return (binding.uses & Use.RepeatKey) !== 0 && packageValuesIn(resolution).gives(binding);
}

/** In `find(@Query() pageSize)`, the decorator may take the parameter's name for that of a field of the request. */
export function* decoratedParameters(resolution: Resolution): Generator<[Binding, Node]> {
  for (const scope of resolution.scopes) {
    if (scope.kind !== 'function' || scope.parent!.kind !== 'class') continue;
    for (const parameter of parametersOf(scope.node)) {
      // Parsers put the decorators of `@A a = 1` on either node.
      const id = (parameter.left as Child) ?? parameter;
      if (id.type !== 'Identifier' || !(parameter.decorators?.length || id.decorators?.length)) continue;
      const nameless = [...(parameter.decorators ?? []), ...(id.decorators ?? [])].find(
        (node) =>
          !givesName(node.expression, scope.parent!, resolution) &&
          packageValuesIn(resolution).gives({ node, scope: scope.parent! }),
      );
      if (nameless) yield [bindingNamed(id.name, scope)!, nameless];
    }
  }
}

function givesName(decorator: Node, scope: Scope, resolution: Resolution): boolean {
  let first: Child = isCall(decorator) ? decorator.arguments[0] : undefined;
  const constant = first?.type === 'Identifier' && bindingNamed(first.name, scope);
  if (constant && constant.kind === 'const') first = parentOf(resolution, constant.node)?.init;
  first &&= unwrap(first);
  if (first?.type === 'ObjectExpression')
    return first.properties.some((property) => keyOf(property) === 'name');
  return first?.type === 'TemplateLiteral' || Boolean(stringOf(first));
}
