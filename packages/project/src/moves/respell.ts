// Writes a path anew for the tree as it will be, in the habit that it had.
import { basename, dirname, join, relative } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { append, isScript } from '@alphaname/scopes/internal';
import type { Edit } from '@alphaname/text';
import { isWithin, relativePosix } from '../files/paths';
import { isRelative, percentDecoded } from '../modules/specifiers';
import type { Repository } from '../repository/repository';
import { byAlias, subpathsOf } from './aliases';
import type { Destinations } from './destinations';
import { asCompiled, spellingsOf, withoutEnding } from './habits';
import type { Alias, Reference } from './model';
import type { References } from './references';

export class Respeller {
  /** The scripts by the path that will find them without an extension. Each is under its present path. */
  readonly #scripts = new Map<string, string[]>();

  constructor(
    private readonly destinations: Destinations,
    private readonly references: References,
    private readonly repository: Repository,
  ) {
    for (const path of repository.files.filter(isScript))
      append(this.#scripts, withoutEnding(destinations.of(path)), path);
  }

  /** Nothing if the path still holds. */
  editOf(reference: Reference): Edit | undefined {
    const { start, end, member = '', separator, isUrl } = reference;
    const old = reference.text.slice(0, reference.text.length - member.length);
    let text = this.#isTouched(reference) ? this.#textOf(reference, old) : undefined;
    if (text === undefined || text === old || text === percentDecoded(old)) return undefined;
    if (/['"`\\\n]/.test(text.replace(old, ''))) {
      const holder = this.repository.fileAt(reference.holder).name;
      throw new AlphanameError(
        'options',
        `Cannot write the path ${text} in ${holder}: it has a quote or a backslash.`,
      );
    }
    if (old.includes('%') ? old !== percentDecoded(old) : isUrl && text.includes(' ')) text = encodeURI(text);
    if (separator) text = text.replace(/(?<!^\.?)\//g, separator);
    return { start, end: end - member.length, text };
  }

  #isTouched({ holder, origin, spelled, target }: Reference): boolean {
    const start = origin === 'file' || 'key' in origin ? holder : origin.folder;
    const isHidden = spelled !== target && this.#isHidden(spelled, target);
    return isHidden || [start, spelled, target].some((path) => this.destinations.moves(path));
  }

  #textOf(reference: Reference, old: string): string | undefined {
    const { destinations } = this;
    const { origin, holder, spelled, form, pattern } = reference;
    const path = this.#spellingOf(reference);
    const ownFolder = dirname(destinations.of(holder));
    const slash = old.endsWith('/') && (pattern || this.#staysFolder(reference, path)) ? '/' : '';
    if (origin !== 'file' && 'key' in origin) {
      const inner = pattern ? join(path, '_') : path;
      const specifier = this.#byAlias(reference, origin, inner);
      if (specifier === old) return undefined;
      return specifier === undefined
        ? dotted(relativePosix(ownFolder, path)) + slash
        : pattern
          ? specifier.slice(0, -1)
          : specifier + slash;
    }

    const [before, start] =
      origin === 'file' ? [dirname(holder), ownFolder] : [origin.folder, destinations.of(origin.folder)];
    let route = relativePosix(start, path);
    if (route === relativePosix(before, spelled) && join(start, percentDecoded(old), '_') === join(path, '_'))
      return undefined;
    // A file's bare name, in a sentence, does not turn into the way there.
    if (form === 'prose' && !isRelative(old) && !isWithin(start, path))
      route = old.includes('/') ? relativePosix(this.repository.listing.root, path) : basename(path);
    if (old.startsWith('/')) return `/${route}${route && slash}`;
    if (old === '' && pattern) return route && `${route}/`;
    // `./a` cannot become `.`, which is its folder's index, if `a.js` is meant.
    if (/^[./]*$/.test(route) && reference.target !== spelled && !this.#staysFolder(reference, path))
      route = `${relativePosix(start, dirname(path))}/${basename(path)}`;
    const needsDot =
      old.startsWith('./') ||
      (form === 'specifier' && isRelative(old)) ||
      (isRelative(old) && form !== 'link');
    if (route === '') return pattern && !needsDot ? '' : `.${slash}`;
    return (needsDot || (isRelative(old) && !reference.separator) ? dotted(route) : route) + slash;
  }

  /** The absolute path to write. */
  #spellingOf({ holder, form, spelled, target, twin }: Reference): string {
    const { destinations } = this;
    const moved = destinations.of(target);
    // When `a.js` becomes `a.ts`, TypeScript still wants it called `a.js`.
    const isCompiled =
      form === 'specifier' && spelled === target && !isTypeScript(target) && this.#wantsOutputNames(holder);
    const spellings = isCompiled ? [asCompiled(moved)] : spellingsOf(twin ?? spelled, target, moved);
    const spelling =
      spellings.find((one) => one === moved || !this.#isHidden(one, target)) ?? spellings.at(-1)!;
    if (twin === undefined) return spelling;

    let [output, sources] = [spelled, twin];
    while (basename(output) === basename(sources)) [output, sources] = [dirname(output), dirname(sources)];
    const inSources = isWithin(destinations.of(sources), spelling);
    return inSources
      ? join(destinations.of(output), relative(destinations.of(sources), spelling))
      : destinations.of(spelled);
  }

  #wantsOutputNames(holder: string): boolean {
    const options = this.repository.tsconfigs.of(holder)?.options;
    const takesSources = options?.allowImportingTsExtensions ?? options?.rewriteRelativeImportExtensions;
    return !takesSources && (options !== undefined || isTypeScript(holder));
  }

  /** Whether `./a` will find a script that it did not compete with before, as `a.js` hides `a/index.js`. */
  #isHidden(spelling: string, target: string): boolean {
    const rivals = this.#scripts.get(spelling) ?? [];
    return rivals.some(
      (rival) => withoutEnding(rival) !== withoutEnding(target) && !isWithin(withoutEnding(rival), target),
    );
  }

  #staysFolder({ target, twin }: Reference, path: string): boolean {
    const moved = this.destinations.of(target);
    return (
      twin === undefined && isWithin(path, moved) && (path !== moved || !this.references.tree.isFile(target))
    );
  }

  /** By the same alias if that still leads there, and else by the one that leads nearest. */
  #byAlias({ holder, target, text }: Reference, used: Alias, path: string): string | undefined {
    const {
      destinations,
      repository,
      references: { aliases },
    } = this;
    const place = destinations.of(holder);
    const keepsAliases = isWithin(destinations.of(aliases.homeOf(holder)), place);
    const own = aliases.of(keepsAliases ? holder : place);
    const isUsed = (alias: Alias): boolean => alias.key === used.key && alias.target === used.target;
    // The names of packages, and guesses, are in no table.
    const isAtHand = own.some(isUsed) || !aliases.of(holder).some(isUsed);
    // An alias for one file has its own path changed, where it is defined.
    if (isAtHand && !used.key.includes('*')) return text;

    const owner = repository.packages.of(target);
    const others = [...own, ...(owner && owner !== repository.packages.of(holder) ? subpathsOf(owner) : [])]
      .filter(({ key }) => key.includes('*'))
      .sort((a, b) => b.target.length - a.target.length);
    for (const { key, target: pattern } of [...(isAtHand ? [used] : []), ...others]) {
      const specifier = byAlias({ key, target: destinations.of(pattern) }, path);
      if (specifier) return specifier;
    }
    return undefined;
  }
}

function isTypeScript(path: string): boolean {
  return asCompiled(path) !== path;
}

function dotted(route: string): string {
  return isRelative(route) ? route : route === '' ? '.' : `./${route}`;
}
