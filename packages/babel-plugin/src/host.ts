// What the plugin uses of the Babel that runs it. Types only: it never loads a Babel of its own.
import type { BabelFile, NodePath, types } from '@babel/core';
import type { Diagnostic } from '@alphaname/core';
import type { AnyNode, Rename } from '@alphaname/scopes/internal';

export type HostScope = NodePath['scope'];
export type HostBinding = HostScope['bindings'][string];

export interface Host {
  readonly types: typeof types;
  readonly traverse: { readonly cache: { readonly scope: WeakMap<AnyNode, HostScope> } };
  readonly cache: { invalidate(key: () => string): void };
  /** Since Babel 7.17. */
  readonly addExternalDependency?: (path: string) => void;
}

export interface HostPlugin {
  readonly key?: string;
  readonly options?: Readonly<Record<string, unknown>>;
  readonly visitor: object;
  readonly post?: (file: HostFile) => void;
}

export interface Passes {
  /** The plugins of the first pass over the file, with those of its presets among them. */
  readonly plugins: HostPlugin[];
  /** The later passes, under `passPerPreset`. */
  readonly presets?: readonly Passes[];
}

export interface Results {
  renames: Rename[];
  diagnostics: Diagnostic[];
}

export interface HostFile extends Pick<BabelFile, 'ast' | 'code' | 'path' | 'scope'> {
  readonly metadata: { alphaname?: Results };
  readonly opts: Passes & {
    readonly cwd: string;
    readonly filename?: string | null;
    /** Absent unless a config sets it. */
    readonly sourceType?: string;
    /** Has Babel's default where no config sets one. */
    readonly parserOpts: { readonly sourceType?: string };
  };
}
