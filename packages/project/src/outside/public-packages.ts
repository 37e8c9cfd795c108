// The packages that a run's files lie in.
import { join } from 'node:path';
import type { Location } from '@alphaname/core';
import type { PublicModules } from '../repository/builds';
import type { Package } from '../repository/packages';
import type { Repository } from '../repository/repository';

export interface PublicPackage extends PublicModules, Package {
  /** Of its package.json. */
  readonly location: Location;
  /** The run's files that lie in it, and in no package inside it. */
  readonly own: readonly string[];
  /** Whether any file lies in it, and in no package inside it. */
  readonly owns: (path: string) => boolean;
}

export function findPublicPackages(run: Iterable<string>, repository: Repository): PublicPackage[] {
  const { packages, builds } = repository;
  const files = new Map<Package, string[]>();
  for (const path of run) {
    for (const owner of packages.above(path)) if (!files.has(owner)) files.set(owner, []);
    files.get(packages.of(path)!)?.push(path);
  }
  return [...files].map(([owner, own]) => ({
    ...owner,
    ...builds.publicModulesOf(owner),
    own,
    owns: (path) => packages.of(path) === owner,
    location: { file: repository.fileAt(join(owner.folder, 'package.json')).name, line: 1, column: 1 },
  }));
}
