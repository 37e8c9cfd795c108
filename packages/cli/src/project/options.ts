import { check } from '@alphaname/core/internal';

/** What the command and `renameProject` can do that one file alone cannot. */
export interface ExportOptions {
  /** `rename` also changes exported names, wherever the files use them. Default: `preserve`. */
  readonly exports?: 'preserve' | 'rename';
  /** The modules whose public names stay: paths or globs. */
  readonly entry?: string | readonly string[];
}

export const somePaths: check.Check = (value, path) =>
  (Array.isArray(value) ? check.listOf(check.aWord) : check.aWord)(value, path);

export const EXPORT_OPTIONS: Record<keyof ExportOptions, check.Check> = {
  exports: check.oneOf(['preserve', 'rename']),
  entry: somePaths,
};
