// Apart from their checks, so that the public types do not need Node's.
import type { PreviousRename, PreviousRenames, RenameOptions, SourceType } from '@alphaname/scopes/internal';

/** The path of a name map, the renames of an earlier run, or an earlier result of `renameProject`. */
export type Previous =
  string | PreviousRenames | { readonly files: readonly { readonly renames: readonly PreviousRename[] }[] };

/** The options that the command's config file and `renameProject` share. */
export interface ProjectOptions extends Omit<RenameOptions, 'previous'> {
  /** Each name becomes what that run made it, and a newcomer yields. */
  readonly previous?: Previous;
  /**
   * Which exported names change, wherever the files use them: none, those that nothing outside the repository can
   * use, or all. Default: `preserve`.
   */
  readonly exports?: 'preserve' | 'internal' | 'rename';
  /** More modules whose public names stay: paths or globs. */
  readonly entry?: string | readonly string[];
  /** `rename` also changes the names of methods, properties and keys. Default: `preserve`. */
  readonly members?: 'preserve' | 'rename';
  /** `rename` also changes the names of files and folders. Default: `preserve`. */
  readonly files?: 'preserve' | 'rename';
  /** Without it, the extension, the package and the content decide. */
  readonly sourceType?: SourceType | 'unambiguous';
  /** Globs of files and folders to pass over. */
  readonly ignore?: string | readonly string[];
  /** Whether to pass over the files that git ignores. Default: true. */
  readonly gitignore?: boolean;
  /** The number of threads. */
  readonly jobs?: number;
  /** Remember results in node_modules/.cache, and skip the files that have not changed. */
  readonly cache?: boolean;
  /** Other options for some files. Where several match, the last wins. */
  readonly overrides?: readonly Override[];
}

export interface Override extends RenameOptions {
  /** Globs, read as those of `ignore` are. */
  readonly files: string | readonly string[];
}
