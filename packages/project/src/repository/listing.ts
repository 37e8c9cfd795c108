// Where a repository starts, and which files it has.
import { remembering } from '@alphaname/core/internal';
import { ancestors, isWithin, realPath } from '../files/paths';
import { isFile } from './disk';
import { GitIgnores } from './git/ignores';
import type { Packages } from './packages';
import { walk } from './walk';

export interface Listing {
  readonly root: string;
  /** Neither git nor a package.json says where it ends. */
  readonly isLoose: boolean;
  readonly paths: readonly string[];
  /** What belongs to it and is not among the paths, each with the reason. */
  readonly gaps: ReadonlyMap<string, string>;
}

const realFolder = remembering(realPath);

/** A loose folder may be somebody's downloads. */
const MOST_LOOSE_FILES = 10_000;

/** The git work tree around a folder, else its workspace or package, else the folder. */
export function listFiles(start: string, git: GitIgnores, packages: Packages): Listing {
  const folders = [...ancestors(start)].filter((above) => !isSharedFolder(above));
  const tree = git.workTreeOf(start);
  const isInTree = tree !== undefined && folders.includes(tree.root);
  const project = isInTree
    ? tree.root
    : (folders.find((folder) => packages.isWorkspaceRoot(folder)) ??
      folders.find((folder) => packages.at(folder)));
  const root = project ?? start;

  const paths: string[] = [];
  const gaps = new Map((isInTree ? tree.absent() : []).map((path) => [path, 'outside the sparse checkout']));
  for (const { path, isLink } of walk(root, {
    git: isInTree ? git : new GitIgnores(root),
    depth: isSharedFolder(root) ? 1 : Infinity,
    fail: (folder) => gaps.set(folder, 'not readable'),
  })) {
    if (!isLink || isFile(path)) paths.push(path);
    if (project || paths.length < MOST_LOOSE_FILES) continue;
    gaps.set(root, `past the first ${MOST_LOOSE_FILES} files of a folder without git or a package.json`);
    break;
  }
  return { root, isLoose: !project, paths, gaps };
}

/** A package.json or a `.git` here is a stray one, or holds dotfiles. It does not make one project of all below. */
export function isSharedFolder(folder: string): boolean {
  // Loaded late, because a run on one file does not ask.
  const { homedir, tmpdir } = require('node:os') as typeof import('node:os');
  return [homedir(), tmpdir()].some((shared) => isWithin(folder, realFolder(shared)));
}
