import { statementsOf } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import { type Binding, type Resolution, Use } from '../resolve/model';
import { dottedName } from '../resolve/syntax';

/**
 * The variables of `module.exports = { Row, filter }`, if one of them may be a class. TypeScript lets other files
 * use `Row` as a type only while every property is a shorthand.
 */
export function shorthandExports({ scopes, globals }: Resolution): Binding[] {
  const program = scopes[0]!;
  if (!globals.has('module')) return [];
  return statementsOf(program.node).flatMap(({ type, expression }) => {
    if (type !== 'ExpressionStatement' || expression.type !== 'AssignmentExpression') return [];
    const { left, right } = expression;
    if (dottedName(left) !== 'module.exports' || right.type !== 'ObjectExpression') return [];
    if (!right.properties.every(({ shorthand }) => shorthand)) return [];
    const bindings = right.properties.flatMap(({ key }) => bindingNamed(key.name, program) ?? []);
    return bindings.some(({ name, uses }) => uses & Use.Construct || /^[A-Z].*[a-z]/.test(name))
      ? bindings
      : [];
  });
}
