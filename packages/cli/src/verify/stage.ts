import { dirname, join } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import {
  applyChange,
  type Change,
  commonFolder,
  countFiles,
  MapFile,
  relativePosix,
  revertChange,
} from '@alphaname/project/internal';
import { RECORD } from './record';

/** Puts one change at a time on the disk. It never overwrites a file that somebody else has changed. */
export class Stage {
  #shown: { readonly change: Change; readonly record: MapFile } | undefined;

  constructor(
    private readonly cwd: string,
    private readonly fail: (error: unknown) => void,
  ) {}

  show(change: Change): void {
    if (this.#shown?.change === change) return;
    this.clear();
    if (countFiles(change) === 0) return;
    // A map must lie above all its files, and a run from one package may reach the others.
    const paths = [
      ...change.files.map(({ path }) => path),
      ...change.moves.flatMap(({ from, to }) => [from, to]),
    ];
    const folder = commonFolder([this.cwd, ...paths.map(dirname)]);
    const record = new MapFile(relativePosix(this.cwd, join(folder, RECORD)), this.cwd);
    const beforeWriting = (): void => {
      record.save(change);
      this.#shown = { change, record };
    };
    // Part of a change would be a trial of something else.
    const { errors } = applyChange({ ...change, isAllOrNone: true }, { cwd: this.cwd, beforeWriting });
    if (errors.length > 0) throw errors[0];
  }

  /** Brings back the untouched files. */
  clear(): void {
    if (!this.#shown) return;
    const { change, record } = this.#shown;
    this.#shown = undefined;
    const { errors } = revertChange(change, { cwd: this.cwd });
    if (errors.length === 0) return record.discard();
    for (const error of errors) this.fail(error);
    const others = change.isAllOrNone
      ? 'the other files still have their new names too'
      : 'the other files are restored';
    const message = `The search has stopped, because a file changed during a trial. It is left as it is, and ${others}. Take that edit back and run 'alphaname --undo ${record.name}', or delete ${record.name} to keep the files as they are.`;
    throw new AlphanameError('file', message, { code: 'unfinished-trial' });
  }

  /** Leaves the files as they are now. */
  keep(): void {
    this.#shown?.record.discard();
    this.#shown = undefined;
  }
}
