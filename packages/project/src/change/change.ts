// All that a run does to the disk, as plain data. This folder holds the only code that writes a project's files.
//
// A change is made in one order: each file is patched where it lies, and then the moves are made. So every patch names
// its file by the old path, and a file that moves is whole at each moment, under one name.
import type { Rename } from '@alphaname/scopes/internal';
import type { Patch } from './patch';

/** Paths are absolute, with no symbolic link among their folders. */
export interface Change extends Moves {
  /** A file that only moves has a patch with no edits, by whose hash it is known again. */
  readonly files: readonly PatchedFile[];
  /** The files depend on each other, so none may change unless all do. That holds for taking them back too. */
  readonly isAllOrNone: boolean;
}

export interface PatchedFile {
  readonly path: string;
  readonly patch: Patch;
  /** What the edits are for. */
  readonly renames?: readonly Rename[];
  /** Where the result goes, if the file itself is to stay as it is. A copy is never taken back. */
  readonly copyTo?: string;
  /** Of `FILE.map`, beside the result. */
  readonly sourceMap?: Patch;
}

export interface Moves {
  /** All at once: `a` to `b` and `b` to `a` is a swap. */
  readonly moves: readonly Move[];
  /** The folders that the moves leave empty, and those that they need. */
  readonly removedFolders: readonly Folder[];
  readonly madeFolders: readonly Folder[];
}

/** Of a file, a link, or a folder that moves as a whole. */
export interface Move {
  readonly from: string;
  readonly to: string;
  /** Where it waits while its place is cleared, as in a swap or a change of case. */
  readonly via?: string;
}

export interface Folder {
  readonly path: string;
  readonly mode?: number;
}

export const NO_MOVES: Moves = { moves: [], removedFolders: [], madeFolders: [] };

/** The same patches, with each source map as a file of its own. */
export function withSourceMaps(files: readonly PatchedFile[]): PatchedFile[] {
  return files.flatMap(({ sourceMap, ...file }) =>
    sourceMap ? [file, { path: `${file.copyTo ?? file.path}.map`, patch: sourceMap }] : [file],
  );
}

/** A file that is both patched and moved counts once. */
export function countFiles({ files, moves }: Pick<Change, 'files' | 'moves'>): number {
  return new Set([...files.map(({ path }) => path), ...moves.map(({ from }) => from)]).size;
}
