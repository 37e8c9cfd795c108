// Opens a name map as the change that it records, and takes that back.
import { basename, dirname, join, resolve } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { type Change, countFiles, NO_MOVES } from '../change/change';
import { revertChange } from '../change/revert';
import { isWithin, realPath, relativePosix } from '../files/paths';
import type { Listener } from '../run/model';
import { type NameMapDocument, readDocument, withPaths } from './format';

export interface Undone {
  readonly files: number;
  readonly restored: number;
  readonly errors: number;
  readonly isAllOrNone: boolean;
}

/** A second undo takes up the files that the first had to refuse. */
export function undo(mapName: string, cwd: string, listener: Listener): Undone {
  const change = readChange(mapName, cwd);
  const { progress } = listener;
  const { files, errors } = revertChange(change, {
    cwd,
    progress,
    beforeWriting: () => listener.writing?.(),
  });
  for (const error of errors) listener.fail(error);
  return {
    files: countFiles(change),
    restored: files,
    errors: errors.length,
    isAllOrNone: change.isAllOrNone,
  };
}

/** A map may come from anywhere, so no path in it is trusted. */
function readChange(mapName: string, cwd: string): Change {
  const mapPath = realPath(resolve(cwd, mapName));
  const document = readDocument(mapPath, mapName);
  const root = realPath(resolve(dirname(mapPath), document.root));
  if (!isWithin(cwd, root) && !isWithin(dirname(mapPath), root))
    throw outside(`${mapName} is for ${root}, which is outside the working folder. Run --undo from there.`);

  const inside = (name: string, path: string): string => {
    if (isWithin(root, path)) return path;
    throw outside(`${relativePosix(cwd, join(root, name))} was not restored: it leads outside the project.`);
  };
  // A link moves as itself, and a real path would lose a change of case. So these are checked, and not followed.
  const moved = withPaths({ ...NO_MOVES, ...document }, (name) => {
    inside(name, join(realPath(dirname(join(root, name))), basename(name)));
    return join(root, name);
  });
  const sources = new Set(moved.moves.map(({ from }) => from));
  const files = document.files.map(({ path: name, encoding, before, after, edits }) => ({
    path: sources.has(join(root, name)) ? join(root, name) : inside(name, realPath(join(root, name))),
    patch: { encoding, before, after, edits },
  }));
  return { files, ...moved, isAllOrNone: sources.size > 0 || (document.allOrNone ?? crossesFiles(document)) };
}

/** For the maps that do not say: whether some file follows a rename that another declares. */
function crossesFiles({ renames, files }: NameMapDocument): boolean {
  const anywhere = new Set(renames.map(({ from, to }) => `${from} ${to}`));
  const own = new Set(renames.flatMap(({ file, from, to }) => [file, `${file} ${from} ${to}`]));
  const follows = ({ path, edits }: NameMapDocument['files'][number]): boolean =>
    !own.has(path) ||
    edits.some(([, from, to]) => anywhere.has(`${from} ${to}`) && !own.has(`${path} ${from} ${to}`));
  return (
    renames.some(({ reason }) => reason === 'export') ||
    files.some((file) => !file.path.endsWith('.map') && follows(file))
  );
}

function outside(message: string): AlphanameError {
  return new AlphanameError('file', message, { code: 'outside-project' });
}
