// Plans the moves of a run, and tells each file what they mean for it.
import { AlphanameError } from '@alphaname/core';
import type { Rename } from '@alphaname/scopes/internal';
import { entryAt } from '../change/entries';
import { planFileNames } from '../moves/file-names';
import { type MovePlan, planMoves, startOf } from '../moves/plan';
import type { Commit } from './commit';
import type { Context } from './context';
import type { Input } from './model';

/** The inputs, and every other file that moves or has a path that changes. */
export function relocate(inputs: readonly Input[], commit: Commit, context: Context): readonly Input[] {
  const { job, steps, repository } = context;
  if (job.options.sourceMap || (job.moves?.length && job.outDir))
    throw new AlphanameError(
      'options',
      `${job.options.sourceMap ? '--source-map' : '--out-dir'} cannot be used when files move.`,
    );
  const paths = inputs.map(({ path }) => path);
  const plan = job.moves?.length
    ? planMoves(job.moves, context)
    : planFileNames(paths, commit.patterns, context);
  steps.report(plan.diagnostics);
  const { moves, destinations, edits } = plan;
  if (moves.moves.length === 0) return inputs;
  context.outside().isSearched = true;

  // What git ignores moves with its folder, and is not spoken of.
  const listed = new Set([...repository.files, ...destinations.origins]);
  const moved = moves.moves.map(({ from }) => from).filter((path) => listed.has(path));
  const others = new Set([...moved, ...(job.outDir ? [] : edits.keys())]);
  for (const path of paths) others.delete(path);
  const all = [...inputs, ...[...others].map((path): Input => ({ ...repository.fileAt(path), isText: true }))]
    .map((input): Input => {
      const { path } = input;
      const to = destinations.of(path);
      const relocation = {
        ...edits.get(path),
        to,
        rename: to === path ? undefined : renameOf(path, plan, context),
        hasContent: entryAt(path)?.isFile() ?? true,
        diffFolder: repository.listing.root,
      };
      return { ...input, relocation };
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return commit.move(moves, all);
}

function renameOf(path: string, { destinations, motiveOf }: MovePlan, { repository }: Context): Rename {
  const [from, to] = [path, destinations.of(path)].map((one) => repository.fileAt(one).name) as [
    string,
    string,
  ];
  return { from, to, kind: 'file', ...motiveOf(path), scope: '<top>', location: startOf(from), related: [] };
}
