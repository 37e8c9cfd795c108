// The option `previous` as the planner takes it: plain renames, each under the name that the run gives its file.
import { dirname, resolve } from 'node:path';
import { check } from '@alphaname/core/internal';
import type { PreviousRename, PreviousRenames } from '@alphaname/scopes/internal';
import { isWithin, realPath, relativePosix } from '../files/paths';
import { exists } from '../repository/disk';
import type { Previous } from '../run/project-options';
import { readDocument } from './format';

/** A path starts from `folder`. A value of the wrong type is passed on as it is, for the options' check to refuse. */
export function locatePrevious(previous: Previous, folder: string, cwd: string): PreviousRenames {
  if (typeof previous === 'string') return readPrevious(previous, folder, cwd);
  const { renames, files } = (previous ?? {}) as { renames?: unknown; files?: unknown };
  // Only the renames are taken, since a name map's methods cannot be sent to a thread.
  if (Array.isArray(renames)) return renames as PreviousRename[];
  if (Array.isArray(files))
    return files.flatMap((file?: { renames: PreviousRename[] }) => file?.renames as PreviousRename[]);
  return previous as PreviousRenames;
}

/** The earlier renames for a single text, whose file may be named by any path. */
export function previousOfFile(previous: Previous, filename: unknown): PreviousRenames {
  const cwd = realPath(process.cwd());
  const located = locatePrevious(previous, cwd, cwd);
  if (typeof previous !== 'string' || typeof filename !== 'string') return located;
  const name = relativePosix(cwd, realPath(resolve(filename)));
  return (located as PreviousRename[]).flatMap((rename) =>
    rename.file === name ? { ...rename, file: filename } : [],
  );
}

function readPrevious(given: string, folder: string, cwd: string): PreviousRename[] {
  check.aWord(given, 'options.previous');
  const path = resolve(folder, given);
  const document = readDocument(path, relativePosix(cwd, path));
  const { renames } = document;
  const root = realPath(resolve(dirname(realPath(path)), document.root));
  // A map that was moved, or that belongs to another checkout, still has its paths from the top of the project.
  const isNear = isWithin(root, cwd) || isWithin(cwd, root);
  const isInPlace = isNear && renames.some(({ file }) => exists(resolve(root, file)));
  return [...new Set(isInPlace ? [root] : [root, cwd])].flatMap((start) =>
    renames.map((rename) => ({ ...rename, file: relativePosix(cwd, resolve(start, rename.file)) })),
  );
}
