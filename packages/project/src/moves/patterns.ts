// The files that a glob, a computed path or a listing finds in a folder.
import { join } from 'node:path';
import { picomatch } from '../files/ignore';
import { isWithin, relativePosix } from '../files/paths';
import { isModule } from '../repository/file-kinds';
import { withoutEnding } from './habits';
import type { Doubt, Reference } from './model';
import type { Scene } from './scene';

const LISTS_A_FOLDER = /\b(readdir|opendir)\w*\(/;
const LISTS_A_TREE = /\b(glob(by)?(Sync|\.sync)?\(|require\.context\(|autoload|require-?(all|dir))/i;

export function foundWithin(reference: Reference, moved: readonly string[], scene: Scene): Doubt[] {
  const { destinations, survey, references, treatmentOf } = scene;
  const { holder, target: below, form, isLoaded, isComputed } = reference;
  if (form === 'prose' || isLoaded || !references.tree.isFolder(below) || treatmentOf(holder) === 'past')
    return [];
  const listed = listingOf(reference, scene);
  const pattern = reference.pattern?.replace(/^\//, '') ?? listed;
  const inside =
    pattern === undefined ? [] : moved.filter((path) => path !== holder && isWithin(below, path));
  if (inside.length === 0) return [];

  // What is computed for an import may have slashes, and may leave out the extension.
  const isImport = form === 'specifier' && isComputed;
  const floats = reference.text === '' && !isComputed && !pattern!.includes('/');
  const matches = picomatch()(pattern!, { dot: true, bash: isImport, basename: floats });
  const isMatch = (route: string): boolean =>
    matches(route) ||
    (isImport === true && [withoutEnding(route), `${withoutEnding(route)}.js`].some((one) => matches(one)));
  /** The file itself, or else the folder on the way to it that the pattern names. */
  const foundOf = (folder: string, path: string): string | undefined => {
    const steps = isWithin(folder, path) ? relativePosix(folder, path).split('/') : [];
    const count = steps.findLastIndex((_, index) => isMatch(steps.slice(0, index + 1).join('/')));
    return count < 0 ? undefined : join(folder, ...steps.slice(0, count + 1));
  };
  // A tool that is told which files to check does not care what they are called. A program may.
  const seesNames =
    listed !== undefined ||
    (isModule(holder) &&
      (isComputed ||
        form === 'specifier' ||
        (form !== 'string' && scene.repository.roleOf(holder) !== 'config')));

  return inside.flatMap((path): Doubt[] => {
    const before = foundOf(below, path);
    const after = foundOf(destinations.of(below), destinations.of(path));
    const cause =
      before && after ? seesNames && 'computed-path' : before ? 'glob-lost' : after && 'glob-gained';
    return cause ? [{ path: before ?? path, below, cause, location: survey.locate(reference) }] : [];
  });
}

/** If the program may list the folder: a pattern for what it finds. */
function listingOf(
  { holder, target, text, form, start }: Reference,
  { survey, repository }: Scene,
): string | undefined {
  const code = survey.texts.get(holder)!;
  // A config names many folders, and every script its package's, for other ends.
  const isCommon =
    form === 'specifier' ||
    text === '' ||
    repository.roleOf(holder) === 'config' ||
    isWithin(target, repository.packages.of(holder)?.folder ?? repository.listing.root);
  const around = isCommon ? code.slice(Math.max(code.lastIndexOf('\n', start), start - 80, 0), start) : code;
  if (!isModule(holder)) return undefined;
  if (LISTS_A_TREE.test(around)) return '**';
  return LISTS_A_FOLDER.test(around) ? (/readdir.*recursive/.test(code) ? '**' : '*') : undefined;
}
