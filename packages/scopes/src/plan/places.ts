import type { Location } from '@alphaname/core';
import type { Place, Scope } from '../resolve/model';

/** The line and column of a place. This is all that the planner can do with one. */
export type Locate = (place: Place) => Location;

export const TOP = '<top>';

/** Names scopes for people: `Parser.parse.next`. Blocks add nothing to the path. */
export class ScopePaths {
  readonly #paths = new Map<Scope, string>();

  of({ frame }: Scope): string {
    const unnamed: Scope[] = [];
    let known = frame;
    for (; known.parent && !this.#paths.has(known); known = known.parent.frame) unnamed.push(known);
    let path = this.#paths.get(known) ?? TOP;
    for (const scope of unnamed.reverse()) {
      const name =
        scope.name ?? (scope.kind === 'type' || scope.kind === 'infer-site' ? undefined : '<anonymous>');
      if (name !== undefined) path = path === TOP ? name : `${path}.${name}`;
      this.#paths.set(scope, path);
    }
    return path;
  }
}

export function compareLocations(a: Location, b: Location): number {
  return a.line - b.line || a.column - b.column;
}
