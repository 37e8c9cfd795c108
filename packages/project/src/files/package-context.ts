// What conventions need to know of the package that a file is in.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { PackageContext } from '@alphaname/scopes/internal';
import { nearest, relativePosix } from './paths';
import { readManifest } from './read';
import type { Tsconfigs } from './tsconfig';

interface Package {
  readonly folder: string;
  readonly dependencies: ReadonlySet<string>;
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json'];

/** Remembers what it has read, so one serves a whole run and no longer. */
export class PackageContexts {
  readonly #workspace = nearest((folder): string[] | undefined => {
    const manifest = readManifest(folder);
    const isRoot =
      manifest && (manifest.workspaces ?? WORKSPACE_FILES.some((name) => existsSync(join(folder, name))));
    return isRoot ? dependenciesOf(manifest) : undefined;
  });

  readonly #package = nearest((folder): Package | undefined => {
    const manifest = readManifest(folder);
    // A manifest that only gives the type of a folder's modules makes no package.
    if (!manifest || Object.keys(manifest).every((key) => key === 'type' || key === 'sideEffects')) {
      return manifest && (this.#above(folder) ?? { folder, dependencies: new Set() });
    }
    const inherited = this.#workspace(dirname(folder)) ?? [];
    return { folder, dependencies: new Set([...dependenciesOf(manifest), ...inherited]) };
  });

  constructor(private readonly tsconfigs: Tsconfigs) {}

  /** Nothing for a file that is in no package. */
  of(path: string, text: string): PackageContext | undefined {
    let found = this.#package(dirname(path));
    // A config that has TypeScript check the file says as much as a dependency on it. Only CommonJS needs to know.
    const mayMatter = !found?.dependencies.has('typescript') && text.includes('module.exports');
    if (mayMatter && this.tsconfigs.allOf(path).some(({ options }) => options.checkJs)) {
      found = {
        folder: found?.folder ?? dirname(path),
        dependencies: new Set(found?.dependencies).add('typescript'),
      };
    }
    return found && { dependencies: found.dependencies, path: relativePosix(found.folder, path) };
  }

  #above(folder: string): Package | undefined {
    return dirname(folder) === folder ? undefined : this.#package(dirname(folder));
  }
}

function dependenciesOf(manifest: Readonly<Record<string, unknown>>): string[] {
  return DEPENDENCY_FIELDS.flatMap((field) => Object.keys(Object(manifest[field]) as object));
}
