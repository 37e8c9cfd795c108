// With the automatic runtime, the compiler adds an import of its own to each file with JSX.
import { dirname, join } from 'node:path';
import { JSX_RUNTIME } from '@alphaname/scopes/internal';
import { shortNames } from '../repository/file-kinds';
import type { Destination, Locator } from './locator';
import type { Module } from './model';

const { modules: RUNTIMES, names: RUNTIME_NAMES, sourceNames: SOURCE_NAMES } = JSX_RUNTIME;

export interface RuntimeImport {
  readonly destination: Destination;
  readonly names: readonly string[];
}

export class JsxRuntimes {
  readonly #asked = new Set<string>();

  constructor(private readonly locator: Locator) {}

  /** What the module's JSX imports, and what any JSX would import if the module is part of a runtime. */
  around({ path, summary: { jsx }, inRun }: Module): RuntimeImport[] {
    const sources = !jsx ? [] : jsx.importSource ? [jsx.importSource] : this.#configuredSources(path);
    const imports = sources.flatMap((source) => this.#from(source, path));
    if (!inRun) return imports;
    // The source may be set where it cannot be read, in a bundler's config or in another project.
    if (shortNames(path).some((name) => RUNTIMES.includes(name))) {
      imports.push({ destination: { paths: [path] }, names: RUNTIME_NAMES });
      imports.push(...this.#from(shortNames(path)[0] === 'index' ? '..' : '.', path));
    }
    const owner = this.locator.repository.packages.of(path);
    const { name, exports } = owner?.manifest ?? {};
    if (typeof name === 'string' && RUNTIMES.some((runtime) => `./${runtime}` in Object(exports)))
      imports.push(...this.#from(name, join(owner!.folder, 'package.json')));
    return imports;
  }

  #configuredSources(path: string): string[] {
    const sources = this.locator.repository.tsconfigs
      .allOf(path)
      .map(({ options }) => options.jsxImportSource);
    return (sources.length > 0 ? sources : [undefined]).map((source) =>
      typeof source === 'string' ? source : 'react',
    );
  }

  #from(source: string, importer: string): RuntimeImport[] {
    const key = [
      dirname(importer),
      source,
      ...this.locator.repository.tsconfigs.allOf(importer).map(({ path }) => path),
    ].join('\0');
    if (this.#asked.has(key)) return [];
    this.#asked.add(key);
    const find = (specifier: string, names: readonly string[]): RuntimeImport[] => {
      const destination = this.locator.locate(importer, { specifier, tentative: true });
      return destination.paths.length > 0 && destination.doubt !== 'unresolved'
        ? [{ destination, names }]
        : [];
    };
    const runtimes = RUNTIMES.flatMap((runtime) => find(`${source}/${runtime}`, RUNTIME_NAMES));
    return runtimes.length > 0 ? [...runtimes, ...find(source, SOURCE_NAMES)] : [];
  }
}
