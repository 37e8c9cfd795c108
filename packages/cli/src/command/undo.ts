import { undo as restore } from '@alphaname/project/internal';
import { count } from '../output/count';
import type { Reporter } from '../output/reporter';

export function undo(mapName: string, cwd: string, reporter: Reporter): void {
  const { files, restored, untouched } = restore(mapName, cwd, reporter);
  const rest = untouched > 0 ? `; ${untouched} needed nothing` : '';
  reporter.finish(`Restored ${restored} of ${count(files, 'file')}${rest}`, {
    files,
    changedFiles: restored,
  });
}
