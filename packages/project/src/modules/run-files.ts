import { basename } from 'node:path';
import { append } from '@alphaname/scopes/internal';
import { shortNames } from '../repository/file-kinds';
import type { Package, Packages } from '../repository/packages';

/** The files of a run, by path, by package, and by what a specifier would call them. */
export class RunFiles {
  readonly #paths: ReadonlySet<string>;
  readonly #byShortName = new Map<string, string[]>();
  readonly #byPackage = new Map<Package | undefined, string[]>();
  readonly #packagesByName = new Map<unknown, Package[]>();

  constructor(
    readonly all: readonly string[],
    packages: Packages,
  ) {
    this.#paths = new Set(all);
    for (const path of all) {
      for (const name of shortNames(path)) append(this.#byShortName, name, path);
      append(this.#byPackage, packages.of(path), path);
    }
    for (const owner of this.#byPackage.keys())
      if (owner) append(this.#packagesByName, owner.manifest.name, owner);
  }

  /** It is the same array each time. */
  in(owner: Package): readonly string[] {
    return this.#byPackage.get(owner) ?? [];
  }

  packagesNamed(name: string | undefined): readonly Package[] {
    return (name && this.#packagesByName.get(name)) || [];
  }

  inPackagesNamed(name: string | undefined): readonly string[] {
    const named = this.packagesNamed(name);
    return named.length === 1 ? this.in(named[0]!) : named.flatMap((owner) => this.in(owner));
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  /** Those that a path or a specifier may mean, by its last step alone. It is the same array each time. */
  calledAs(path: string): readonly string[] {
    return this.#byShortName.get(shortNames(basename(path))[0]!) ?? [];
  }
}
