// `alphaname rename`, the job in which a person has chosen the names. It has no renamer of its own:
//
//   1. Search the repository's text for the spellings (search.ts).
//   2. Give the files that have them to the one run, with no target or style, and with doubts overruled (decide.ts).
//   3. Let the words that no plan accounts for follow by their spelling (mentions/).
//   4. Move the files (../moves).
import { resolve } from 'node:path';
import { AlphanameError } from '@alphaname/core';
import { isLegalBindingName, type RenameOptions } from '@alphaname/scopes/internal';
import type { Move } from '../change/change';
import { realPath } from '../files/paths';
import { Repository } from '../repository/repository';
import { Commit } from '../run/commit';
import type { Job, Listener, Outcome } from '../run/model';
import { checkRunOptions, requestsOf, type RunOptions } from '../run/options';
import { carryOut } from '../run/run';
import { Steps } from '../run/steps';
import { decide } from './decide';
import { expandWords } from './expand-words';
import { searcherFor, spellingsOf } from './mentions/sightings';
import { type NameRequest, parseRequest } from './requests';
import { Search } from './search';

export interface Renames {
  /** `OLD` and `NEW`, as the user wrote them. */
  readonly pairs: readonly (readonly [string, string])[];
  readonly words?: boolean;
}

/** The options that say what to leave or how to read. Any other would rename something that nobody asked for. */
const PASSIVE = ['keep', 'keepNames', 'jsxFactory', 'conventions', 'reports'] as const;
const PASSIVE_IN_A_RUN = [...PASSIVE, 'ignore', 'gitignore', 'sourceType', 'sourceMap', 'jobs'] as const;

export function renameEverywhere(
  { pairs, words }: Renames,
  given: Job,
  listener: Listener,
  repository = new Repository(given.cwd),
): Outcome {
  const { cwd } = given;
  const passive: RunOptions = {
    ...pick(given.options, PASSIVE_IN_A_RUN),
    overrides: given.options.overrides?.map((one) => ({ ...one, options: pick(one.options, PASSIVE) })),
  };
  const { keep } = checkRunOptions(passive, { mayAskForNothing: true });
  const own = [given.config, given.outDir, given.map].flatMap((path) =>
    path ? realPath(resolve(cwd, path)) : [],
  );
  const search = new Search(repository, passive, own);

  const unique = Object.entries(requestsOf(pairs));
  if (unique.length === 0) throw new AlphanameError('options', 'Say what to rename, as in oldName=newName.');
  const { asked, diagnostics } = words
    ? expandWords(unique, search)
    : { asked: unique.map(([old, to]) => parseRequest(old, to, search)), diagnostics: [] };
  listener.report(diagnostics);
  const moves = asked.filter((one): one is Move => 'from' in one);
  const requests = asked
    .filter((one): one is NameRequest => 'key' in one)
    .filter(({ spelling, to }) => spelling !== to && !keep?.(spelling));
  const spellings = [...new Set(requests.map(({ spelling }) => spelling))];

  const options: RunOptions = {
    ...passive,
    rename: requestsOf(requests.filter(mayNameBinding).map(({ key, to }) => [key, to])),
    force: spellings,
    exports: 'rename',
    onConflict: 'error',
    // Where the spelling cannot tell which is meant, a comment's scope may.
    comments: requests.every(({ isBare }) => isBare) ? undefined : 'rename',
  };
  const found = search.matching(searcherFor(spellingsOf(spellings).keys()));
  listener.found?.(found.length);
  const job: Job = { ...given, options, spellings, moves, diffFolder: repository.listing.root };
  const copied = job.outDir ? search.sources : [];
  const files = [...new Set([...found, ...copied])].map(({ path, name }) => ({ path, name }));
  return carryOut({
    job,
    repository,
    steps: new Steps(listener),
    commit: new Commit(job, [repository.listing.root]),
    files,
    decide: (inputs, context) => decide(inputs, found, requests, search, context),
  });
}

/** A member may be called `delete` or `#count`, and a binding may not. */
function mayNameBinding({ to, owner, key }: NameRequest): boolean {
  return isLegalBindingName(to) && owner === undefined && !key.startsWith('#');
}

function pick<Options extends RenameOptions>(
  options: Options,
  keys: readonly (keyof Options)[],
): Partial<Options> {
  const picked: Partial<Options> = {};
  for (const key of keys) if (options[key] !== undefined) picked[key] = options[key];
  return picked;
}
