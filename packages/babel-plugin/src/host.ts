// What the plugin uses of the Babel that runs it. Types only: it never loads a Babel of its own.
import type { BabelFile, NodePath, types } from '@babel/core';
import type { Diagnostic } from '@alphaname/core';
import type { AnyNode, Rename } from '@alphaname/scopes/internal';

export type HostScope = NodePath['scope'];
export type HostBinding = HostScope['bindings'][string];

export interface Host {
  readonly types: typeof types;
  readonly traverse: { readonly cache: { readonly scope: WeakMap<AnyNode, HostScope> } };
}

/** The plugins of one pass over the file, with those of its presets among them. */
interface Pass {
  readonly plugins?: readonly {
    readonly key?: string;
    readonly options?: Readonly<Record<string, unknown>>;
  }[];
}

export interface HostFile extends Pick<BabelFile, 'ast' | 'code' | 'path' | 'scope'> {
  readonly metadata: { alphaname?: { renames: Rename[]; diagnostics: Diagnostic[] } };
  readonly opts: Pass & {
    readonly cwd: string;
    readonly filename?: string | null;
    /** Absent unless a config sets it. */
    readonly sourceType?: string;
    /** Has Babel's default where no config sets one. */
    readonly parserOpts: { readonly sourceType?: string };
    /** The later passes, under `passPerPreset`. */
    readonly presets?: readonly Pass[];
  };
}
