// A bundler's alias is set in code that we do not run. These are guesses at what one may mean.
import { basename, dirname, sep } from 'node:path';
import { ancestors } from '../files/paths';
import type { Repository } from '../repository/repository';
import type { RunFiles } from './run-files';
import { packageNameOf } from './specifiers';

export class Aliases {
  constructor(
    private readonly run: RunFiles,
    private readonly repository: Repository,
  ) {}

  /**
   * The files of the run that a bare specifier may mean. A few names can be pinned in all of them at little cost. For a
   * module that is used as a whole, that would pin every export, so there must be some sign of an alias.
   */
  candidates(importer: string, specifier: string, isWhole: boolean): readonly string[] {
    const name = packageNameOf(specifier);
    const alias = name ?? specifier.split('/')[0]!;
    const alike = this.run.calledAs(specifier);
    // `@/money/format` ends in the name of its file, while `shop` may stand for any.
    if (alias !== specifier && alike.length > 0) return alike;
    if (!isWhole || name === undefined || this.#isConfigured(importer, name)) return this.run.all;
    const folder = sep + basename(name) + sep;
    return [...new Set([...alike, ...this.run.all.filter((path) => path.includes(folder))])];
  }

  /** Whether a config above the file has the name, or its scope, as a key or at the start of a string or pattern. */
  #isConfigured(importer: string, name: string): boolean {
    const first = name.split('/')[0]!.replaceAll('.', '\\.');
    const mention = new RegExp(
      `(?<!from |require\\(|import[ (])['"\`^]${first}(?![\\w-])|[{,\\s]${first}\\s*:`,
    );
    const folders = [...ancestors(dirname(importer))];
    const top = folders.findLastIndex((folder) => this.repository.packages.at(folder));
    return folders
      .slice(0, top < 0 ? 1 : top + 1)
      .some((folder) => mention.test(this.repository.configsIn(folder)));
  }
}
