import { rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { undo as restore } from '@alphaname/project/internal';
import { count } from '../output/count';
import type { Reporter } from '../output/reporter';
import { RECORD } from '../verify/record';

export function undo(mapName: string, cwd: string, reporter: Reporter): void {
  const { files, restored, errors, isAllOrNone } = restore(mapName, cwd, reporter);
  // Unlike a user's map, it would stop the next run.
  if (basename(mapName) === RECORD && errors === 0) rmSync(resolve(cwd, mapName));
  const untouched = files - restored - errors;
  const summary =
    isAllOrNone && errors > 0 && restored === 0
      ? 'Nothing was restored, as these files depend on each other, and only some of them could be'
      : `Restored ${restored} of ${count(files, 'file')}${untouched > 0 ? `; ${untouched} needed nothing` : ''}`;
  reporter.finish(summary, { files, changedFiles: restored });
}
