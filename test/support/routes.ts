import { type Rename, type RenameOptions, renameSource } from '@alphaname/cli';
import { renameWithBabel } from './babel';

export type Route = (
  text: string,
  filename: string,
  options: RenameOptions,
) => { code: string; renames: Rename[] };

export const byText: Route = (text, filename, options) => {
  const { code, renames } = renameSource(text, { filename, ...options });
  return { code, renames };
};

export const byPlugin: Route = (text, filename, options) => {
  const { code, metadata } = renameWithBabel(text, filename, options);
  return { code, renames: metadata.alphaname.renames };
};

export const ROUTES = Object.entries({ 'the text route': byText, 'the plugin': byPlugin });

export const PYTHON: RenameOptions = { target: 'python' };
/** One name asked for every binding, which presses hardest on capture. */
export const ALL_ALIKE: RenameOptions = { rename: () => 'v' };
export const REQUESTS = Object.entries({ 'for Python': PYTHON, 'all to one name': ALL_ALIKE });
