import { functionOf, statementsOf, superTypeArgumentsOf } from '../dialect';
import { type Binding, Meaning, pin, type Scope, Use } from '../model';
import type { Node } from '../node';
import { openScope } from '../scope-tree';
import type { Visitor, Visitors, Walker } from '../walker';
import { visitConstructor } from './expressions';
import { visitFunction } from './functions';
import { visitKey } from './keys';
import { declareTypeParameters } from './type-parameters';

const visitMethod: Visitor = (walker, node, classScope) => {
  walker.visitAll(node.decorators, classScope);
  const { body } = visitFunction(walker, functionOf(node), classScope, visitKey(walker, node, classScope));
  if (body && node.kind === 'constructor') walker.findings.constructorBodies.set(classScope, body);
};

const visitField: Visitor = (walker, node, classScope) => {
  walker.visitAll(node.decorators, classScope);
  const from = classScope.table.size;
  const name = visitKey(walker, node, classScope);
  walker.visit(node.typeAnnotation, classScope);
  const to = classScope.table.size;
  if (!node.static && to > from) walker.findings.fieldHeads.push({ classScope, from, to });
  if (!node.value) return;
  const scope = openScope('initializer', node, classScope);
  scope.name = name;
  if (!node.static) walker.findings.fieldInitializers.push(scope);
  walker.visit(node.value, scope);
};

export const classVisitors: Visitors = {
  // The name inside a declared class is a second variable, but one identifier spells both.
  ClassDeclaration(walker, node, outer) {
    const owner = node.id && declareClass(walker, node.id, outer);
    const scope = visitClass(walker, node, outer, outer);
    if (!owner) return;
    if (node.declare) pin(owner, 'ambient');
    if (node.typeParameters) walker.findings.generics.push({ owner, scope });
  },

  ClassExpression(walker, node, outer) {
    const scope = node.id ? openScope('own-name', node, outer) : outer;
    if (node.id) declareClass(walker, node.id, scope);
    visitClass(walker, node, outer, scope);
  },

  MethodDefinition: visitMethod,
  ClassMethod: visitMethod,
  ClassPrivateMethod: visitMethod,
  TSAbstractMethodDefinition: visitMethod,
  TSDeclareMethod: visitMethod,

  PropertyDefinition: visitField,
  AccessorProperty: visitField,
  ClassProperty: visitField,
  ClassPrivateProperty: visitField,
  ClassAccessorProperty: visitField,
  TSAbstractPropertyDefinition: visitField,
  TSAbstractAccessorProperty: visitField,

  StaticBlock(walker, node, classScope) {
    walker.visitAll(statementsOf(node), openScope('initializer', node, classScope));
  },
};

function declareClass(walker: Walker, id: Node, scope: Scope): Binding {
  return walker.declareName(
    'class',
    id,
    scope,
    Meaning.Value | Meaning.Type,
    Use.NameFunction | Use.Construct,
  );
}

function visitClass(walker: Walker, node: Node, outer: Scope, named: Scope): Scope {
  walker.visitAll(node.decorators, outer);
  const scope = openScope('class', node, named);
  scope.name = node.id?.name ?? walker.findings.inferredNames.get(node);
  scope.strict = true;
  scope.ambient ||= node.declare === true;
  declareTypeParameters(walker, node, scope);
  visitConstructor(walker, node.superClass, scope);
  walker.visit(superTypeArgumentsOf(node), scope);
  walker.visitAll(node.implements, scope);
  walker.visitAll(statementsOf(node.body), scope);
  return scope;
}
