// Traces what a package.json offers back to source files. `dist/esm/sub.mjs` is `src/sub.ts`, whether or not it is built.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { extensionOf, fileKindOf } from '@alphaname/scopes/internal';
import { relativePosix } from '../files/paths';
import { isDeclaration, isModule } from '../modules/file-kinds';
import { isWithheld, type Offer, patternOf } from './offers';

export interface PackageFiles {
  readonly folder: string;
  readonly manifest: Readonly<Record<string, unknown>>;
  /** Its own, and those that other manifests make of its files. */
  readonly offers: readonly Offer[];
  /** The absolute paths of its files, of any kind. */
  readonly paths: readonly string[];
}

export interface PublicModules {
  readonly paths: readonly string[];
  /** The first offered path whose source was not found. Any module of the package may be behind it. */
  readonly untraced?: string;
}

/** The paths that a compiler would make a file of the build from, with any extension. */
export type SourcesOf = (output: string) => readonly string[];

const ALWAYS_OUTPUT = /(^|\/)dist\/|^(dist[\w-]*|build|out|output|bundles?|\.\w+)\//;
/** Each of these may stand between a package's folder and a built file's own path. */
const OUTPUT_STEP =
  /^(dist[\w-]*|build|out|output|bundles?|compiled|\.\w+|lib(-?(esm?|cjs))?|bin|pkg|package|_?(f?esm?\d*|[cm]js|types|typings|umd)(-\w+)?|commonjs|module|node|browser|modern|legacy|prod|production|dev|development)$/;
const SOURCE_FOLDERS = [
  'src/',
  'src/lib/',
  'src/entries/',
  'src/entrypoints/',
  'src/exports/',
  'source/',
  'lib/',
  '',
];

export function findPublicModules(files: PackageFiles, sourcesOf: SourcesOf): PublicModules {
  const tracer = new Tracer(files, sourcesOf);
  const offers = files.offers
    .filter(({ path }) => mayBeModule(path, files.folder))
    .map((offer) => ({ ...offer, ...tracer.trace(offer) }));
  // `dist/cjs/index.js` is one more build of what `source` names, but `dist/web.js` may have a source of its own.
  const isAnotherBuild = ({ subpath, path }: Offer): boolean =>
    offers.some(
      (other) =>
        (other.subpath === subpath || other.path === path) &&
        other.isTraced &&
        (isDeclaration(path) ||
          (other.paths.some((source) => !isDeclaration(source)) &&
            (tracer.isMain(withoutSteps(path)) ||
              keyOf(withoutSteps(path)) === keyOf(withoutSteps(other.path))))),
    );
  const untraced = offers.find((offer) => !offer.isTraced && !offer.isRepeat && !isAnotherBuild(offer));
  return {
    paths: [...new Set(offers.flatMap(({ paths }) => paths))].filter(isModule),
    untraced: untraced?.path,
  };
}

class Tracer {
  /** The package's name without its scope. */
  readonly #name: string;
  readonly #mainKeys: readonly string[];
  readonly #stems: readonly (readonly [stem: string, path: string])[];
  readonly #hasSourceFolder: boolean;

  constructor(
    private readonly files: PackageFiles,
    private readonly sourcesOf: SourcesOf,
  ) {
    const { folder, paths, manifest } = files;
    const name = typeof manifest.name === 'string' ? manifest.name : basename(folder);
    this.#name = basename(name).replace(/\.js$/, '');
    this.#mainKeys = ['index', 'main', this.#name, name.replace('/', ''), basename(folder)].map(keyOf);
    this.#stems = paths.map((path) => [stemOf(relativePosix(folder, path)), path]);
    this.#hasSourceFolder = this.#stems.some(([stem, path]) => stem.startsWith('src/') && isModule(path));
  }

  /** Whether a file is called as the main one may be: `index`, `main`, or after the package. */
  isMain(stem: string): boolean {
    return this.#mainKeys.includes(keyOf(stem)) || stem.split('.')[0]!.endsWith(`-${this.#name}`);
  }

  trace(offer: Offer): { paths: string[]; isTraced: boolean } {
    const { folder } = this.files;
    const { path } = offer;
    // A declaration file tells nothing of where the code is.
    const answers = (found: readonly string[]): boolean =>
      found.some((source) => isDeclaration(path) || !isDeclaration(source));
    const own = this.#matching([stemOf(path)], offer);
    const compiledFrom = this.sourcesOf(join(folder, path))
      .map((source) => relativePosix(folder, source))
      .filter((source) => source !== path);
    const compiled = this.#matching(compiledFrom.map(stemOf), offer);
    // Even a file that is there may be a build that was committed.
    const isKnown = answers(compiled) || (path.startsWith('src/') && answers(own));
    const sources = isKnown ? compiled : this.#byName(offer, answers);

    const [top = ''] = path.split('/');
    const mayBeOutput = path.includes('/') && OUTPUT_STEP.test(top) && top !== 'bin';
    const isBuilt =
      ALWAYS_OUTPUT.test(path) ||
      compiledFrom.length > 0 ||
      (/^(lib|esm?|cjs)\//.test(path) && this.#hasSourceFolder);
    // A pattern among the sources may offer nothing at all.
    const isSource = (!isBuilt || top === 'bin') && (answers(own) || (path.includes('*') && !mayBeOutput));
    return { paths: [...own, ...sources], isTraced: answers(sources) || isSource };
  }

  #byName(offer: Offer, answers: (found: readonly string[]) => boolean): string[] {
    const found: string[] = [];
    for (const stems of this.#guesses(offer)) {
      const paths = SOURCE_FOLDERS.flatMap((folder) => stems.map((stem) => folder + stem));
      found.push(...this.#matching(paths, offer, stemOf(offer.path)));
      if (answers(found)) break;
    }
    return found;
  }

  /** What the source of a built file may be called, the likeliest first. All names of one guess count. */
  *#guesses({ path, subpath }: Offer): Generator<string[]> {
    const steps = stemOf(path).split('/');
    const stem = withoutSteps(path);
    const isMain = this.isMain(stem);
    // `dist/shop.js` may be bundled from `src/index.ts`, even if there is a `src/shop.ts`.
    const index = isMain && subpath === '.' ? ['index'] : [];
    // A step may be part of the source's own path too, as in `dist/node/index.js`.
    for (; steps.length > 1 && OUTPUT_STEP.test(steps[0]!); steps.shift()) yield [steps.join('/')];
    yield [steps.join('/'), stem, ...(stem.includes('.') ? [] : index)];
    // Any part of `a.browser.esm.min` may tell only its format.
    const [plain = '', ...suffixes] = stem.split(/(?<=[^/])\.(?!.*\/)/);
    const shorter = suffixes.map((_, count) => [plain, ...suffixes.slice(0, count)].join('.'));
    const variants = isMain ? suffixes.flatMap((suffix) => [suffix, `index.${suffix}`]) : [];
    yield [...shorter, ...variants, ...index];
    if (index.length > 0) yield ['main', this.#name];
    if (subpath.startsWith('./')) yield [subpath.slice(2), `${subpath.slice(2)}/src`];
    if (!isMain) yield [`*/${plain.replace(/\/index$/, '')}`];
  }

  /** The files that any of these stems means. `except` is the stem of the built file. */
  #matching(stems: readonly string[], { subpath }: Offer, except?: string): string[] {
    const patterns = stems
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
          !(except && (stem === except || ALWAYS_OUTPUT.test(stem))) &&
          patterns.some((pattern) => isOffered(pattern.exec(stem))),
      )
      .map(([, path]) => path);
  }
}

/** `lib/a.config` may be `lib/a.config.js`, but `bin/run.sh` is there as it is spelled. */
function mayBeModule(path: string, folder: string): boolean {
  const role = fileKindOf(path)?.role;
  return role ? isModule(path) : path.includes('*') || !existsSync(join(folder, path)) || !extensionOf(path);
}

function stemOf(path: string): string {
  return isModule(path) ? path.slice(0, -extensionOf(path).length).replace(/\.d$/, '') : path;
}

/** `query/index` of `dist/query/cjs/index.js`, and `index` of `dist`. */
function withoutSteps(path: string): string {
  const steps = (OUTPUT_STEP.test(path) ? `${path}/index` : stemOf(path)).split('/');
  return steps.filter((step, at) => at === steps.length - 1 || !OUTPUT_STEP.test(step)).join('/');
}

/** The same for `ReactFoo` and `react-foo.esm`. */
function keyOf(stem: string): string {
  return stem.replace(/(?<=[^/])\.[^/]*$|[-_@]/g, '').toLowerCase();
}
