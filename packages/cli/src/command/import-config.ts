// Runs a config file that is a program.
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode, readBytes } from '@alphaname/project/internal';
import { fileKindOf } from '@alphaname/scopes/internal';
import type * as Jiti from 'jiti';

/** The default export, or else all the exports. */
export async function importConfig(path: string, name: string): Promise<unknown> {
  const decoded = decode(readBytes(path, name));
  const loading =
    decoded && fileKindOf(path)?.language !== 'js'
      ? importTypeScript(path, decoded.text)
      : importJavaScript(path, decoded?.encoding === 'utf-8' ? undefined : decoded?.text);
  const exported = Object(await unlessStuck(loading)) as object;
  return 'default' in exported ? unlessStuck(exported.default) : { ...exported };
}

/** Node reads only UTF-8, so other text is run from a copy, in the same folder to find the same neighbours. */
async function importJavaScript(path: string, recoded: string | undefined): Promise<unknown> {
  if (recoded === undefined) return import(pathToFileURL(path).href);
  const copy = join(dirname(path), `.alphaname-${process.pid}-config${extname(path)}`);
  writeFileSync(copy, recoded, { flag: 'wx' });
  try {
    return await unlessStuck(import(pathToFileURL(copy).href));
  } finally {
    rmSync(copy, { force: true });
  }
}

/** Node 20 cannot strip types. */
function importTypeScript(path: string, text: string): unknown {
  const { createJiti } = require('jiti') as typeof Jiti;
  const virtualModules = {
    // The copy that is running, which the config could not find after a global install or under npx.
    get alphaname(): unknown {
      return createRequire(__filename)('../index.js') as unknown;
    },
  };
  const jiti = createJiti(path, { fsCache: false, virtualModules });
  return jiti.evalModule(text, { filename: path, async: true, forceTranspile: true });
}

/** Once nothing is left that could settle a promise, Node would exit with status 0, as if all were well. */
async function unlessStuck<Value>(pending: Value): Promise<Awaited<Value>> {
  let giveUp!: () => void;
  const stuck = new Promise<never>((_, reject) => {
    giveUp = () => reject(new Error('It waits for a promise that never settles.'));
  });
  process.once('beforeExit', giveUp);
  try {
    return await Promise.race([pending, stuck]);
  } finally {
    process.off('beforeExit', giveUp);
  }
}
