import type { Listing } from './listing';
import type { Packages } from './packages';
import type { Tsconfigs } from './tsconfig';

/** What lies on the disk. Roles and builds are worked out from this. */
export interface Contents {
  readonly cwd: string;
  readonly packages: Packages;
  readonly tsconfigs: Tsconfigs;
  readonly listing: Listing;
  readonly files: readonly string[];
  textOf(path: string): string;
  configsIn(folder: string): string;
}
