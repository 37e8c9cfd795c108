// The repository's files and folders, as a path finds them.
import { basename, dirname, join, resolve, sep } from 'node:path';
import { append, extensionOf, fileKindOf } from '@alphaname/scopes/internal';
import { ancestors, isWithin } from '../files/paths';
import type { Resolver } from '../modules/resolver';
import { isRelative } from '../modules/specifiers';
import { isModule } from '../repository/file-kinds';
import type { Repository } from '../repository/repository';
import { lastStepsOf, mayMean, stemOf } from './habits';
import type { Lead, Stray } from './model';

export class Tree {
  readonly #files: ReadonlySet<string>;
  readonly #folders = new Set<string>();
  readonly #byLastStep = new Map<string, string[]>();

  constructor(
    private readonly repository: Repository,
    private readonly resolver: Resolver,
  ) {
    const { files, listing } = repository;
    this.#files = new Set(files);
    for (const folder of new Set(files.map((path) => dirname(path))))
      for (const above of ancestors(folder)) if (isWithin(listing.root, above)) this.#folders.add(above);
    for (const path of [...files, ...this.#folders])
      for (const step of lastStepsOf(path)) append(this.#byLastStep, step, path);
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

  /** What is at an absolute path, or is built to it. */
  at(spelled: string, path: Stray): Lead | undefined {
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
      alike.length > 1 ? this.resolver.resolve(holder, spelled + (isOnlyFolder ? sep : '')) : [];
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
  inFolder(start: string, { text, isSure }: Stray): Lead | undefined {
    const spelled = resolve(join(start, text));
    const folder = [...ancestors(spelled)].find((above) => this.isFolder(above));
    if (folder === undefined || folder.length <= start.length) return undefined;
    const isDeep = dirname(folder) !== start;
    return isSure || isDeep || /[.$]/.test(basename(text)) ? { spelled, target: spelled } : undefined;
  }

  /** The one file or folder whose path ends so, if need be among those of the same package. */
  byEnd(path: Stray): (Lead & { origin: { folder: string } }) | undefined {
    const all = this.endingIn(path);
    const owner = this.repository.packages.of(path.holder);
    const near = all.filter(({ target }) => this.repository.packages.of(target) === owner);
    const inSources = near.filter(
      ({ origin }) => basename(origin.folder) === 'src' && path.form === 'specifier',
    );
    return [all, near, inSources].find(({ length }) => length === 1)?.[0];
  }

  endingIn(path: Stray): (Lead & { origin: { folder: string } })[] {
    const end = path.text.replace(/^\.?\/|\/$/g, '');
    const depth = end.split('/').length;
    const folders = this.calledAs(end).flatMap((file) => [...ancestors(file)].slice(depth, depth + 2));
    return [...new Set(folders)].flatMap((folder) => {
      const lead = this.isFolder(folder) ? this.at(join(folder, end), path) : undefined;
      return lead && !lead.twin ? { ...lead, origin: { folder } } : [];
    });
  }
}
