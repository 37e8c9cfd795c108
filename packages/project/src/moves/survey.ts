// Searches the repository for the paths that some moves may touch.
import { dirname } from 'node:path';
import type { Location } from '@alphaname/core';
import { LineIndex, remembering } from '@alphaname/core/internal';
import { entryAt } from '../change/entries';
import { isWithin } from '../files/paths';
import { isRelative } from '../modules/specifiers';
import { isModule } from '../repository/file-kinds';
import type { Repository } from '../repository/repository';
import { MEDIA } from '../repository/treatment';
import type { Destinations } from './destinations';
import { lastStepsOf, stemOf } from './habits';
import type { Found, Stray } from './model';
import type { References } from './references';

export interface Survey extends Found {
  /** The text of each file that has some of them. */
  readonly texts: ReadonlyMap<string, string>;
  /** The modules that may load others by a path that they compute. */
  readonly computing: readonly string[];
  locate(path: Stray): Location;
}

/** These find files whose names they do not spell. */
const MAY_FIND_ANY = /\/[\w.-]*(\$\{|\*+[./'"`]|['"]\s*\+)|['"\s]\*+[./]|readdir|context\(/;
const COMPUTES = /\b(?:require|import)\(\s*(?:[^'"`\s)/]|`\$)/;

export function surveyPaths(
  destinations: Destinations,
  references: References,
  repository: Repository,
): Survey {
  // A file that arrives may hide another, whose paths must then say more.
  const places = destinations.origins.flatMap((path) => [path, destinations.of(path)]);
  const steps = places.flatMap(lastStepsOf).flatMap((step) => [step, encodeURI(step)]);
  const hasStep = wordFinder(steps);
  // `require('..')` leads to an index that it does not spell.
  const indexed = destinations.origins
    .filter((path) => stemOf(path) === 'index')
    .map((path) => dirname(path));
  const isWanted = (written: string): boolean =>
    isRelative(written) || /[*{]|\/$/.test(written) || hasStep(written);

  const found: Found = { references: [], strays: [] };
  const texts = new Map<string, string>();
  const computing: string[] = [];
  for (const holder of places.length > 0 ? repository.files : []) {
    if (MEDIA.test(holder) || /\.(diff|patch)$/.test(holder)) continue;
    const text = repository.textOf(holder);
    if (COMPUTES.test(text) && ['source', 'config'].includes(repository.roleOf(holder)) && isModule(holder))
      computing.push(holder);
    const isMoved = destinations.moves(holder);
    const mayMatter =
      isMoved ||
      hasStep(text) ||
      MAY_FIND_ANY.test(text) ||
      indexed.some((folder) => isWithin(folder, holder));
    // A link has the text of another file, which is edited under its own name.
    if (!mayMatter || entryAt(holder)?.isSymbolicLink()) continue;
    const { references: own, strays } = references.in(
      holder,
      text,
      (written) => isWanted(written) || (isMoved && /\p{L}/u.test(written)),
    );
    for (const reference of own) found.references.push(reference);
    for (const stray of strays) if (stray.pattern ?? hasStep(stray.text)) found.strays.push(stray);
    if (own.length + strays.length > 0) texts.set(holder, text);
  }
  const linesOf = remembering(
    (holder: string) => new LineIndex(texts.get(holder)!, repository.fileAt(holder).name),
  );
  return { ...found, texts, computing, locate: ({ holder, start }) => linesOf(holder).locate(start) };
}

/** A few words are searched for. Among thousands, it is quicker to look up each word of the text. */
function wordFinder(steps: readonly string[]): (text: string) => boolean {
  const WORD = /[\p{L}\p{N}]+/gu;
  const longestWord = (step: string): string =>
    (step.match(WORD) ?? [step]).reduce((a, b) => (b.length > a.length ? b : a));
  const few = [...new Set(steps)];
  if (few.length < 50) return (text) => few.some((step) => text.includes(step));
  const words = new Set(few.map(longestWord));
  return (text) => text.match(WORD)?.some((word) => words.has(word)) ?? false;
}
