import { hasUseStrict, parametersOf, returnTypeOf, statementsOf } from '../dialect';
import { Meaning, pin, type Scope, type ScopeKind, Use, varScope } from '../model';
import type { Child, Node } from '../node';
import { openScope } from '../scope-tree';
import type { Visitor, Visitors, Walker } from '../walker';
import { visitPattern } from './patterns';
import { declareTypeParameters } from './type-parameters';

const visitDeclaration: Visitor = (walker, node, scope) => {
  const { id } = node;
  if (id) {
    const binding = walker.declareName('function', id, scope, Meaning.Value, Use.NameFunction);
    if (node.declare) pin(binding, 'ambient');
    if (!scope.strict && scope !== varScope(scope) && !node.async && !node.generator) {
      walker.findings.blockFunctions.push(binding);
    }
  }
  visitFunction(walker, node, scope, id?.name);
};

export const functionVisitors: Visitors = {
  FunctionDeclaration: visitDeclaration,
  TSDeclareFunction: visitDeclaration,

  FunctionExpression(walker, node, outer) {
    const { id } = node;
    if (!id) return void visitFunction(walker, node, outer, walker.findings.inferredNames.get(node));
    const scope = openScope('own-name', node, outer);
    walker.declareName('function', id, scope, Meaning.Value, Use.NameFunction);
    visitFunction(walker, node, scope, id.name);
  },

  ArrowFunctionExpression(walker, node, outer) {
    visitFunction(walker, node, outer, walker.findings.inferredNames.get(node), 'arrow');
  },
};

/** Visits all of a function, a method or a signature except its name. */
export function visitFunction(
  walker: Walker,
  node: Node,
  outer: Scope,
  name: string | undefined,
  kind: ScopeKind = 'function',
): Scope {
  const scope = openScope(kind, node, outer);
  scope.name = name;

  // The body has a scope of its own, because a parameter's default cannot see what the body declares.
  const body: Child = node.body;
  if (body?.type === 'BlockStatement') {
    scope.strict ||= hasUseStrict(body);
    scope.body = openScope('body', body, scope);
    walker.findings.functions.push(scope);
  }

  declareTypeParameters(walker, node, scope);
  for (const parameter of parametersOf(node)) {
    visitPattern(walker, parameter, scope, 'parameter');
    if (parameter.type === 'TSParameterProperty') pinParameterProperty(walker, parameter.parameter, scope);
  }
  walker.visit(returnTypeOf(node), scope);
  walker.visit(node.predicate, scope);

  if (scope.body) walker.visitAll(statementsOf(body), scope.body);
  else walker.visit(body, scope);
  return scope;
}

function pinParameterProperty(walker: Walker, parameter: Node, scope: Scope): void {
  const id = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  const binding = walker.declarations.find(scope, id.name);
  if (binding) pin(binding, 'parameter-property');
}
