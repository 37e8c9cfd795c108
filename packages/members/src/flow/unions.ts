// Which members of a union a value may be taken for. Asking the checker about each would make a union of a thousand
// actions cost a thousand steps for each action, so its members are indexed by their discriminant.
import { remembering } from '@alphaname/core/internal';
import { append } from '@alphaname/scopes/internal';
import { ts } from '../typescript';
import { membersOfUnion, type Types } from './types';

interface UnionIndex {
  readonly members: ReadonlySet<ts.Type>;
  /** Those that can have keys. */
  readonly objects: readonly ts.Type[];
  readonly discriminant?: string;
  /** Under `undefined`, those for which the discriminant is no single literal. */
  readonly byTag: ReadonlyMap<unknown, ts.Type[]>;
}

export class Unions {
  constructor(private readonly types: Types) {}

  has(union: ts.Type, member: ts.Type): boolean {
    return union.isUnion() ? this.#index(union).members.has(member) : union === member;
  }

  /** The members that a type fits. In a cast it may fit none, and then it may be any. */
  targetsFor(source: ts.Type, union: ts.Type): readonly ts.Type[] {
    if (!union.isUnion()) return [union];
    const { types } = this;
    const { objects, discriminant, byTag } = this.#index(union);
    const isPrimitive = types.alternatives(source).length === 0;
    if (!isPrimitive && (objects.length < 2 || types.isUntyped(source))) return objects;
    const tag = discriminant && this.#tagOf(source, discriminant);
    const candidates =
      byTag.has(tag) && tag !== undefined ? [...byTag.get(tag)!, ...(byTag.get(undefined) ?? [])] : objects;
    const fitting = candidates.filter((target) => types.checker.isTypeAssignableTo(source, target));
    if (fitting.length > 0 || isPrimitive) return fitting;
    // A literal with one key too many is assignable to nothing.
    const similar = candidates.filter((target) =>
      target
        .getProperties()
        .every((one) => one.flags & ts.SymbolFlags.Optional || types.counterpart(source, one)),
    );
    return similar.length > 0 ? similar : candidates;
  }

  readonly #index = remembering((union: ts.Type): UnionIndex => {
    const members = membersOfUnion(union);
    const objects = members.filter((member) => this.types.alternatives(member).length > 0);
    const [first, last] = [objects[0], objects.at(-1)];
    const tellsApart = ({ name }: ts.Symbol): boolean => {
      const tag = this.#tagOf(first!, name);
      return tag !== undefined && tag !== this.#tagOf(last!, name);
    };
    const discriminant =
      isLargeUnion(union) && first ? first.getProperties().find(tellsApart)?.name : undefined;
    const byTag = new Map<unknown, ts.Type[]>();
    if (discriminant) for (const member of objects) append(byTag, this.#tagOf(member, discriminant), member);
    return { members: new Set(members), objects, discriminant, byTag };
  });

  #tagOf(type: ts.Type, name: string): unknown {
    const property = this.types.propertyOf(type, name);
    const tag = property && this.types.checker.getTypeOfSymbol(property);
    return tag?.isLiteral() ? tag.value : undefined;
  }
}

/** One that is too large to go through at each use. */
export function isLargeUnion(type: ts.Type): boolean {
  return type.isUnion() && type.types.length > 8;
}
