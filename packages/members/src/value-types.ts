// What the entries of `naming` that have `types` ask of the checker: does this declaration hold a boolean, an array...?
import type { ValueTypes } from '@alphaname/scopes/internal';
import type { SourceText } from './model';
import { Programs } from './programs';
import { ts } from './typescript';

type ValueType = NonNullable<ReturnType<ValueTypes['get']>>;

/** By path. The checker is slow, so it is asked only about the kinds of declaration that an entry is for. */
export function valueTypesOf(
  files: readonly SourceText[],
  wanted: { readonly variables: boolean; readonly parameters: boolean; readonly members: boolean },
): Map<string, ValueTypes> {
  const isWanted = (node: ts.Node): boolean => {
    if (ts.isBindingElement(node)) return isWanted(ts.walkUpBindingElementsAndPatterns(node));
    if (ts.isVariableDeclaration(node)) return wanted.variables;
    if (ts.isParameter(node))
      return ts.isParameterPropertyDeclaration(node, node.parent) ? wanted.members : wanted.parameters;
    return (
      wanted.members && (ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node))
    );
  };

  const programs = new Programs(files);
  const byPath = new Map<string, ValueTypes>();
  for (const group of programs.groups) {
    const program = programs.create(group);
    const checker = program.getTypeChecker();
    for (const { path } of group.files) {
      const types = new Map<number, ValueType>();
      const nodes: ts.Node[] = [program.getSourceFile(path) ?? []].flat();
      for (const node of nodes) {
        const { name } = node as ts.NamedDeclaration;
        if (name && !ts.isObjectBindingPattern(name) && !ts.isArrayBindingPattern(name) && isWanted(node))
          types.set(name.getStart(), classify(checker.getTypeAtLocation(name).getNonNullableType(), checker));
        ts.forEachChild(node, (child) => void nodes.push(child));
      }
      byPath.set(path, types);
    }
  }
  return byPath;
}

/** A union counts if all its parts do, and a literal counts as its primitive. */
function classify(type: ts.Type, checker: ts.TypeChecker): ValueType {
  const parts = type.isUnion() ? type.types : [type];
  if (parts.every((part) => checker.isArrayType(part) || checker.isTupleType(part))) return 'array';
  if (parts.every((part) => part.getCallSignatures().length > 0)) return 'function';
  const base = checker.getWidenedType(checker.getBaseTypeOfLiteralType(type));
  if (base.flags & ts.TypeFlags.Boolean) return 'boolean';
  return base.flags & ts.TypeFlags.String ? 'string' : base.flags & ts.TypeFlags.Number ? 'number' : 'other';
}
