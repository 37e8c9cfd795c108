import { mappedTypeParameter, typeArgumentsOf, typeParameterName } from '../dialect';
import { type Binding, type BindingKind, Meaning, pin, type Scope, Use } from '../model';
import type { Node } from '../node';
import { openScope } from '../scope-tree';
import { addOccurrence, type Visitor, type Visitors, type Walker } from '../walker';
import { visitFunction } from './functions';
import { visitKey } from './keys';
import { declareTypeParameters } from './type-parameters';

const visitSignature: Visitor = (walker, node, scope) =>
  void visitFunction(walker, node, scope, undefined, 'type');

const visitHeritage: Visitor = (walker, node, scope) => {
  referToEntity(walker, node.expression, scope, Meaning.Type);
  walker.visit(typeArgumentsOf(node), scope);
};

export const typeVisitors: Visitors = {
  TSTypeAnnotation: (walker, node, scope) => walker.visit(node.typeAnnotation, scope),

  TSTypeAliasDeclaration(walker, node, outer) {
    walker.visit(node.typeAnnotation, declareType(walker, 'type', node, outer).scope);
  },

  TSInterfaceDeclaration(walker, node, outer) {
    const { owner, scope } = declareType(walker, 'interface', node, outer);
    scope.name = owner.name;
    if (node.typeParameters) walker.findings.generics.push({ owner, scope });
    walker.visitAll(node.extends, scope);
    walker.visit(node.body, scope);
  },

  TSTypeReference(walker, node, scope) {
    referToEntity(walker, node.typeName, scope, Meaning.Type);
    walker.visit(typeArgumentsOf(node), scope);
  },
  TSInterfaceHeritage: visitHeritage,
  TSClassImplements: visitHeritage,
  TSExpressionWithTypeArguments: visitHeritage,

  TSTypeQuery(walker, node, scope) {
    referToEntity(walker, node.exprName, scope, Meaning.Value, Meaning.Value);
    walker.visit(typeArgumentsOf(node), scope);
  },

  // The qualifier names an export of the other module.
  TSImportType: (walker, node, scope) => walker.visit(typeArgumentsOf(node), scope),

  TSTypePredicate(walker, { parameterName, typeAnnotation }, scope) {
    walker.findings.namesBesideWords.add(parameterName);
    walker.visit(parameterName, scope);
    walker.visit(typeAnnotation, scope);
  },

  TSNamedTupleMember: (walker, node, scope) => walker.visit(node.elementType, scope),

  TSPropertySignature(walker, node, scope) {
    visitKey(walker, node, scope);
    walker.visit(node.typeAnnotation, scope);
  },
  TSMethodSignature(walker, node, scope) {
    visitFunction(walker, node, scope, visitKey(walker, node, scope), 'type');
  },
  TSFunctionType: visitSignature,
  TSConstructorType: visitSignature,
  TSCallSignatureDeclaration: visitSignature,
  TSConstructSignatureDeclaration: visitSignature,
  TSIndexSignature: visitSignature,

  TSMappedType(walker, node, outer) {
    const { key, constraint } = mappedTypeParameter(node);
    const scope = openScope('type', node, outer);
    walker.declareName('type-parameter', key, scope, Meaning.Type);
    walker.visit(constraint, scope);
    walker.visit(node.nameType, scope);
    walker.visit(node.typeAnnotation, scope);
  },

  TSConditionalType(walker, node, outer) {
    const scope = openScope('type', node, outer);
    walker.visit(node.checkType, outer);
    walker.visit(node.extendsType, openScope('infer-site', node.extendsType, scope));
    walker.visit(node.trueType, scope);
    walker.visit(node.falseType, outer);
  },

  // A string in a type is gone at run time, but a template there may hold types.
  TSLiteralType(walker, { literal }, scope) {
    if (literal.type === 'TemplateLiteral') walker.visit(literal, scope);
  },

  TSInferType(walker, { typeParameter }, scope) {
    let site: Scope | undefined = scope;
    while (site && site.kind !== 'infer-site') site = site.parent;
    const id = typeParameterName(typeParameter);
    const home = site?.parent ?? scope;
    if (!typeParameter.constraint) return void walker.declareName('type-parameter', id, home, Meaning.Type);
    // The constraint sees the name. Written there, it cannot be spelled like what the scopes in between declare.
    const own = openScope('type', typeParameter, scope);
    const declaration = addOccurrence(id, id.name, own, Meaning.Type, Use.Declare);
    walker.findings.inferConstraints.set(own, walker.declare('type-parameter', declaration, home));
    walker.visit(typeParameter.constraint, own);
  },
};

/** Declares an alias or an interface, and opens the scope of its type parameters. */
export function declareType(
  walker: Walker,
  kind: BindingKind,
  node: Node,
  outer: Scope,
): { owner: Binding; scope: Scope } {
  const owner = walker.declareName(kind, node.id!, outer, Meaning.Type);
  if (node.declare) pin(owner, 'ambient');
  const scope = openScope('type', node, outer);
  declareTypeParameters(walker, node, scope);
  return { owner, scope };
}

/** Refers to `a` in `a` or `a.b.c`. In a type, the first part of a dotted name is a namespace. */
export function referToEntity(
  walker: Walker,
  entity: Node,
  scope: Scope,
  meaningAlone: Meaning,
  meaningDotted: Meaning = Meaning.Namespace,
): void {
  let first = entity;
  for (let left = leftOf(first); left; left = leftOf(first)) first = left;
  if (first.type !== 'Identifier') return walker.visit(first, scope);
  // Parsers hand over the keywords of `as const` and `typeof this` as identifiers.
  if (first.name === 'const' || first.name === 'this') return;
  walker.refer(first, scope, first === entity ? meaningAlone : meaningDotted, Use.Read);
}

function leftOf(entity: Node): Node | undefined {
  switch (entity.type) {
    case 'TSQualifiedName':
      return entity.left;
    case 'QualifiedTypeIdentifier':
      return entity.qualification;
    case 'MemberExpression':
      return entity.computed ? undefined : entity.object;
    default:
      return undefined;
  }
}
