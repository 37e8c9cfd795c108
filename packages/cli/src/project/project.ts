// Renaming exports takes three steps, and holds one AST at a time: summarise each file, link the summaries, and
// rename each file by its instructions. The first and the last may run in any thread.
import type { Settings } from '@alphaname/scopes/internal';
import { findFiles } from '../files/find';
import { analyze } from '../text/analyze';
import type { TextOptions } from '../text/rename-text';
import { followInstructions } from './follow-instructions';
import type { Instructions } from './link/instructions';
import { link } from './link/link';
import { type GraphOptions, loadGraph } from './modules/load';
import type { Summary } from './summary/model';
import { summarize } from './summary/summarize';

export type { Instructions } from './link/instructions';
export type { Summary } from './summary/model';

export function summarizeText(
  text: string,
  settings: Settings,
  { filename, sourceType }: TextOptions,
): Summary {
  return summarize(analyze(text, { filename, sourceType, jsxFactories: settings.jsxFactories }), settings);
}

/** The files that `entry` names. One that matches nothing is an error, as its names would go unprotected. */
export function findEntries(entry: string | readonly string[] | undefined, cwd: string): string[] {
  return [entry ?? []]
    .flat()
    .flatMap((pattern) => findFiles([pattern], { cwd, gitignore: false }).files.map(({ path }) => path));
}

/** Both maps go by the files' absolute paths. */
export function linkProject(
  summaries: ReadonlyMap<string, Summary>,
  options: GraphOptions,
): Map<string, Instructions> {
  const instructions = link(loadGraph(summaries, options), options.settings);
  return new Map([...instructions].map(([{ path }, forModule]) => [path, forModule]));
}

/** The `decide` option of `renameText`. */
export function following(instructions: Instructions): TextOptions['decide'] {
  return (analysis, settings) => followInstructions(instructions, analysis, settings);
}

/** Each file is planned more than once, but a `rename` function may count or remember, so it is asked once. */
export function askingOnce(settings: Settings): Settings {
  const { chooseName } = settings;
  if (!chooseName) return settings;
  const answers = new Map<string, string | undefined>();
  return {
    ...settings,
    chooseName(binding) {
      const key = JSON.stringify(binding);
      if (!answers.has(key)) answers.set(key, chooseName(binding));
      return answers.get(key);
    },
  };
}
