// Dependency injection by name: `app.controller('Cart', function ($scope) {})` finds a service called `$scope`.
import { directivesOf, statementsOf, stringOf, unwrap } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import type { Binding, Resolution, Scope } from '../resolve/model';
import type { Node } from '../resolve/node';
import { startOf } from '../resolve/positions';
import type { ParameterRule } from './definition';
import { isAmong } from './patterns';
import { isCall, isMember, keyOf, lastNameOf, parentOf } from './syntax';

/** How far a marker in a comment may stand before its function: `export default async `, `var SomeController = `. */
const MARKER_REACH = 80;

export function* injectedParameters(
  { parameters: rule }: ParameterRule,
  resolution: Resolution,
): Generator<Binding> {
  const { marker, having } = rule;
  const markerEnds = resolution.comments
    .filter(({ value }) => marker !== undefined && value.includes(`@${marker}`))
    .map(({ end }) => end);

  for (const scope of resolution.scopes) {
    const parameters = scope.bindings.filter(({ kind }) => kind === 'parameter');
    if (parameters.length === 0) continue;
    const subject = isConstructor(scope, resolution) ? scope.parent! : scope;
    const values = valuesOf(subject, resolution);
    const isPassed = values.some((value) => isInjected(value, subject, rule, resolution));
    const listed = values.map((value) => listingOf(value, rule, resolution));
    if (listed.includes('member') || hasListingField(subject, rule)) continue;
    if (!isPassed && listed.includes('array')) continue;

    const isMarked =
      (scope.body && marker !== undefined && directivesOf(scope.body.node).includes(marker)) ||
      markerEnds.some((end) => [scope, subject].some(({ node }) => startsSoonAfter(node, end)));
    if (isPassed || isMarked || parameters.some(({ name }) => isAmong(having, name))) yield* parameters;
  }
}

function startsSoonAfter(node: Node, offset: number): boolean {
  const distance = (startOf(node) ?? -1) - offset;
  return distance >= 0 && distance <= MARKER_REACH;
}

function isConstructor({ node, parent }: Scope, resolution: Resolution): boolean {
  return parent?.kind === 'class' && (node.kind ?? parentOf(resolution, node)?.kind) === 'constructor';
}

/** The expressions that are this function or class: itself, and each use of its name. */
function valuesOf({ node, name, parent }: Scope, resolution: Resolution): Node[] {
  const isNamed = node.id ?? parentOf(resolution, node)?.type === 'VariableDeclarator';
  const binding = isNamed && name !== undefined ? bindingNamed(name, parent!) : undefined;
  return [node, ...(binding?.occurrences.map((occurrence) => occurrence.node) ?? [])];
}

function isInjected(
  value: Node,
  scope: Scope,
  rule: ParameterRule['parameters'],
  resolution: Resolution,
): boolean {
  const parent = parentOf(resolution, value)!;
  if (isCall(parent))
    return unwrap(parent.callee) !== value && isAmong(rule.calls, lastNameOf(parent.callee, scope));
  if ((parent as Node).type === 'AssignmentExpression') {
    const { left } = parent as Node;
    return isMember(left) && isAmong(rule.properties, left.property.name);
  }
  // Babel's methods are their own properties.
  const property: Node = keyOf(value) === undefined ? parent : value;
  const object = keyOf(property) === undefined ? undefined : parentOf(resolution, property);
  return (
    isAmong(rule.properties, keyOf(property)) ||
    isAmong(rule.properties, keyOf(object && parentOf(resolution, object)))
  );
}

function listingOf(
  value: Node,
  { unlessListedIn }: ParameterRule['parameters'],
  resolution: Resolution,
): 'member' | 'array' | undefined {
  const parent = unlessListedIn === undefined ? undefined : parentOf(resolution, value);
  if (parent?.type === 'ArrayExpression')
    return stringOf(parent.elements[0]) === undefined ? undefined : 'array';
  return isMember(parent) && parent.property.name === unlessListedIn ? 'member' : undefined;
}

function hasListingField({ kind, node }: Scope, { unlessListedIn }: ParameterRule['parameters']): boolean {
  return (
    kind === 'class' &&
    statementsOf(node.body).some((member) => member.static && keyOf(member) === unlessListedIn)
  );
}
