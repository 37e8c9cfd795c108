// Moves files and folders, and makes every path to them and from them follow.
//
//     scan.ts          finds what is written like a path                 '@/fastPath.js' after `from`
//     references.ts    finds what it means, and by what way              src/fastPath.ts, by the alias @/*
//     respell.ts       takes the same way to the new place               '@/tree/ast-path.js'
//     doubts.ts        finds what no edit can follow                     a glob, a route, a computed path
//
// A person's moves are made in spite of the doubts, which are reported. `file-names.ts` gives up a rule's instead.
import type { Diagnostic } from '@alphaname/core';
import {
  append,
  diagnose,
  type Rename,
  reportOverruled,
  requested,
  type Settings,
} from '@alphaname/scopes/internal';
import type { Edit } from '@alphaname/text';
import type { Moves } from '../change/change';
import { ancestors } from '../files/paths';
import type { Context } from '../run/context';
import { withCompanions } from './companions';
import { arrange, type Destinations, type MoveRequest } from './destinations';
import { doubtsAbout } from './doubts';
import type { Doubt } from './model';
import { type Scene, sceneOf } from './scene';

export interface MovePlan {
  readonly moves: Moves;
  readonly destinations: Destinations;
  /** By each file's present path, with the text that they are for. */
  readonly edits: ReadonlyMap<string, { readonly text: string; readonly edits: readonly Edit[] }>;
  /** Why a file moves. */
  readonly motiveOf: (path: string) => Motive;
  readonly diagnostics: readonly Diagnostic[];
}

export type Motive = Pick<Rename, 'reason' | 'target' | 'message'>;

/** It throws if a move cannot be made, as when its place is taken. */
export function planMoves(requests: readonly MoveRequest[], context: Context): MovePlan {
  const { repository } = context;
  const { moves, destinations } = arrange(withCompanions(requests, repository.files), repository);
  const scene = sceneOf(destinations, context);
  const { edits, guesses } = follow(scene);
  return {
    moves,
    destinations,
    edits,
    motiveOf(path) {
      const { reason, message } = requested(repository.fileAt(destinations.of(path)).name);
      return { reason, message };
    },
    diagnostics: [...guesses, ...reportDoubts(doubtsAbout(scene), scene)],
  };
}

export function follow(scene: Scene): Pick<MovePlan, 'edits'> & { guesses: Diagnostic[] } {
  const { survey, respeller, destinations, treatmentOf } = scene;
  const byHolder = new Map<string, Edit[]>();
  const guesses: Diagnostic[] = [];
  for (const reference of survey.references) {
    const { holder, form, origin, isGuess } = reference;
    // Even a file that is left alone would break if it moved without its own paths.
    const isOwn =
      origin === 'file' && (form === 'specifier' || form === 'link') && destinations.moves(holder);
    const edit = isOwn || treatmentOf(holder) === 'edited' ? respeller.editOf(reference) : undefined;
    if (!edit) continue;
    append(byHolder, holder, edit);
    const isData =
      form === 'string' && !reference.isSure && !reference.text.startsWith('.') && destinations.moves(holder);
    if (!isGuess && !isData && form !== 'prose') continue;
    const message = `The path '${reference.text}' is changed to '${edit.text}' by its spelling alone.`;
    guesses.push({
      code: 'renamed-mention',
      severity: 'note',
      message,
      location: survey.locate(reference),
      related: [],
    });
  }
  const edits = new Map(
    [...byHolder].map(([path, own]) => [path, { text: survey.texts.get(path)!, edits: own }]),
  );
  return { edits, guesses };
}

/** One report for each path that stays, and one for each request and cause, however many files a folder has. */
function reportDoubts(doubts: readonly Doubt[], { destinations, repository, settings }: Scene): Diagnostic[] {
  const origins = new Set(destinations.origins);
  const reports = new Map<string, Diagnostic | undefined>();
  for (const doubt of doubts) {
    const { path, cause, location, detail } = doubt;
    const origin = [...ancestors(path)].findLast((above) => origins.has(above)) ?? path;
    const key = JSON.stringify([cause, detail, isOfPath(doubt) ? location : origin]);
    if (!reports.has(key)) reports.set(key, reportDoubt(doubt, repository.fileAt(path).name, settings));
  }
  return [...reports.values()].filter((report) => report !== undefined);
}

function isOfPath({ cause }: Doubt): boolean {
  return cause === 'path-left' || cause === 'unedited';
}

function reportDoubt(doubt: Doubt, name: string, settings: Settings): Diagnostic | undefined {
  if (!isOfPath(doubt))
    return reportOverruled({ noun: 'file', name, location: startOf(name) }, doubt, settings);
  const why =
    doubt.cause === 'unedited' ? 'its file is ignored or vendored' : 'we cannot tell where it starts';
  return diagnose(
    settings,
    'left-mention',
    `This path may mean ${name}, and stays, as ${why}.`,
    doubt.location,
  );
}

export function startOf(file: string): Rename['location'] {
  return { file, line: 1, column: 1 };
}
