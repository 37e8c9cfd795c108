// A request may lead to a built or installed copy of the run's files. Until it is made again, the copy has the old
// names, and from then on those of its sources.
import { dirname } from 'node:path';
import { fileKindOf } from '@alphaname/scopes/internal';
import { isWithin } from '../files/paths';
import { remembering } from '@alphaname/core/internal';
import type { Tsconfigs } from '../files/tsconfig';
import { isDeclaration, isInstalled, shortNames } from './file-kinds';
import type { Packages } from './packages';
import type { RunFiles } from './run-files';
import { packageNameOf } from './specifiers';

/** By the path that a package.json offers: the package's public modules, one of which it is built from. */
export type PublicSources = ReadonlyMap<string, readonly string[]>;

const DIST = /[\\/]dist[\\/]/;

export class Builds {
  /** The files that a tsconfig compiles to a path. None unless the run has them all. */
  readonly traced = remembering((path: string): readonly string[] => {
    const { language } = fileKindOf(path) ?? {};
    if (language === 'ts' || language === 'tsx' || isInstalled(path)) return [];
    const folder = this.packages.of(path)?.folder ?? dirname(this.tsconfigs.of(path)?.path ?? path);
    // An output beside its source is one of its variants.
    const sources = this.tsconfigs
      .sourcesOf(path, folder)
      .filter((source) => dirname(source) !== dirname(path));
    return sources.every((source) => this.run.has(source)) ? sources : [];
  });

  constructor(
    private readonly run: RunFiles,
    private readonly packages: Packages,
    private readonly tsconfigs: Tsconfigs,
    private readonly publicSources: PublicSources,
  ) {}

  /** The sources of an output that is compiled together with the importer, so that the two cannot disagree. */
  compiledWith(importer: string, output: string): readonly string[] | undefined {
    const sources = this.traced(output);
    const isTogether =
      sources.length > 0 &&
      this.tsconfigs
        .allOf(importer)
        .some(
          ({ outDir, declarationDir, includes }) =>
            [outDir, declarationDir].some((folder) => folder && isWithin(folder, output)) &&
            [importer, ...sources].every(includes),
        );
    return isTogether ? sources : undefined;
  }

  /** The files of the run that an existing file may be a copy of. */
  behind(path: string, specifier: string, isWhole: boolean): readonly string[] {
    const traced = this.traced(path);
    const isInRun = this.run.has(path);
    if (traced.length > 0) return isInRun ? [path, ...traced] : traced;
    const named = this.packages.filesOf(packageNameOf(specifier));
    // By a path, a file is meant as itself, unless it is in a `dist` or is called as one of the run is.
    const isCopy = !isInRun && (DIST.test(path) || this.run.calledAs(path).length > 0);
    if (named.length === 0 && !isCopy) return [];
    return this.#sourcesOf(path, isWhole) ?? (isInRun ? [] : named);
  }

  /** The files of the run that may be meant by a path that leads nowhere. */
  standIns(path: string): readonly string[] {
    const known = [this.traced(path), this.run.calledAs(path)].find((files) => files.length > 0);
    return known ?? this.packages.sourcesOf(path) ?? [];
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
    const offered = this.publicSources.get(output);
    return (isWhole ? offered : undefined) ?? this.packages.sourcesOf(output) ?? offered;
  }
}
