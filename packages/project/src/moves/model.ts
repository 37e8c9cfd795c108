import type { Pin } from '@alphaname/scopes/internal';
import type { WrittenPath } from './scan';

/** Where a path starts: at its own file, wherever that goes, at some folder, or at an alias. */
export type Origin = 'file' | { readonly folder: string } | Alias;

export interface Reference extends WrittenPath, Meaning {
  /** The file that it is written in. */
  readonly holder: string;
}

/** A written path that leads to nothing of the repository, as far as we can tell. */
export interface Stray extends WrittenPath {
  readonly holder: string;
}

export interface Meaning extends Lead {
  readonly origin: Origin;
  /** Nothing but its spelling shows that it means this file. */
  readonly isGuess?: boolean;
}

export interface Lead {
  /** The absolute path as it is written, which may lack an extension. */
  readonly spelled: string;
  /** What that means. It need not exist. */
  readonly target: string;
  /** If a build makes the spelled file from the target: the same path among the sources. */
  readonly twin?: string;
  /** What follows the path, as the `.create` of `src/orders.create`. */
  readonly member?: string;
}

/** `@/*` for `/app/src/*`. Either both have a star, or neither. */
export interface Alias {
  readonly key: string;
  readonly target: string;
}

export interface Found {
  readonly references: Reference[];
  readonly strays: Stray[];
}

/** It holds against each move that changes the way from `below` to `path`. */
export interface Doubt extends Pin {
  readonly path: string;
  readonly below: string;
}
