// Finding and compiling a hundred modules takes several times as long as renaming a small file. So the command runs
// from one bundle, with the bytecode that the build saved for it (scripts/bundle-command.js).
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type * as Main from './main';

export const BUNDLE = `${__dirname}/bundle.js`;
/** Bytecode suits only the Node that made it. Any other compiles the bundle, and starts a little later. */
export const BYTECODE = `${__dirname}/bundle-${process.version}-${process.platform}-${process.arch}.bytecode`;

export function loadCommand(): typeof Main & { readonly script: Script } {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  // The bundle is ASCII, which need not be decoded.
  const script = new Script(readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData });
  const define = script.runInThisContext() as (
    load: NodeJS.Require,
    folder: string,
    module: object,
    importModule: (url: string) => Promise<unknown>,
  ) => typeof Main;
  // Code that is loaded as bytecode cannot call `import()` itself.
  return { main: define(require, __dirname, {}, (url) => import(url)).main, script };
}
