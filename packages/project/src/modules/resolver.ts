// Resolves a specifier as Node, TypeScript and bundlers do. Where they would differ, it gives every answer.
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { append, fileKindOf } from '@alphaname/scopes/internal';
import { isWithin } from '../files/paths';
import { remembering } from '@alphaname/core/internal';
import type { CompilerOptions, Tsconfig, Tsconfigs } from '../repository/tsconfig';
import { exported, imported, lookUp, mainFiles, swaps, versionedTypes } from '../repository/manifest';
import type { Package, Packages } from '../repository/packages';
import type { Dependencies } from './dependencies';
import { Probe } from './probe';
import { isRelative, packageNameOf, percentDecoded } from './specifiers';

export type Answer =
  | { readonly kind: 'file'; readonly path: string }
  /** A package.json or a tsconfig names it, and a build may yet make it. */
  | { readonly kind: 'missing'; readonly path: string }
  /** A built-in module, or somebody else's package that is not installed. */
  | { readonly kind: 'foreign'; readonly path?: undefined };

/** React Native tries these without being told. */
const PLATFORM_SUFFIXES = ['.ios', '.android', '.native', '.web'];

export class Resolver {
  /** All that an answer depends on, other than the importer's folder. */
  readonly settingOf = remembering((importer: string): string => {
    const configs = this.tsconfigs.allOf(importer).map(({ path, includes }) => [path, includes(importer)]);
    return [fileKindOf(importer)?.language === 'js', ...configs].join();
  });

  readonly #probe = new Probe();
  readonly #swappedFiles = remembering((owner: Package) => this.#readSwaps(owner));

  constructor(
    private readonly packages: Packages,
    private readonly dependencies: Dependencies,
    private readonly tsconfigs: Tsconfigs,
  ) {}

  resolve(importer: string, specifier: string): Answer[] {
    const spellings = new Set([specifier, percentDecoded(specifier)]);
    const answers = [...spellings].flatMap((spelling) => this.#underEachConfig(importer, spelling));
    const swapped = answers.flatMap(({ path }) => {
      const owner = path === undefined ? undefined : this.packages.of(path);
      return (owner && this.#swappedFiles(owner).get(path!)) ?? [];
    });
    return [...answers, ...swapped];
  }

  #underEachConfig(importer: string, specifier: string): Answer[] {
    const configs = this.tsconfigs.allOf(importer);
    const suffixes = configs.flatMap(({ options }) => options.moduleSuffixes ?? []).filter(Boolean);
    const mapped = configs.map(({ options }) => this.#mapped(importer, specifier, options, suffixes));
    // No compiler need see a JavaScript file that no config includes, and Node knows no `paths`.
    const isLoose =
      fileKindOf(importer)?.language === 'js' && !configs.some((config) => config.includes(importer));
    const takesUnmapped = (config: Tsconfig, index: number): boolean =>
      !mapped[index]!.some(isFile) && config.includes(importer);
    const needsUnmapped = isLoose || !mapped.flat().some(isFile) || configs.some(takesUnmapped);
    const unmapped = needsUnmapped ? this.#unmapped(importer, specifier, suffixes) : [];
    // A `paths` entry that leads nowhere is passed over, if anything else answers.
    return [...mapped.flat().filter((answer) => isFile(answer) || unmapped.length === 0), ...unmapped];
  }

  /** By `paths`, `baseUrl` and `rootDirs`: the first candidate that exists. */
  #mapped(
    importer: string,
    specifier: string,
    options: CompilerOptions,
    suffixes: readonly string[],
  ): Answer[] {
    const { paths = {}, baseUrl, rootDirs = [] } = options;
    if (isRelative(specifier)) {
      const path = pathOf(dirname(importer), specifier);
      const [root] = rootDirs.filter((folder) => isWithin(folder, path)).sort((a, b) => b.length - a.length);
      if (root === undefined) return [];
      return (
        this.#first([path, ...rootDirs.map((folder) => join(folder, relative(root, path)))], suffixes) ?? []
      );
    }
    const candidates = lookUp(paths, specifier, 'typescript').map((path) => resolve(path));
    const found = this.#first(
      baseUrl && candidates.length === 0 ? [pathOf(baseUrl, specifier)] : candidates,
      suffixes,
    );
    return found ?? candidates.map(missing);
  }

  #first(candidates: readonly string[], suffixes: readonly string[]): Answer[] | undefined {
    for (const candidate of candidates) {
      const answers = this.#atPath(candidate, suffixes);
      if (answers.some(isFile)) return answers;
    }
    return undefined;
  }

  #unmapped(importer: string, specifier: string, suffixes: readonly string[]): Answer[] {
    if (isRelative(specifier) || isAbsolute(specifier))
      return this.#atPath(pathOf(dirname(importer), specifier), suffixes);
    if (specifier.startsWith('file:///')) return this.#atPath(pathOfUrl(specifier), suffixes);
    const owner = this.packages.of(importer);
    if (!owner) return this.#inPackage(importer, specifier, suffixes);

    const { folder, manifest } = owner;
    const swapped = swaps(manifest).flatMap(([from, to]) => (from === specifier ? [to] : []));
    const answers = [...imported(manifest, specifier), ...swapped].flatMap((to) =>
      isRelative(to) ? this.#named(folder, to, suffixes) : this.#inPackage(importer, to, suffixes),
    );
    answers.push(...this.#inPackage(importer, specifier, suffixes));
    return answers.length > 0 ? answers : this.#byFramework(importer, folder, specifier);
  }

  #inPackage(importer: string, specifier: string, suffixes: readonly string[]): Answer[] {
    if (isBuiltin(specifier)) return [{ kind: 'foreign' }];
    const name = packageNameOf(specifier);
    if (name === undefined) return [];
    const local = this.dependencies.local(name, importer);
    const subpath = `.${specifier.slice(name.length)}`;
    if (local.length > 0) return local.flatMap((found) => this.#inLocalPackage(found, subpath, suffixes));
    const path = this.#probe.installed(importer, specifier);
    return path ? [file(path)] : this.dependencies.isDependency(name, importer) ? [{ kind: 'foreign' }] : [];
  }

  #inLocalPackage({ folder, manifest }: Package, subpath: string, suffixes: readonly string[]): Answer[] {
    const paths = exported(manifest, subpath);
    if (paths.length > 0) return paths.flatMap((path) => this.#named(folder, path, suffixes));
    // A tool from before `exports` reaches every file.
    const types = versionedTypes(manifest, subpath.slice(2) || 'index.d.ts');
    return [
      ...this.#named(folder, subpath, suffixes),
      ...types.flatMap((path) => this.#atPath(pathOf(folder, path), suffixes)),
    ];
  }

  /** An alias of a framework whose config we cannot read is followed only if one folder alone has the file. */
  #byFramework(importer: string, folder: string, specifier: string): Answer[] {
    const [alias, ...rest] = specifier.split('/') as [string, ...string[]];
    const roots = this.dependencies
      .frameworksOf(importer)
      .flatMap(({ aliases = {} }) => lookUp(aliases, alias, 'node'));
    const found = [...new Set(roots)]
      .map((root) => this.#atPath(join(folder, root, ...rest), []).filter(isFile))
      .filter((answers) => answers.length > 0);
    return found.length === 1 ? found[0]! : [];
  }

  /** A path that a package.json names. */
  #named(folder: string, path: string, suffixes: readonly string[]): Answer[] {
    const answers = this.#atPath(pathOf(folder, path), suffixes);
    return answers.length > 0 ? answers : [missing(resolve(folder, path))];
  }

  #atPath(path: string, suffixes: readonly string[]): Answer[] {
    const usual = this.#probe.files(path, suffixes);
    const files = usual.length > 0 ? usual : this.#probe.files(path, PLATFORM_SUFFIXES);
    const folder = resolve(path);
    const isFolder = files.every((found) => found.startsWith(folder + sep));
    const manifest = isFolder ? this.packages.at(folder)?.manifest : undefined;
    const mains = (manifest ? mainFiles(manifest) : []).flatMap((main) => {
      const found = this.#probe.files(resolve(folder, main), suffixes);
      return found.length > 0 ? found.map(file) : [missing(resolve(folder, main))];
    });
    return [...files.map(file), ...mains];
  }

  #readSwaps({ folder, manifest }: Package): Map<string, Answer[]> {
    const byFile = new Map<string, Answer[]>();
    for (const [from, to] of swaps(manifest)) {
      const local = this.#probe.files(resolve(folder, to)).map(file);
      const answers = local.length > 0 ? local : this.#unmapped(join(folder, 'package.json'), to, []);
      for (const path of this.#probe.files(resolve(folder, from)))
        for (const answer of answers) append(byFile, path, answer);
    }
    return byFile;
  }
}

/** `.`, `..` and a final slash can only mean a folder, which the result shows by ending in a separator. */
function pathOf(folder: string, specifier: string): string {
  return resolve(folder, specifier) + (/(^|\/)\.{0,2}$/.test(specifier) ? sep : '');
}

function pathOfUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}

function file(path: string): Answer {
  return { kind: 'file', path };
}

function missing(path: string): Answer {
  return { kind: 'missing', path };
}

function isFile({ kind }: Answer): boolean {
  return kind === 'file';
}
