import { AlphanameError } from '@alphaname/core';
import { diagnose, type Settings, type Pin } from '@alphaname/scopes/internal';
import { compilerFor } from '../components';
import { relativePosix } from '../files/paths';
import { readText } from '../files/read';
import type { Surroundings } from '../files/surroundings';
import { analyze } from '@alphaname/text';
import { isAccess, type ModuleRequest, type Summary, type ValueId } from '../summary/model';
import { summarize } from '../summary/summarize';
import { isInstalled } from '../repository/file-kinds';
import { JsxRuntimes } from './jsx-runtimes';
import type { Destination, Locator } from './locator';
import type { Exposed, JsxImport, Module, ModuleGraph, ModuleSet } from './model';

/** A module whose names stay, and why. */
export interface Entry {
  readonly path: string;
  /** Only this one of them. */
  readonly name?: string;
  readonly pin: Pin;
}

export interface GraphOptions {
  /** The public modules, and those that a string names. */
  readonly entries: readonly Entry[];
  readonly named: readonly Entry[];
  readonly locator: Locator;
  /** Files outside the run that may import from it. All paths are absolute. */
  readonly importers: readonly string[];
  readonly summaryOutside: (path: string) => Summary;
  readonly settings: Settings;
  /** Which of a module's requests matter, if not all. The others lead nowhere. */
  readonly requestsThatMatter?: (summary: Summary) => ReadonlySet<ValueId>;
}

/**
 * Joins the modules of a run, given by path, to those that they name. A file outside the run is read too, since
 * it may use the run's names; an installed one only if `export *` mixes its names with them.
 */
export function loadGraph(summaries: ReadonlyMap<string, Summary>, options: GraphOptions): ModuleGraph {
  return new Loader(summaries, options).load();
}

class Loader {
  readonly #modules = new Map<string, Module>();
  readonly #sets = new Map<string, ModuleSet>();
  readonly #setsByPaths = new Map<Destination['paths'], ModuleSet>();
  readonly #locator: Locator;

  constructor(
    summaries: ReadonlyMap<string, Summary>,
    private readonly options: GraphOptions,
  ) {
    const paths = [...summaries.keys()].sort();
    this.#locator = options.locator;
    for (const path of paths)
      this.#modules.set(path, {
        path,
        summary: summaries.get(path)!,
        inRun: true,
        imported: new Map(),
        diagnostics: [],
      });
  }

  load(): ModuleGraph {
    const variantsOf = (path: string): ModuleSet =>
      this.#moduleSet({ paths: this.#locator.variantsOf(path) });
    const located = ({ path, name, pin }: Entry): Exposed => ({ moduleSet: variantsOf(path), name, pin });
    const entries = this.options.entries.map(located);
    const named = this.options.named.map(located);
    for (const path of this.options.importers.toSorted()) this.#module(path);
    const runtimes = new JsxRuntimes(this.#locator);
    const jsxImports: JsxImport[] = [];
    // A Map's iterator goes on to the modules that are added on the way.
    for (const module of this.#modules.values()) {
      // A declaration file describes its neighbour even if nothing imports them.
      if (module.inRun) variantsOf(module.path);
      this.#follow(module);
      for (const { destination, names } of runtimes.around(module)) {
        const location = module.summary.jsx?.location;
        if (!this.#isForeign(destination))
          jsxImports.push({ moduleSet: this.#moduleSet(destination), names, location });
      }
    }
    const alternatives = [...this.#sets.values()].filter(
      ({ modules, doubt }) => modules.length > 1 && !doubt,
    );
    return { modules: [...this.#modules.values()], alternatives, entries, named, jsxImports };
  }

  #follow(module: Module): void {
    const { path, summary, inRun, imported } = module;
    const stars = new Set(summary.stars);
    const followed = this.options.requestsThatMatter?.(summary);
    for (const [id, request] of summary.values.entries()) {
      if (isAccess(request)) continue;
      if (request.own || followed?.has(id) === false) {
        imported.set(id, this.#moduleSet({ paths: request.own ? [path] : [] }));
        continue;
      }
      const isStar = stars.has(id);
      const destination =
        inRun || isStar || !isInstalled(path) ? this.#locate(path, request, isStar) : { paths: [] };
      imported.set(
        id,
        this.#moduleSet(this.#isForeign(destination) && !isStar ? { paths: [] } : destination),
      );

      const { problem } = destination;
      const message = `'${request.specifier as string}' ${problem}.`;
      const report =
        inRun && problem && diagnose(this.options.settings, 'unresolved-module', message, request.location);
      if (report) module.diagnostics.push(report);
    }
  }

  #isForeign({ paths }: Destination): boolean {
    return paths.every((path) => isInstalled(path) && !this.#modules.get(path)?.inRun);
  }

  #locate(importer: string, request: ModuleRequest, isStar: boolean): Destination {
    const destination = this.#locator.locate(importer, request, isStar);
    // A bare path to a file that is built, or is not there, most often tells a bundler where to write.
    const isOutput = destination.doubt === 'built' || destination.doubt === 'unresolved';
    return isOutput && request.escape?.cause === 'path' ? { paths: [] } : destination;
  }

  /** One object for each set of files, so that two namespaces of one module are known to be the same. */
  #moduleSet({ paths, doubt, rest }: Destination): ModuleSet {
    const known = this.#setsByPaths.get(paths);
    if (known && known.doubt === doubt) return known;
    const sorted = paths.filter((path) => !doubt || this.#modules.get(path)?.inRun).sort();
    const key = [doubt, ...sorted].join('\0');
    const moduleSet: ModuleSet = this.#sets.get(key) ?? {
      modules: sorted.map((path) => this.#module(path)),
      doubt,
    };
    if (rest) moduleSet.rest = this.#moduleSet({ paths: rest, doubt: 'built' });
    this.#sets.set(key, moduleSet);
    this.#setsByPaths.set(paths, moduleSet);
    return moduleSet;
  }

  #module(path: string): Module {
    if (!this.#modules.has(path)) {
      const summary = this.options.summaryOutside(path);
      this.#modules.set(path, { path, summary, inRun: false, imported: new Map(), diagnostics: [] });
    }
    return this.#modules.get(path)!;
  }
}

/** A file outside the run that cannot be read is no error, but may export anything. */
export function readSummary(
  path: string,
  cwd: string,
  settings: Settings,
  surroundings: Surroundings,
): Summary {
  const filename = relativePosix(cwd, path);
  try {
    const text = readText(path, filename);
    const jsxFactories = [...settings.jsxFactories, ...surroundings.jsxFactories(path, text)];
    return summarize(
      analyze(text, { filename, jsxFactories, compiler: compilerFor({ path, name: filename }) }),
    );
  } catch (error) {
    if (!(error instanceof AlphanameError)) throw error;
    const opaque = { file: filename, line: 1, column: 1 };
    return {
      values: [],
      exports: [],
      stars: [],
      opaque,
      isUnreadable: true,
      names: new Set(),
      matchedRequests: new Set(),
    };
  }
}
