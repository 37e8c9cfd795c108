import { typeParameterName } from '../dialect';
import { Meaning, type Scope } from '../model';
import type { Node } from '../node';
import type { Walker } from '../walker';

/** Declares the type parameters, if any, of a function, a class or a type, in TypeScript or Flow. */
export function declareTypeParameters(walker: Walker, owner: Node, scope: Scope): void {
  if (!owner.typeParameters) return;
  for (const parameter of owner.typeParameters.params) {
    walker.declareName('type-parameter', typeParameterName(parameter), scope, Meaning.Type);
    walker.visit(parameter.constraint ?? parameter.bound, scope);
    walker.visit(parameter.default, scope);
  }
}
