import { resolve } from 'node:path';
import { AlphanameError, type Diagnostic } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import type { Rename } from '@alphaname/scopes/internal';
import { decode, withMark } from './files/encoding';
import { realPath } from './files/paths';
import { readBytes } from './files/read';
import type { Examined, Input } from './run/model';
import { locateOptions, somePaths } from './run/options';
import type { ProjectOptions } from './run/project-options';
import { run } from './run/run';

export interface RenameProjectOptions extends ProjectOptions {
  /** Where paths and globs start, and what reports name files from. Default: the working folder. */
  readonly cwd?: string;
}

export interface RenamedFile {
  /** From `cwd`, with forward slashes. */
  readonly file: string;
  /** With the byte-order mark, if the file has one. */
  readonly code: string;
  /** False also if a report at the level of an error holds the file back. */
  readonly changed: boolean;
  readonly renames: Rename[];
  readonly diagnostics: Diagnostic[];
}

export interface RenameProjectResult {
  /** Every file that was found, changed or not, sorted by name. */
  readonly files: RenamedFile[];
  /** The files that are to move, by their paths from `cwd`. `files` has the new text of each under its old path. */
  readonly moves: { readonly from: string; readonly to: string }[];
  /** Those of all the files, and those that belong to none. */
  readonly diagnostics: Diagnostic[];
}

/** Renames the files that some paths, folders and globs name, and writes nothing. Throws if one cannot be parsed. */
export function renameProject(
  paths: string | readonly string[],
  options: RenameProjectOptions,
): RenameProjectResult {
  somePaths(paths, 'paths');
  if (paths.length === 0) throw new AlphanameError('options', 'Name the files, folders or globs to rename.');
  check.anObject(options ?? {}, 'options');
  const { cwd: folder = '.', ...given } = options ?? {};
  check.aWord(folder, 'options.cwd');
  const cwd = realPath(resolve(folder));

  const results: [Input, Examined][] = [];
  const diagnostics: Diagnostic[] = [];
  const moves: RenameProjectResult['moves'] = [];
  const job = { cwd, options: locateOptions(given, cwd, cwd), show: 'text', listRenames: true } as const;
  const report = (reports: readonly Diagnostic[]): void => reports.forEach((one) => diagnostics.push(one));
  const { isHeldBack } = run([paths].flat(), job, {
    report,
    examined(input, examined) {
      report(examined.diagnostics);
      const move = input.relocation?.rename;
      if (move) moves.push({ from: move.from, to: move.to });
      if (!examined.isBinary) results.push([input, examined]);
    },
    fail(error) {
      throw error;
    },
  });

  const files = results.map(([input, { output, isChanged, renames, diagnostics }]): RenamedFile => {
    const code = isHeldBack ? undefined : (output as string | undefined);
    return {
      file: input.name,
      code: code ?? withMark(decode(readBytes(input.path, input.name))!),
      changed: isChanged && code !== undefined,
      renames: [...renames],
      diagnostics: [...diagnostics],
    };
  });
  return { files, moves: isHeldBack ? [] : moves, diagnostics };
}
