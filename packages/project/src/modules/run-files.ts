import { basename } from 'node:path';
import { append } from '@alphaname/scopes/internal';
import { shortNames } from './file-kinds';

/** The files of a run, by path and by what a specifier would call them. */
export class RunFiles {
  readonly #paths: ReadonlySet<string>;
  readonly #byShortName = new Map<string, string[]>();

  constructor(readonly all: readonly string[]) {
    this.#paths = new Set(all);
    for (const path of all) for (const name of shortNames(path)) append(this.#byShortName, name, path);
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  /** Those that a path or a specifier may mean, by its last step alone. It is the same array each time. */
  calledAs(path: string): readonly string[] {
    return this.#byShortName.get(shortNames(basename(path))[0]!) ?? [];
  }
}
