// The files around a run, in which its names may be used.
import { existsSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { GitIgnores } from './git/ignores';
import { ancestors, isWithin, realPath } from './paths';
import { readManifest } from './read';
import { walk } from './walk';

export interface Repository {
  readonly root: string;
  /** Absolute and sorted: each file that git does not ignore, of any kind, outside node_modules. */
  readonly paths: string[];
}

/** Nothing marks where a loose folder ends, and it may be somebody's downloads. */
const MOST_LOOSE_FILES = 10_000;
const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];

/** The git work tree around a folder, else its workspace or package, else the folder. `git` may be the finder's. */
export function listRepository(folder: string, git?: GitIgnores): Repository {
  const start = realPath(folder);
  const bounded = [...ancestors(start)].filter((above) => !isSharedFolder(above));
  const tree = (git ?? new GitIgnores(start)).workTreeOf(start)?.root;
  const project = tree && bounded.includes(tree) ? tree : packageRoot(bounded);
  const root = project ?? start;

  const paths: string[] = [];
  const options = { git: (tree && git) || new GitIgnores(root), depth: isSharedFolder(root) ? 1 : Infinity };
  for (const { path, isLink } of walk(root, options)) {
    if (!isLink || leadsToFile(path)) paths.push(path);
    if (!project && paths.length >= MOST_LOOSE_FILES) break;
  }
  return { root, paths: paths.sort() };
}

/** A package.json or a `.git` here is a stray one, or holds dotfiles. It does not make one project of all below. */
function isSharedFolder(folder: string): boolean {
  return [homedir(), tmpdir()].some((shared) => isWithin(folder, realPath(shared)));
}

function packageRoot(folders: readonly string[]): string | undefined {
  const isWorkspace = (folder: string): boolean =>
    WORKSPACE_FILES.some((name) => existsSync(join(folder, name))) ||
    Boolean(readManifest(folder)?.workspaces);
  return folders.find(isWorkspace) ?? folders.find((folder) => existsSync(join(folder, 'package.json')));
}

function leadsToFile(link: string): boolean {
  return existsSync(link) && statSync(link).isFile();
}
