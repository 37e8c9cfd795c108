import { resolve } from 'node:path';
import type { Diagnostic } from '@alphaname/core';
import { Project } from '../../../cli/test/project';
import type { Job } from '../../src/run/model';
import { run } from '../../src/run/run';

export { Project };

/** Files in which `«old→new»` marks each edit. */
export type Marked = Record<string, string>;

export function side(files: Marked, which: 'old' | 'new'): Marked {
  const read = (text: string) => text.replace(/«(.*?)→(.*?)»/g, which === 'old' ? '$1' : '$2');
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [read(name), read(text)]));
}

/** Writes the change, and gives the warnings. `moves` is as on the command line. */
export function move(project: Project, moves: string, job: Partial<Job> = {}): Diagnostic[] {
  const cwd = project.root;
  const requests = moves.split(/ +(?=\S+=)/).map((pair) => pair.split('=').map((path) => resolve(cwd, path)));
  const reports: Diagnostic[] = [];
  run(
    ['.'],
    {
      cwd,
      options: { rename: { unused: 'unused' }, reports: { 'unmatched-rename': 'off' }, jobs: 1 },
      moves: requests.map(([from, to]) => ({ from: from!, to: to! })),
      show: 'nothing',
      listRenames: false,
      write: true,
      ...job,
    },
    {
      examined: () => undefined,
      report: (diagnostics) => reports.push(...diagnostics),
      fail(error) {
        throw error;
      },
    },
  );
  return reports.filter(({ severity }) => severity !== 'note');
}
