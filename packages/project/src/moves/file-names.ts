// `files: 'rename'`: gives files and folders the names that the policy wishes. All wishes are tried at once, and each
// that raises a doubt is given up, until the rest raise none.
import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from '@alphaname/core';
import { type Objection, remembering } from '@alphaname/core/internal';
import {
  candidatesFor,
  type Declared,
  faultOf,
  objectionTo,
  type Pin,
  reportOverruled,
  reportPin,
  reportTaken,
  ruleOn,
  type Settings,
  settingsIn,
  type Subject,
  wishOf,
} from '@alphaname/scopes/internal';
import { folded } from '../change/entries';
import { searchedFolders } from '../files/find';
import { ancestors, isWithin } from '../files/paths';
import { disk } from '../repository/disk';
import { isAsset, isModule } from '../repository/file-kinds';
import type { Context } from '../run/context';
import { byFamily, familyOf } from './companions';
import { arrange, Destinations, type MoveRequest } from './destinations';
import { doubtsAbout } from './doubts';
import { stemOf } from './habits';
import { follow, type Motive, type MovePlan, startOf } from './plan';
import { narrowed, type Scene, sceneOf } from './scene';
import { doubtsOfRules } from './unseen-users';

/** A folder, or a file with its tests, declarations and styles, and the name that it is to have. */
interface Renaming {
  readonly declared: Declared;
  readonly settings: Settings;
  paths: readonly string[];
  readonly from: string;
  readonly to: string;
  readonly motive: Motive;
  /** What is wrong with the old name, or else only the name that it would have had. */
  readonly loss: Parameters<typeof reportPin>[2];
  readonly pins: Pin[];
}

/** These mean something by their very names. */
const RESERVED_STEM = /^(index|\..*|__\w+__)$/;
/** `[id]`, `(shop)`, `+page`, `$id` and `@modal` */
const ROUTER_SIGN = /^[[(+$@]/;
const MOST_CANDIDATES = 100;

/** `patterns` are the run's own, which say whether a folder is part of it. */
export function planFileNames(
  inputs: readonly string[],
  patterns: readonly string[],
  context: Context,
): MovePlan {
  const { repository } = context;
  const diagnostics: (Diagnostic | undefined)[] = [];
  const wished = new Namer(context, diagnostics).name(inputs, patterns);

  let scene = sceneOf(new Destinations(requestsOf(wished)), context);
  leaveStrangers(wished, scene);
  const rulingOn = ({ pins, settings, declared, from }: Renaming): ReturnType<typeof ruleOn> =>
    ruleOn(
      pins,
      [from, declared.name].some((name) => settings.force?.(name)),
    );
  let granted = wished;
  for (let count = Infinity; granted.length < count;) {
    count = granted.length;
    scene = narrowed(scene, new Destinations(requestsOf(granted)));
    const byPath = new Map(granted.flatMap((one) => one.paths.map((path) => [path, one])));
    for (const { path, below, ...pin } of [...doubtsAbout(scene), ...doubtsOfRules(scene, context)])
      for (const above of ancestors(path)) if (!isWithin(above, below)) byPath.get(above)?.pins.push(pin);
    granted = granted.filter((one) => !rulingOn(one).pin);
  }

  for (const renaming of wished) {
    const { declared, settings, loss } = renaming;
    const { pin, overruled } = rulingOn(renaming);
    if (pin) diagnostics.push(reportPin(declared, pin, loss, settings));
    if (overruled) diagnostics.push(reportOverruled(declared, overruled, settings));
  }
  const { moves, destinations } = arrange(requestsOf(granted), repository);
  const { edits, guesses } = follow(narrowed(scene, destinations));
  const motives = new Map(granted.flatMap(({ paths, motive }) => paths.map((path) => [path, motive])));
  return {
    moves,
    destinations,
    edits,
    motiveOf: (path) => [...ancestors(path)].map((above) => motives.get(above)).find(Boolean)!,
    diagnostics: [...diagnostics.filter((one) => one !== undefined), ...guesses],
  };
}

/** Each new path has the new names of the folders above it. */
function requestsOf(renamings: readonly Renaming[]): MoveRequest[] {
  const names = new Map(
    renamings.flatMap(({ paths, from, to }) =>
      paths.map((path) => [path, to + basename(path).slice(from.length)]),
    ),
  );
  const placeOf = (path: string): string =>
    dirname(path) === path ? path : join(placeOf(dirname(path)), names.get(path) ?? basename(path));
  return [...names.keys()].map((from) => ({ from, to: placeOf(from) }));
}

/** `Button.css` goes with `Button.tsx` only if that uses it. */
function leaveStrangers(renamings: readonly Renaming[], { survey }: Scene): void {
  const used = new Set(
    survey.references
      .filter(({ holder, target, form }) => form !== 'prose' && familyOf(holder) === familyOf(target))
      .map(({ target }) => target),
  );
  for (const renaming of renamings.filter(({ declared }) => declared.noun === 'file'))
    renaming.paths = renaming.paths.filter(
      (path) => isModule(path) || /\.(snap|snapshot|flow)$/.test(path) || used.has(path),
    );
}

class Namer {
  /** By a stem in any case: the old stems of the entries that have it, or are to. */
  readonly #holdersIn = remembering((folder: string) => {
    const holders = new Map<string, Set<string>>();
    for (const entry of disk.list(folder)) {
      // `a.css` is no rival of `a.ts`, so an asset holds only its whole name.
      const key = folded(
        entry.isFile() && isAsset(entry.name) && !entry.name.endsWith('.json')
          ? entry.name
          : stemOf(entry.name),
      );
      holders.set(key, new Set([...(holders.get(key) ?? []), stemOf(entry.name)]));
    }
    return holders;
  });

  constructor(
    private readonly context: Context,
    private readonly diagnostics: (Diagnostic | undefined)[],
  ) {}

  name(inputs: readonly string[], patterns: readonly string[]): Renaming[] {
    const { files, cwd, listing } = this.context.repository;
    const searched = searchedFolders(patterns, cwd);
    const isInRun = (folder: string): boolean =>
      !isWithin(folder, cwd) &&
      !isWithin(folder, listing.root) &&
      searched.some((one) => isWithin(one, dirname(folder)));
    const folders = [...new Set(inputs.flatMap((path) => [...ancestors(dirname(path))]))].filter(isInRun);
    const families = byFamily(files);
    const heads = [...byFamily(inputs)].map(([family, own]) => ({
      head: own.reduce((a, b) => (b.length < a.length ? b : a)),
      paths: families.get(family)!,
    }));
    return [
      ...folders.flatMap((folder) => this.#renaming('folder', folder, [folder]) ?? []),
      ...heads.flatMap(({ head, paths }) => this.#renaming('file', head, paths) ?? []),
    ];
  }

  #renaming(noun: 'file' | 'folder', head: string, paths: readonly string[]): Renaming | undefined {
    const from = stemOf(head);
    if (RESERVED_STEM.test(from)) return undefined;
    const { name } = this.context.repository.fileAt(head);
    const settings = settingsIn(this.context.settings, name);
    const traits: Subject['traits'] = [{ selector: 'file', modifiers: noun === 'folder' ? ['folder'] : [] }];
    const subject: Subject = { role: 'file', kind: 'module', name: from, traits };
    const objectionAt = (stem: string): Objection | undefined =>
      objectionTo({ ...subject, name: stem }, settings);
    const wish = wishOf(subject, settings);
    const objection = objectionAt(from);
    if (!wish && !objection) return undefined;

    const declared: Declared = { noun, name, location: startOf(name) };
    const fault = faultOf(subject, settings);
    const loss = objection ?? (fault === undefined ? wish!.name : { message: fault });
    const wanted = wish?.name ?? from;
    const suits = (stem: string): boolean =>
      !objectionAt(stem) &&
      paths.every((path) =>
        [stem, stem + basename(path).slice(from.length)].every((one) =>
          this.#isFree(dirname(path), one, from),
        ),
      );
    // Only a name that cannot stay is worth a suffix.
    const candidate = candidatesFor(subject, settings) ?? settings.rules.candidate.bind(settings.rules);
    const stem = settings.rules.stem(wanted, 'module');
    const tries = (objection ?? objectionAt(wanted)) ? MOST_CANDIDATES : 0;
    let to = wanted;
    for (let index = 0; index < tries && !suits(to); index++) to = candidate(stem, index, 'module');

    const pin = [from, name].some((one) => settings.keep?.(one)) ? ({ cause: 'keep' } as const) : wish?.pin;
    if (pin) {
      if (typeof loss !== 'string') this.diagnostics.push(reportPin(declared, pin, loss, settings));
    } else if (!suits(to)) {
      const problem = { message: 'that name is taken in its folder' };
      this.diagnostics.push(reportTaken(declared, { wanted, granted: from }, problem, settings));
    } else if (to !== from) {
      for (const path of paths) this.#holdersIn(dirname(path)).set(folded(to), new Set([from]));
      const { reason, target, message } = objection ?? wish!;
      const pins: Pin[] = ROUTER_SIGN.test(from) ? [{ cause: 'found-by-path', detail: 'a router' }] : [];
      return { declared, settings, paths, from, to, motive: { reason, target, message }, loss, pins };
    }
    return undefined;
  }

  /** Any suffix counts, since `./a` may mean `a.ts`, `a.js` or `a/`. So does any case, for the sake of other systems. */
  #isFree(folder: string, stem: string, own: string): boolean {
    return [...(this.#holdersIn(folder).get(folded(stem)) ?? [])].every((holder) => holder === own);
  }
}
