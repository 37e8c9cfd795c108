// Takes a change back. Only the disk knows how far it got, since the run may have been killed, and so may an undo.
import { AlphanameError } from '@alphaname/core';
import { attempt } from '../files/file-error';
import { relativePosix } from '../files/paths';
import { readBytes } from '../files/read';
import { applyChange, collect, type Writing, type Written } from './apply';
import { removeLeftovers } from './atomic';
import { type Change, type Move, type PatchedFile, withSourceMaps } from './change';
import { entryAt, Listings } from './entries';
import { hashOf, invert, type Patch } from './patch';

/** A file that somebody has changed since is left, with an error. Under all or none, so are the others. */
export function revertChange(change: Change, writing: Writing): Written {
  const nameOf = (path: string): string => relativePosix(writing.cwd, path);
  const hashAt = (path: string): string | null =>
    hashOf(
      attempt('read', nameOf(path), () => entryAt(path))?.isFile()
        ? readBytes(path, nameOf(path))
        : undefined,
    );
  const patched = withSourceMaps(change.files.filter(({ copyTo }) => !copyTo));
  removeLeftovers(patched.map(({ path }) => path));
  const places = whereabouts(change.moves, new Map(patched.map(({ path, patch }) => [path, patch])), hashAt);

  const errors: unknown[] = [];
  const files: PatchedFile[] = [];
  for (const { path: origin, patch } of patched) {
    const path = places.get(origin) ?? origin;
    collect(errors, () => {
      const hash = hashAt(path);
      if (hash === patch.before) return;
      if (hash !== patch.after)
        throw changedSince(nameOf(path), hash === null ? 'moved or deleted' : 'edited');
      files.push({ path, patch: invert(patch) });
    });
  }
  if (errors.length > 0 && change.isAllOrNone) return { files: 0, errors };

  const moves = change.moves
    .map(({ from, via }) => ({ from: places.get(from)!, to: from, via }))
    // What has no patch, such as a folder of build output, may well be gone.
    .filter(({ from, to }) => from !== to && entryAt(from))
    .reverse();
  const { madeFolders: removedFolders, removedFolders: madeFolders, isAllOrNone } = change;
  const written = applyChange({ files, moves, removedFolders, madeFolders, isAllOrNone }, writing);
  return { ...written, errors: [...errors, ...written.errors] };
}

/** Where each thing that moves is now, by its first path. */
function whereabouts(
  moves: readonly Move[],
  patches: ReadonlyMap<string, Patch>,
  hashAt: (path: string) => string | null,
): Map<string, string> {
  const listings = new Listings();
  const indirect = moves.filter(({ via }) => via);
  const isWaiting = ({ via }: Move): boolean => via !== undefined && listings.has(via);
  const fits = (move: Move, side: 'from' | 'to'): boolean => {
    const patch = patches.get(move.from);
    return listings.has(move[side]) && (!patch || [patch.before, patch.after].includes(hashAt(move[side])));
  };
  const count = (side: 'from' | 'to'): number => indirect.filter((move) => fits(move, side)).length;
  // They leave in order, and arrive in order. With none waiting, it is all or none, and the contents tell which.
  const haveArrived = indirect.some(isWaiting) ? !isWaiting(indirect[0]!) : count('to') > count('from');

  const placeOf = (move: Move): string => {
    if (!move.via) return listings.has(move.to) || !listings.has(move.from) ? move.to : move.from;
    return isWaiting(move) ? move.via : haveArrived ? move.to : move.from;
  };
  return new Map(moves.map((move) => [move.from, placeOf(move)]));
}

function changedSince(name: string, what: string): AlphanameError {
  return new AlphanameError('file', `${name} was not restored: it has been ${what} since the rename.`, {
    code: 'file-changed',
  });
}
