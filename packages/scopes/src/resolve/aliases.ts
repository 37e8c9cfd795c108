import type { Binding, Resolution } from './model';
import type { Node } from './node';
import { resolve } from './resolve';

/** An exported name with no binding of its own, such as the `b` of `export { a as b }`. */
export interface Alias {
  readonly exported: Node;
  /** What it exports, if that is a binding of this module. */
  readonly binding: Pick<Binding, 'kind' | 'uses' | 'meanings'> | undefined;
}

/** A program that binds these names and no more, so that the planner can judge them as it does any other. */
export function resolveAliases(aliases: readonly Alias[]): Resolution {
  const specifiers = aliases.map(({ exported }) => ({ type: 'ImportDefaultSpecifier', local: exported }));
  const program = { type: 'Program', start: 0, body: [{ type: 'ImportDeclaration', specifiers }] };
  const resolution = resolve(program);
  const originals = new Map(aliases.map(({ exported, binding }) => [exported.name, binding]));
  for (const standIn of resolution.bindings) {
    const original = originals.get(standIn.name);
    if (original)
      Object.assign(standIn, { kind: original.kind, uses: original.uses, meanings: original.meanings });
  }
  return resolution;
}
