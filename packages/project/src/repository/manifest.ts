// Where a package.json sends a specifier. Tools differ in their conditions and fields, so each of those counts.

/** A package.json, or an object in one. */
export type Manifest = Readonly<Record<string, unknown>>;
type Tool = 'node' | 'typescript';

export const MAIN_FIELDS = [
  'source',
  'main',
  'module',
  'browser',
  'types',
  'typings',
  'svelte',
  'react-native',
];
const SWAP_FIELDS = ['browser', 'react-native'];

/** What `exports` gives for `.` or `./sub`, under any conditions, however deeply they nest. */
export function exported(manifest: Manifest, subpath: string): string[] {
  return lookUp(subpathsOf(manifest), subpath, 'node');
}

/** Whether `exports` takes a subpath back, as `"./internal/*": null` does. */
export function isWithheld(manifest: Manifest, subpath: string): boolean {
  return (
    bestKey(subpathsOf(manifest), subpath, 'node') !== undefined && exported(manifest, subpath).length === 0
  );
}

export function subpathsOf({ exports }: Manifest): Manifest {
  return Object.keys(objectOf(exports)).some((key) => key.startsWith('.'))
    ? objectOf(exports)
    : { '.': exports };
}

/** What `imports` gives for `#a`: paths, or other specifiers. */
export function imported({ imports }: Manifest, specifier: string): string[] {
  return lookUp(objectOf(imports), specifier, 'node');
}

export function mainFiles(manifest: Manifest): string[] {
  return MAIN_FIELDS.map((field) => manifest[field]).filter(isPath);
}

/** The declarations that any version of TypeScript takes for a path in the package. */
export function versionedTypes({ typesVersions }: Manifest, path: string): string[] {
  return Object.values(objectOf(typesVersions)).flatMap((map) => lookUp(objectOf(map), path, 'typescript'));
}

/** The object form of `browser`: a file or a package, and what a bundler takes in its place. */
export function swaps(manifest: Manifest): [from: string, to: string][] {
  return SWAP_FIELDS.flatMap((field) =>
    Object.entries(objectOf(manifest[field])).filter((swap): swap is [string, string] => isPath(swap[1])),
  );
}

/** The strings under the key that fits best, with `*` filled in. */
export function lookUp(map: Manifest, specifier: string, tool: Tool): string[] {
  const key = bestKey(map, specifier, tool);
  if (key === undefined || key === specifier) return key === undefined ? [] : stringsIn(map[key]);
  const star = key.indexOf('*');
  const filling = specifier.slice(star, specifier.length - (key.length - star - 1));
  return stringsIn(map[key]).map((path) => path.split('*').join(filling));
}

/** An exact key, else the longest text before a `*`. Among equals, Node takes the longest key and TypeScript the first. */
function bestKey(map: Manifest, specifier: string, tool: Tool): string | undefined {
  if (Object.hasOwn(map, specifier)) return specifier;
  const fits = ([before, after]: string[]): boolean =>
    after !== undefined && specifier.startsWith(before!) && specifier.slice(before!.length).endsWith(after);
  return Object.keys(map)
    .filter((key) => fits(key.split('*')))
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || (tool === 'node' ? b.length - a.length : 0))[0];
}

export function objectOf(value: unknown): Manifest {
  return typeof value === 'object' && value !== null ? (value as Manifest) : {};
}

/** Under every condition, at any depth. */
export function stringsIn(value: unknown): string[] {
  return isPath(value) ? [value] : Object.values(objectOf(value)).flatMap(stringsIn);
}

export function isPath(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}
