// What may still depend on a file's old path when all the paths that we understand have followed it.
import { basename, dirname, join, resolve } from 'node:path';
import type { Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { extensionOf } from '@alphaname/scopes/internal';
import { entryAt } from '../change/entries';
import { ancestors, isWithin, relativePosix } from '../files/paths';
import { isRelative } from '../modules/specifiers';
import { disk } from '../repository/disk';
import { isModule } from '../repository/file-kinds';
import { objectOf } from '../repository/manifest';
import { isOutputFolderName } from '../repository/output';
import { isAccess } from '../summary/model';
import { finderOf } from './found-by-path';
import { mayMean, stemOf } from './habits';
import type { Doubt, Reference, Stray } from './model';
import { foundWithin } from './patterns';
import type { Scene } from './scene';

/** `join(__dirname, name)` */
const FROM_OWN_FOLDER =
  /\b(?:join|resolve|readdir\w*)\(\s*(?:__dirname|import\.meta\.dirname)\s*(?:\)|,\s*[^'"`\s])/;

export function doubtsAbout(scene: Scene): Doubt[] {
  const { destinations, survey, repository, settings } = scene;
  const moved = repository.files.filter((path) => destinations.moves(path));
  const doubts = [
    ...moved.flatMap((path) => finderOf(path, destinations, repository, settings) ?? []),
    ...survey.references.flatMap((reference) => foundWithin(reference, moved, scene)),
    ...survey.strays.flatMap((stray) => mayBeMeant(stray, scene)),
    ...computedIn(scene),
    ...survey.references.flatMap((reference) => unfollowed(reference, scene)),
    ...moved.flatMap((path) => [...usesOwnFolder(path, scene), ...usesOwnName(path, scene)]),
    ...repository.files.flatMap((path) => linked(path, scene)),
  ];
  return doubts.filter(
    ({ path, below }) =>
      relativePosix(below, path) !== relativePosix(destinations.of(below), destinations.of(path)),
  );
}

/** The files whose paths end as a path does that we could not follow. */
function mayBeMeant(stray: Stray, { references, repository, survey, treatmentOf }: Scene): Doubt[] {
  const { text, holder, form, pattern } = stray;
  if (treatmentOf(holder) === 'past' || text.startsWith('//')) return [];
  const steps = text.split('/').filter((step) => /[^.]/.test(step));
  const last = steps.at(-1);
  const isWord = !text.includes('/') && extensionOf(text) === '';
  const isLoose = extensionOf(text) === '' && (form === 'prose' || text.startsWith('/'));
  // `"test"` in a config may be the folder, but in code it is anything.
  const { scripts } = repository.packages.of(holder)?.manifest ?? {};
  const isArgument = isWord && basename(holder) === 'package.json' && !(text in objectOf(scripts));
  if (last === undefined || (isLoose && !isArgument) || (isWord && isModule(holder))) return [];
  if (
    isRelative(text) &&
    form === 'specifier' &&
    !pattern &&
    !repository.tsconfigs.of(holder)?.options.rootDirs
  )
    return [];

  return references.tree.calledAs(last).flatMap((path): Doubt[] => {
    const named = [path, dirname(path)].find((one) => mayMean(join(dirname(one), last), path));
    if (
      named === undefined ||
      (isWord && !(references.tree.isFolder(path) && isWithin(dirname(holder), path)))
    )
      return [];
    const folders = [...ancestors(dirname(named))];
    const shared = folders.findIndex((folder, index) => basename(folder) !== steps.at(-2 - index));
    // With only its name in common, `other/index.js` says nothing of this one.
    const isBuilt = isOutputFolderName(steps.at(-2) ?? '') || (isModule(holder) && /^[@~#$]/.test(text));
    if (shared === 0 && steps.length > 1 && !(isBuilt || form === 'specifier')) return [];
    const isNear = isWithin(repository.packages.of(holder)?.folder ?? repository.listing.root, path);
    if (!isNear && shared === 0) return [];
    return [{ path, below: folders[shared]!, cause: 'path-left', location: survey.locate(stray) }];
  });
}

/** What modules load by paths that they compute. Where one may lead anywhere in its package, a string must give the name. */
function computedIn({ references, repository, survey }: Scene): Doubt[] {
  const topOf = (path: string): string => repository.packages.of(path)?.folder ?? repository.listing.root;
  const doubts: Doubt[] = [];
  const openEnded = new Map<string, Location>();
  for (const holder of survey.computing) {
    for (const request of references.summaryOf(holder).values) {
      if (isAccess(request) || typeof request.specifier === 'string') continue;
      const { location, specifier } = request;
      const below = isRelative(specifier.prefix) && dirname(resolve(dirname(holder), `${specifier.prefix}_`));
      const isOpen = !below || isWithin(below, topOf(holder));
      if (isOpen) openEnded.set(topOf(holder), location);
      for (const path of below ? references.locator.locate(holder, request).paths : [])
        if (path !== holder && (!isOpen || dirname(path) === below))
          doubts.push({ path, below, cause: 'computed-path', location });
    }
  }
  for (const { holder, text, form, pattern } of survey.strays) {
    const location = form === 'string' && !pattern ? openEnded.get(topOf(holder)) : undefined;
    // Elsewhere, a plain word is seldom a module's name.
    const isNear =
      text.includes('/') || location?.file === repository.fileAt(holder).name || !isModule(holder);
    for (const path of location && isNear ? references.tree.calledAs(text) : [])
      if (isModule(path) && topOf(path) === topOf(holder) && mayMean(join(dirname(path), text), path))
        doubts.push({ path, below: dirname(path), cause: 'computed-path', location });
  }
  return doubts;
}

/** A path that matters, in a file that is not to be edited. */
function unfollowed(reference: Reference, scene: Scene): Doubt[] {
  const { holder, target, form } = reference;
  if (form === 'prose' || scene.treatmentOf(holder) !== 'kept' || !scene.respeller.editOf(reference))
    return [];
  const below = scene.repository.listing.root;
  return [{ path: target, below, cause: 'unedited', location: scene.survey.locate(reference) }];
}

function usesOwnFolder(path: string, { destinations, repository }: Scene): Doubt[] {
  if (!isModule(path) || dirname(destinations.of(path)) === destinations.of(dirname(path))) return [];
  const text = repository.textOf(path);
  const offset = text.search(FROM_OWN_FOLDER);
  if (offset < 0) return [];
  const location = new LineIndex(text, repository.fileAt(path).name).locate(offset);
  return [{ path, below: dirname(path), cause: 'own-folder', location }];
}

/** `TreeNode.vue` and `tree-node.vue` may both render `<TreeNode>` with no import. */
function usesOwnName(path: string, { destinations, repository }: Scene): Doubt[] {
  const tagOf = (name: string): string =>
    name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const own = tagOf(stemOf(path));
  if (extensionOf(path) !== '.vue' || tagOf(stemOf(destinations.of(path))) === own) return [];
  const tags = Array.from(repository.textOf(path).matchAll(/<([A-Z][\w-]*|\w+-[\w-]+)/g), ([, tag]) =>
    tagOf(tag!),
  );
  return tags.includes(own)
    ? [{ path, below: dirname(path), cause: 'found-by-path', detail: 'its own template' }]
    : [];
}

/** A symbolic link has a path in it, which is not rewritten. */
function linked(link: string, { destinations, repository }: Scene): Doubt[] {
  if (!entryAt(link)?.isSymbolicLink()) return [];
  const written = disk.readLink(link);
  const target = resolve(dirname(link), written);
  if (resolve(dirname(destinations.of(link)), written) === destinations.of(target)) return [];
  const detail = repository.fileAt(link).name;
  return [link, target].map((path) => ({ path, below: repository.listing.root, cause: 'linked', detail }));
}
