// The doubts that count only against a rule: signs that something outside the repository knows a file by its path.
import { basename } from 'node:path';
import { append, type Pin, settingsIn } from '@alphaname/scopes/internal';
import { relativePosix } from '../files/paths';
import { isDeclaration, isModule } from '../repository/file-kinds';
import type { Context } from '../run/context';
import { findEntries } from '../run/link-inputs';
import { familyOf, isTest } from './companions';
import type { Doubt, Reference } from './model';
import type { Scene } from './scene';

/** These only choose the files to check. */
const LISTS_FILES = /^([jt]sconfig|\.?(eslint|oxlint|prettier|biome)|\.\w*ignore$|CODEOWNERS)/;
const STANDS_IN = /\.(ios|android|native|web)\.\w+$|[\\/]__mocks__[\\/]|\.(snap|snapshot|flow)$/;

export function doubtsOfRules(scene: Scene, { job }: Context): Doubt[] {
  const { repository, settings, destinations, survey, respeller, treatmentOf } = scene;
  const { root } = repository.listing;
  const entries = new Set(findEntries(job.options.entry, job.cwd));
  const leadingTo = new Map<string, Reference[]>();
  for (const reference of survey.references)
    if (
      reference.form !== 'prose' &&
      reference.holder !== reference.target &&
      treatmentOf(reference.holder) !== 'past'
    )
      append(leadingTo, reference.target, reference);
  const usedFamilies = new Set([...leadingTo.keys()].map(familyOf));

  function pinOf(path: string): Pin | undefined {
    const owner = repository.packages.of(path);
    const role = repository.roleOf(path);
    const references = leadingTo.get(path) ?? [];
    const { name } = repository.fileAt(path);
    if (settingsIn(settings, name).keep?.(name))
      return { cause: 'keep', detail: `that would move ${name}, which is kept` };
    if (entries.has(path)) return { cause: 'entry' };
    if (treatmentOf(path) === 'kept') return { cause: 'unedited-file', detail: name };
    if (basename(path) === 'package.json' || (role === 'config' && isModule(path)))
      return { cause: 'found-by-path', detail: 'a tool' };
    if (owner && repository.builds.publicModulesOf(owner).paths.includes(path))
      return { cause: 'entry-point' };
    const naming = references.find(
      ({ holder, form }) =>
        form !== 'specifier' &&
        isModule(path) &&
        ['config', 'page'].includes(repository.roleOf(holder)) &&
        !LISTS_FILES.test(basename(holder)),
    );
    if (naming) return { cause: 'entry-point', location: survey.locate(naming) };
    const guess = references.find((one) => one.isGuess && respeller.editOf(one));
    if (guess) return { cause: 'path-left', location: survey.locate(guess) };

    const local = relativePosix(owner?.folder ?? root, path);
    const isKnown =
      role === 'prose' ||
      (role !== 'fixture' && isTest(local)) ||
      /\.snap$/.test(path) ||
      ((STANDS_IN.test(path) || isDeclaration(path)) && usedFamilies.has(familyOf(path)));
    const isUsed = references.some(
      ({ holder }) => repository.roleOf(holder) !== 'prose' && !LISTS_FILES.test(basename(holder)),
    );
    return isKnown || isUsed ? undefined : { cause: 'unimported-file', detail: name };
  }

  return repository.files.flatMap((path) => {
    const pin = destinations.moves(path) ? pinOf(path) : undefined;
    return pin ? { ...pin, path, below: root } : [];
  });
}
