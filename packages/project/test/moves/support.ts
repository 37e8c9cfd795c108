import { resolve } from 'node:path';
import type { Diagnostic } from '@alphaname/core';
import { Project } from '../../../cli/test/project';
import type { Job, Listener } from '../../src/run/model';
import { run } from '../../src/run/run';

export { Project };

/** Files in which `«old→new»` marks each edit. */
export type Marked = Record<string, string>;

export function side(files: Marked, which: 'old' | 'new'): Marked {
  const read = (text: string) => text.replace(/«(.*?)→(.*?)»/g, which === 'old' ? '$1' : '$2');
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [read(name), read(text)]));
}

export function quietly(reports: Diagnostic[] = [], output: Uint8Array[] = []): Listener {
  return {
    examined: (_, examined) => examined.output && output.push(examined.output as Uint8Array),
    report: (diagnostics) => reports.push(...diagnostics),
    fail(error) {
      throw error;
    },
  };
}

/** Writes the change, and gives the warnings. `moves` is as on the command line. */
export function move(
  project: Project,
  moves: string,
  job: Partial<Job> = {},
  output?: Uint8Array[],
): Diagnostic[] {
  const cwd = project.root;
  const pairs = moves.split(/ +(?=\S+=)/).map((pair) => pair.split('=').map((path) => resolve(cwd, path)));
  const options = { rename: { unused: 'unused' }, reports: { 'unmatched-rename': 'off' }, jobs: 1 } as const;
  const requests = pairs.map(([from, to]) => ({ from: from!, to: to! }));
  const reports: Diagnostic[] = [];
  run(
    ['.'],
    { cwd, options, moves: requests, show: 'nothing', listRenames: false, write: true, ...job },
    quietly(reports, output),
  );
  return reports.filter(({ severity }) => severity !== 'note');
}
