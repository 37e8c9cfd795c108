import { typeArgumentsOf, unwrap } from '../dialect';
import { Meaning, type Scope, Use } from '../model';
import type { Child, Node } from '../node';
import { skip, type Visitor, type Visitors, type Walker } from '../walker';
import { visitFunction } from './functions';
import { noteAssignedMember, visitKey } from './keys';
import { namingUses, visitPattern } from './patterns';

const NAMING_OPERATORS = new Set(['=', '&&=', '||=', '??=']);

const noteLiteral: Visitor = (walker, node) => void walker.findings.literals.push(node);

const visitArgument: Visitor = (walker, node, scope) => walker.visit(node.argument, scope);

const visitOperands: Visitor = (walker, node, scope) => {
  walker.visit(node.left, scope);
  if (node.operator === 'instanceof') visitConstructor(walker, node.right, scope);
  else walker.visit(node.right, scope);
};

const visitMember: Visitor = (walker, node, scope) => {
  const { object, property, computed } = node;
  if (!computed && property.name === 'prototype') return visitConstructor(walker, object, scope);
  walker.visit(object, scope);
  if (computed) walker.visit(property, scope);
  else if (property.name === 'name') walker.findings.readsName = true;
};

const visitCall: Visitor = (walker, node, scope) => {
  const { evals } = walker.findings;
  // Even a local named `eval` may hold the real one, and then the call is direct.
  if (isEval(node.callee) && !node.optional && !evals.has(scope)) evals.set(scope, node);
  walker.visit(node.callee, scope);
  visitArguments(walker, node, scope);
};

const visitProperty: Visitor = (walker, node, scope) => {
  const value = node.value!;
  const name = visitKey(walker, node, scope);
  if (node.shorthand && value.type === 'Identifier') {
    return walker.refer(value, scope, Meaning.Value, Use.Read, 'shorthand', node);
  }
  if (name !== undefined) namingUses(walker, name, value);
  walker.visit(value, scope);
};

export const expressionVisitors: Visitors = {
  Literal: noteLiteral,
  StringLiteral: noteLiteral,
  TemplateElement: noteLiteral,
  NumericLiteral: skip,
  BooleanLiteral: skip,
  NullLiteral: skip,
  ThisExpression: skip,
  MetaProperty: skip,
  PrivateName: skip,

  MemberExpression: visitMember,
  OptionalMemberExpression: visitMember,
  CallExpression: visitCall,
  OptionalCallExpression: visitCall,
  BinaryExpression: visitOperands,
  LogicalExpression: visitOperands,
  UnaryExpression: visitArgument,
  SpreadElement: visitArgument,
  AwaitExpression: visitArgument,
  ArrayExpression: (walker, node, scope) => walker.visitAll(node.elements, scope),
  ObjectExpression: (walker, node, scope) => walker.visitAll(node.properties, scope),
  Property: visitProperty,
  ObjectProperty: visitProperty,

  ObjectMethod(walker, node, scope) {
    visitFunction(walker, node, scope, visitKey(walker, node, scope));
  },

  NewExpression(walker, node, scope) {
    visitConstructor(walker, node.callee, scope);
    visitArguments(walker, node, scope);
  },

  ConditionalExpression(walker, node, scope) {
    walker.visit(node.test, scope);
    walker.visit(node.consequent, scope);
    walker.visit(node.alternate, scope);
  },

  AssignmentExpression(walker, node, scope) {
    const { left, right, operator } = node;
    if (left.type === 'MemberExpression') noteAssignedMember(walker, left);
    if (operator === '=') visitPattern(walker, left, scope, 'assignment', right);
    else visitUpdate(walker, left, scope, NAMING_OPERATORS.has(operator) ? right : undefined);
    walker.visit(right, scope);
  },

  UpdateExpression: (walker, node, scope) => visitUpdate(walker, node.argument, scope, undefined),
};

/** The `C` of `new C`, `extends C`, `instanceof C` or `C.prototype`. */
export function visitConstructor(walker: Walker, node: Child, scope: Scope): void {
  const name = node?.name ?? node?.property?.name;
  if (name) walker.findings.constructedNames.add(name);
  if (node?.type === 'Identifier') walker.refer(node, scope, Meaning.Value, Use.Read | Use.Construct);
  else walker.visit(node, scope);
}

function visitArguments(walker: Walker, call: Node, scope: Scope): void {
  walker.visit(typeArgumentsOf(call), scope);
  walker.visitAll(call.arguments, scope);
}

/** A target that is read as well as written. */
function visitUpdate(walker: Walker, target: Node, scope: Scope, value: Child): void {
  if (target.type !== 'Identifier') return visitPattern(walker, target, scope, 'assignment', value);
  const naming = value ? namingUses(walker, target.name, value) : 0;
  walker.refer(target, scope, Meaning.Value, Use.Read | Use.Write | naming);
}

function isEval(callee: Node): boolean {
  const { type } = callee;
  if (type === 'MemberExpression') return false;
  const called = type === 'Identifier' ? callee : unwrap(callee);
  return called.name === 'eval';
}
