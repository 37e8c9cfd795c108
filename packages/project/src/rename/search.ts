// Finds the files that have a spelling, by their text alone. No other file is parsed, unless it links two of these.
import { extensionOf, fileKindOf } from '@alphaname/scopes/internal';
import type { SourceFile } from '../files/find';
import { isWithin } from '../files/paths';
import { disk } from '../repository/disk';
import { isCode, isComponent } from '../repository/file-kinds';
import type { Repository } from '../repository/repository';
import { MEDIA, type Treatment, treatments } from '../repository/treatment';
import type { RunOptions } from '../run/options';
import type { Syntax } from './mentions/contexts';

export interface Text extends SourceFile {
  readonly text: string;
}

const OTHER_LANGUAGE =
  /^\.(py|rb|go|rs|java|kts?|swift|c|h|cc|cpp|hpp|mm?|cs|dart|scala|exs?|lua|pl|sql|proto|prisma)$/;

export class Search {
  readonly #texts = new Map<string, Text>();
  readonly #treatmentOf: (path: string, text: string) => Treatment;

  constructor(
    readonly repository: Repository,
    { ignore = [], gitignore }: RunOptions,
    /** The run's own files and folders, such as its config. */
    except: readonly string[],
  ) {
    const { root } = repository.listing;
    if (gitignore === false) repository.find([root], { gitignore });
    this.#treatmentOf = treatments(repository, ignore);
    for (const path of repository.files) {
      if (MEDIA.test(path) || except.some((own) => isWithin(own, path))) continue;
      this.#texts.set(path, { ...repository.fileAt(path), text: repository.textOf(path) });
    }
  }

  get all(): Text[] {
    return [...this.#texts.values()];
  }

  /** The scripts and components that may change. */
  get sources(): Text[] {
    return this.all.filter((file) => this.isSource(file));
  }

  at(path: string): Text | undefined {
    return this.#texts.get(path);
  }

  /** A link changes with the file that it leads to. */
  matching(test: (text: string) => boolean): Text[] {
    return this.all.filter(({ path, text }) => test(text) && !disk.lstat(path)?.isSymbolicLink());
  }

  isSource(file: Text): boolean {
    return (isCode(file.path, file.text) || isComponent(file.path)) && !this.mustStay(file);
  }

  mustStay({ path, text }: Omit<Text, 'name'>): boolean {
    return this.#treatmentOf(path, text) !== 'edited';
  }

  /** How its mentions are read. Nothing for a file in which none follows. */
  syntaxOf(file: Text): Syntax | undefined {
    const { path } = file;
    const extension = extensionOf(path);
    if (this.mustStay(file) || OTHER_LANGUAGE.test(extension)) return undefined;
    if (extension === '.snap') return 'data';
    if (/^\.(mdx|svx)$/.test(extension)) return 'prose';
    const kind = fileKindOf(path);
    if (kind?.language) return 'script';
    if (kind?.role === 'component' || kind?.role === 'page') return 'markup';
    const role = this.repository.roleOf(path);
    return role === 'asset' ? undefined : role === 'prose' ? 'prose' : role === 'config' ? 'data' : 'script';
  }
}
