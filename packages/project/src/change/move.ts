// Moves files, and never onto anything.
import { chmodSync, mkdirSync, renameSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { attempt, errorCode } from '../files/file-error';
import { ancestors } from '../files/paths';
import type { Folder, Move, Moves } from './change';
import { entryAt, folded, Listings } from './entries';

type NameOf = (path: string) => string;

/** Something that was done to the disk, as the way to take it back. */
export type Log = (undo: () => void) => void;

/**
 * Moves with a `via` leave first and arrive last, each time in the order of the list. So whichever of them are waiting
 * after a kill show how far the others got.
 */
export function makeMoves({ moves, madeFolders, removedFolders }: Moves, nameOf: NameOf, log: Log): void {
  const modes = new Map(madeFolders.map(({ path, mode }) => [path, mode]));
  const make = ({ path, mode }: Folder): void => {
    mkdirSync(path);
    if (mode !== undefined) chmodSync(path, mode);
  };
  const rename = (from: string, to: string): void =>
    attempt('move', `${nameOf(from)} to ${nameOf(to)}`, () => {
      if (entryAt(to)) throw occupied(nameOf(from), nameOf(to));
      renameSync(from, to);
    });
  const move = (from: string, to: string): void => {
    for (const path of missingFolders(dirname(to))) {
      attempt('make', nameOf(path), () => make({ path, mode: modes.get(path) }));
      log(() => removeIfEmpty(path));
    }
    rename(from, to);
    log(() => rename(to, from));
  };

  for (const { from, via } of moves) if (via && via !== from) move(from, via);
  for (const { from, via, to } of moves) if (!via) move(from, to);
  for (const folder of removedFolders.toSorted((a, b) => b.path.length - a.path.length)) {
    if (attempt('remove', nameOf(folder.path), () => removeIfEmpty(folder.path)))
      log(() => attempt('make', nameOf(folder.path), () => make(folder)));
  }
  for (const { via, to } of moves) if (via) move(via, to);
}

/** An error for each move whose place is taken by something that stays. */
export function obstacles({ moves, removedFolders }: Moves, nameOf: NameOf): AlphanameError[] {
  const listings = new Listings();
  const leaving = new Set([
    ...moves.map(({ from }) => from),
    // One that has gained a file since will not go.
    ...emptied(removedFolders, moves, listings),
  ]);
  const leavingInAnyCase = new Set([...leaving].map(folded));
  const leaves = (path: string): boolean =>
    listings.has(path) ? leaving.has(path) : leavingInAnyCase.has(folded(path));
  const isFolder = (path: string): boolean => entryAt(path)!.isDirectory();

  return moves.flatMap(({ from, to }) => {
    // The way to its place must be folders that stay, up to a name that is free or is given up.
    const first = [...ancestors(to)].findLast(
      (path) => path === to || !listings.has(path) || !isFolder(path) || leaves(path),
    )!;
    const isFree = !entryAt(first) || leaves(first);
    return isFree ? [] : occupied(nameOf(from), nameOf(to), nameOf(first));
  });
}

/** Those of the folders in which the moves leave nothing. */
export function emptied(folders: readonly Folder[], moves: readonly Move[], listings: Listings): string[] {
  const gone = new Map<string, number>();
  const leave = (path: string): void => void gone.set(dirname(path), (gone.get(dirname(path)) ?? 0) + 1);
  for (const { from } of moves) leave(from);
  return folders
    .map(({ path }) => path)
    .sort((a, b) => b.length - a.length)
    .filter((path) => {
      const isEmptied = listings.has(path) && listings.namesIn(path).size === (gone.get(path) ?? 0);
      if (isEmptied) leave(path);
      return isEmptied;
    });
}

function occupied(from: string, to: string, obstacle = to): AlphanameError {
  const what = obstacle === to ? 'that name is taken' : `${obstacle} is in the way`;
  return new AlphanameError('file', `Cannot move ${from} to ${to}: ${what}, and nothing is overwritten.`, {
    code: 'path-taken',
  });
}

/** Outermost first. */
function missingFolders(folder: string): string[] {
  return entryAt(folder) ? [] : [...missingFolders(dirname(folder)), folder];
}

/** What somebody has put there since is theirs, and keeps the folder. */
function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch (error) {
    if (['ENOTEMPTY', 'EEXIST', 'ENOENT', 'ENOTDIR', 'EBUSY'].includes(errorCode(error)!)) return false;
    throw error;
  }
}
