// Where each path will be, once some files and folders have moved.
import { dirname, join, relative } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { didYouMean } from '@alphaname/core/internal';
import type { Move, Moves } from '../change/change';
import { entryAt, Listings } from '../change/entries';
import { layOut } from '../change/layout';
import { obstacles } from '../change/move';
import { ancestors, isWithin, realPath } from '../files/paths';
import type { Repository } from '../repository/repository';

/** Of a file or a folder. Both paths are absolute. Where one request lies inside another, the inner one holds. */
export interface MoveRequest {
  readonly from: string;
  readonly to: string;
}

export class Destinations {
  readonly #byOrigin = new Map<string, string>();

  constructor(requests: Iterable<MoveRequest>) {
    for (const { from, to } of requests) this.#byOrigin.set(from, to);
  }

  /** The files and folders that were asked for. */
  get origins(): string[] {
    return [...this.#byOrigin.keys()];
  }

  /** The path need not exist. */
  of(path: string): string {
    for (const above of ancestors(path)) {
      const to = this.#byOrigin.get(above);
      if (to !== undefined) return to + path.slice(above.length);
    }
    return path;
  }

  moves(path: string): boolean {
    return this.of(path) !== path;
  }
}

/** The requests as moves of single files. It throws if one cannot be made. */
export function arrange(
  given: readonly MoveRequest[],
  repository: Repository,
): { moves: Moves; destinations: Destinations } {
  const listings = new Listings();
  const requests = checked(given, listings, repository);
  const asked = new Destinations(requests);
  const filled = new Set(
    [...repository.files, ...asked.origins].flatMap((path) => [...ancestors(dirname(path))]),
  );
  // What git ignores, such as node_modules, moves in one piece.
  const entriesOf = (path: string): string[] =>
    filled.has(path) && entryAt(path)!.isDirectory()
      ? [...listings.namesIn(path)].flatMap((name) => entriesOf(join(path, name)))
      : [path];
  const single = [...new Set(asked.origins.flatMap(entriesOf))]
    .sort()
    .map((from): Move => ({ from, to: asked.of(from) }))
    .filter(({ from, to }) => from !== to);

  const nameOf = (path: string): string => repository.fileAt(path).name;
  checkDistinct(single, nameOf);
  const moves = layOut(single, repository.cwd);
  const [obstacle] = obstacles(moves, nameOf);
  if (obstacle) throw obstacle;
  return { moves, destinations: new Destinations([...renamedFolders(moves), ...requests]) };
}

function checked(
  requests: readonly MoveRequest[],
  listings: Listings,
  repository: Repository,
): MoveRequest[] {
  const { root } = repository.listing;
  const nameOf = (path: string): string => repository.fileAt(path).name || '.';
  const known = new Map<string, string>();
  return requests.map((request) => {
    const [from, to] = [withoutLinks(request.from), withoutLinks(request.to)];
    const refuse = (why: string): AlphanameError =>
      new AlphanameError('options', `Cannot move ${nameOf(from)} to ${nameOf(to)}: ${why}`);
    if (!listings.has(from))
      throw refuse(`there is no such file.${didYouMean(nameOf(from), repository.files.map(nameOf))}`);
    const isInside = (path: string): boolean =>
      path !== root && isWithin(root, path) && !/(^|[\\/])\.git($|[\\/])/i.test(relative(root, path));
    if (!isInside(from) || !isInside(to)) throw refuse("both must be among the repository's files.");
    if ((known.get(from) ?? to) !== to) throw refuse(`it is also to move to ${nameOf(known.get(from)!)}.`);
    known.set(from, to);
    return { from, to };
  });
}

/** A link moves as itself. A real path will not do, since it may undo a change of case. */
function withoutLinks(path: string): string {
  const link = [...ancestors(dirname(path))].find((above) => entryAt(above)?.isSymbolicLink());
  return link === undefined ? path : realPath(link) + path.slice(link.length);
}

function checkDistinct(moves: readonly Move[], nameOf: (path: string) => string): void {
  const origins = new Map(moves.map(({ from, to }) => [to, from]));
  for (const { from, to } of moves) {
    const place = [...ancestors(to)].find((above) => (origins.get(above) ?? from) !== from);
    if (place === undefined) continue;
    const message = `Cannot move ${nameOf(from)} to ${nameOf(to)}: ${nameOf(origins.get(place)!)} is to become ${nameOf(place)}.`;
    throw new AlphanameError('options', message, { code: 'path-taken' });
  }
}

/** A folder whose files all go to one new folder has moved too, though nobody said so. */
function renamedFolders({ moves, removedFolders, madeFolders }: Moves): MoveRequest[] {
  const made = new Set(madeFolders.map(({ path }) => path));
  const heirs = new Map(removedFolders.map(({ path }) => [path, new Set<string>()]));
  for (const move of moves) {
    let [from, to] = [dirname(move.from), dirname(move.to)];
    for (; heirs.has(from); [from, to] = [dirname(from), dirname(to)]) heirs.get(from)!.add(to);
  }
  return [...heirs].flatMap(([from, [to, other]]) => (to && !other && made.has(to) ? { from, to } : []));
}
