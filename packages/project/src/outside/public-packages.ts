// The packages that a run's files lie in, and what the repository's manifests offer of each.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Location } from '@alphaname/core';
import { remembering } from '@alphaname/core/internal';
import { append } from '@alphaname/scopes/internal';
import { ancestors, isWithin, relativePosix } from '../files/paths';
import { type Manifest, readManifest } from '../files/read';
import type { Tsconfigs } from '../files/tsconfig';
import { isDeclaration, isModule } from '../modules/file-kinds';
import { type Offer, offersOf } from './offers';
import { findPublicModules, type PublicModules } from './public-modules';

/** A package with files in the run. */
export interface PublicPackage extends PublicModules {
  readonly name: string;
  readonly folder: string;
  /** What its package.json offers, built or not. */
  readonly offered: readonly string[];
  /** Of its package.json. */
  readonly location: Location;
  /** The run's files that lie in it, and in no package inside it. */
  readonly own: readonly string[];
  /** Whether any file lies in it, and in no package inside it. */
  readonly owns: (path: string) => boolean;
}

export function findPublicPackages(
  run: ReadonlySet<string>,
  repository: readonly string[],
  tsconfigs: Tsconfigs,
  cwd: string,
): PublicPackage[] {
  const manifestIn = remembering(readManifest);
  const hasManifest = remembering((folder: string) => existsSync(join(folder, 'package.json')));
  // A manifest that only gives the type of a folder's modules makes no package inside another.
  const packagesAbove = remembering((start: string): string[] =>
    [...ancestors(start)]
      .filter(hasManifest)
      .filter((folder, at, all) => at === all.length - 1 || !isMarker(manifestIn(folder))),
  );
  const ownerOf = (path: string): string | undefined => packagesAbove(dirname(path))[0];

  const own = new Map<string | undefined, string[]>();
  for (const path of run) append(own, ownerOf(path), path);
  const files = new Map(
    [...run].flatMap((path) => packagesAbove(dirname(path))).map((folder) => [folder, [] as string[]]),
  );
  for (const path of new Set([...run, ...repository]))
    for (const folder of ancestors(dirname(path))) files.get(folder)?.push(path);

  const hasSources = remembering(
    (folder: string) =>
      own.has(folder) ||
      repository.some((path) => isModule(path) && !isDeclaration(path) && ownerOf(path) === folder),
  );

  // Beside `dist`, a folder `server` may hold nothing but `{ "main": "../dist/server.js" }`.
  const proxied = new Map<string, Offer[]>();
  for (const proxy of repository
    .filter((path) => basename(path) === 'package.json')
    .map((path) => dirname(path))) {
    for (const offer of offersOf(manifestIn(proxy) ?? {})) {
      const path = join(proxy, offer.path);
      const owner = isWithin(proxy, path) ? undefined : ownerOf(path);
      if (!owner) continue;
      // A package with sources of its own only builds into its neighbour.
      const isRepeat = offer.isRepeat ?? hasSources(proxy);
      append(proxied, owner, {
        subpath: `./${relativePosix(owner, proxy)}`,
        path: relativePosix(owner, path),
        isRepeat,
      });
    }
  }

  return [...files].map(([folder, paths]) => {
    const manifest = manifestIn(folder);
    const offers = [
      ...offersOf(manifest ?? {}).flatMap((offer) => inFolder(offer, folder)),
      ...(proxied.get(folder) ?? []),
    ];
    const modules = manifest
      ? findPublicModules({ folder, manifest, offers, paths }, (output) =>
          tsconfigs.mirrorsOf(output, folder),
        )
      : { paths: [], untraced: 'what it offers' };
    return {
      ...modules,
      offered: offers.map(({ path }) => join(folder, path)),
      name: typeof manifest?.name === 'string' ? manifest.name : basename(folder),
      folder,
      own: own.get(folder) ?? [],
      owns: (path) => ownerOf(path) === folder,
      location: { file: relativePosix(cwd, join(folder, 'package.json')), line: 1, column: 1 },
    };
  });
}

/** A workspace `a` that offers `../../dist/a/index.js` is traced as if it offered `dist/index.js`. */
function inFolder(offer: Offer, folder: string): Offer[] {
  if (!offer.path.startsWith('../')) return [offer];
  const steps = offer.path.split('/');
  const at = steps.lastIndexOf(basename(folder));
  return at < 0 ? [] : [{ ...offer, path: ['dist', ...steps.slice(at + 1)].join('/') }];
}

function isMarker(manifest: Manifest | undefined): boolean {
  const keys = Object.keys(manifest ?? {});
  return keys.length > 0 && keys.every((key) => key === 'type' || key === 'sideEffects');
}
