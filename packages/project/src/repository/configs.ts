// The files that set up a tool. Many are programs, so they are searched, and never run.
import { basename } from 'node:path';
import { textIfAny } from '../files/read';
import { walk } from './walk';

/** `vite.config.ts`, `karma.conf.js`, `.eslintrc.js`, `.babelrc`, `Gruntfile.js` */
const CONFIG = /[.-](config|conf|rc)\.|^\.(\w+rc\b|.*\.[cm]?[jt]s$)|^(grunt|gulp|knex|danger|plop)file\./i;
/** `webpack.dev.js`, `deno.json`, `import_map.json` */
const CALLED_AS_TOOL =
  /^(babel|vite|vitest|webpack|rspack|rsbuild|rollup|rolldown|esbuild|tsup|tsdown|jest|build|alias(es)?|denoc?|bunfig|package|import.?map)\b(?!-lock|\.lock)/i;
/** It names packages for their rules, as in `'@shop/no-floats': 'error'`, and has no say in a build. */
const LINTER_CONFIG = /^\.?(eslint|oxlint|stylelint|prettier)/;
export const CONFIG_FOLDER = /^(\.\w+|build|configs?|scripts|webpack)$/;

/** `isAtTop` is for a file in a package's own folder, or in a folder of configs: `src/build.ts` is no config. */
export function isToolConfig(path: string, isAtTop: boolean): boolean {
  const name = basename(path);
  return CONFIG.test(name) || (isAtTop && CALLED_AS_TOOL.test(name));
}

/** The text of all that may set up a build in a folder. An `index.html` may hold an import map. */
export function readBuildConfigs(folder: string): string {
  const isWanted = (path: string, isFolder: boolean): boolean =>
    isFolder
      ? CONFIG_FOLDER.test(basename(path))
      : isToolConfig(path, true) || basename(path) === 'index.html';
  const skips = (path: string, isFolder: boolean): boolean =>
    !isWanted(path, isFolder) || LINTER_CONFIG.test(basename(path));
  return [...walk(folder, { depth: 2, skips })].map(({ path }) => textIfAny(path)).join('\n');
}
