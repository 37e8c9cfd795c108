// Works out which file or folder each written path means, and by what way.
import { basename, dirname, join, resolve, sep } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import { append, extensionOf, fileKindOf } from '@alphaname/scopes/internal';
import { ancestors, isWithin } from '../files/paths';
import { Locator } from '../modules/locator';
import { isRelative, packageNameOf, percentDecoded } from '../modules/specifiers';
import { isModule } from '../repository/file-kinds';
import type { Repository } from '../repository/repository';
import { isAccess, type Summary } from '../summary/model';
import { Aliases, subpathsOf, throughAlias } from './aliases';
import { lastStepsOf, mayMean, stemOf } from './habits';
import type { Found, Lead, Meaning, Stray } from './model';
import { scanPaths, type WrittenPath } from './scan';

/** A site serves these at `/`. */
const SERVED_FOLDERS = ['public', 'static'];
/** `@/a`, `~/a`, `$lib/a` and `@ui/a`, which a config that we cannot read may define. */
const ALIAS_HEAD = /^[@~#$][\w~@-]*(?=\/)/;

export class References {
  readonly aliases: Aliases;
  readonly locator: Locator;
  readonly #files: ReadonlySet<string>;
  readonly #folders = new Set<string>();
  readonly #byLastStep = new Map<string, string[]>();
  readonly #requestsOf = remembering((holder: string) => {
    const { values, isUnreadable } = this.summaryOf(holder);
    return isUnreadable ? undefined : new Set(values.map((value) => !isAccess(value) && value.specifier));
  });

  constructor(
    private readonly repository: Repository,
    readonly summaryOf: (path: string) => Summary,
  ) {
    const { files, listing } = repository;
    this.locator = new Locator(files.filter(isModule), repository);
    this.#files = new Set(files);
    for (const folder of new Set(files.map((path) => dirname(path))))
      for (const above of ancestors(folder)) if (isWithin(listing.root, above)) this.#folders.add(above);
    for (const path of [...files, ...this.#folders])
      for (const step of lastStepsOf(path)) append(this.#byLastStep, step, path);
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

  isFile(path: string): boolean {
    return this.#files.has(path);
  }

  isFolder(path: string): boolean {
    return this.#folders.has(path);
  }

  /** The files and folders that a path may mean, by its last step alone. */
  calledAs(path: string): readonly string[] {
    return this.#byLastStep.get(stemOf(path)) ?? [];
  }

  #read(holder: string, paths: readonly WrittenPath[], takesAliases: boolean): Found {
    const found: Found = { references: [], strays: [] };
    for (const written of paths) {
      const last = found.references.at(-1);
      if (last && (written.start < last.end || written.start === last.start)) continue;
      const text = written.isUrl || written.form === 'specifier' ? this.#decoded(written.text) : written.text;
      const path = { ...written, text, holder };
      const meaning = this.#asPath(path) ?? (takesAliases ? this.#asAlias(path) : undefined);
      if (meaning === undefined) found.strays.push(path);
      else if (meaning !== 'foreign') found.references.push({ ...written, ...meaning, holder });
    }
    return found;
  }

  /** `require` takes `%20` as it is written. */
  #decoded(text: string): string {
    return text.includes('%') && this.calledAs(text).length === 0 ? percentDecoded(text) : text;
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
      const lead = spelled === undefined ? undefined : this.#at(spelled, { ...path, form: 'specifier' });
      return lead ? { ...lead, origin } : [];
    });
    const isForeign =
      answers.length > 0 && answers.every(({ path: file }) => !file || /[\\/]node_modules[\\/]/.test(file));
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
      head === undefined ? undefined : this.#byEnd({ ...path, text: text.slice(head.length + 1) });
    if (!guess) return undefined;
    const isConfirmed = answers.some((answer) => answer.path === guess.target);
    const word = head!.replace(/^\W+/, '');
    if (!isConfirmed && word !== '' && word !== basename(guess.origin.folder)) return undefined;
    const origin = { key: `${head}/*`, target: join(guess.origin.folder, '*') };
    return { ...guess, origin, isGuess: !isConfirmed };
  }

  #packagesOf({ text, holder }: Stray): ReturnType<Locator['dependencies']['local']> {
    const name = packageNameOf(text);
    return name === undefined ? [] : this.locator.dependencies.local(name, holder);
  }

  #asPath(path: Stray): Meaning | undefined {
    const { holder, text, form, pattern, isSure, base } = path;
    const own = dirname(holder);
    if (form === 'link' || (form === 'specifier' && isRelative(text))) {
      const spelled = join(own, base ?? '.', text, '.');
      const lead = this.#at(resolve(spelled), path);
      // A string may hold a program of its own, as in the test of a compiler.
      const isVague = form === 'specifier' && !pattern && (!lead || !/\w/.test(text));
      if (isVague && isModule(holder) && this.#requestsOf(holder)?.has(text) === false) return undefined;
      const origin = base === undefined ? 'file' : { folder: resolve(own, base) };
      return { ...(lead ?? { spelled: resolve(spelled), target: resolve(spelled) }), origin };
    }
    if (text.startsWith('//') || !(isSure || pattern || /\w/.test(text))) return undefined;

    const isPlainWord = !/[./]/.test(text) && !pattern;
    if (
      isPlainWord &&
      !isSure &&
      !(form === 'prose' && /[A-Z]{2}|file$/.test(text) && this.isFile(join(own, text)))
    )
      return undefined;
    const isCode = isModule(holder);
    for (const folder of this.#startsOf(path)) {
      const lead = this.#at(resolve(join(folder, text)), path) ?? this.#inFolder(folder, path);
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
        this.#endingIn(path).length > 1 &&
        !isConfig(holder, this.repository)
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
    const above = [...ancestors(own)].filter((folder) => isWithin(top, folder));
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

  /** What is at an absolute path, or is built to it. */
  #at(spelled: string, path: Stray): Lead | undefined {
    const { holder, text, form, pattern, isUrl } = path;
    if (pattern) return this.isFolder(spelled) ? { spelled, target: spelled } : undefined;
    if (this.isFile(spelled)) return { spelled, target: spelled };
    const isLoaded =
      path.isLoaded ||
      form === 'specifier' ||
      (form === 'string' && isModule(holder) && isRelative(text) && !isUrl);
    if (!isLoaded && this.isFolder(spelled)) return { spelled, target: spelled };

    const isOnlyFolder = /(^|\/)\.{0,2}$/.test(text);
    const alike = this.calledAs(spelled).filter(
      (file) => this.isFile(file) && mayMean(spelled, file) && (!isOnlyFolder || isWithin(spelled, file)),
    );
    const answers =
      alike.length > 1 ? this.locator.resolver.resolve(holder, spelled + (isOnlyFolder ? sep : '')) : [];
    // A stylesheet means another of its kind, and a script no stylesheet.
    const isOfKind = (file: string): boolean => extensionOf(file) === extensionOf(holder) && !isModule(file);
    const target =
      alike.find(isOfKind) ??
      alike.find((file) => file === answers[0]?.path) ??
      alike.find((file) => isModule(file) || (form !== 'prose' && /\.(json|md|node)$/.test(file)));
    if (target && !(isUrl && isModule(holder) && !extensionOf(spelled))) return { spelled, target };
    if (this.isFolder(spelled)) return { spelled, target: spelled };
    return this.#built(spelled) ?? this.#withMember(spelled, path);
  }

  /** `dist/a.js` is named after `src/a.ts`, if TypeScript makes it. */
  #built(spelled: string): Lead | undefined {
    const { tsconfigs, packages } = this.repository;
    const alike = this.calledAs(spelled).filter(isModule);
    const folder = alike.length > 0 ? packages.of(spelled)?.folder : undefined;
    for (const twin of folder ? tsconfigs.mirrorsOf(spelled, folder) : []) {
      const target = alike.find((file) => mayMean(twin, file));
      if (target) return { spelled, target, twin };
    }
    return undefined;
  }

  #withMember(spelled: string, path: Stray): Lead | undefined {
    const member = /(?<=\w)\.[a-zA-Z_$][\w$]*$/.exec(path.text)?.[0];
    if (!member || path.form !== 'string' || fileKindOf(spelled) || !(path.isSure || path.text.includes('/')))
      return undefined;
    const module = spelled.slice(0, -member.length);
    const target = this.calledAs(module).find((file) => isModule(file) && mayMean(module, file));
    return target === undefined ? undefined : { spelled: module, target, member };
  }

  /** A file that is not there, as in a .gitignore, still goes with its folder. */
  #inFolder(start: string, { text, isSure }: Stray): Lead | undefined {
    const spelled = resolve(join(start, text));
    const folder = [...ancestors(spelled)].find((above) => this.isFolder(above));
    if (folder === undefined || isWithin(folder, start)) return undefined;
    const isDeep = dirname(folder) !== start;
    return isSure || isDeep || /[.$]/.test(basename(text)) ? { spelled, target: spelled } : undefined;
  }

  /** From a start that we do not know, a path may still be the end of only one file's. */
  #guess(path: Stray): Meaning | undefined {
    const { text, form, pattern } = path;
    if (pattern || isRelative(text) || extensionOf(text) === '' || form === 'specifier') return undefined;
    // A lone `config.json` may be any folder's, and `node.js` no file.
    if (!text.includes('/') && (form !== 'prose' || /^[a-z\d]+\.js$/.test(text))) return undefined;
    const guess = this.#byEnd(path);
    return guess && { ...guess, isGuess: true };
  }

  #byEnd(path: Stray): (Lead & { origin: { folder: string } }) | undefined {
    const all = this.#endingIn(path);
    const owner = this.repository.packages.of(path.holder);
    const near = all.filter(({ target }) => this.repository.packages.of(target) === owner);
    const inSources = near.filter(
      ({ origin }) => basename(origin.folder) === 'src' && path.form === 'specifier',
    );
    return [all, near, inSources].find(({ length }) => length === 1)?.[0];
  }

  #endingIn(path: Stray): (Lead & { origin: { folder: string } })[] {
    const end = path.text.replace(/^\.?\/|\/$/g, '');
    const depth = end.split('/').length;
    const folders = this.calledAs(end).flatMap((file) => [...ancestors(file)].slice(depth, depth + 2));
    return [...new Set(folders)].flatMap((folder) => {
      const lead = this.isFolder(folder) ? this.#at(join(folder, end), path) : undefined;
      return lead && !lead.twin ? { ...lead, origin: { folder } } : [];
    });
  }
}

/** Otherwise it starts at a folder that happens to be its file's, as a command in a README does. */
function startsAtFile({ form, text }: WrittenPath, isCode: boolean): boolean {
  return isCode ? isRelative(text) && form !== 'argument' : form === 'string' || form === 'specifier';
}

function isConfig(path: string, repository: Repository): boolean {
  return repository.roleOf(path) === 'config';
}
