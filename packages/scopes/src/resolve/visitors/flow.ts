import { statementsOf } from '../dialect';
import { type BindingKind, Meaning, pin, type Scope } from '../model';
import type { Child, Node } from '../node';
import { openScope } from '../scope-tree';
import { skip, type Visitor, type Visitors, type Walker } from '../walker';
import { visitKey } from './keys';
import { declareTypeParameters } from './type-parameters';
import { declareType, referToEntity } from './types';

/** Flow keeps types and values in one namespace. */
const visitReference: Visitor = (walker, node, scope) => {
  referToEntity(walker, node.id!, scope, Meaning.Any, Meaning.Any);
  walker.visit(node.typeParameters, scope);
};

function typeDeclaration(kind: BindingKind, ambient = false): Visitor {
  return (walker, node, outer) => {
    const { owner, scope } = declareType(walker, kind, node, outer);
    if (ambient) pin(owner, 'ambient');
    if (kind === 'class') owner.meanings |= Meaning.Value;
    visitOtherChildren(walker, node, scope);
  };
}

function ambientValue(kind: BindingKind): Visitor {
  return (walker, node, scope) => {
    pin(walker.declareName(kind, node.id!, scope, Meaning.Value), 'ambient');
    walker.visit(node.id!.typeAnnotation, scope);
  };
}

export const flowVisitors: Visitors = {
  GenericTypeAnnotation: visitReference,
  InterfaceExtends: visitReference,
  ClassImplements: visitReference,

  TypeofTypeAnnotation(walker, node, scope) {
    referToEntity(walker, node.argument, scope, Meaning.Value, Meaning.Value);
    walker.visit(node.typeArguments, scope);
  },

  TypeAlias: typeDeclaration('type'),
  OpaqueType: typeDeclaration('type'),
  InterfaceDeclaration: typeDeclaration('interface'),
  DeclareTypeAlias: typeDeclaration('type', true),
  DeclareOpaqueType: typeDeclaration('type', true),
  DeclareInterface: typeDeclaration('interface', true),
  DeclareClass: typeDeclaration('class', true),
  DeclareVariable: ambientValue('var'),
  DeclareEnum: ambientValue('enum'),
  DeclareExportAllDeclaration: skip,

  DeclareFunction(walker, node, outer) {
    ambientValue('function')(walker, node, outer);
    if (!node.predicate) return;
    // Only in `%checks(...)` are the labels of a signature's parameters names.
    const scope = openScope('type', node.predicate, outer);
    const { params, rest } = node.id!.typeAnnotation!.typeAnnotation!;
    for (const parameter of rest ? [...params, rest] : params) {
      const label = parameter.name as unknown as Child;
      if (label) pin(walker.declareName('parameter', label, scope, Meaning.Value), 'ambient');
    }
    walker.visit(node.predicate, scope);
  },

  DeclareExportDeclaration(walker, node, scope) {
    if (node.declaration) walker.visit(node.declaration, scope);
    else walker.visitAs('ExportNamedDeclaration', node, scope);
  },

  DeclareModule(walker, node, outer) {
    const scope = openScope('namespace', node, outer);
    scope.ambient = true;
    walker.visitAll(statementsOf(node.body), scope);
  },

  EnumDeclaration: (walker, node, scope) => void walker.declareName('enum', node.id!, scope, Meaning.Any),

  FunctionTypeAnnotation(walker, node, outer) {
    const scope = openScope('type', node, outer);
    declareTypeParameters(walker, node, scope);
    visitOtherChildren(walker, node, scope);
  },

  // The names in these are labels.
  FunctionTypeParam: (walker, node, scope) => walker.visit(node.typeAnnotation, scope),
  ObjectTypeIndexer: visitOtherChildren,
  ObjectTypeInternalSlot: visitOtherChildren,

  ObjectTypeProperty(walker, node, scope) {
    visitKey(walker, node, scope);
    walker.visit(node.value, scope);
  },
};

/** All children but the node's own name and type parameters. */
function visitOtherChildren(walker: Walker, node: Node, scope: Scope): void {
  walker.visitChildren({ ...node, id: null, typeParameters: null }, scope);
}
