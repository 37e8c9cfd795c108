// Loads oxc. Its package is a set of ES modules around a native addon, and starting Node's loader for those takes
// longer than renaming a small file. So a first small text goes straight to the addon, if that is where we expect it.
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import type * as Oxc from 'oxc-parser' with { 'resolution-mode': 'import' };

type ParseSync = typeof Oxc.parseSync;

const ADDON_SUFFIXES: Readonly<Record<string, string>> = { linux: '-gnu', win32: '-msvc' };

let whole: ParseSync | undefined;
let bare: ParseSync | undefined;

export function parseSync(text: string, options: Oxc.ParserOptions): Oxc.ParseResult {
  const parse = options.rawTransfer
    ? (whole ??= loadPackage())
    : (bare ??= whole ?? loadAddon() ?? loadPackage());
  return parse('', text, options);
}

/** Node's own `require` loads ES modules; the one that Jest gives us does not. */
function loadPackage(): ParseSync {
  const { createRequire } = (runInThisContext('process') as NodeJS.Process).getBuiltinModule('node:module');
  return (createRequire(__filename)('oxc-parser') as typeof Oxc).parseSync;
}

/** Nothing with musl or WebAssembly, which only the package knows how to choose. */
function loadAddon(): ParseSync | undefined {
  const { platform, arch } = process;
  try {
    // From the package's own folder, since a project may hold another version of the addon too.
    const folders = require.resolve.paths('oxc-parser')!.map((folder) => join(folder, 'oxc-parser'));
    const paths = [realpathSync.native(folders.find(existsSync)!)];
    const name = `@oxc-parser/binding-${platform}-${arch}${ADDON_SUFFIXES[platform] ?? ''}`;
    const addon = require(require.resolve(name, { paths })) as typeof Oxc;
    return (...given) => {
      // The AST comes as JSON. The package would go on to fill in the values of BigInts and patterns, which we never read.
      const { program, comments, errors } = addon.parseSync(...given);
      const { node } = JSON.parse(program as unknown as string) as { node: Oxc.Program };
      return { program: node, comments, errors } as Oxc.ParseResult;
    };
  } catch {
    return undefined;
  }
}
