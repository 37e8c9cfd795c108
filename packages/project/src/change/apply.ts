// Makes a change: all of it or none, if it says so, and otherwise each file that can be.
import { attempt } from '../files/file-error';
import { relativePosix } from '../files/paths';
import { removeLeftovers } from './atomic';
import { type Change, countFiles, type PatchedFile, withSourceMaps } from './change';
import { makeMoves, obstacles } from './move';
import { invert } from './patch';
import { checkFolderOf, checkPatched, needsWriting, writePatched } from './write';

export interface Writing {
  /** The folder that messages name files from. */
  readonly cwd: string;
  readonly progress?: { start(step: string, total: number): void; advance(): void };
  /** Called once, when nothing more can be foreseen and the first file is next. It may throw, to write nothing. */
  readonly beforeWriting?: () => void;
}

export interface Written {
  /** The files that are left changed. All or none leaves some only if taking them back failed too. */
  readonly files: number;
  readonly errors: readonly unknown[];
}

/** It never overwrites a file that is not as the change expects. */
export function applyChange(change: Change, writing: Writing): Written {
  const errors = change.isAllOrNone ? foresee(change, writing) : [];
  if (errors.length > 0) return { files: 0, errors };
  writing.beforeWriting?.();
  removeLeftovers(change.files.map(({ path, copyTo = path }) => copyTo));

  const nameOf = (path: string): string => relativePosix(writing.cwd, path);
  const undoLog: (() => void)[] = [];
  const written = new Set<PatchedFile>();
  const write = (file: PatchedFile): void => {
    for (const part of withSourceMaps([file]).filter(needsWriting)) {
      const name = nameOf(part.copyTo ?? part.path);
      writePatched(part, name);
      written.add(file);
      if (file.copyTo) continue;
      undoLog.push(() => {
        writePatched({ ...part, patch: invert(part.patch) }, name);
        if (part.path === file.path) written.delete(file);
      });
    }
  };
  const mustStop = (): boolean => change.isAllOrNone && errors.length > 0;

  writing.progress?.start('Writing', change.files.length);
  for (const file of change.files) {
    if (mustStop()) break;
    collect(errors, () => write(file));
    writing.progress?.advance();
  }
  let moveSteps = 0;
  const log = (undo: () => void): void => {
    moveSteps++;
    undoLog.push(() => (undo(), moveSteps--));
  };
  if (!mustStop()) collect(errors, () => makeMoves(change, nameOf, log));
  if (mustStop()) for (const undo of undoLog.reverse()) collect(errors, undo);
  return { files: countFiles({ files: [...written], moves: moveSteps > 0 ? change.moves : [] }), errors };
}

/** What would go wrong, as far as that can be told without writing. */
function foresee(change: Change, { cwd, progress }: Writing): unknown[] {
  const nameOf = (path: string): string => relativePosix(cwd, path);
  const errors: unknown[] = [];
  const files = withSourceMaps(change.files);
  progress?.start('Checking', files.length);
  for (const file of files) {
    collect(errors, () => checkPatched(file, nameOf(file.copyTo ?? file.path)));
    progress?.advance();
  }
  for (const { from, to } of change.moves)
    collect(errors, () => attempt('move', nameOf(from), () => [from, to].forEach(checkFolderOf)));
  return [...errors, ...obstacles(change, nameOf)];
}

export function collect(errors: unknown[], work: () => void): void {
  try {
    work();
  } catch (error) {
    errors.push(error);
  }
}
