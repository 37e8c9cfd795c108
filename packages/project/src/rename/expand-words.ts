// Turns the phrases of `--words` into a request for each name that has one, and a move for each file and folder.
import { join } from 'node:path';
import type { Diagnostic } from '@alphaname/core';
import { Casing, LineIndex } from '@alphaname/core/internal';
import type { Move } from '../change/change';
import { relativePosix } from '../files/paths';
import { isName, type NameRequest, parseRequest } from './requests';
import type { Search } from './search';
import { nearestTo, unmatched } from './unmatched';
import { Phrase } from './words';

const WORD = /(?<=^|[^$\\\p{ID_Continue}]|\\[nrt])[$\p{ID_Continue}]+/gu;

export interface Expanded {
  readonly asked: readonly (NameRequest | Move)[];
  readonly diagnostics: readonly Diagnostic[];
}

export function expandWords(pairs: readonly (readonly [string, string])[], search: Search): Expanded {
  const isPath = ([old]: readonly [string, string]): boolean => /[./\\]/.test(old);
  const phrases = pairs.filter((pair) => !isPath(pair)).map(([old, wanted]) => new Phrase(old, wanted));
  const explicit = pairs.filter(isPath).map(([old, to]) => parseRequest(old, to, search));
  const speller = new Speller(phrases);

  // Each word with its first place.
  const words = new Map<string, { name: string; text: string; start: number }>();
  const pattern = new RegExp(phrases.map((phrase) => phrase.pattern).join('|') || '(?!)', 'iu');
  for (const file of search.matching((text) => pattern.test(text)).filter((one) => search.isSource(one)))
    for (const { 0: word, index } of file.text.matchAll(WORD))
      if (!words.has(word) && pattern.test(word)) words.set(word, { ...file, start: index });

  const requests = [...words.keys()].filter(isName).flatMap((key): NameRequest | [] => {
    const to = speller.respell(key);
    return to === key ? [] : { key, spelling: key, to, isBare: true, isDerived: true };
  });
  const moves = movesOf(speller, search).filter(
    ({ from }) => !explicit.some((one) => 'from' in one && one.from === from),
  );

  const diagnostics = phrases.flatMap((phrase): Diagnostic | [] => {
    if (!speller.used.has(phrase)) {
      const wordsIn = (text: string): string[] =>
        new Casing().words(text).map((word) => word.text.toLowerCase());
      throw unmatched(`No name has the word '${phrase.old}'.${nearestTo(phrase.old, search, wordsIn)}`);
    }
    const names = [...words.keys(), ...new Set(search.all.flatMap(({ name }) => name.split('/')))];
    const plurals = names.filter((name) => phrase.hasPlural(speller.respell(name)));
    if (plurals.length === 0) return [];
    const first = words.get(plurals[0]!);
    const examples = plurals.slice(0, 5).join(', ') + (plurals.length > 5 ? ', ...' : '');
    return {
      code: 'left-plural',
      severity: 'warning',
      message: `The plural of '${phrase.old}' is left, in ${examples}. Give it a pair of its own to change it.`,
      ...(first && { location: new LineIndex(first.text, first.name).locate(first.start) }),
      related: [],
    };
  });
  return { asked: [...explicit, ...requests, ...moves], diagnostics };
}

/** Each step of a path is respelled, so a folder moves with all that it holds. */
function movesOf(speller: Speller, search: Search): Move[] {
  const { files, listing } = search.repository;
  const moves = new Map<string, string>();
  for (const path of files) {
    const steps = relativePosix(listing.root, path).split('/');
    // An extension is no word.
    const wanted = steps.map((step) =>
      step.replace(/^[^]+?(?=\.\w+$|$)/, (stem) => speller.respell(stem, true)),
    );
    if (wanted.join() === steps.join() || search.mustStay(search.at(path) ?? { path, text: '' })) continue;
    for (const [at, step] of steps.entries()) {
      const [from, to] = [steps, wanted].map((all) => join(listing.root, ...all.slice(0, at + 1)));
      if (step !== wanted[at]) moves.set(from!, to!);
    }
  }
  return [...moves].map(([from, to]) => ({ from, to }));
}

/** Replaces all the phrases at once, so that two can swap. */
class Speller {
  readonly used = new Set<Phrase>();

  constructor(private readonly phrases: readonly Phrase[]) {}

  respell(name: string, isFile = false): string {
    const edits = this.phrases
      .flatMap((phrase) => phrase.editsIn(name, isFile).map((edit) => ({ ...edit, phrase })))
      .sort((a, b) => a.start - b.start || b.end - a.end);
    let [result, copied] = ['', 0];
    for (const { start, end, text, phrase } of edits) {
      if (start < copied) continue;
      this.used.add(phrase);
      [result, copied] = [result + name.slice(copied, start) + text, end];
    }
    return result + name.slice(copied);
  }
}
