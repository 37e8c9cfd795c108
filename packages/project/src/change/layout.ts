// Works out what a list of moves needs: the folders that come and go, and which moves must wait for their place.
import { basename, dirname, join } from 'node:path';
import { ancestors, isWithin, relativePosix } from '../files/paths';
import type { Folder, Move, Moves } from './change';
import { entryAt, folded, Listings } from './entries';
import { emptied } from './move';
import { hashOf } from './patch';

/** No entry that moves holds another. The working folder is never removed. */
export function layOut(moves: readonly Move[], cwd: string): Moves {
  const listings = new Listings();
  const sources = new Set(moves.map(({ from }) => from));
  const needed = foldersAbove(moves.map(({ to }) => to));
  const left = [...foldersAbove([...sources])].filter((path) => !needed.has(path) && !isWithin(path, cwd));
  const removedFolders = emptied(
    left.map((path) => ({ path })),
    moves,
    listings,
  ).map((path): Folder => ({ path, mode: entryAt(path)!.mode & 0o7777 }));

  // A new folder takes the mode of the one that it stands for.
  const oldModes = new Map(removedFolders.map(({ path, mode }) => [path, mode]));
  const modes = new Map<string, number | undefined>();
  for (const move of moves) {
    let [from, to] = [dirname(move.from), dirname(move.to)];
    for (; oldModes.has(from); [from, to] = [dirname(from), dirname(to)]) modes.set(to, oldModes.get(from));
  }
  const isGivenUp = (path: string): boolean => [...ancestors(path)].some((above) => sources.has(above));
  const madeFolders = [...needed]
    .filter((path) => !listings.has(path) || isGivenUp(path))
    .map((path): Folder => ({ path, mode: modes.get(path) }));

  // Judged as a file system that ignores case would, so that a change is the same everywhere.
  const pathsOf = (folders: readonly Folder[]): string[] => folders.map(({ path }) => path);
  const leaving = new Set([...sources, ...pathsOf(removedFolders)].map(folded));
  const arriving = [...moves.map(({ to }) => to), ...pathsOf(madeFolders)].map(folded);
  const contested = new Set(arriving.filter((path) => leaving.has(path)));
  const isContested = (path: string): boolean =>
    [...ancestors(folded(path))].some((above) => contested.has(above));
  const withVia = ({ from, to }: Move): Move => {
    if (!isContested(from) && !isContested(to)) return { from, to };
    const folder = [...ancestors(dirname(from))].find((above) => !oldModes.has(above))!;
    const tag = hashOf(Buffer.from(relativePosix(folder, from)))!.slice(0, 8);
    return { from, to, via: join(folder, `.alphaname-moving-${tag}-${basename(from).slice(-50)}`) };
  };
  return { moves: moves.map(withVia), removedFolders, madeFolders };
}

function foldersAbove(paths: readonly string[]): Set<string> {
  return new Set(
    [...new Set(paths.map((path) => dirname(path)))].flatMap((folder) => [...ancestors(folder)]),
  );
}
