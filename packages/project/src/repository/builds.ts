// What each package builds: its entry points, and the sources behind them.
import { basename, dirname, join } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import { append, fileKindOf } from '@alphaname/scopes/internal';
import { isWithin, relativePosix } from '../files/paths';
import { exists } from './disk';
import { type EntryPoint, entryPointsIn } from './entry-points';
import { isDeclaration, isInstalled, isModule, withoutScriptExtension } from './file-kinds';
import { mayBeOutput } from './output';
import type { Package } from './packages';
import type { Contents } from './contents';
import { roleOf } from './roles';
import { SourceSearch } from './sources';

export interface PublicModules {
  /** Its entry points, built or not. */
  readonly entryPoints: readonly string[];
  /** Their sources. */
  readonly paths: readonly string[];
  /** The first entry point whose source was not found. Any module of the package may be behind it. */
  readonly untraced?: string;
}

/** `src/a.ts` or `./src/a` in a config or in a command. */
const PATH_IN_SRC = /(?<=[\s'"`=](?:\.\/)?)src\/[\w@./-]*\w(?=[\s'"`])/g;

export class Builds {
  readonly #filesIn = new Map<string, string[]>();
  readonly #proxied = new Map<Package, EntryPoint[]>();
  readonly #search = remembering(
    (owner: Package) =>
      new SourceSearch(owner, this.#filesIn.get(owner.folder) ?? [], this.repository.tsconfigs),
  );

  readonly #entryPointsOf = remembering((owner: Package): EntryPoint[] => [
    ...entryPointsIn(owner.manifest).flatMap((entry) => inFolder(entry, owner.folder)),
    ...(this.#proxied.get(owner) ?? []),
  ]);

  readonly publicModulesOf = remembering((owner: Package): PublicModules => {
    const entries = this.#entryPointsOf(owner);
    return {
      entryPoints: entries.map(({ path }) => join(owner.folder, path)),
      ...(owner.isBroken ? { paths: [], untraced: 'what it offers' } : this.#search(owner).traceAll(entries)),
    };
  });

  constructor(private readonly repository: Contents) {
    const { files, packages } = repository;
    for (const path of files)
      for (const { folder } of packages.above(path)) append(this.#filesIn, folder, path);
    for (const path of files)
      if (basename(path) === 'package.json') this.#addProxy(packages.at(dirname(path)));
  }

  sourcesOf(output: string): string[] {
    const { packages, tsconfigs } = this.repository;
    const { language } = fileKindOf(output) ?? {};
    if (language === 'ts' || language === 'tsx' || isInstalled(output)) return [];
    const owner = packages.of(output);
    const compiled = tsconfigs.sourcesOf(
      output,
      owner?.folder ?? dirname(tsconfigs.of(output)?.path ?? output),
    );
    return compiled.length > 0 || !owner ? compiled : this.#bundledFrom(output, owner);
  }

  /** The module that a bundler makes a path from. Names are all that show it, so it must be the only one that fits. */
  #bundledFrom(output: string, owner: Package): string[] {
    const { repository } = this;
    if (!(exists(output) ? roleOf(output, repository) === 'output' : mayBeOutput(output, owner))) return [];
    const path = relativePosix(owner.folder, output);
    const entry = this.#entryPointsOf(owner).find((one) => one.path === path) ?? { subpath: '', path };
    const sources = this.#search(owner).trace(entry).sources.filter(isModule);
    const stemOf = (source: string): string =>
      withoutScriptExtension(source).replace(/(\.d)?(\/index)?$/, '');
    const [stem, ...others] = new Set(sources.map((source) => stemOf(relativePosix(owner.folder, source))));
    const starts = (this.repository.configsIn(owner.folder).match(PATH_IN_SRC) ?? []).map(stemOf);
    // A bundler that is told to start at other modules builds `dist/index.js` from one of those.
    const isStart = starts.includes(stem!) || !starts.some((start) => this.#search(owner).hasModule(start));
    return others.length === 0 && isStart ? sources : [];
  }

  /** Beside `dist`, a folder `server` may hold nothing but `{ "main": "../dist/server.js" }`. */
  #addProxy(proxy: Package | undefined): void {
    if (!proxy) return;
    const { folder, manifest } = proxy;
    for (const entry of entryPointsIn(manifest)) {
      const path = join(folder, entry.path);
      const owner = isWithin(folder, path) ? undefined : this.repository.packages.of(path);
      if (!owner) continue;
      // A package with sources of its own only builds into its neighbour.
      const isSource = (file: string): boolean =>
        isModule(file) && !isDeclaration(file) && this.repository.packages.of(file) === proxy;
      append(this.#proxied, owner, {
        subpath: `./${relativePosix(owner.folder, folder)}`,
        path: relativePosix(owner.folder, path),
        isRepeat: entry.isRepeat ?? this.#filesIn.get(folder)!.some(isSource),
      });
    }
  }
}

/** A workspace `a` with the entry point `../../dist/a/index.js` is traced as if that were `dist/index.js`. */
function inFolder(entry: EntryPoint, folder: string): EntryPoint[] {
  if (!entry.path.startsWith('../')) return [entry];
  const steps = entry.path.split('/');
  const at = steps.lastIndexOf(basename(folder));
  return at < 0 ? [] : [{ ...entry, path: ['dist', ...steps.slice(at + 1)].join('/') }];
}
