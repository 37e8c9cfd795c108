import { dirname, join } from 'node:path';
import { FILE_KINDS, isScript } from '@alphaname/scopes/internal';
import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver';
import { hasExtension, isInstalled } from './file-kinds';
import { packageNameOf, type Packages } from './packages';

const OPTIONS: NapiResolveOptions = {
  tsconfig: 'auto',
  nodePath: false,
  extensions: [...[...FILE_KINDS.keys()].filter(isScript), '.d.ts', '.json'],
  extensionAlias: Object.fromEntries(
    [...FILE_KINDS].flatMap(([extension, { sources }]) =>
      sources ? [[extension, [extension, ...sources]]] : [],
    ),
  ),
};

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** Node's `import` reads a specifier as a URL, while `require` and TypeScript take it as it is written. */
export function percentDecoded(specifier: string): string {
  try {
    return decodeURIComponent(specifier);
  } catch {
    return specifier;
  }
}

/** Resolves a specifier as Node, TypeScript and bundlers do. Where they would differ, it gives every answer. */
export class Resolver {
  readonly #resolvers: ResolverFactory[];

  constructor(private readonly packages: Packages) {
    // Loaded late, because it is native code that only this kind of run needs.
    const { ResolverFactory } = require('oxc-resolver') as typeof import('oxc-resolver');
    const shared = new ResolverFactory(OPTIONS);
    this.#resolvers = ['import', 'require'].flatMap((system) =>
      [...new Set(['node', ...packages.conditions])].map((condition) =>
        shared.cloneWithOptions({
          ...OPTIONS,
          conditionNames: [condition, system],
          mainFields: [condition, 'main'],
        }),
      ),
    );
  }

  resolve(importer: string, specifier: string): string[] {
    const paths = this.#asWritten(importer, specifier);
    const decoded = percentDecoded(specifier);
    // A NUL before it tells the resolver that a `#` or a `?` is part of the name.
    if (decoded !== specifier)
      paths.push(...this.#asWritten(importer, decoded.replace(/(?!^)[#?]/g, '\0$&')));
    // TypeScript passes over a file `a` for the `a.ts` beside it.
    if (!paths.every(hasExtension)) paths.push(...this.#asWritten(importer, `${specifier}.js`));
    return [...new Set(paths)];
  }

  #asWritten(importer: string, specifier: string): string[] {
    const [usual] = this.#resolvers;
    // A tsconfig.json that cannot be read fails every request that consults it.
    const path =
      usual!.resolveFileSync(importer, specifier).path ?? usual!.sync(dirname(importer), specifier).path;
    const isPlain = isRelative(specifier)
      ? !specifier.endsWith('/')
      : !specifier.startsWith('#') && isInstalled(path ?? '');
    if (path && isPlain) return [path];
    const paths = this.#everyAnswer(importer, specifier);
    return paths.length > 0 ? paths : path ? [path] : this.#inWorkspace(specifier);
  }

  /** A package of the run that is not installed is found by its name. */
  #inWorkspace(specifier: string): string[] {
    const name = packageNameOf(specifier);
    return this.packages.named(name).flatMap(({ folder, manifest }) => {
      const request = manifest.exports ? specifier : `.${specifier.slice(name!.length) || '/'}`;
      return this.#everyAnswer(join(folder, 'package.json'), request);
    });
  }

  #everyAnswer(importer: string, specifier: string): string[] {
    return [
      ...new Set(
        this.#resolvers.flatMap((resolver) => resolver.resolveFileSync(importer, specifier).path ?? []),
      ),
    ];
  }
}
