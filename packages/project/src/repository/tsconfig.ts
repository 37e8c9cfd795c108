// Which tsconfig a file is compiled with, and which source an output is compiled from.
import { basename, dirname, join, relative } from 'node:path';
import { extensionOf, FILE_KINDS, fileKindOf } from '@alphaname/scopes/internal';
import { ancestors, commonFolder, isWithin, nearest } from '../files/paths';
import { remembering } from '@alphaname/core/internal';
import { isFile } from './disk';
import { type ConfigProblem, type Tsconfig, TsconfigReader } from './tsconfig-file';
import { emittedInputs } from './tsconfig-inputs';
import { walk } from './walk';

export type { CompilerOptions, ConfigProblem, Tsconfig } from './tsconfig-file';

/** The two that TypeScript finds by itself, in its order. */
const FOUND_NAMES = ['tsconfig.json', 'jsconfig.json'];
/** Also those that a script passes with `-p`, such as tsconfig.build.json. */
const ANY_NAME = /^[jt]sconfig([.-].+)?\.json$|[.-]tsconfig\.json$/;
const GENERATED_BASE = /[\\/]\.(nuxt|nitro|svelte-kit|wxt)[\\/]/;

export class Tsconfigs {
  readonly #reader = new TsconfigReader();
  readonly #at = remembering((path: string) => this.#reader.read(path));
  readonly #inFolder = remembering((folder: string) => this.#readFolder(folder));
  readonly #configsOf = remembering((path: string) => this.#choose(path));
  readonly #rootsOf = remembering(rootsOf);
  readonly #nearestFolder = nearest((folder) =>
    basename(folder) === 'node_modules' || FOUND_NAMES.some((name) => isFile(join(folder, name)))
      ? folder
      : undefined,
  );

  /** The config that TypeScript's editor support takes for a file, or the nearest if none includes the file. */
  of(path: string): Tsconfig | undefined {
    return this.allOf(path)[0];
  }

  /** Each config that a file may be compiled with. The first is the one that TypeScript takes. */
  allOf(path: string): readonly Tsconfig[] {
    return this.#configsOf(path);
  }

  /** What could not be read of the configs of a file, and of those that might otherwise have included it. */
  problemsOf(path: string): ConfigProblem[] {
    const [folder] = this.#foldersAbove(path);
    const configs = new Set([...this.allOf(path), ...(folder ? this.#inFolder(folder).found : [])]);
    return [...configs].flatMap(({ problems }) => problems);
  }

  /** Every config in a folder, such as a package's, and those that they refer to. */
  in(folder: string): readonly Tsconfig[] {
    const { found, others } = this.#inFolder(folder);
    return [...found, ...others];
  }

  /** The files that a config of the package in `folder` compiles to this path, whether or not it has been built. */
  sourcesOf(output: string, folder: string): string[] {
    const sources = this.mirrorsOf(output, folder).flatMap(
      (mirror) => sourceNames(mirror).find(isFile) ?? [],
    );
    return [...new Set(sources)].filter((source) => source !== output);
  }

  /** The same path in each folder of sources that a config compiles there. It may be a pattern, and need not exist. */
  mirrorsOf(output: string, folder: string): string[] {
    const configs = [...ancestors(dirname(output))]
      .filter((above) => isWithin(folder, above))
      .flatMap((above) => this.in(above));
    return [...new Set([...configs, ...this.in(folder)])].flatMap((config) =>
      [config.outDir, config.declarationDir].flatMap((outDir) =>
        outDir && isWithin(outDir, output)
          ? this.#rootsOf(config).map((root) => join(root, relative(outDir, output)))
          : [],
      ),
    );
  }

  #choose(path: string): Tsconfig[] {
    const folders = [...this.#foldersAbove(path)].map(this.#inFolder);
    const includes = (config: Tsconfig): boolean => config.includes(path);
    const home = folders.find(({ found }) => found.some(includes));
    if (!home) {
      // It is compiled as part of whatever imports it, and bundlers take the nearest config anyway.
      const { found = [], others = [] } = folders[0] ?? {};
      return [...found, ...others.filter(includes)];
    }
    // A config that refers to the file's project uses only its output, so the project itself comes first.
    const including = home.found.filter(includes);
    const isOwner = ({ references }: Tsconfig): boolean =>
      including.length === 1 || !this.#withReferences(references).some(includes);
    return [...new Set([...including.filter(isOwner), ...including, ...home.others.filter(includes)])];
  }

  /** The search ends at a node_modules. */
  *#foldersAbove(path: string): Generator<string> {
    for (let below = path; dirname(below) !== below;) {
      const folder = this.#nearestFolder(dirname(below));
      if (!folder || basename(folder) === 'node_modules') return;
      yield (below = folder);
    }
  }

  /** `found` are those that TypeScript reaches from the folder by itself. */
  #readFolder(folder: string): { found: Tsconfig[]; others: Tsconfig[] } {
    const paths = [...walk(folder, { depth: 1 })]
      .map(({ path }) => path)
      .filter((path) => ANY_NAME.test(basename(path)));
    const found = this.#withReferences(FOUND_NAMES.map((name) => join(folder, name)));
    const all = [...found, ...this.#withReferences(paths.sort())];
    // A base that only others extend is never compiled, though with no `include` it seems to take in every file.
    const isBase = ({ path, outDir }: Tsconfig): boolean =>
      !outDir && all.some(({ bases }) => bases.includes(path));
    return { found, others: [...new Set(all)].slice(found.length).filter((config) => !isBase(config)) };
  }

  #withReferences(paths: readonly string[]): Tsconfig[] {
    const configs = new Set(paths.filter(isFile).map(this.#at));
    // A Set's iterator goes on to what is added on the way.
    for (const { references } of configs)
      for (const path of references.filter(isFile)) configs.add(this.#at(path));
    return [...configs];
  }
}

/**
 * Whether the part of a config that could not be read may set any option. A base that a framework generates, such as
 * `.nuxt/tsconfig.json`, sets only what we know of that framework.
 */
export function hidesOptions({ problems }: Tsconfig): boolean {
  return problems.some(({ missing = '' }) => !GENERATED_BASE.test(missing));
}

/**
 * The folders that the output may mirror. Before TypeScript 6, the default `rootDir` was the deepest folder that holds
 * every input, and an import can move that upwards.
 */
function rootsOf({ path, options, rootDir, inputs }: Tsconfig): string[] {
  if (options.rootDir || options.composite) return [rootDir];
  const folders = emittedInputs(inputs).map((input) => dirname(input));
  const deepest = folders.length > 0 ? commonFolder(folders) : rootDir;
  const top = commonFolder([deepest, dirname(path)]);
  return [...new Set([...[...ancestors(deepest)].filter((above) => isWithin(top, above)), rootDir])];
}

/** `a.ts`, `a.tsx`, `a.js` and so on, for `a.js`, `a.d.ts` or `a`. */
function sourceNames(output: string): string[] {
  const script = fileKindOf(output) ? output.replace(/\.d\.([cm]?)ts$/, '.$1js') : `${output}.js`;
  const extension = extensionOf(script);
  const sources = FILE_KINDS.get(extension)?.sources?.filter((source) => !source.startsWith('.d.')) ?? [];
  return [...sources, extension].map((source) => script.slice(0, -extension.length) + source);
}
