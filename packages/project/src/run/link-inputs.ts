// Renaming exports takes three steps, and holds one AST at a time: summarise each file, link the summaries, and
// rename each file by its instructions. The first two are here.
import type { Settings } from '@alphaname/scopes/internal';
import { findFiles } from '../files/find';
import { link } from '../link/link';
import { loadGraph } from '../modules/load';
import type { Summary } from '../summary/model';
import type { Input, Job } from './model';
import type { Pool } from './pool';
import type { Steps } from './steps';

/** The inputs with their instructions, or none if a file cannot be read: it might use any name. */
export function linkInputs(
  inputs: readonly Input[],
  { cwd, options }: Job,
  settings: Settings,
  pool: Pool,
  steps: Steps,
): Input[] {
  const entries = findEntries(options.entry, cwd);
  const summaries = new Map<string, Summary>();
  const read: Input[] = [];
  steps.each(
    'Reading',
    inputs.length,
    pool.map('summarize', inputs),
    ([input, result]) => {
      const { summary, hash } = result();
      if (summary) summaries.set(input.path, summary);
      read.push({ ...input, hash });
    },
    ([{ name }]) => name,
  );
  if (steps.hasErrors) return [];

  const linked = link(loadGraph(summaries, { cwd, entries, settings }), settings);
  const byPath = new Map([...linked].map(([{ path }, instructions]) => [path, instructions]));
  return read.map((input) => ({ ...input, instructions: byPath.get(input.path) }));
}

/** The files that `entry` names. One that matches nothing is an error, as its names would go unprotected. */
function findEntries(entry: string | readonly string[] | undefined, cwd: string): string[] {
  return [entry ?? []]
    .flat()
    .flatMap((pattern) => findFiles([pattern], { cwd, gitignore: false }).files.map(({ path }) => path));
}
