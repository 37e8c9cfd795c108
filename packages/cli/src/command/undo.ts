import { Undo } from '../name-map/undo';
import { toFailure } from '../output/failure';
import { count, type Reporter } from '../output/reporter';

/** Restores each file that can be. A second undo takes up the files that the first had to refuse. */
export function undo(mapName: string, cwd: string, reporter: Reporter): void {
  const run = new Undo(mapName, cwd);
  run.tidy();
  let [restored, untouched] = [0, 0];
  reporter.progress.start('Restoring', run.files.length);
  for (const file of run.files) {
    try {
      if (run.restore(file)) restored++;
      else untouched++;
    } catch (error) {
      reporter.fail(toFailure(error));
    }
    reporter.progress.advance();
  }
  const rest = untouched > 0 ? `; ${untouched} needed nothing` : '';
  reporter.finish(`Restored ${restored} of ${count(run.files.length, 'file')}${rest}`, {
    files: run.files.length,
    changedFiles: restored,
  });
}
