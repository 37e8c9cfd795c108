// Which package a file is in.
import { basename, dirname, join } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import { nearest } from '../files/paths';
import { textIfAny } from '../files/read';
import { exists } from './disk';
import { type Manifest, objectOf } from './manifest';

export interface Package {
  readonly folder: string;
  /** The folder's, if the manifest has none. */
  readonly name: string;
  readonly manifest: Manifest;
  /** Its package.json does not parse, as in fixtures and templates, and counts as empty. */
  readonly isBroken: boolean;
  /** The package that it lies in. */
  readonly outer: Package | undefined;
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];

export class Packages {
  /** The nearest package.json, whatever it holds. */
  readonly #scope: (folder: string) => Package | undefined = nearest((folder) => {
    const path = join(folder, 'package.json');
    if (!exists(path)) return undefined;
    const manifest = parsed(textIfAny(path));
    return {
      folder,
      name: typeof manifest?.name === 'string' ? manifest.name : basename(folder),
      manifest: manifest ?? {},
      isBroken: !manifest,
      outer: dirname(folder) === folder ? undefined : this.of(folder),
    };
  });

  /** The names of a package's dependencies, with those of its workspace's root. */
  readonly dependenciesOf = remembering((owner: Package): ReadonlySet<string> => {
    let root = owner.outer;
    while (root && !this.isWorkspaceRoot(root.folder)) root = root.outer;
    return new Set([...Object.keys(versionsIn(owner)), ...(root ? this.dependenciesOf(root) : [])]);
  });

  of(path: string): Package | undefined {
    return this.around(dirname(path));
  }

  around(folder: string): Package | undefined {
    const scope = this.#scope(folder);
    // A manifest that only gives the type of a folder's modules makes no package inside another.
    return scope?.outer && isMarker(scope) ? scope.outer : scope;
  }

  /** The package whose package.json is in this very folder. */
  at(folder: string): Package | undefined {
    const found = this.around(folder);
    return found?.folder === folder ? found : undefined;
  }

  /** The packages that a file lies in, the innermost first. */
  *above(path: string): Generator<Package> {
    for (let owner = this.of(path); owner; owner = owner.outer) yield owner;
  }

  /** Whether Node takes a `.js` file at this path for an ES module. */
  isModuleScope(path: string): boolean {
    return this.#scope(dirname(path))?.manifest.type === 'module';
  }

  isWorkspaceRoot(folder: string): boolean {
    return (
      Boolean(this.at(folder)?.manifest.workspaces) ||
      WORKSPACE_FILES.some((name) => exists(join(folder, name)))
    );
  }
}

/** The version of each dependency that a package itself declares. */
export function versionsIn({ manifest }: Package): Manifest {
  return Object.fromEntries(
    DEPENDENCY_FIELDS.toReversed().flatMap((field) => Object.entries(objectOf(manifest[field]))),
  );
}

function isMarker({ manifest, isBroken }: Package): boolean {
  return !isBroken && Object.keys(manifest).every((key) => key === 'type' || key === 'sideEffects');
}

function parsed(json: string): Manifest | undefined {
  try {
    return objectOf(JSON.parse(json));
  } catch {
    return undefined;
  }
}
