// What this package is told of a project, and what it gives back. All that it gives is plain data.
import type { Diagnostic, Location } from '@alphaname/core';
import type { MemberDeclaration, Pin, Settings } from '@alphaname/scopes/internal';
import type { Edit, Share } from '@alphaname/text';
import type { Provenance } from './survey/looks';

export interface SourceText {
  /** Absolute. */
  readonly path: string;
  /** As reports call it. */
  readonly name: string;
  readonly text: string;
  /** The path of the tsconfig that it is compiled with. */
  readonly tsconfig?: string;
}

/** The modules that one package offers to others. */
export interface PublicModules {
  /** As a report calls the package. */
  readonly name: string;
  readonly paths: readonly string[];
  /** Whether the members that their types reach must stay. Otherwise they change, with a warning. */
  readonly stay: boolean;
}

/** What lies around the files of a run. */
export interface World {
  readonly publicModules: readonly PublicModules[];
  /** Where each of these words stands in a file that the run does not rewrite, if it does. */
  mentionsOf(words: ReadonlySet<string>): ReadonlyMap<string, Location>;
  /** The file of the run that an import means, as when a workspace offers `dist`. */
  sourceOf(importer: string, specifier: string): string | undefined;
  /** Why code that we cannot see may use this export, and so all that it holds. Being public is no such reason. */
  pinOfExport(path: string, name: string): Pin | undefined;
  /** The export whose name is written here, as `a` is in `exports.a`. */
  exportAt(path: string, start: number): { readonly pin?: Pin; readonly newName?: string } | undefined;
  /** Why this file must keep a member's spelling, as when a framework calls it. */
  pinInFile(path: string, member: string): Pin | undefined;
  /** Empty for a file without `naming`. */
  traitsIn(path: string): readonly MemberDeclaration[];
  /** What reports call a file outside the run. */
  nameOf(path: string): string;
}

export interface Progress {
  start(step: string, total: number): void;
  advance(): void;
}

export interface MemberJob {
  readonly files: readonly SourceText[];
  readonly settings: Settings;
  /** Rename only the members that the `rename` record names. */
  readonly onlyRequested: boolean;
  /** Rename what namespaces export too. */
  readonly takesNamespaces?: boolean;
  /** Only these files are walked, each under its own tsconfig. The others give their types. */
  readonly focus?: ReadonlySet<string>;
  readonly world: World;
  /** Jobs that have the same one differ only in what they keep, as the trials of `--verify` do, and share a survey. */
  readonly series?: object;
  readonly progress?: Progress;
}

export interface MemberPlan {
  /** By path. */
  readonly files: ReadonlyMap<string, Share>;
  /** Those that belong to no one file. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The job of `alphaname rename`. */
export interface RequestedJob extends Omit<MemberJob, 'onlyRequested'> {
  /** The old names, without any `#`. */
  readonly spellings: readonly string[];
  /** Whether a specifier means a package, even one that is not installed. */
  readonly isForeign: (importer: string, specifier: string) => boolean;
}

/** A `typed` site is settled by the plan. Any other is a use that no type declares, and this says whose value it is on. */
export type SiteVerdict = 'typed' | Provenance;

export interface RequestedPlan extends MemberPlan {
  /** By spelling, what becomes of each declaration that is the repository's alone. */
  readonly outcomes: ReadonlyMap<
    string,
    readonly { readonly path: string; readonly owner: string; readonly to: string }[]
  >;
  /** By path and offset. */
  readonly verdicts: ReadonlyMap<string, ReadonlyMap<number, SiteVerdict>>;
  /** By path, those that are more than a new spelling: they make a member `#private`. */
  readonly edits: ReadonlyMap<string, readonly Edit[]>;
}
