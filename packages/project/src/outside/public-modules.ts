// Traces what a package.json offers back to source files. `dist/esm/sub.mjs` is `src/sub.ts`, whether or not it is built.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { extensionOf, fileKindOf } from '@alphaname/scopes/internal';
import { isWithin, relativePosix } from '../files/paths';
import { isWithheld, type Offer, offersOf, patternOf } from './offers';

export interface PackageFiles {
  readonly folder: string;
  readonly manifest: Readonly<Record<string, unknown>>;
  /** The absolute paths of its modules. */
  readonly modules: readonly string[];
}

export interface PublicModules {
  readonly paths: readonly string[];
  /** The first offered path whose source was not found. Any module of the package may be behind it. */
  readonly untraced?: string;
}

/** The paths that a compiler would make a file of the build from, with any extension. */
export type SourcesOf = (output: string) => readonly string[];

const ALWAYS_OUTPUT = /^(dist[\w-]*|build|out|output|bundles?|\.\w+)\//;
/** Each of these may stand between a package's folder and a built file's own path. */
const OUTPUT_STEP =
  /^(dist[\w-]*|build|out|output|bundles?|\.\w+|lib|bin|pkg|package|_?(f?esm?\d*|[cm]js|types|typings|umd)|commonjs|module|node|browser|modern|legacy|prod|production|dev|development)\//;
const SOURCE_FOLDERS = ['src/', 'src/lib/', 'source/', 'lib/', ''];

export function findPublicModules(files: PackageFiles, sourcesOf: SourcesOf): PublicModules {
  const tracer = new Tracer(files, sourcesOf);
  const offers = offersOf(files.manifest)
    .filter(({ path }) => mayBeModule(path, files.folder))
    .map((offer) => ({ ...offer, ...tracer.trace(offer) }));
  // `dist/cjs/index.js` is one more build of what `source` names, but `dist/web.js` may have a source of its own.
  const isAnotherBuild = ({ subpath, path }: Offer): boolean =>
    offers.some(
      (other) =>
        other.subpath === subpath &&
        other.isTraced &&
        [...tracer.mainNames, nameOf(other.path)].includes(nameOf(path)),
    );
  const untraced = offers.find((offer) => !offer.isTraced && !offer.isRepeat && !isAnotherBuild(offer));
  return { paths: [...new Set(offers.flatMap(({ paths }) => paths))], untraced: untraced?.path };
}

class Tracer {
  /** What the source of a package's main module may be called. */
  readonly mainNames: readonly string[];
  readonly #stems: readonly (readonly [stem: string, path: string])[];

  constructor(
    private readonly files: PackageFiles,
    private readonly sourcesOf: SourcesOf,
  ) {
    const { folder, modules, manifest } = files;
    this.#stems = modules.map((path) => [stemOf(relativePosix(folder, path)), path]);
    this.mainNames = ['index', 'main', ...(typeof manifest.name === 'string' ? [nameOf(manifest.name)] : [])];
  }

  trace(offer: Offer): { paths: string[]; isTraced: boolean } {
    const { folder } = this.files;
    const { path } = offer;
    const own = this.#matching([path], offer);
    const compiledFrom = this.sourcesOf(join(folder, path))
      .map((source) => relativePosix(folder, source))
      .filter((source) => source !== path);
    const compiled = this.#matching(compiledFrom, offer);
    const isSource = !ALWAYS_OUTPUT.test(path) && compiledFrom.length === 0;
    const mayBeBuilt = !isSource || own.length === 0 || OUTPUT_STEP.test(path);
    const sources = compiled.length > 0 || !mayBeBuilt ? compiled : this.#byName(offer);
    // A pattern among the sources may offer nothing but assets.
    const isTraced =
      sources.length > 0 || (isSource && (own.length > 0 || (path.includes('*') && !OUTPUT_STEP.test(path))));
    return { paths: [...own, ...sources], isTraced };
  }

  #byName(offer: Offer): string[] {
    const inSources = (stems: readonly string[]): string[] =>
      this.#matching(
        SOURCE_FOLDERS.flatMap((folder) => stems.map((stem) => folder + stem)),
        offer,
        stemOf(offer.path),
      );
    let rest = stemOf(offer.path);
    for (; OUTPUT_STEP.test(rest); rest = rest.replace(OUTPUT_STEP, '')) {
      // The step may be part of the source's own path too, as in `dist/node/index.js`.
      const found = inSources([rest]);
      if (found.length > 0) return found;
    }
    // Without what tells its format, as in `a.esm.min`.
    const plain = rest.replace(/(?<=[^/])\.[^/]*$/, '');
    const isMain = this.mainNames.includes(plain.toLowerCase());
    const found = inSources([rest, plain]);
    if (found.length > 0) return found;
    return isMain
      ? offer.subpath === '.'
        ? inSources(this.mainNames)
        : []
      : inSources([`*/${plain.replace(/\/index$/, '')}`]);
  }

  /** The modules that any of these paths means, whatever their extensions. `except` is the stem of the built file. */
  #matching(paths: readonly string[], { subpath }: Offer, except?: string): string[] {
    const patterns = paths
      .map(stemOf)
      .filter((stem) => stem !== except)
      .map((stem) => patternOf(stem.replace(/^\.$/, 'index'), '(?:/index)?'));
    const isOffered = (match: RegExpExecArray | null): boolean =>
      match !== null &&
      !(
        subpath.includes('*') &&
        isWithheld(
          this.files.manifest,
          subpath.replace('*', () => match.at(-1)!),
        )
      );
    return this.#stems
      .filter(
        ([stem]) =>
          !(except && ALWAYS_OUTPUT.test(stem)) && patterns.some((pattern) => isOffered(pattern.exec(stem))),
      )
      .map(([, path]) => path);
  }
}

/** `lib/a.config` may be `lib/a.config.js`, but `bin/run.sh` is there as it is spelled. */
function mayBeModule(path: string, folder: string): boolean {
  const role = fileKindOf(path)?.role;
  if (!isWithin(folder, join(folder, path))) return false;
  return role ? isModule(path) : path.includes('*') || !existsSync(join(folder, path)) || !extensionOf(path);
}

export function isModule(path: string): boolean {
  const kind = fileKindOf(path);
  return kind?.role === 'script' || kind?.role === 'component' || kind?.isModule === true;
}

function stemOf(path: string): string {
  return isModule(path) ? path.slice(0, -extensionOf(path).length).replace(/\.d$/, '') : path;
}

/** `a` of `dist/a.esm.js` or of `@scope/a`. */
function nameOf(path: string): string {
  return path
    .replace(/^.*\//, '')
    .replace(/(?<=.)\..*/, '')
    .toLowerCase();
}
