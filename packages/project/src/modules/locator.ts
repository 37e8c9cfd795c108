import { isBuiltin } from 'node:module';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { append, isScript } from '@alphaname/scopes/internal';
import { Tsconfigs } from '../files/tsconfig';
import type { Obstacle, ModuleRequest } from '../summary/model';
import {
  hasExtension,
  isAsset,
  isComponent,
  isUnreadModule,
  shortNames,
  Variants,
  withoutScriptExtension,
} from './file-kinds';
import { packageNameOf, Packages } from './packages';
import { isRelative, percentDecoded, Resolver } from './resolver';

/** The files that a request means, or with a doubt, those of the run that it may mean. */
export interface Destination {
  readonly paths: readonly string[];
  readonly doubt?: Obstacle;
  /** What the user should know, as the end of a sentence that starts with the specifier. */
  readonly problem?: string;
}

const ELSEWHERE: Destination = { paths: [] };
const DIST = /[\\/]dist[\\/]/;
const URL_SCHEME = /^(?!file:)[a-z][a-z\d+.-]+:/i;

/** Says where each request of a run leads, and errs towards doubt. */
export class Locator {
  readonly variants = new Variants();
  readonly tsconfigs = new Tsconfigs();
  readonly packages: Packages;
  readonly #run: ReadonlySet<string>;
  readonly #byShortName = new Map<string, string[]>();
  readonly #resolver: Resolver;

  constructor(private readonly paths: readonly string[]) {
    this.#run = new Set(paths);
    this.packages = new Packages(paths);
    this.#resolver = new Resolver(this.packages);
    for (const path of paths) for (const name of shortNames(path)) append(this.#byShortName, name, path);
  }

  locate(
    importer: string,
    { specifier, tentative, mayBeData }: Omit<ModuleRequest, 'location'>,
  ): Destination {
    if (typeof specifier !== 'string')
      return { paths: this.#reachable(importer, specifier), doubt: 'computed' };
    if (URL_SCHEME.test(specifier)) return ELSEWHERE;
    const bare = specifier
      .replace(/\?.*/s, '')
      .replace(/(?<=.)#.*/s, (hash, at: number) => (isScript(specifier.slice(0, at)) ? '' : hash));
    const found = this.#resolver.resolve(importer, bare);
    if (found.length === 0) return this.#unresolved(importer, percentDecoded(bare), tentative);
    if (found.some(isUnreadModule))
      return {
        ...ELSEWHERE,
        problem: 'is not JavaScript or TypeScript, so what it imports is not renamed in it',
      };

    const scripts = found.filter((path) => isScript(path) || this.#run.has(path));
    const sources = this.#sourcesBehind(scripts, bare);
    if (sources) return { paths: sources, doubt: 'built' };
    // Node runs a file with no extension, and a loader one with any.
    const others = found.filter((path) => (mayBeData ? !hasExtension(path) : !isAsset(path)));
    const paths = [...new Set([...scripts, ...others].flatMap((path) => this.variants.of(path)))];
    // Node takes its own module of this name, and a bundler the project's.
    return { paths, doubt: isBuiltin(bare) ? 'unresolved' : undefined };
  }

  /** Until it is built or installed again, a copy has the old names, and from then on those of its sources. */
  #sourcesBehind(paths: readonly string[], specifier: string): readonly string[] | undefined {
    const named = this.packages.filesOf(packageNameOf(specifier));
    for (const path of paths) {
      const isInRun = this.#run.has(path);
      // By a path, a file is meant as itself, unless it is in a `dist` or is called as one of the run is.
      const isCopy = !isInRun && (DIST.test(path) || this.#byShortName.has(shortNames(path)[0]!));
      if (named.length === 0 && !isCopy) continue;
      const sources = this.packages.sourcesOf(path) ?? (isInRun ? undefined : named);
      if (sources?.length) return sources;
    }
    return undefined;
  }

  #unresolved(importer: string, specifier: string, tentative: boolean | undefined): Destination {
    if (isAsset(specifier) || isBuiltin(specifier)) return ELSEWHERE;
    const name = packageNameOf(specifier);
    const unbuilt = this.packages.filesOf(name);
    if (unbuilt.length > 0) return { paths: unbuilt, doubt: 'built' };
    if (name && this.packages.isDependency(name, importer)) return ELSEWHERE;

    let paths: readonly string[] = this.#byShortName.get(shortNames(basename(specifier))[0]!) ?? [];
    if (name && paths.length === 0) return ELSEWHERE;
    if (paths.length === 0 && !tentative) {
      // A file that is yet to be built, or else an alias that only a bundler knows.
      paths = isRelative(specifier)
        ? (this.packages.sourcesOf(resolve(dirname(importer), specifier)) ?? [])
        : this.paths;
    }
    return {
      paths,
      doubt: 'unresolved',
      problem: tentative ? undefined : 'cannot be resolved, so the names that are taken from it stay',
    };
  }

  /** The files that a specifier may name, given how it starts and how it ends. */
  #reachable(
    importer: string,
    { prefix, suffix }: Exclude<ModuleRequest['specifier'], string>,
  ): readonly string[] {
    if (isAsset(suffix) || isUnreadModule(suffix) || URL_SCHEME.test(prefix)) return [];
    if (/^\.\.?\//.test(prefix)) {
      const decoded = this.#matching(importer, percentDecoded(prefix), percentDecoded(suffix));
      if (!(prefix + suffix).includes('%')) return decoded;
      return [...new Set([...decoded, ...this.#matching(importer, prefix, suffix)])];
    }
    // What an installed or ignored file loads by a name that it is given is for its caller to show.
    if (!this.#run.has(importer)) return [];
    const name = packageNameOf(prefix);
    return name && name !== prefix && this.packages.isDependency(name, importer) ? [] : this.paths;
  }

  #matching(importer: string, prefix: string, suffix: string): string[] {
    const start = join(dirname(importer), prefix);
    const end = isScript(suffix) ? withoutScriptExtension(suffix).replaceAll('/', sep) : '';
    const matches = (path: string): boolean =>
      path.startsWith(start) &&
      (isComponent(suffix)
        ? path.endsWith(suffix.replaceAll('/', sep))
        : withoutScriptExtension(path).endsWith(end) && !(isScript(suffix) && isComponent(path)));
    return this.paths.filter((path) => path.startsWith(start) && this.variants.of(path).some(matches));
  }
}
