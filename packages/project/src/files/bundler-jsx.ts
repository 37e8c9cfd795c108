// The JSX factory that only a bundler's or Babel's config names. A config may be a program, so it is searched, not run.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { attempt } from './file-error';
import { readText } from './read';

const CONFIG =
  /^(package\.json|denoc?\.jsonc?|bunfig\.toml|\.(babel|swc)rc.*|(babel|vite|vitest|webpack|rspack|rsbuild|rollup|rolldown|esbuild|tsup|tsdown|jest)\..*|build(\.config)?\.[cm]?[jt]s)$/;
/** `pragma: 'h'`, `"jsxFactory": "R.h"`, `--jsx-factory=h` */
const SETTING =
  /\b(?:(?:jsx)?[pP]ragma(?:Frag)?|jsxFactory|jsxFragment(?:Factory)?|factory|fragment)["']?\s*[:=]\s*["'`]([$\w.]+)["'`]|--jsx-f(?:actory|ragment)[= ]([$\w.]+)/g;

export class BundlerJsx {
  readonly #byFolder = new Map<string, readonly string[]>();

  /** What the configs in a file's folder and above it name, up to the root of its repository. */
  around(path: string): readonly string[] {
    const folder = dirname(path);
    if (folder === path) return [];
    if (!this.#byFolder.has(folder)) {
      const above = existsSync(join(folder, '.git')) ? [] : this.around(folder);
      this.#byFolder.set(folder, [...factoriesNamedIn(folder), ...above]);
    }
    return this.#byFolder.get(folder)!;
  }
}

function factoriesNamedIn(folder: string): string[] {
  try {
    const entries = attempt('read', folder, () => readdirSync(folder, { withFileTypes: true }));
    const configs = entries.filter((entry) => entry.isFile() && CONFIG.test(entry.name));
    const settings = configs.flatMap(({ name }) => [...readText(join(folder, name), name).matchAll(SETTING)]);
    return settings.map(([, quoted, flag]) => (quoted ?? flag)!);
  } catch (error) {
    // What we cannot read, the bundler cannot either.
    if (error instanceof AlphanameError) return [];
    throw error;
  }
}
