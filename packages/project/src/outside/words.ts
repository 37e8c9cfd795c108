// Searches the files that a run does not rewrite for whole words.
import { basename } from 'node:path';
import { AlphanameError, type Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { append, isScript } from '@alphaname/scopes/internal';
import { decode } from '../files/encoding';
import type { SourceFile } from '../files/find';
import { readSource } from '../files/read';
import { partsThatCount } from './parts';
import type { Role, Roles } from './roles';

/** The first place where a word stands in one file. */
export interface Sighting {
  readonly file: SourceFile;
  readonly role: Role;
  readonly location: Location;
}

/** What is outside ASCII counts as a letter, less the marks and spaces that text puts beside a word. */
const WORD = /[$\w\xAA\xB5\xBA\xC0-\u1FFF\u200C-\u200D\u2071-\u218F\u2C00-\u2FFF\u3005-\uFEFC]+/g;

const ONLY_DOTS = /(?:from|import|\()\s*['"]\.[./]*['"]/;

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** By word, in the order of the files. `isOwn` tells the files that belong to the run after all. */
export function searchWords(
  files: readonly SourceFile[],
  words: ReadonlySet<string>,
  roles: Roles,
  isOwn: (file: SourceFile, role: Role, text: string) => boolean,
): Map<string, Sighting[]> {
  const sightings = new Map<string, Sighting[]>();
  for (const file of words.size > 0 ? files : []) {
    const text = textOf(file);
    const offsets = firstOffsets(partsThatCount(text, basename(file.path)), words);
    // `require('..')` leads to an `index` that it does not spell.
    const dots =
      words.has('index') && !offsets.has('index') && isScript(file.path) ? text.search(ONLY_DOTS) : -1;
    if (dots >= 0) offsets.set('index', dots);
    const role = offsets.size > 0 ? roles.of(file.path, text) : undefined;
    if (!role || isOwn(file, role, text)) continue;
    const lines = new LineIndex(text, file.name);
    for (const [word, offset] of offsets)
      append(sightings, word, { file, role, location: lines.locate(offset) });
  }
  return sightings;
}

/** Empty for a binary, and for what no tool could read either, such as a link that leads nowhere. */
export function textOf({ path, name }: SourceFile): string {
  try {
    return decode(readSource(path, name))?.text ?? '';
  } catch (error) {
    if (error instanceof AlphanameError) return '';
    throw error;
  }
}

export function firstOffsets(text: string, words: ReadonlySet<string>): Map<string, number> {
  const offsets = new Map<string, number>();
  for (const { 0: found, index } of text.matchAll(WORD)) {
    // In a string, `\nlist` is a line break and `list`.
    const isEscape = text[index - 1] === '\\' && 'nrt'.includes(found[0]!) && !words.has(found);
    const word = isEscape ? found.slice(1) : found;
    if (words.has(word) && !offsets.has(word)) offsets.set(word, index + Number(isEscape));
  }
  return offsets;
}
