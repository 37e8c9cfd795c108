import type { Diagnostic } from '@alphaname/core';
import type { Rename } from '@alphaname/scopes/internal';
import { addFinisher, finishLater } from './finisher';
import type { Host, HostFile, Passes } from './host';
import type { Options as PluginOptions } from './options';
import { readOptions } from './read-options';
import { PLUGIN_NAME, renameFile } from './rename-file';

// Babel's own types stay out of these signatures, so that users need not install them.
interface BabelApi {
  assertVersion(range: string): void;
}

interface BabelPlugin {
  name: string;
  manipulateOptions(options: unknown): void;
  pre(file: unknown): void;
  visitor: Record<string, never>;
}

function alphaname(api: BabelApi, options?: alphaname.Options, configFolder = process.cwd()): BabelPlugin {
  api.assertVersion('^7.0.0 || ^8.0.0-0');
  const host = api as unknown as Host;
  const settingsAt = readOptions(host, options, configFolder);
  return {
    name: PLUGIN_NAME,
    manipulateOptions: (passes) => addFinisher(passes as Passes),
    // `pre` runs before any visitor of any plugin, so the program is still as it was written.
    pre: (file: HostFile) => finishLater(file, renameFile(host, file, settingsAt(file.opts.cwd))),
    visitor: {},
  };
}

// For those who write `require(...).default`, as most Babel plugins demand.
alphaname.default = alphaname;

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace alphaname {
  type Options = PluginOptions;

  /** What a transform's `metadata.alphaname` holds. */
  interface Metadata {
    renames: Rename[];
    diagnostics: Diagnostic[];
  }
}

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- only this form of it gets into the declaration file
/** @ts-ignore Babel 7 without @types/babel__core has no types to add to. */
declare module '@babel/core' {
  interface BabelFileMetadata {
    alphaname: alphaname.Metadata;
  }
}

export = alphaname;
