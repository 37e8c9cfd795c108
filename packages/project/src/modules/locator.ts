import { dirname, join, resolve, sep } from 'node:path';
import { type Cause, fileKindOf, isScript } from '@alphaname/scopes/internal';
import type { Repository } from '../repository/repository';
import { hidesOptions } from '../repository/tsconfig';
import type { ModuleRequest } from '../summary/model';
import { Aliases } from './aliases';
import { Copies } from './copies';
import {
  hasExtension,
  isAsset,
  isComponent,
  isDeclaration,
  isInstalled,
  isUnreadModule,
  Variants,
  withoutScriptExtension,
} from '../repository/file-kinds';
import { Dependencies } from './dependencies';
import { type Answer, Resolver } from './resolver';
import { RunFiles } from './run-files';
import { hasScheme, isRelative, packageNameOf, percentDecoded } from './specifiers';

/** The files that a request means, or with a doubt, those of the run that it may mean. */
export interface Destination {
  readonly paths: readonly string[];
  readonly doubt?: Cause;
  /** If it is reached through a build, whose source we may have mistaken: the files of that package. */
  readonly rest?: readonly string[];
  /** What the user should know, as the end of a sentence that starts with the specifier. */
  readonly problem?: string;
}

type Request = Omit<ModuleRequest, 'location'>;

interface Clues {
  readonly tentative: boolean | undefined;
  /** The module is used as a whole, and not name by name. */
  readonly isWhole: boolean;
  /** Where the file would be. */
  readonly mapped: string | undefined;
}

const ELSEWHERE: Destination = { paths: [] };
const UNRESOLVED = 'cannot be resolved, so the names that are taken from it stay';

/** Says where each request of a run leads, and errs towards doubt. */
export class Locator {
  readonly #variants = new Variants();
  readonly dependencies: Dependencies;
  readonly #run: RunFiles;
  readonly resolver: Resolver;
  readonly #copies: Copies;
  readonly #aliases: Aliases;
  readonly #destinations = new Map<string, Destination>();

  constructor(
    paths: readonly string[],
    readonly repository: Repository,
    keepsPublicNames = false,
  ) {
    const { packages, tsconfigs } = repository;
    this.#run = new RunFiles(paths, packages);
    this.dependencies = new Dependencies(packages, this.#run);
    this.resolver = new Resolver(packages, this.dependencies, tsconfigs);
    this.#copies = new Copies(this.#run, repository, keepsPublicNames);
    this.#aliases = new Aliases(this.#run, repository);
  }

  /** The one file of the run that a specifier means, if that is beyond doubt. */
  sourceOf(importer: string, specifier: string): string | undefined {
    const { paths, doubt } = this.locate(importer, { specifier });
    return !doubt && paths.length === 1 && this.#run.has(paths[0]!) ? paths[0] : undefined;
  }

  /** The files that stand in for one, less what a compiler wrote beside its source. */
  variantsOf(path: string): readonly string[] {
    const all = this.#variants.of(path);
    if (all.length === 1 || isInstalled(path)) return all;
    const sources = all.filter((one) => this.#run.has(one) || this.repository.roleOf(one) !== 'output');
    return sources.some((one) => !isDeclaration(one)) ? sources : all;
  }

  /** `isStar` is for the request of an `export *`. */
  locate(importer: string, request: Request, isStar = false): Destination {
    const { specifier, tentative, mayBeData } = request;
    const isWhole = isStar || request.escape !== undefined;
    // Neighbours share an answer only if they share their tsconfigs.
    const place = [dirname(importer), this.#run.has(importer), this.resolver.settingOf(importer)];
    const key = JSON.stringify([place, specifier, tentative, mayBeData, isWhole]);
    if (!this.#destinations.has(key)) this.#destinations.set(key, this.#locate(importer, request, isWhole));
    return this.#destinations.get(key)!;
  }

  #locate(importer: string, { specifier, tentative, mayBeData }: Request, isWhole: boolean): Destination {
    if (typeof specifier !== 'string')
      return { paths: this.#reachable(importer, specifier), doubt: 'computed' };
    const bare = specifier
      .replace(/\?.*/s, '')
      .replace(/(?<=.)#.*/s, (hash, at: number) => (isScript(specifier.slice(0, at)) ? '' : hash));
    const answers = this.resolver.resolve(importer, bare);
    // `./$types` leads to generated copies of the run's files, which are made anew.
    if (
      isRelative(bare) &&
      this.#isVirtual(importer, bare) &&
      !answers.some((one) => one.kind === 'file' && this.#run.has(one.path))
    )
      return ELSEWHERE;
    const resolved = this.#resolved(importer, bare, answers, { mayBeData, isWhole });
    if (resolved) return resolved;
    // `~/generated/a`, which a tsconfig maps, is no mystery but a file that is not there.
    const mapped = packageNameOf(bare) ? undefined : answers[0]?.path;
    return this.#unresolved(importer, percentDecoded(bare), { tentative, isWhole, mapped });
  }

  #resolved(
    importer: string,
    specifier: string,
    answers: readonly Answer[],
    { mayBeData, isWhole }: { mayBeData: boolean | undefined; isWhole: boolean },
  ): Destination | undefined {
    const [found, missing]: [string[], string[]] = [[], []];
    let rest: readonly string[] | undefined;
    // A package is its sources, built or not. A path to a built file means that very file.
    const isPackage =
      !isRelative(specifier) || this.repository.packages.at(resolve(dirname(importer), specifier));
    for (const { kind, path } of answers) {
      if (kind === 'foreign') continue;
      const sources = isPackage && !this.#run.has(path) ? this.#copies.traced(path) : [];
      if (sources.length > 0) rest = this.#copies.packageFiles(path);
      (sources.length > 0 || kind === 'file' ? found : missing).push(
        ...(sources.length > 0 ? sources : [path]),
      );
    }
    if (found.some(isUnreadModule))
      return {
        ...ELSEWHERE,
        problem: 'is not JavaScript or TypeScript, so what it imports is not renamed in it',
      };

    const scripts = found.filter((path) => isScript(path) || this.#run.has(path));
    // Node runs a file with no extension, and a loader one with any.
    const others = found.filter((path) => (mayBeData ? !hasExtension(path) : !isAsset(path)));
    const paths = this.#withVariants(importer, [...scripts, ...others]);
    const sources = [
      ...scripts.map((path) => this.#copies.behind(path, specifier, isWhole)),
      ...missing.map((path) => (isAsset(path) ? [] : this.#copies.ahead(path, scripts, isWhole))),
    ].filter((list) => list.length > 0);
    if (sources.length > 0) return { paths: this.#union([...sources, paths]), doubt: 'built' };

    const isForeign = answers.some(({ kind }) => kind === 'foreign');
    if (found.length === 0) return isForeign ? ELSEWHERE : undefined;
    // One tool takes the project's file, and another a module whose names stay.
    return { paths, doubt: isForeign ? 'unresolved' : undefined, rest };
  }

  #withVariants(importer: string, paths: readonly string[]): string[] {
    // The part of a tsconfig that cannot be read may make `a.any.ts` stand in for `a.ts`.
    const hasAnySuffix = this.repository.tsconfigs
      .allOf(importer)
      .some((config) => hidesOptions(config) && !config.options.moduleSuffixes);
    const suffixed = (path: string): string[] =>
      this.#run.calledAs(path).filter((other) => other.startsWith(`${withoutScriptExtension(path)}.`));
    // JavaScript that nothing compiles runs against the output as it is.
    const variantsOf = (path: string): readonly string[] =>
      fileKindOf(importer)?.language === 'js' ? this.#variants.of(path) : this.variantsOf(path);
    return [
      ...new Set(paths.flatMap((path) => [...variantsOf(path), ...(hasAnySuffix ? suffixed(path) : [])])),
    ];
  }

  /** One of the lists itself if it holds the others, since the files of a whole package are known by their array. */
  #union(lists: readonly (readonly string[])[]): readonly string[] {
    const all = new Set(lists.flat().filter((path) => this.#run.has(path)));
    return lists.find((list) => list.length === all.size && list.every((path) => all.has(path))) ?? [...all];
  }

  #unresolved(importer: string, specifier: string, { tentative, isWhole, mapped }: Clues): Destination {
    if (isAsset(specifier) || hasScheme(specifier) || this.#isVirtual(importer, specifier)) return ELSEWHERE;
    if (this.dependencies.frameworksOf(importer).some(({ barrels }) => barrels?.test(specifier)))
      return { paths: this.#run.all, doubt: 'unresolved' };
    const name = packageNameOf(specifier);
    const unbuilt = this.#run.inPackagesNamed(name);
    if (unbuilt.length > 0) return { paths: unbuilt, doubt: 'built' };
    if (name && this.dependencies.isDependency(name, importer)) return ELSEWHERE;
    if (tentative) return { paths: this.#run.calledAs(specifier), doubt: 'unresolved' };

    const path = isRelative(specifier) ? resolve(dirname(importer), specifier) : mapped;
    const paths = path ? this.#copies.standIns(path) : this.#aliases.candidates(importer, specifier, isWhole);
    return { paths, doubt: 'unresolved', problem: UNRESOLVED };
  }

  #isVirtual(importer: string, specifier: string): boolean {
    return this.dependencies.frameworksOf(importer).some(({ virtual }) => virtual?.test(specifier));
  }

  /** The files that a specifier may name, given how it starts and how it ends. */
  #reachable(
    importer: string,
    { prefix, suffix }: Exclude<ModuleRequest['specifier'], string>,
  ): readonly string[] {
    if (isAsset(suffix) || isUnreadModule(suffix) || hasScheme(prefix)) return [];
    if (/^\.\.?\//.test(prefix)) {
      const decoded = this.#matching(importer, percentDecoded(prefix), percentDecoded(suffix));
      if (!(prefix + suffix).includes('%')) return decoded;
      return [...new Set([...decoded, ...this.#matching(importer, prefix, suffix)])];
    }
    // What an installed or ignored file loads by a name that it is given is for its caller to show.
    if (!this.#run.has(importer)) return [];
    const name = packageNameOf(prefix);
    return name && name !== prefix && this.dependencies.isDependency(name, importer) ? [] : this.#run.all;
  }

  #matching(importer: string, prefix: string, suffix: string): string[] {
    const start = join(dirname(importer), prefix);
    const end = isScript(suffix) ? withoutScriptExtension(suffix).replaceAll('/', sep) : '';
    const matches = (path: string): boolean =>
      path.startsWith(start) &&
      (isComponent(suffix)
        ? path.endsWith(suffix.replaceAll('/', sep))
        : withoutScriptExtension(path).endsWith(end) && !(isScript(suffix) && isComponent(path)));
    return this.#run.all.filter((path) => path.startsWith(start) && this.#variants.of(path).some(matches));
  }
}
