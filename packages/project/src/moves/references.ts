// Works out which file or folder each written path means, and by what way.
import { basename, dirname, join, resolve } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import { extensionOf, fileKindOf } from '@alphaname/scopes/internal';
import { ancestors } from '../files/paths';
import { Locator } from '../modules/locator';
import { isRelative, packageNameOf, percentDecoded } from '../modules/specifiers';
import { isInstalled, isModule } from '../repository/file-kinds';
import { stringsIn } from '../repository/manifest';
import type { Repository } from '../repository/repository';
import { isAccess, type Summary } from '../summary/model';
import { Aliases, subpathsOf, throughAlias } from './aliases';
import type { Found, Meaning, Stray } from './model';
import { scanPaths, type WrittenPath } from './scan';
import { Tree } from './tree';

/** A site serves these at `/`. */
const SERVED_FOLDERS = ['public', 'static'];
/** `@/a`, `~/a`, `$lib/a` and `@ui/a`, which a config that we cannot read may define. */
const ALIAS_HEAD = /^[@~#$][\w~@-]*(?=\/)/;

export class References {
  readonly aliases: Aliases;
  readonly locator: Locator;
  readonly tree: Tree;
  readonly #requestsOf = remembering((holder: string) => {
    const { values, isUnreadable } = this.summaryOf(holder);
    return isUnreadable ? undefined : new Set(values.map((value) => !isAccess(value) && value.specifier));
  });

  constructor(
    private readonly repository: Repository,
    readonly summaryOf: (path: string) => Summary,
  ) {
    this.locator = new Locator(repository.files.filter(isModule), repository);
    this.tree = new Tree(repository, this.locator.resolver);
    this.aliases = new Aliases(
      repository,
      (config, text) =>
        this.#read(
          config,
          scanPaths(text, config, () => true).filter(({ form }) => form !== 'specifier'),
          false,
        ).references,
    );
  }

  /** `isWanted` says which written paths are worth a look. */
  in(holder: string, text: string, isWanted: (written: string) => boolean): Found {
    return this.#read(holder, scanPaths(text, holder, isWanted), true);
  }

  #read(holder: string, paths: readonly WrittenPath[], takesAliases: boolean): Found {
    const found: Found = { references: [], strays: [] };
    for (const written of paths) {
      const last = found.references.at(-1);
      if (last && (written.start < last.end || written.start === last.start)) continue;
      const text = written.isUrl || written.form === 'specifier' ? this.#decoded(written.text) : written.text;
      const path = { ...written, text, holder };
      let meaning = path.site ? this.#onSite(path) : this.#asPath(path);
      if (takesAliases) meaning ??= this.#asAlias(path);
      if (meaning === undefined) found.strays.push(path);
      else if (meaning !== 'foreign') found.references.push({ ...written, ...meaning, holder });
    }
    return found;
  }

  /** `require` takes `%20` as it is written. */
  #decoded(text: string): string {
    return text.includes('%') && this.tree.calledAs(text).length === 0 ? percentDecoded(text) : text;
  }

  #asAlias(path: Stray): Meaning | 'foreign' | undefined {
    const { holder, text, form, pattern } = path;
    const isLoaded = form === 'specifier' && fileKindOf(holder)?.role !== 'asset';
    if (/^(\.\.?(\/|$)|\/|$)/.test(text) || form === 'link' || form === 'argument') return undefined;
    if (!isLoaded && !(/\/./.test(text) && (ALIAS_HEAD.test(text) || this.#packagesOf(path).length > 0)))
      return undefined;

    const answers = pattern ? [] : this.locator.resolver.resolve(holder, text);
    const aliases = [...this.aliases.of(holder), ...this.#packagesOf(path).flatMap(subpathsOf)];
    const leads = aliases.flatMap((origin) => {
      const spelled = throughAlias(origin, text);
      const lead = spelled === undefined ? undefined : this.tree.at(spelled, { ...path, form: 'specifier' });
      return lead ? { ...lead, origin } : [];
    });
    const isForeign = answers.length > 0 && answers.every(({ path: file }) => !file || isInstalled(file));
    const confirmed = leads.find(({ target }) => answers.some((answer) => answer.path === target));
    // The resolver knows nothing of a bundler's aliases.
    const lead = confirmed ?? leads.find(({ origin }) => !isForeign || origin.key !== '*');
    if (lead) return lead;
    if (isForeign) return 'foreign';

    // A package's bare name leads wherever its package.json says.
    const [named] = packageNameOf(text) === text ? this.#packagesOf(path) : [];
    const main = named && answers.find(({ kind }) => kind === 'file')?.path;
    if (main) return { spelled: main, target: main, origin: { key: text, target: main } };

    const head = ALIAS_HEAD.exec(text)?.[0];
    const guess =
      head === undefined ? undefined : this.tree.byEnd({ ...path, text: text.slice(head.length + 1) });
    if (!guess) return undefined;
    const isConfirmed = answers.some((answer) => answer.path === guess.target);
    const word = head!.replace(/^\W+/, '');
    if (!isConfirmed && word !== '' && word !== basename(guess.origin.folder)) return undefined;
    const origin = { key: `${head}/*`, target: join(guess.origin.folder, '*') };
    return { ...guess, origin, isGuess: !isConfirmed };
  }

  /** It is ours if a package.json names that repository. */
  #onSite(path: Stray): Meaning | 'foreign' {
    const { listing, packages } = this.repository;
    const lead = this.tree.at(resolve(listing.root, path.text), path);
    const owners = lead ? [...packages.above(lead.target), ...packages.above(path.holder)] : [];
    const isOurs = owners.some(({ manifest }) =>
      stringsIn(manifest.repository).some((url) => url.replace(/\.git$/, '').endsWith(path.site!)),
    );
    return isOurs ? { ...lead!, origin: { folder: listing.root } } : 'foreign';
  }

  #packagesOf({ text, holder }: Stray): ReturnType<Locator['dependencies']['local']> {
    const name = packageNameOf(text);
    return name === undefined ? [] : this.locator.dependencies.local(name, holder);
  }

  #asPath(path: Stray): Meaning | undefined {
    const { holder, text, form, pattern, isSure, base } = path;
    const own = dirname(holder);
    if (form === 'link' || (form === 'specifier' && isRelative(text))) {
      const spelled = resolve(join(own, base ?? '.', text));
      const lead = this.tree.at(spelled, path);
      // A string may hold a program of its own, as in the test of a compiler.
      const isVague = form === 'specifier' && !pattern && (!lead || !/\w/.test(text));
      if (isVague && isModule(holder) && this.#requestsOf(holder)?.has(text) === false) return undefined;
      const origin = base === undefined ? 'file' : { folder: resolve(own, base) };
      return { ...(lead ?? { spelled, target: spelled }), origin };
    }
    if (text.startsWith('//') || !(isSure || pattern || /\w/.test(text))) return undefined;

    const isPlainWord = !/[./]/.test(text) && !pattern;
    if (isPlainWord && !isSure) return undefined;
    const isCode = isModule(holder);
    for (const folder of this.#startsOf(path)) {
      const lead = this.tree.at(resolve(join(folder, text)), path) ?? this.tree.inFolder(folder, path);
      if (!lead) continue;
      const isFromFile = folder === own && !text.startsWith('/') && startsAtFile(path, isCode);
      const isTold = isSure || pattern !== undefined || (folder === own && isRelative(text));
      // `/api/users` is more likely a URL, and `and/or` no path at all.
      if (!isTold && extensionOf(text) === '' && (text.startsWith('/') || text.split('/').length < 2))
        continue;
      // A test may speak of the `src/index.js` of its own fixture.
      if (
        isCode &&
        form === 'string' &&
        !isTold &&
        this.tree.endingIn(path).length > 1 &&
        this.repository.roleOf(holder) !== 'config'
      )
        return undefined;
      const isGuess =
        form === 'string' && isCode && !isSure && !pattern && !(text.includes('/') && extensionOf(text));
      return {
        ...lead,
        origin: isFromFile ? 'file' : { folder },
        isGuess: isGuess || lead.twin !== undefined,
      };
    }
    return this.#guess(path);
  }

  /** The folders that a path may start at, the likeliest first. */
  #startsOf({ holder, text, form }: Stray): string[] {
    const { packages, listing, tsconfigs } = this.repository;
    const own = dirname(holder);
    const top = packages.of(holder)?.folder ?? listing.root;
    const above = [...ancestors(own)].filter((folder) => folder.length >= top.length);
    if (form === 'specifier' && isModule(holder) && !text.startsWith('/')) return [];
    if (form === 'argument') return [top, ...above];
    if (text.startsWith('/'))
      return [...above, ...SERVED_FOLDERS.map((name) => join(top, name)), listing.root];
    if (text.startsWith('../')) return [own];
    // The targets of `paths` start at `baseUrl`.
    const config = holder.endsWith('.json')
      ? tsconfigs.in(own).find(({ path }) => path === holder)
      : undefined;
    const { baseUrl, paths = {} } = config?.options ?? {};
    const isTarget =
      baseUrl &&
      Object.values(paths)
        .flat()
        .some((one) => one.startsWith(resolve(baseUrl, text)));
    return isTarget && baseUrl !== own ? [baseUrl, ...above] : above;
  }

  /** From a start that we do not know, a path may still be the end of only one file's. */
  #guess(path: Stray): Meaning | undefined {
    const { text, form, pattern } = path;
    if (pattern || isRelative(text) || extensionOf(text) === '' || form === 'specifier') return undefined;
    // A lone `config.json` may be any folder's, and `node.js` no file.
    if (!text.includes('/') && (form !== 'prose' || /^[a-z\d]+\.js$/.test(text))) return undefined;
    const guess = this.tree.byEnd(path);
    return guess && { ...guess, isGuess: true };
  }
}

/** Otherwise it starts at a folder that happens to be its file's, as a command in a README does. */
function startsAtFile({ form, text }: WrittenPath, isCode: boolean): boolean {
  return isCode ? isRelative(text) && form !== 'argument' : form === 'string' || form === 'specifier';
}
