import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { append } from '@alphaname/scopes/internal';
import { ancestors, nearest, relativePosix } from '../files/paths';
import { readJson } from '../files/read';

export interface Package {
  readonly folder: string;
  readonly manifest: Readonly<Record<string, unknown>>;
  /** Those of the run. */
  readonly files: string[];
}

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const OUTPUT_FOLDER = /^(dist|build|out|lib|esm?|cjs)(?=\/|$)/;

/** `a` of `a/b`, `@a/b` of `@a/b/c`. An alias such as `@/a` or `~/a` has none. */
export function packageNameOf(specifier: string): string | undefined {
  return PACKAGE_NAME.exec(specifier)?.[0];
}

/** The packages that the files of a run belong to, whether or not they are installed. */
export class Packages {
  /** Every condition that their manifests resolve by. */
  readonly conditions = new Set<string>();
  readonly #byName = new Map<unknown, Package[]>();
  readonly #nearest = nearest(readPackage);

  constructor(paths: readonly string[]) {
    for (const path of paths) {
      const owner = this.of(path);
      if (owner?.files.push(path) !== 1) continue;
      const { name, exports, imports } = owner.manifest;
      append(this.#byName, name, owner);
      for (const field of ['types', 'typings', 'module', 'browser'])
        if (owner.manifest[field]) this.conditions.add(field);
      const maps = [exports, imports];
      for (const map of maps) {
        if (typeof map !== 'object' || map === null) continue;
        maps.push(...(Object.values(map) as unknown[]));
        for (const key of Object.keys(map)) if (/^[^.#\d]/.test(key)) this.conditions.add(key);
      }
    }
  }

  of(path: string): Package | undefined {
    return this.#nearest(dirname(path));
  }

  named(name: string | undefined): readonly Package[] {
    return (name && this.#byName.get(name)) || [];
  }

  /** The files of the run in the packages of a name. It is the same array each time. */
  filesOf(name: string | undefined): readonly string[] {
    const named = this.named(name);
    return named.length === 1 ? named[0]!.files : named.flatMap(({ files }) => files);
  }

  /** Whether a name is that of somebody else's package, by a manifest or a node_modules above the file. */
  isDependency(name: string, path: string): boolean {
    if (this.#byName.has(name)) return false;
    return [...ancestors(dirname(path))].some((folder) => {
      const manifest = this.#nearest(folder)?.manifest;
      const lists = DEPENDENCY_FIELDS.map((field) => Object(manifest?.[field]) as object);
      return (
        lists.some((list) => Object.hasOwn(list, name)) || existsSync(join(folder, 'node_modules', name))
      );
    });
  }

  /** If a path looks like a compiler's output: the files of the run in its package. */
  sourcesOf(path: string): readonly string[] | undefined {
    const owner = this.of(path);
    const output = owner && OUTPUT_FOLDER.exec(relativePosix(owner.folder, path))?.[0];
    // Packages keep their own sources in `lib` too, but then have no `src`.
    const isOutput = output === 'dist' || (output && existsSync(join(owner.folder, 'src')));
    return isOutput && owner!.files.length > 0 ? owner!.files : undefined;
  }
}

function readPackage(folder: string): Package | undefined {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return undefined;
  try {
    const manifest = readJson(path, path) as Package['manifest'];
    // Output folders have a manifest that only gives the type of their modules.
    return Object.keys(manifest).join() === 'type' && /[\\/](dist|esm?|cjs)$/.test(folder)
      ? undefined
      : { folder, manifest, files: [] };
  } catch {
    // Test fixtures and templates have broken manifests, which make no package.
    return undefined;
  }
}
