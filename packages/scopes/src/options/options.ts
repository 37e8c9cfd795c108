import type { Location, Targets } from '@alphaname/core';
import type { ConventionsOption } from '../conventions/option';
import type { NamingEntry } from '../naming/model';
import type { BindingKind } from '../resolve/model';
import type { NamePattern } from './name-patterns';

export type { NamePattern };

/** What a `rename` function is told of each binding. */
export interface BindingInfo {
  readonly name: string;
  readonly kind: BindingKind;
  /** The functions, classes and namespaces around it, as `Outer.inner`, or `<top>`. */
  readonly scope: string;
  readonly location: Location;
}

/** A rename of an earlier run: an entry of a name map, or one of a result's `renames`. */
export interface PreviousRename {
  readonly file?: string;
  readonly scope: string;
  readonly kind: string;
  readonly from: string;
  readonly to: string;
  readonly reason?: string;
  readonly location?: Location;
}

export type PreviousRenames = readonly PreviousRename[] | { readonly renames: readonly PreviousRename[] };

export const REPORT_CODES = [
  'pinned-binding',
  'tied-binding',
  'exported-name',
  'pinned-export',
  'unresolved-module',
  'member-name',
  'global-name',
  'name-taken',
  'unmatched-rename',
  'public-name',
  'mentioned-name',
  'pinned-member',
  'pinned-file',
  'left-mention',
  'previous-name',
  'unreadable-config',
  'unparsed-file',
  'unsearched-file',
  'overruled-doubt',
  'function-name',
  'missing-types',
  /** No report has this code. Its level is that of every report on a name that a target refuses. */
  'illegal-name',
] as const;

export type ReportCode = (typeof REPORT_CODES)[number];
export type ReportLevel = 'off' | 'warning' | 'error';

/** The options that the plugin, the functions and the command share. */
export interface RenameOptions {
  /** A language, several at once, or a definition of your own. */
  readonly target?: Targets;
  /** More names to stay clear of, such as a runtime's. */
  readonly reserved?: readonly string[];
  readonly reservedPrefixes?: readonly string[];
  /** Goes in front of a name that starts with a reserved prefix. */
  readonly safePrefix?: string;
  /** Also stay clear of the target's predefined names. Default: true. */
  readonly builtins?: boolean;
  /** Allow only ASCII in names. */
  readonly ascii?: boolean;
  /** The names to give. A key of the record is a name, or a place: `src/a.ts:12:7`. */
  readonly rename?: Readonly<Record<string, string>> | ((binding: BindingInfo) => string | undefined);
  /** What to do when a requested name is not free. Default: `suffix`, with a warning. */
  readonly onConflict?: 'suffix' | 'error';
  readonly style?: 'preserve' | 'idiomatic';
  /** Words that a change of case keeps whole, and with these capitals: `GraphQL`. */
  readonly acronyms?: readonly string[];
  /**
   * The options of typescript-eslint's `naming-convention`. A name that breaks its rule gets the nearest one that meets
   * it. With `eslint`, the command and `renameProject` take the rules from the project's ESLint config.
   */
  readonly naming?: readonly NamingEntry[] | 'eslint' | false;
  /** No two bindings of a function, or of the file, share a name. With `nested`, no binding hides another. */
  readonly unique?: 'nested' | 'function' | 'file' | false;
  /** Write as a string each name that stays and that the target refuses: `mail["from"]`. */
  readonly quote?: boolean;
  /** The renames of an earlier run. Each binding gets the same name again, and a newcomer yields. */
  readonly previous?: PreviousRenames;
  /** Names that are never renamed. */
  readonly keep?: NamePattern | readonly NamePattern[];
  /** Names that are renamed in spite of doubts, though never in spite of a certainty or of `keep`. */
  readonly force?: NamePattern | readonly NamePattern[];
  /** Pin the bindings that give a function or a class its `.name`. */
  readonly keepNames?: boolean | NamePattern | readonly NamePattern[];
  /** `false` pins a classic script's globals. */
  readonly topLevel?: boolean;
  /** What your compiler calls for JSX, if not `React` and not named by a pragma. */
  readonly jsxFactory?: string | readonly string[];
  /** Adds to what is known of the names that frameworks read, or switches some of that off. */
  readonly conventions?: ConventionsOption;
  /** With `rename`, code names in the prose of comments follow their bindings too. */
  readonly comments?: 'preserve' | 'rename';
  /** Turns kinds of report off, or into errors. */
  readonly reports?: Readonly<Partial<Record<ReportCode, ReportLevel>>>;
}
