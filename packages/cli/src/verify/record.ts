// While a trial is on the disk, a name map of it lies in the working folder, or above. So a run that is killed can be undone.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { ancestors, relativePosix } from '@alphaname/project/internal';

/** With no extension, so that no formatter or linter that the check runs will pick it up. */
export const RECORD = '.alphaname-trial';

/** Is set for the check, which may well run alphaname itself. */
export const IN_TRIAL = 'ALPHANAME_TRIAL';

export function refuseIfInTrial(cwd: string): void {
  if (process.env[IN_TRIAL]) return;
  const record = [...ancestors(cwd)].map((folder) => join(folder, RECORD)).find((path) => existsSync(path));
  if (!record) return;
  const name = relativePosix(cwd, record);
  const message = `A run with --verify was killed, or is still going, and the files are as its last trial left them. To restore them, run 'alphaname --undo ${name}'. To keep them as they are, delete ${name}.`;
  throw new AlphanameError('file', message, { code: 'unfinished-trial' });
}
