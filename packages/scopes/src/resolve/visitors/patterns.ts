import { isPlainData } from '../plain-data';
import { isTransparent, unwrap } from '../dialect';
import { type BindingKind, type Form, Meaning, pin, type Scope, Use, varScope } from '../model';
import type { Child, Node } from '../node';
import { addOccurrence, type Walker } from '../walker';

/** What the names in a pattern are: declarations of a kind, or the targets of an assignment. */
type Role = BindingKind | 'assignment';

/** A part of a pattern, with the value that it is given and the property that it is the value of. */
interface Part {
  readonly node: Child;
  readonly value?: Child;
  readonly property?: Node;
  /** An expression, which is visited after the name that it is the default of. */
  readonly isDefault?: boolean;
}

/** Visits a pattern that declares or assigns. `value` is what the whole of it is given; the caller visits that. */
export function visitPattern(walker: Walker, pattern: Node, scope: Scope, role: Role, value?: Child): void {
  if (pattern.type === 'Identifier') return visitName(walker, pattern, scope, role, value, undefined);

  const parts: Part[] = [{ node: pattern, value }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { node, value, property } = part;
    if (!node) continue;
    if (part.isDefault) {
      walker.visit(node, scope);
      continue;
    }
    switch (node.type) {
      case 'Identifier':
        visitName(walker, node, scope, role, value, property);
        continue;
      case 'Property':
      case 'ObjectProperty':
        if (node.computed) walker.visit(node.key, scope);
        parts.push({ node: node.value, property: node });
        continue;
      case 'ObjectPattern':
        for (const property of node.properties.toReversed()) parts.push({ node: property });
        break;
      case 'ArrayPattern':
        for (const element of node.elements.toReversed()) parts.push({ node: element });
        break;
      case 'RestElement':
        parts.push({ node: node.argument });
        break;
      case 'AssignmentPattern':
        parts.push({ node: node.right, isDefault: true });
        parts.push({ node: node.left, value: node.right, property });
        break;
      case 'TSParameterProperty':
        parts.push({ node: node.parameter });
        break;
      default:
        if (!isTransparent(node)) {
          walker.visit(node, scope);
          continue;
        }
        parts.push({ node: node.expression, value });
    }
    visitAnnotations(walker, node, scope);
  }
}

function visitAnnotations(walker: Walker, node: Node, scope: Scope): void {
  walker.visit(node.typeAnnotation, scope);
  // A parameter's decorators run outside its function.
  if (node.decorators) walker.visitAll(node.decorators, scope.parent ?? scope);
}

function visitName(
  walker: Walker,
  id: Node,
  scope: Scope,
  role: Role,
  value: Child,
  property: Node | undefined,
): void {
  const shorthand = property?.shorthand ? property : undefined;
  const form: Form = shorthand ? 'shorthand-pattern' : 'plain';
  const valueUses = value ? Use.Write | namingUses(walker, id.name, value) : 0;
  if (role === 'assignment')
    return walker.refer(id, scope, Meaning.Value, Use.Write | valueUses, form, shorthand);

  visitAnnotations(walker, id, scope);
  // TypeScript's and Flow's `this` parameter only gives a type.
  if (id.name === 'this') return;

  const uses = Use.Declare | valueUses | (role === 'var' ? Use.Hoist : 0);
  const row = addOccurrence(id, id.name, scope, Meaning.Value, uses, form, shorthand);
  const binding = walker.declare(role, row, role === 'var' ? varScope(scope) : scope);
  if (value && isPlainData(value)) binding.uses |= Use.HoldData;
  if (repeats(id.name, property ? property.key : value && memberNameOf(value))) binding.uses |= Use.RepeatKey;

  const { catchNames, varsNamedAsCatch } = walker.findings;
  if (role === 'var' && catchNames.has(id.name)) varsNamedAsCatch.push({ binding, scope });
  // TypeScript takes `{ a: b }` in a signature for a misplaced annotation, and rejects it.
  if (shorthand && role === 'parameter' && !scope.node.body) pin(binding, 'signature-pattern');
}

function memberNameOf(value: Node): Child {
  const read = unwrap(value);
  return (read.type === 'ChainExpression' ? read.expression : read).property;
}

/** The suffix that a clash adds does not count, or a second run would see another kind of name. */
export function repeats(name: string, key: Child): boolean {
  return (
    key?.type === 'Identifier' && name.startsWith(key.name) && /^_*\d*$/.test(name.slice(key.name.length))
  );
}

/** An anonymous function or class takes its `.name` from what it is first given to. */
export function namingUses(walker: Walker, name: string, value: Node): Use {
  const defined = unwrap(value);
  const isClass = defined.type === 'ClassExpression';
  if (!isClass && defined.type !== 'FunctionExpression' && defined.type !== 'ArrowFunctionExpression')
    return 0;
  const uses = isClass ? Use.Construct : 0;
  if (defined.id) return uses;
  walker.findings.inferredNames.set(defined, name);
  return uses | Use.NameFunction;
}
