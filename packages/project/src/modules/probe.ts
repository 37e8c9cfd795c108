// The part of resolving that asks the disk: extensions, index files, and installed packages.
import { basename, dirname, sep } from 'node:path';
import { FILE_KINDS, isScript } from '@alphaname/scopes/internal';
import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver';
import { remembering } from '@alphaname/core/internal';
import { withoutScriptExtension } from '../repository/file-kinds';

const OPTIONS: NapiResolveOptions = {
  nodePath: false,
  extensions: [...[...FILE_KINDS.keys()].filter(isScript), '.d.ts', '.json'],
  extensionAlias: Object.fromEntries(
    [...FILE_KINDS].flatMap(([extension, { sources }]) =>
      sources ? [[extension, [extension, ...sources]]] : [],
    ),
  ),
};

export class Probe {
  readonly #node: ResolverFactory;
  readonly #anyTool: ResolverFactory;
  readonly #file = remembering((path: string): string | undefined => {
    // A NUL before it tells the resolver that a `#` or a `?` is part of the name.
    const name = basename(path).replace(/[#?]/g, '\0$&');
    return this.#node.sync(dirname(path), `./${name}${path.endsWith(sep) ? '/' : ''}`).path;
  });

  constructor() {
    // Loaded late, because it is native code that only this kind of run needs.
    const { ResolverFactory } = require('oxc-resolver') as typeof import('oxc-resolver');
    this.#node = new ResolverFactory({ ...OPTIONS, conditionNames: ['node', 'import'] });
    this.#anyTool = this.#node.cloneWithOptions({
      ...OPTIONS,
      conditionNames: ['node', 'import', 'require', 'module', 'browser', 'svelte', 'types'],
      mainFields: ['main', 'module', 'types', 'typings'],
    });
  }

  /** The files that a path means, with and without each suffix: `a.ts` and `a.ios.ts`, or `a/index.ts`. */
  files(path: string, suffixes: readonly string[] = []): string[] {
    const plain = this.#file(path);
    // TypeScript passes over a file `a` or `a.json` for `a.ts` or `a/index.ts`.
    const isPassedOver = plain !== undefined && !isScript(plain) && !basename(path).includes('.');
    const stem = withoutScriptExtension(path);
    const others = [
      ...(isPassedOver ? [`${path}.js`, path + sep] : []),
      ...suffixes.flatMap((suffix) => [
        stem + suffix + path.slice(stem.length),
        `${path}${sep}index${suffix}`,
      ]),
    ];
    return [plain, ...others.map((other) => this.#file(other))].filter((file) => file !== undefined);
  }

  /** Its names are not ours to change, so one answer is enough. */
  installed(importer: string, specifier: string): string | undefined {
    const folder = dirname(importer);
    return this.#node.sync(folder, specifier).path ?? this.#anyTool.sync(folder, specifier).path;
  }
}
