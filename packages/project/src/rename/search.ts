// Finds the files that have a spelling, by their text alone. No other file is parsed, unless it links two of these.
import { basename } from 'node:path';
import { extensionOf, fileKindOf, isScript } from '@alphaname/scopes/internal';
import type { SourceFile } from '../files/find';
import { matchIgnored } from '../files/ignore';
import { ancestors, isWithin, relativePosix } from '../files/paths';
import { specifiersIn } from '../modules/specifiers';
import { disk } from '../repository/disk';
import { isCode, isComponent } from '../repository/file-kinds';
import type { Repository } from '../repository/repository';
import type { RunOptions } from '../run/options';
import type { Syntax } from './mentions/contexts';

export interface Text extends SourceFile {
  readonly text: string;
}

const MEDIA = /\.(png|jpe?g|gif|webp|avif|ico|pdf|woff2?|[ot]tf|mp[34]|wav|webm|wasm|node|zip|t?gz|map)$/i;
/** They tell of the names as they were. */
const HISTORY =
  /(^|\/)(\.changeset\/|changelogs?\/|(change(s|log)|history|news|release[-_]?notes|releases)([-_.][^/]*)?$)/i;
const VENDORED = /^(.*\/)?(vendor(s|ed)?|third[-_]?party)\//i;
const OTHER_LANGUAGE =
  /^\.(py|rb|go|rs|java|kts?|swift|c|h|cc|cpp|hpp|mm?|cs|dart|scala|exs?|lua|pl|sql|proto|prisma)$/;
const LONGEST_MEAN_LINE = 500;

export class Search {
  readonly #texts = new Map<string, Text>();
  readonly #isIgnored: (path: string) => boolean;

  constructor(
    readonly repository: Repository,
    { ignore = [], gitignore }: RunOptions,
    /** The run's own files and folders, such as its config. */
    except: readonly string[],
  ) {
    const { root } = repository.listing;
    if (gitignore === false) repository.find([root], { gitignore });
    const matches = matchIgnored(ignore);
    this.#isIgnored = (path) =>
      ignore.length > 0 && [...ancestors(path)].some((step) => !isWithin(step, root) && matches(step));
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
  matching(pattern: RegExp): Text[] {
    return this.all.filter(
      ({ path, text }) => text.search(pattern) >= 0 && !disk.lstat(path)?.isSymbolicLink(),
    );
  }

  isSource(file: Text): boolean {
    return (isCode(file.path, file.text) || isComponent(file.path)) && !this.mustStay(file);
  }

  mustStay({ path, text }: Omit<Text, 'name'>): boolean {
    const local = relativePosix(this.repository.listing.root, path);
    const role = this.repository.roleOf(path);
    if (role === 'output' || this.#isIgnored(path) || isVendored(local, text)) return true;
    if (!isScript(path)) return role === 'prose' && HISTORY.test(local);
    return (
      /[.-]min\./.test(basename(path)) || text.length > LONGEST_MEAN_LINE * (text.split('\n').length + 1)
    );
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

/** A shop's `src/vendor/` is its own code, as its imports from the rest of the shop show. */
function isVendored(local: string, text: string): boolean {
  const folder = VENDORED.exec(local)?.[0];
  if (!folder) return false;
  const out = '../'.repeat(local.slice(folder.length).split('/').length);
  return !specifiersIn(text).some((specifier) => specifier.startsWith(out) || /^[@~]\//.test(specifier));
}
