import { resolve } from 'node:path';
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import type { Rename } from '@alphaname/scopes/internal';
import { realPath, relativePosix } from './files/paths';
import { renameEverywhere } from './internal';
import type { Job } from './run/model';
import { locateOptions } from './run/options';
import type { ProjectOptions } from './run/project-options';

const SHARED = [
  'ignore',
  'gitignore',
  'keep',
  'keepNames',
  'jsxFactory',
  'conventions',
  'reports',
  'sourceType',
  'jobs',
] as const;

export interface RenameInRepositoryOptions extends Pick<ProjectOptions, (typeof SHARED)[number]> {
  /** A folder of the repository. Paths start there. Default: the working folder. */
  readonly cwd?: string;
  /** Each old name is one or more words, in any name and any case style. */
  readonly words?: boolean;
  /** Change the files. Default: only tell what they would become. */
  readonly write?: boolean;
  /** A new file in which to record what is written, for `alphaname --undo`. */
  readonly map?: string;
}

export interface RenameInRepositoryResult {
  /** The text files that change or move, by their old paths from `cwd`. */
  readonly files: { readonly file: string; readonly code: string }[];
  readonly moves: { readonly from: string; readonly to: string }[];
  readonly renames: Rename[];
  readonly diagnostics: Diagnostic[];
}

/** What `alphaname rename` does. `renames` has `NEW` for each `OLD`. Throws on any error, and then writes nothing. */
export function renameInRepository(
  renames: Readonly<Record<string, string>>,
  options: RenameInRepositoryOptions = {},
): RenameInRepositoryResult {
  check.anObject(renames, 'renames');
  for (const [old, wanted] of Object.entries(renames)) check.aString(wanted, `renames.${old}`);
  const own = { cwd: check.aWord, words: check.aBoolean, write: check.aBoolean, map: check.aWord };
  check.objectWith({ ...Object.fromEntries(SHARED.map((key) => [key, () => {}])), ...own })(
    options,
    'options',
  );
  const { cwd: folder = '.', words, write, map, ...shared } = options;
  const cwd = realPath(resolve(folder));

  const result: RenameInRepositoryResult = { files: [], moves: [], renames: [], diagnostics: [] };
  const report = (diagnostics: readonly Diagnostic[]): void => {
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new AlphanameError('rename-conflict', error.message, error);
    for (const diagnostic of diagnostics) result.diagnostics.push(diagnostic);
  };
  const job: Job = {
    cwd,
    options: locateOptions(shared, cwd, cwd),
    show: 'text',
    listRenames: true,
    write,
    map,
  };
  renameEverywhere({ pairs: Object.entries(renames), words }, job, {
    report,
    examined({ name: file, relocation }, examined) {
      report(examined.diagnostics);
      for (const rename of examined.renames) result.renames.push(rename);
      if (examined.isChanged && !examined.isBinary)
        result.files.push({ file, code: examined.output as string });
      if (relocation?.rename) result.moves.push({ from: file, to: relativePosix(cwd, relocation.to) });
    },
    fail(error) {
      throw error;
    },
  });
  return result;
}
