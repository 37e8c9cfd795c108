// What alphaname itself passes over, and what the user tells it to.
import { resolve } from 'node:path';
import { relativePosix } from './paths';

export const NEVER_ENTERED: ReadonlySet<string> = new Set([
  'node_modules',
  'bower_components',
  '.yarn',
  '.pnp.cjs',
  '.pnp.loader.mjs',
  '.git',
  '.hg',
  '.svn',
  '.sl',
  '.jj',
]);

export function picomatch(): typeof import('picomatch') {
  return require('picomatch') as typeof import('picomatch');
}

/** Globs of the user's own, and the folder that they start from. */
export interface IgnoreGlobs {
  readonly folder: string;
  readonly globs: readonly string[];
}

/** As in a .gitignore, a glob with no slash inside it matches at any depth, and a later `!glob` takes back. */
export function matchIgnored(lists: readonly IgnoreGlobs[]): (path: string) => boolean {
  const rules = lists.flatMap(({ folder, globs }) =>
    globs.map((glob) => ({
      matches: matchGlob(glob.replace(/^!|\/+$/g, ''), folder),
      ignores: !glob.startsWith('!'),
    })),
  );
  return (path) => rules.findLast(({ matches }) => matches(path))?.ignores ?? false;
}

function matchGlob(glob: string, folder: string): (path: string) => boolean {
  const floats = !glob.includes('/') || glob.startsWith('**/');
  const matches = picomatch()(floats ? `**/${glob}` : relativePosix(folder, resolve(folder, glob)) || '**', {
    dot: true,
  });
  // `**` does not match `..`, with which the way to a file outside the folder starts.
  return (path) => matches(relativePosix(folder, path).replace(floats ? /^(\.\.\/)+/ : '', ''));
}
