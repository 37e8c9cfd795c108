// What a package's name means to a file.
import { dirname, join, resolve } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import { nearest, realPath } from '../files/paths';
import { exists } from '../repository/disk';
import { isInstalled } from '../repository/file-kinds';
import { type Package, type Packages, versionsIn } from '../repository/packages';
import { ANY_PROJECT, FRAMEWORKS, type FrameworkSpecifiers } from './frameworks';
import type { RunFiles } from './run-files';

/** Versions that name a folder, as `file:../a`, or a workspace by its real name, as `workspace:a@*`. */
const LOCAL_VERSION =
  /^(?:(?:file:|link:|portal:|workspace:(?=\.)|(?=\.\.?\/))(?<path>.+)|workspace:(?<name>.+)@)/;

export class Dependencies {
  readonly #installed = remembering((name: string) => nearest((folder) => installedIn(folder, name)));
  readonly #versionsIn = remembering(versionsIn);

  constructor(
    private readonly packages: Packages,
    private readonly run: RunFiles,
  ) {}

  /** What a file means by a package's name, unless that is an installed copy: itself, a link, or a workspace. */
  local(name: string, importer: string): readonly Package[] {
    const own = this.packages.of(importer);
    if (own?.manifest.name === name && own.manifest.exports) return [own];
    const installed = this.#installed(name)(dirname(importer));
    if (installed) return isInstalled(installed) ? [] : [this.packages.at(installed) ?? []].flat();

    const { owner, version } = this.#declaration(name, importer) ?? {};
    const { path, name: realName = name } = LOCAL_VERSION.exec(String(version))?.groups ?? {};
    return path
      ? [this.packages.at(realPath(resolve(owner!.folder, path))) ?? []].flat()
      : this.run.packagesNamed(realName);
  }

  /** Whether a name is that of somebody else's package, by a manifest or a node_modules above the file. */
  isDependency(name: string, path: string): boolean {
    if (this.run.packagesNamed(name).length > 0) return false;
    // Some packages are only types, as `estree` is, or are given by the host, as `aws-lambda` is.
    const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    return [name, types].some((one) => this.#declaration(one, path) ?? this.#installed(one)(dirname(path)));
  }

  /** What the frameworks of a file's packages add to its specifiers. */
  frameworksOf(path: string): FrameworkSpecifiers[] {
    const used = Object.entries(FRAMEWORKS).filter(([name]) => this.#declaration(name, path));
    return [...used.map(([, framework]) => framework), ANY_PROJECT];
  }

  #declaration(name: string, path: string): { owner: Package; version: unknown } | undefined {
    for (const owner of this.packages.above(path)) {
      const versions = this.#versionsIn(owner);
      if (Object.hasOwn(versions, name)) return { owner, version: versions[name] };
    }
    return undefined;
  }
}

function installedIn(folder: string, name: string): string | undefined {
  const path = join(folder, 'node_modules', name);
  return exists(path) ? realPath(path) : undefined;
}
