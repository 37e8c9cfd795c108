// The files that belong to another by their name alone. Nothing spells that tie, so it holds only if they move together.
import { basename, dirname, join } from 'node:path';
import { append, isScript } from '@alphaname/scopes/internal';
import { isModule } from '../repository/file-kinds';
import type { MoveRequest } from './destinations';
import { withoutEnding } from './habits';

/** What tools look for beside `a.js`: its declarations, its other platforms, its mock and its snapshots. */
const BESIDE = /^(\.(ios|android|native|web)\.[jt]sx?|\.d\.[cm]?ts)$/;
const BY_FULL_NAME = /^(\.snap|\.snapshot|\.flow|\.d\.ts|-snapshots)$/;
const SIDE_FOLDER = /^__(tests|mocks|snapshots)__$/;

const TEST_SUFFIX = /\.(test|spec|test-d|e2e|e2e-spec|cy|bench|stories|story)(?=\.)/;
const SUFFIXES = new RegExp(
  `(${TEST_SUFFIX.source}|\\.(d|ios|android|native|web|module)(?=\\.))+\\..*$|(\\.[cm]?[jt]sx?)?\\.\\w+$`,
);

/** What a file shares with its tests, declarations and styles: `src/a` for `src/a.ts` and `src/__tests__/a.test.ts`. */
export function familyOf(path: string): string {
  let folder = dirname(path);
  while (SIDE_FOLDER.test(basename(folder))) folder = dirname(folder);
  return join(folder, basename(path).replace(SUFFIXES, ''));
}

/** Whether a test runner takes it, whatever its stem is. `local` is the way from its package. */
export function isTest(local: string): boolean {
  return TEST_SUFFIX.test(basename(local)) || /(^|\/)__tests__\/|^tests?\/[^/]+$/.test(local);
}

export function byFamily(files: readonly string[]): Map<string, string[]> {
  const families = new Map<string, string[]>();
  for (const path of files) append(families, familyOf(path), path);
  return families;
}

/** With the moves of what tools would otherwise not find, unless that has a request of its own. */
export function withCompanions(requests: readonly MoveRequest[], files: readonly string[]): MoveRequest[] {
  const families = byFamily(files);
  const asked = new Set(requests.map(({ from }) => from));
  const companions = requests.flatMap(({ from, to }) =>
    (isModule(from) ? (families.get(familyOf(from)) ?? []) : []).flatMap((other) => {
      const place = asked.has(other) ? undefined : placeBeside(other, from, to);
      return place === undefined ? [] : (asked.add(other), { from: other, to: place });
    }),
  );
  return [...requests, ...companions];
}

function placeBeside(other: string, from: string, to: string): string | undefined {
  const rest = (start: string): string => (other.startsWith(start) ? other.slice(start.length) : '');
  const within = (side: string, path: string): string => join(dirname(path), side, basename(path));
  for (const side of ['.', '__snapshots__']) {
    const ending = rest(within(side, from));
    if (BY_FULL_NAME.test(ending)) return within(side, to) + ending;
  }
  if (!isScript(from) || !isScript(to) || /\.d\.\w+$/.test(from)) return undefined;
  if (withoutEnding(other) === withoutEnding(within('__mocks__', from)))
    return withoutEnding(within('__mocks__', to)) + other.slice(withoutEnding(other).length);
  const ending = rest(withoutEnding(from));
  // `a.d.mts` describes `a.mjs`, and not `a.js`.
  const system = (path: string): string => /\.([cm])[jt]s$/.exec(path)?.[1] ?? '';
  if (!BESIDE.test(ending) || system(other) !== system(from)) return undefined;
  return withoutEnding(to) + (ending.startsWith('.d.') ? `.d.${system(to)}ts` : ending);
}
