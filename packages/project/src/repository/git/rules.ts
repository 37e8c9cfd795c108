import { join } from 'node:path';
import type { Ignore } from 'ignore';
import { relativePosix } from '../../files/paths';
import { disk } from '../disk';
import { readIfAny, type WorkTree } from './work-tree';

interface RuleFile {
  /** Where its patterns start from. */
  readonly folder: string;
  readonly patterns: Ignore;
}

/** The ignore patterns that govern the entries of one folder. */
export class Rules {
  private constructor(
    readonly tree: WorkTree | undefined,
    /** Nearest first, which is their order of precedence. In an ignored folder, nothing can be taken back. */
    private readonly files: readonly RuleFile[] | 'all',
  ) {}

  /** In a folder where no outer rule counts. */
  static at(folder: string, tree?: WorkTree): Rules {
    const texts = [gitignoreIn(folder), ...(tree?.excludes() ?? [])];
    return new Rules(
      tree,
      texts.flatMap((text) => ruleFile(folder, text, tree)),
    );
  }

  match(path: string, isFolder: boolean): boolean {
    if (this.files === 'all') return true;
    for (const file of this.files) {
      const { ignored, unignored } = test(file, path, isFolder);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  enter(folder: string): Rules {
    const { tree, files } = this;
    if (files === 'all' || this.match(folder, true)) return new Rules(tree, 'all');
    const outer = files.map((file) =>
      test(file, folder, true).ignored ? overruled(file, folder, tree) : file,
    );
    return new Rules(tree, [...ruleFile(folder, gitignoreIn(folder), tree), ...outer]);
  }
}

function test({ folder, patterns }: RuleFile, path: string, isFolder: boolean): ReturnType<Ignore['test']> {
  return patterns.test(bytewise(relativePosix(folder, path)) + (isFolder ? '/' : ''));
}

/** Git matches bytes, so `?` does not match `é`. Each byte beyond ASCII becomes a private-use character. */
function bytewise(text: string): string {
  return text.replace(/[\x80-\uffff]+/g, (run) =>
    String.fromCharCode(...[...Buffer.from(run)].map((byte) => 0xe000 + byte)),
  );
}

/**
 * An outer `build/` that a nearer `!build/` took back would still match all that is in the folder. So the outer file
 * takes it back too, and its other patterns go on counting.
 */
function overruled({ folder, patterns }: RuleFile, inner: string, tree: WorkTree | undefined): RuleFile {
  const sameDepth = relativePosix(folder, inner).replace(/[^/]+/g, '*');
  return { folder, patterns: noPatterns(tree).add(patterns).add(`!/${sameDepth}/`) };
}

function ruleFile(folder: string, text: string, tree: WorkTree | undefined): RuleFile[] {
  return /^[^#\n]/m.test(text) ? [{ folder, patterns: noPatterns(tree).add(bytewise(text)) }] : [];
}

function noPatterns(tree: WorkTree | undefined): Ignore {
  const ignore = require('ignore') as typeof import('ignore');
  return ignore({ ignorecase: tree?.ignoresCase ?? false, allowRelativePaths: true });
}

/** Git does not follow a link to one. */
function gitignoreIn(folder: string): string {
  const path = join(folder, '.gitignore');
  return disk.lstat(path)?.isFile() ? readIfAny(path) : '';
}
