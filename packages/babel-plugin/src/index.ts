import type { Diagnostic } from '@alphaname/core';
import { checkOptions, type Rename, type RenameOptions } from '@alphaname/scopes/internal';
import type { Host, HostFile } from './host';
import { PLUGIN_NAME, renameFile } from './rename-file';

// Babel's own types stay out of these signatures, so that users need not install them.
interface BabelApi {
  assertVersion(range: string): void;
}

interface BabelPlugin {
  name: string;
  pre(file: unknown): void;
  visitor: Record<string, never>;
}

function alphaname(api: BabelApi, options?: alphaname.Options): BabelPlugin {
  api.assertVersion('^7.0.0 || ^8.0.0-0');
  const settings = checkOptions(options);
  return {
    name: PLUGIN_NAME,
    // `pre` runs before any visitor of any plugin, so the program is still as it was written.
    pre: (file) => renameFile(api as unknown as Host, file as HostFile, settings),
    visitor: {},
  };
}

// For those who write `require(...).default`, as most Babel plugins demand.
alphaname.default = alphaname;

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace alphaname {
  type Options = RenameOptions;

  /** What a transform's `metadata.alphaname` holds. */
  interface Metadata {
    renames: Rename[];
    diagnostics: Diagnostic[];
  }
}

export = alphaname;
