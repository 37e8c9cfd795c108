// The rest of the repository, as far as it bears on a run: its packages' entry points, and what its other files mention.
// Nothing is read until it is asked for.
import { basename } from 'node:path';
import type { Diagnostic, Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { append, diagnose, fileKindOf, isScript, type Settings } from '@alphaname/scopes/internal';
import type { SourceFile } from '../files/find';
import { ancestors, isWithin, realPath } from '../files/paths';
import { isCode } from '../repository/file-kinds';
import type { Repository } from '../repository/repository';
import { walk } from '../repository/walk';
import { isMarkdown, partsThatCount } from './parts';
import { findPublicPackages, type PublicPackage } from './public-packages';
import { firstOffsets, locateInHuge } from './words';

export type { PublicPackage };

/** The first place where a word stands in one file. */
export interface Sighting {
  readonly file: SourceFile;
  /** Code is parsed. In a page, which holds code that we do not read, and in a config, any whole word counts. */
  readonly role: 'code' | 'page' | 'config';
  readonly location: Location;
}

export const OWN_CONFIG = /^alphaname\.config\./;
/** `require('..')` leads to an `index` that it does not spell. */
const ONLY_DOTS = /(?:from|import|\()\s*['"]\.[./]*['"]/;

export class Outside {
  /** Set by a step that searches the repository by itself, so that what it missed is reported too. */
  isSearched = false;
  readonly #run: ReadonlySet<string>;
  #others: SourceFile[] | undefined;
  #packages: PublicPackage[] | undefined;

  constructor(
    run: readonly SourceFile[],
    readonly repository: Repository,
    private readonly settings: Settings,
    /** Files and folders that belong to the run itself: its config, and its output. */
    private readonly except: readonly string[],
  ) {
    this.#run = new Set(run.map(({ path }) => path));
  }

  get packages(): readonly PublicPackage[] {
    return (this.#packages ??= findPublicPackages(this.#run, this.repository));
  }

  /** They hold the keys of what a test prints, but no name of a binding. */
  get snapshots(): SourceFile[] {
    const { repository } = this;
    return repository.files.filter((path) => path.endsWith('.snap')).map((path) => repository.fileAt(path));
  }

  /** Pages and components, whose markup spells names in its own way. */
  get pages(): SourceFile[] {
    return (this.#others ??= this.#listOthers()).filter(({ path }) =>
      /^(page|component)$/.test(fileKindOf(path)?.role ?? ''),
    );
  }

  /** Where each of these words stands in the files that the run does not rewrite, in the order of the files. */
  search(words: ReadonlySet<string>): Map<string, Sighting[]> {
    const sightings = new Map<string, Sighting[]>();
    for (const file of words.size > 0 ? (this.#others ??= this.#listOthers()) : []) {
      const { path } = file;
      const role = this.repository.roleOf(path);
      if (role === 'output' || role === 'asset' || (role === 'prose' && !isMarkdown(path))) continue;
      const text = this.repository.textOf(path);
      const places = this.#placesIn(file, text, words);
      // A symbolic link to a file of the run changes with it.
      if (places.size === 0 || this.#run.has(realPath(path)) || this.#isTargetDefinition(text)) continue;
      const isPage = role === 'page' || role === 'prose' || fileKindOf(path)?.role === 'component';
      const kind = isPage ? 'page' : text && isCode(path, text) ? 'code' : 'config';
      for (const [word, location] of places) append(sightings, word, { file, role: kind, location });
    }
    return sightings;
  }

  /** One warning for each reason why a search missed some files. */
  reportUnsearched(): Diagnostic[] {
    const { repository } = this;
    if (!this.#others && !this.isSearched) return [];
    const names = new Map<string, string[]>();
    for (const [path, why] of [...repository.listing.gaps, ...repository.unread])
      if (why !== 'too large' && fileKindOf(path)?.role !== 'asset')
        append(names, why, repository.fileAt(path).name || '.');
    return [...names].flatMap(([why, all]) => {
      const list = all.slice(0, 5).join(', ') + (all.length > 5 ? ` and ${all.length - 5} more` : '');
      const message = `Not searched for the names that change (${why}): ${list}.`;
      return diagnose(this.settings, 'unsearched-file', message) ?? [];
    });
  }

  #placesIn(file: SourceFile, text: string, words: ReadonlySet<string>): Map<string, Location> {
    if (this.repository.unread.get(file.path) === 'too large') {
      return locateInHuge(file, words);
    }
    // Most files have none of the words, and so need not be parsed for their comments.
    let offsets = firstOffsets(text, words);
    if (offsets.size > 0) offsets = firstOffsets(partsThatCount(text, file.path), words);
    const dots = words.has('index') && isScript(file.path) ? text.search(ONLY_DOTS) : -1;
    if (dots >= 0 && !offsets.has('index')) offsets.set('index', dots);
    const lines = new LineIndex(text, file.name);
    return new Map([...offsets].map(([word, offset]) => [word, lines.locate(offset)]));
  }

  #isTargetDefinition(text: string): boolean {
    return (
      /^\s*\{/.test(text) &&
      /"(keywords|extends)"/.test(text) &&
      this.settings.rules.targets.includes(/"name"\s*:\s*"([^"]*)"/.exec(text)?.[1] ?? '')
    );
  }

  #listOthers(): SourceFile[] {
    const { repository } = this;
    return [...repository.files, ...pagesAbove(repository)]
      .filter((path) => !this.#run.has(path) && !OWN_CONFIG.test(basename(path)))
      .filter((path) => !this.except.some((own) => isWithin(own, path)))
      .sort()
      .map((path) => repository.fileAt(path));
  }
}

/** With neither git nor a package.json, a site's scripts are often in `js/`, and its pages one folder up. */
function pagesAbove({ listing: { root, isLoose }, cwd }: Repository): string[] {
  return (isLoose ? [...ancestors(root)] : [])
    .filter((folder) => folder !== root && isWithin(cwd, folder))
    .flatMap((folder) => [...walk(folder, { depth: 1 })].map(({ path }) => path))
    .filter((path) => fileKindOf(path)?.role === 'page');
}
