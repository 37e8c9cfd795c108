import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { append } from '@alphaname/scopes/internal';
import { ancestors, nearest, realPath, relativePosix } from '../files/paths';
import { type Manifest, readManifest } from '../files/read';
import { remembering } from '@alphaname/core/internal';
import { isInstalled } from './file-kinds';
import { ANY_PROJECT, FRAMEWORKS, type FrameworkSpecifiers } from './frameworks';
import { objectOf } from './manifest';

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
  /** Those of the run. */
  readonly files: string[];
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const OUTPUT_FOLDER = /^(dist|build|out|lib|esm?|cjs)(?=\/|$)/;
/** Versions that name a folder, as `file:../a`, or a workspace by its real name, as `workspace:a@*`. */
const LOCAL_VERSION =
  /^(?:(?:file:|link:|portal:|workspace:(?=\.)|(?=\.\.?\/))(?<path>.+)|workspace:(?<name>.+)@)/;

/** The packages that the files of a run belong to, whether or not they are installed. */
export class Packages {
  readonly #byName = new Map<unknown, Package[]>();
  readonly #nearest = nearest(readPackage);
  readonly #installed = remembering((name: string) => nearest((folder) => installedIn(folder, name)));
  readonly #above = remembering((folder: string) => [
    ...new Set([...ancestors(folder)].flatMap((above) => this.#nearest(above) ?? [])),
  ]);

  constructor(paths: readonly string[]) {
    for (const path of paths) {
      const owner = this.of(path);
      if (owner?.files.push(path) === 1) append(this.#byName, owner.manifest.name, owner);
    }
  }

  of(path: string): Package | undefined {
    return this.#nearest(dirname(path));
  }

  /** The package whose package.json is in this very folder. */
  at(folder: string): Package | undefined {
    const found = this.#nearest(folder);
    return found?.folder === folder ? found : undefined;
  }

  named(name: string | undefined): readonly Package[] {
    return (name && this.#byName.get(name)) || [];
  }

  /** The files of the run in the packages of a name. It is the same array each time. */
  filesOf(name: string | undefined): readonly string[] {
    const named = this.named(name);
    return named.length === 1 ? named[0]!.files : named.flatMap(({ files }) => files);
  }

  /** What a file means by a package's name, unless that is an installed copy: itself, a link, or a workspace. */
  local(name: string, importer: string): readonly Package[] {
    const own = this.of(importer);
    if (own?.manifest.name === name && own.manifest.exports) return [own];
    const installed = this.#installed(name)(dirname(importer));
    if (installed) return isInstalled(installed) ? [] : [this.at(installed) ?? []].flat();

    const { owner, version } = this.#declaration(name, importer) ?? {};
    const { path, name: realName = name } = LOCAL_VERSION.exec(String(version))?.groups ?? {};
    return path ? [this.at(realPath(resolve(owner!.folder, path))) ?? []].flat() : this.named(realName);
  }

  /** Whether a name is that of somebody else's package, by a manifest or a node_modules above the file. */
  isDependency(name: string, path: string): boolean {
    if (this.#byName.has(name)) return false;
    // Some packages are only types, as `estree` is, or are given by the host, as `aws-lambda` is.
    const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    return [name, types].some((one) => this.#declaration(one, path) ?? this.#installed(one)(dirname(path)));
  }

  /** What the frameworks of a file's packages add to its specifiers. */
  frameworksOf(path: string): FrameworkSpecifiers[] {
    const used = Object.entries(FRAMEWORKS).filter(([name]) => this.#declaration(name, path));
    return [...used.map(([, framework]) => framework), ANY_PROJECT];
  }

  /** If a path looks like a compiler's output: the files of the run in its package. */
  sourcesOf(path: string): readonly string[] | undefined {
    const owner = this.of(path);
    const output = owner && OUTPUT_FOLDER.exec(relativePosix(owner.folder, path))?.[0];
    // Packages keep their own sources in `lib` too, but then have no `src`.
    const isOutput = output === 'dist' || (output && existsSync(join(owner.folder, 'src')));
    return isOutput && owner!.files.length > 0 ? owner!.files : undefined;
  }

  #declaration(name: string, path: string): { owner: Package; version: unknown } | undefined {
    for (const owner of this.#above(dirname(path))) {
      const lists = DEPENDENCY_FIELDS.map((field) => objectOf(owner.manifest[field]));
      const list = lists.find((one) => Object.hasOwn(one, name));
      if (list) return { owner, version: list[name] };
    }
    return undefined;
  }
}

function installedIn(folder: string, name: string): string | undefined {
  const path = join(folder, 'node_modules', name);
  return existsSync(path) ? realPath(path) : undefined;
}

function readPackage(folder: string): Package | undefined {
  const manifest = readManifest(folder);
  // Output folders have a manifest that only gives the type of their modules.
  const isMarker = Object.keys(manifest ?? {}).join() === 'type' && /[\\/](dist|esm?|cjs)$/.test(folder);
  return manifest && !isMarker ? { folder, manifest, files: [] } : undefined;
}
