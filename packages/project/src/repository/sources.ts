// Traces a package's entry points back to their sources. `dist/esm/sub.mjs` is `src/sub.ts`, whether or not it is built.
import { basename, join } from 'node:path';
import { extensionOf, fileKindOf } from '@alphaname/scopes/internal';
import { relativePosix } from '../files/paths';
import { exists } from './disk';
import type { EntryPoint } from './entry-points';
import { isDeclaration, isModule } from './file-kinds';
import { isWithheld } from './manifest';
import { isInBuildFolder, mayBeOutput, OUTPUT_STEP } from './output';
import type { Package } from './packages';
import type { Tsconfigs } from './tsconfig';

interface Trace {
  /** The files at the path itself, and those that it is built from. */
  readonly own: string[];
  readonly sources: string[];
  readonly isTraced: boolean;
}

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

export class SourceSearch {
  /** The package's name without its scope. */
  readonly #name: string;
  readonly #mainKeys: readonly string[];
  readonly #stems: readonly (readonly [stem: string, path: string])[];

  constructor(
    private readonly owner: Package,
    files: readonly string[],
    private readonly tsconfigs: Tsconfigs,
  ) {
    const { folder, name } = owner;
    this.#name = basename(name).replace(/\.js$/, '');
    this.#mainKeys = ['index', 'main', this.#name, name.replace('/', ''), basename(folder)].map(keyOf);
    this.#stems = files.map((path) => [stemOf(relativePosix(folder, path)), path]);
  }

  traceAll(all: readonly EntryPoint[]): { paths: string[]; untraced?: string } {
    const entries = all
      .filter(({ path }) => mayBeModule(path, this.owner.folder))
      .map((entry) => ({ ...entry, ...this.trace(entry) }));
    // `dist/cjs/index.js` is one more build of what `source` names, but `dist/web.js` may have a source of its own.
    const isAnotherBuild = ({ subpath, path }: EntryPoint): boolean =>
      entries.some((other) => {
        if (!other.isTraced || (other.subpath !== subpath && other.path !== path)) return false;
        const stem = withoutSteps(path);
        const isAlike = this.#isMain(stem) || keyOf(stem) === keyOf(withoutSteps(other.path));
        return isDeclaration(path) || (isAlike && ![...other.own, ...other.sources].every(isDeclaration));
      });
    return {
      paths: [...new Set(entries.flatMap(({ own, sources }) => [...own, ...sources]))].filter(isModule),
      untraced: entries.find((entry) => !entry.isTraced && !entry.isRepeat && !isAnotherBuild(entry))?.path,
    };
  }

  hasModule(stem: string): boolean {
    return this.#stems.some(([one, path]) => [stem, `${stem}/index`].includes(one) && isModule(path));
  }

  /** Whether a file is called as the main one may be: `index`, `main`, or after the package. */
  #isMain(stem: string): boolean {
    return this.#mainKeys.includes(keyOf(stem)) || stem.split('.')[0]!.endsWith(`-${this.#name}`);
  }

  trace(entry: EntryPoint): Trace {
    const { folder } = this.owner;
    const { path } = entry;
    // A declaration file tells nothing of where the code is.
    const answers = (found: readonly string[]): boolean =>
      found.some((source) => isDeclaration(path) || !isDeclaration(source));
    const own = this.#matching([stemOf(path)], entry);
    const compiledFrom = this.tsconfigs
      .mirrorsOf(join(folder, path), folder)
      .map((source) => relativePosix(folder, source))
      .filter((source) => source !== path);
    const compiled = this.#matching(compiledFrom.map(stemOf), entry);
    // Even a file that is there may be a build that was committed.
    const isKnown = answers(compiled) || (path.startsWith('src/') && answers(own));
    const sources = isKnown ? compiled : this.#byName(entry, answers);

    const [top = ''] = path.split('/');
    const isInStep = path.includes('/') && OUTPUT_STEP.test(top) && top !== 'bin';
    const isBuilt = compiledFrom.length > 0 || mayBeOutput(join(folder, path), this.owner);
    // A pattern among the sources may match nothing at all.
    const isSource = (!isBuilt || top === 'bin') && (answers(own) || (path.includes('*') && !isInStep));
    return { own, sources, isTraced: answers(sources) || isSource };
  }

  #byName(entry: EntryPoint, answers: (found: readonly string[]) => boolean): string[] {
    const found: string[] = [];
    for (const stems of this.#guesses(entry)) {
      const paths = SOURCE_FOLDERS.flatMap((folder) => stems.map((stem) => folder + stem));
      found.push(...this.#matching(paths, entry, stemOf(entry.path)));
      if (answers(found)) break;
    }
    return found;
  }

  /** What the source of a built file may be called, the likeliest first. All names of one guess count. */
  *#guesses({ path, subpath }: EntryPoint): Generator<string[]> {
    const steps = stemOf(path).split('/');
    const stem = withoutSteps(path);
    const isMain = this.#isMain(stem);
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
  #matching(stems: readonly string[], { subpath }: EntryPoint, except?: string): string[] {
    const patterns = stems.filter((stem) => stem !== except).map(patternOf);
    const isExported = (match: RegExpExecArray | null): boolean =>
      match !== null &&
      !(subpath.includes('*') && isWithheld(this.owner.manifest, subpath.split('*').join(match.at(-1))));
    return this.#stems
      .filter(([stem]) => stem !== except && patterns.some((pattern) => isExported(pattern.exec(stem))))
      .filter(([stem]) => !except || !isInBuildFolder(stem))
      .map(([, path]) => path);
  }
}

/** `lib/a.config` may be `lib/a.config.js`, but `bin/run.sh` is there as it is spelled. */
function mayBeModule(path: string, folder: string): boolean {
  const role = fileKindOf(path)?.role;
  return role ? isModule(path) : path.includes('*') || !exists(join(folder, path)) || !extensionOf(path);
}

/** Matches the stem of a file or of a folder's index, and captures what each `*` stands for. */
function patternOf(stem: string): RegExp {
  const literal = (stem === '.' ? 'index' : stem).replace(/[$()+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^${literal.replaceAll('*', '(.*?)')}(?:/index)?$`, 'i');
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
