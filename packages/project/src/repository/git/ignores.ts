// What git ignores. A walk asks git itself. For one path, and where git is missing, git's files are read instead.
import { dirname, join } from 'node:path';
import { isWithin, nearest } from '../../files/paths';
import { exists } from '../disk';
import { Rules } from './rules';
import { WorkTree } from './work-tree';

export type Ignores = (path: string, isFolder: boolean) => boolean;

export class GitIgnores {
  readonly #rules = new Map<string, Rules>();
  readonly #nearestTree = nearest((folder) =>
    exists(join(folder, '.git')) ? new WorkTree(folder) : undefined,
  );

  constructor(private readonly cwd: string) {}

  /** The work tree that a folder is part of. One that ignores the folder does not count. */
  workTreeOf(folder: string): WorkTree | undefined {
    const tree = this.#nearestTree(folder);
    return tree && this.#rulesIn(folder).tree;
  }

  /** It starts no process unless a rule matches. */
  readonly ignores: Ignores = (path, isFolder) => {
    const rules = this.#rulesIn(dirname(path));
    return rules.match(path, isFolder) && !rules.tree?.tracks(path);
  };

  /** The answers for all that lies under a folder, down to the next repository. */
  under(folder: string): Ignores {
    const listed = this.workTreeOf(folder)?.list(folder);
    return listed ? (path) => !listed.has(path) : this.ignores;
  }

  #rulesIn(folder: string): Rules {
    let rules = this.#rules.get(folder);
    if (!rules) this.#rules.set(folder, (rules = this.#enter(folder)));
    return rules;
  }

  #enter(folder: string): Rules {
    const tree = this.#nearestTree(folder);
    if (tree?.root === folder) return Rules.at(folder, tree);
    const holdsCwd = isWithin(folder, this.cwd);
    // Outside a repository, the rules start in the working folder.
    if (!tree && (holdsCwd || !isWithin(this.cwd, folder))) return Rules.at(folder);
    // Whoever works inside an ignored folder means to.
    if (holdsCwd && this.ignores(folder, true)) return Rules.at(folder);
    return this.#rulesIn(dirname(folder)).enter(folder);
  }
}
