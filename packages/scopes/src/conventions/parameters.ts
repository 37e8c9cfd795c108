// Dependency injection by name: `app.controller('Cart', function ($scope) {})` finds a service called `$scope`.
import { directivesOf, statementsOf, stringOf, unwrap } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import type { Binding, Resolution, Scope } from '../resolve/model';
import type { Node } from '../resolve/node';
import { startOf } from '../resolve/positions';
import type { ParameterRule } from './definition';
import { isAmong } from './patterns';
import { dottedName, isCall, isMember, keyOf } from '../resolve/syntax';
import { isConstructor, lastNameOf, parentOf } from './syntax';
import { receiverOf, valuesOf } from './values';

type Rule = ParameterRule['parameters'];

/** How far a marker in a comment may stand before its function: `export default async `, `var SomeController = `. */
const MARKER_REACH = 80;
/** `exports.cart`, `module.exports`, `window.cart` or `App.Cart`, but not a method such as `$scope.add`. */
const SHARED_MEMBER = /^(exports|module|window)\.|^[^.].*\.[A-Z][\w$]*$/;

export function* injectedParameters(
  { parameters: rule }: ParameterRule,
  resolution: Resolution,
): Generator<Binding> {
  const { marker, having } = rule;
  const markerEnds = resolution.comments
    .filter(({ value }) => marker !== undefined && value.includes(`@${marker}`))
    .map(({ end }) => end);

  for (const scope of resolution.scopes) {
    const parameters = scope.bindings.filter(isPlainParameter);
    if (parameters.length === 0) continue;
    const subject = isConstructor(scope, resolution) ? scope.parent! : scope;
    const values = valuesOf(subject, resolution);
    const isPassed = [...values].some(([value, around]) => isInjected(value, around, rule, resolution));
    const listed = [...values.keys()].map((value) => listingOf(value, rule, resolution));
    if (listed.includes('member') || hasListingField(subject, rule)) continue;
    if (!isPassed && listed.includes('array')) continue;

    const isMarked =
      (scope.body && marker !== undefined && directivesOf(scope.body.node).includes(marker)) ||
      markerEnds.some((end) => [scope, subject].some(({ node }) => startsSoonAfter(node, end)));
    const isLikely =
      parameters.some(({ name }) => isAmong(having, name)) ||
      (rule.shared && isLeftToOthers(values, resolution));
    if (isPassed || isMarked || isLikely) yield* parameters;
  }
}

/** The `a` of `({ a })` is found by its key, which stays. */
function isPlainParameter(binding: Binding): boolean {
  return binding.kind === 'parameter' && binding.declaration.form !== 'shorthand-pattern';
}

function startsSoonAfter(node: Node, offset: number): boolean {
  const distance = (startOf(node) ?? -1) - offset;
  return distance >= 0 && distance <= MARKER_REACH;
}

function isInjected(value: Node, scope: Scope, rule: Rule, resolution: Resolution): boolean {
  const isCallOf = (names: Rule['calls'], { callee }: Node): boolean =>
    isAmong(names, lastNameOf(callee, scope)) ||
    (isMember(callee) && isAmong(rule.lists, lastNameOf(callee.object, scope)));
  const parent = parentOf(resolution, value);
  if (isCall(parent)) {
    const position = parent.arguments.findIndex((argument) => unwrap(argument) === value);
    return (
      (position >= 0 && isCallOf(rule.calls, parent)) || (position > 0 && isCallOf(rule.registrars, parent))
    );
  }
  const receiver = receiverOf(value, resolution);
  if (isMember(receiver)) return isAmong(rule.properties, receiver.property.name);

  // Babel's methods are their own properties.
  const property = keyOf(value) === undefined ? parent : value;
  if (!property || keyOf(property) === undefined) return false;
  const object = parentOf(resolution, property)!;
  const owner = parentOf(resolution, object);
  if (isCall(owner) && owner.arguments[0] === object && isCallOf(rule.registrars, owner)) return true;
  return isAmong(rule.properties, keyOf(property)) || isAmong(rule.properties, keyOf(owner));
}

/** Whether another file can reach it, and this one shows no other purpose for it. */
function isLeftToOthers(values: ReadonlyMap<Node, Scope>, resolution: Resolution): boolean {
  let isReachable = false;
  for (const [value, scope] of values) {
    const parent = parentOf(resolution, value);
    if (parent?.callee) return false;
    isReachable ||=
      parent?.type === 'ExportDefaultDeclaration' ||
      (value.type === 'Identifier' && !bindingNamed(value.name, scope)?.scope.parent) ||
      SHARED_MEMBER.test(dottedName(receiverOf(value, resolution) ?? value));
  }
  return isReachable;
}

function listingOf(
  value: Node,
  { unlessListedIn }: Rule,
  resolution: Resolution,
): 'member' | 'array' | undefined {
  const parent = unlessListedIn === undefined ? undefined : parentOf(resolution, value);
  if (parent?.type === 'ArrayExpression')
    return stringOf(parent.elements[0]) === undefined ? undefined : 'array';
  return isMember(parent) && parent.property.name === unlessListedIn ? 'member' : undefined;
}

function hasListingField({ kind, node }: Scope, { unlessListedIn }: Rule): boolean {
  return (
    kind === 'class' &&
    statementsOf(node.body).some((member) => member.static && keyOf(member) === unlessListedIn)
  );
}
