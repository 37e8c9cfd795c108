// The entry points that a package.json names for those who install the package.
import { posix } from 'node:path';
import { isPath, MAIN_FIELDS, type Manifest, objectOf, stringsIn, subpathsOf } from './manifest';

export interface EntryPoint {
  /** What a user writes after the package's name, as `./sub` or `./*`. Entry points of one subpath stand in for each other. */
  readonly subpath: string;
  /** From the package's folder. A `*` stands for any text. */
  readonly path: string;
  /** It most likely repeats another entry point, as a ready-made bundle does, so its source need not be found. */
  readonly isRepeat?: boolean;
}

const BUNDLE_FIELDS = ['unpkg', 'jsdelivr', 'umd:main', 'jsnext:main', 'esmodule', 'es2015'];

export function entryPointsIn(manifest: Manifest): EntryPoint[] {
  const dependencies = objectOf(manifest.dependencies);
  // An app's main file may be its framework's, as `expo-router/entry` is.
  const isOwn = ({ path }: EntryPoint): boolean =>
    !path.startsWith('node_modules/') &&
    !(manifest.main === path && Object.hasOwn(dependencies, path.split('/')[0]!));
  const entries = [manifest, objectOf(manifest.publishConfig)].flatMap((fields): EntryPoint[] => [
    ...MAIN_FIELDS.flatMap((field) => entriesAt('.', [fields[field]].flat().filter(isPath))),
    ...[...BUNDLE_FIELDS.flatMap((field) => entriesAt('.', fields[field])), ...typedSubpaths(fields)].map(
      (entry) => ({
        ...entry,
        isRepeat: true,
      }),
    ),
    ...Object.entries(subpathsOf(fields)).flatMap(([subpath, paths]) => entriesAt(subpath, paths)),
    ...stringsIn(fields.bin).flatMap((path) => entriesAt(`bin ${path}`, path)),
  ]);
  // The object form of `browser` swaps files. What takes the place of an entry point is one too.
  const swaps = Object.entries(objectOf(manifest.browser)).flatMap(([from, to]) =>
    entries
      .filter(({ path }) => [normalize(from), `${normalize(from)}.js`].includes(path))
      .flatMap(({ subpath }) => entriesAt(subpath, to)),
  );
  // Without a word on it, Node takes index.js. A package without a name cannot be imported at all.
  const hasMain = manifest.main !== undefined || manifest.exports !== undefined;
  return [
    ...entries.filter(isOwn),
    ...swaps,
    ...(hasMain || !manifest.name ? [] : [{ subpath: 'default', path: 'index.js', isRepeat: true }]),
  ];
}

/** `typesVersions` tells of subpaths too. Its key `*` only sends an older compiler to another folder. */
function typedSubpaths({ typesVersions }: Manifest): EntryPoint[] {
  return Object.values(objectOf(typesVersions))
    .flatMap((paths) => Object.entries(objectOf(paths)))
    .flatMap(([key, paths]) => (key === '*' ? [] : entriesAt(`./${key}`, paths)));
}

/** A subpath that ends in a slash is the old way to export a folder. */
function entriesAt(subpath: string, paths: unknown): EntryPoint[] {
  const rest = subpath.endsWith('/') ? '/*' : '';
  return stringsIn(paths).map((path) => ({ subpath, path: normalize(path + rest) }));
}

function normalize(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).replace(/^\/|\/$/g, '');
}
