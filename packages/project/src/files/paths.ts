import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { disk, exists } from '../repository/disk';

/** A relative path with forward slashes, as reports, diffs and maps spell it on every system. */
export function relativePosix(from: string, to: string): string {
  const path = to.startsWith(from + sep) ? to.slice(from.length + 1) : relative(from, to);
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** Whether a path is the folder or lies under it. Both are absolute. */
export function isWithin(folder: string, path: string): boolean {
  const route = relativePosix(folder, path);
  return route !== '..' && !route.startsWith('../') && !isAbsolute(route);
}

/** A folder and those above it, nearest first. */
export function* ancestors(folder: string): Generator<string> {
  for (let last; folder !== last; last = folder, folder = dirname(folder)) yield folder;
}

/** The deepest folder that holds all of these. */
export function commonFolder(folders: readonly string[]): string {
  return folders.reduce(
    (common, folder) => [...ancestors(common)].find((above) => isWithin(above, folder)) ?? common,
  );
}

/** A path without symbolic links, as far as it exists. */
export function realPath(path: string): string {
  if (exists(path)) return disk.realPath(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/** Looks for something in a folder and then upwards. It asks each folder once, however many files lie in it. */
export function nearest<Found>(
  lookIn: (folder: string) => Found | undefined,
): (folder: string) => Found | undefined {
  const known = new Map<string, Found | undefined>();
  return function from(folder): Found | undefined {
    if (!known.has(folder)) {
      const parent = dirname(folder);
      known.set(folder, lookIn(folder) ?? (parent === folder ? undefined : from(parent)));
    }
    return known.get(folder);
  };
}
