// What a package's other files have to say of one file's names, though no import shows it.
import { dirname, resolve } from 'node:path';
import type { Location } from '@alphaname/core';
import { lazyPattern, LineIndex, remembering } from '@alphaname/core/internal';
import { fileKindOf } from '@alphaname/scopes/internal';
import type { Package } from '../repository/packages';
import type { Repository } from '../repository/repository';

const SCRIPT_SOURCE = /<script\s(?:"[^"]*"|'[^']*'|[^>"'])*?(?<![\w-])src\s*=\s*["']?([^\s"'>]+)/g;

const parenthesized = (depth: number): string =>
  depth === 0 ? String.raw`\([^()]*\)` : String.raw`\([^()]*(?:${parenthesized(depth - 1)}[^()]*)*\)`;
/** `f(a): asserts a`, `f: (a) => never`, `f = <T>(a: () => T): asserts a =>` */
const ASSERTION = lazyPattern(
  String.raw`(?<![$\w])([$\w]+)\s*(?:[:=]\s*)?(?:<[^;()]*>)?${parenthesized(2)}\s*(?::|=>)\s*(?:asserts|never)\b`,
  'g',
);

export class PackageSearch {
  #assertions: ReadonlySet<string> | undefined;

  constructor(private readonly repository: Repository) {}

  readonly readsName = remembering((owner: Package): boolean => {
    for (const path of this.repository.filesOf(owner))
      if (fileKindOf(path) && /\.name\b/.test(this.repository.textOf(path))) return true;
    return false;
  });

  /** The names that the repository's TypeScript declares to return `asserts` or `never`. */
  assertions(): ReadonlySet<string> {
    const { repository } = this;
    const namesIn = (path: string): string[] =>
      [...repository.textOf(path).matchAll(ASSERTION())].map(([, name]) => name!);
    return (this.#assertions ??= new Set(
      repository.files.filter((path) => /\.[cm]?tsx?$/.test(path)).flatMap(namesIn),
    ));
  }

  /** The files that svelte-preprocess makes the scripts of components, each with its `<script src>`. */
  readonly scriptTagsOf = remembering((owner: Package): ReadonlyMap<string, Location> => {
    const { repository } = this;
    const tags = new Map<string, Location>();
    const dependencies = repository.packages.dependenciesOf(owner);
    if (!dependencies.has('svelte') && !dependencies.has('svelte-preprocess')) return tags;
    for (const path of repository.filesOf(owner)) {
      const text = fileKindOf(path)?.framework === 'svelte' ? repository.textOf(path) : '';
      for (const { 1: source, index } of text.matchAll(SCRIPT_SOURCE))
        tags.set(
          resolve(dirname(path), source!),
          new LineIndex(text, repository.fileAt(path).name).locate(index),
        );
    }
    return tags;
  });
}
