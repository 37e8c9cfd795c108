// A request may lead to a built or installed copy of the run's files. Until it is made again, the copy has the old
// names, and from then on those of its sources.
import { dirname } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import { isDeclaration, shortNames } from '../repository/file-kinds';
import { mayBeOutput } from '../repository/output';
import type { Repository } from '../repository/repository';
import type { RunFiles } from './run-files';
import { packageNameOf } from './specifiers';

export class Copies {
  /** The files that a path is built from. None unless the run has them all. */
  readonly traced = remembering((path: string): readonly string[] => {
    // An output beside its source is one of its variants.
    const sources = this.repository.sourcesOf(path).filter((source) => dirname(source) !== dirname(path));
    return sources.every((source) => this.run.has(source)) ? sources : [];
  });

  constructor(
    private readonly run: RunFiles,
    private readonly repository: Repository,
    /** Only then is it harmless to mistake which of the public names a build has. */
    private readonly keepsPublicNames: boolean,
  ) {}

  /** The files of the run that an existing file may be a copy of. */
  behind(path: string, specifier: string, isWhole: boolean): readonly string[] {
    const traced = this.traced(path);
    const isInRun = this.run.has(path);
    if (traced.length > 0) return isInRun ? [path, ...traced] : traced;
    const named = this.run.inPackagesNamed(packageNameOf(specifier));
    // By a path, a file is meant as itself, unless it is output or is called as one of the run is.
    const isCopy =
      !isInRun && (this.repository.roleOf(path) === 'output' || this.run.calledAs(path).length > 0);
    if (named.length === 0 && !isCopy) return [];
    return this.#sourcesOf(path, isWhole) ?? (isInRun ? [] : named);
  }

  /** The files of the run that may be meant by a path that leads nowhere. */
  standIns(path: string): readonly string[] {
    const known = [this.traced(path), this.run.calledAs(path)].find((files) => files.length > 0);
    return known ?? this.packageFiles(path) ?? [];
  }

  /** The files of the run that a missing file may be built from, other than those that the request has `found`. */
  ahead(path: string, found: readonly string[], isWhole: boolean): readonly string[] {
    const traced = this.traced(path);
    if (traced.length > 0) return traced.filter((source) => !found.includes(source));
    // Beside `"source": "./src/a.ts"`, `"default": "./dist/a.js"` and any declarations are built from that source.
    const isExplained = (file: string): boolean =>
      isDeclaration(path) || shortNames(file)[0] === shortNames(path)[0];
    return found.some(isExplained) ? [] : (this.#sourcesOf(path, isWhole) ?? []);
  }

  /** A name that is taken from a build is in it, even if we took another module for its source. */
  #sourcesOf(output: string, isWhole: boolean): readonly string[] | undefined {
    const owner = this.keepsPublicNames ? this.repository.packages.of(output) : undefined;
    const found =
      owner && this.run.in(owner).length > 0 ? this.repository.builds.publicModulesOf(owner) : undefined;
    const isTraced = found?.entryPoints.includes(output) && !found.untraced && found.paths.length > 0;
    const publicModules = isTraced ? found!.paths : undefined;
    return (isWhole ? publicModules : undefined) ?? this.packageFiles(output) ?? publicModules;
  }

  /** If a path looks like a build's output: the files of the run in its package. */
  packageFiles(path: string): readonly string[] | undefined {
    const owner = this.repository.packages.of(path);
    return owner && mayBeOutput(path, owner) && this.run.in(owner).length > 0
      ? this.run.in(owner)
      : undefined;
  }
}
