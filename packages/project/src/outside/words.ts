// Searches the files that a run does not rewrite for whole words.
import { basename } from 'node:path';
import { AlphanameError, type Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { append } from '@alphaname/scopes/internal';
import { applyEdits } from '@alphaname/text';
import { decode } from '../files/encoding';
import type { SourceFile } from '../files/find';
import { readSource } from '../files/read';
import type { Role, Roles } from './roles';

/** The first place where a word stands in one file. */
export interface Sighting {
  readonly file: SourceFile;
  readonly role: Role;
  readonly location: Location;
}

/** What is outside ASCII counts as a letter, less the marks and spaces that text puts beside a word. */
const WORD = /[$\w\xAA\xB5\xBA\xC0-\u1FFF\u200C-\u200D\u2071-\u218F\u2C00-\u2FFF\u3005-\uFEFC]+/g;

/** Of package.json's fields, npm's own look no name up. In `scripts`, only the commands may. */
const NPM_FIELD =
  /^(name|version|private|description|keywords|license|author|contributors|homepage|bugs|repository|funding|type|files|main|module|types\w*|typings|source|browser|bin|exports|imports|engines|sideEffects|workspaces|publishConfig|\w*[dD]ependencies\w*)$/;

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
    const offsets = firstOffsets(withoutKnownFields(text, basename(file.path)), words);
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

/** We know what most of a package.json and a tsconfig mean, so `"type": "module"` does not pin an export `type`. */
export function withoutKnownFields(text: string, name: string): string {
  const isManifest = name === 'package.json';
  if (!isManifest && !/^[jt]sconfig\b.*\.json$/.test(name)) return text;
  const { parseTree } = require('jsonc-parser') as typeof import('jsonc-parser');
  const known = (parseTree(text)?.children ?? []).flatMap((field) => {
    const [key, value] = field.children ?? [];
    if (isManifest && NPM_FIELD.test(String(key?.value))) return [field];
    const hasKnownKeys = key?.value === (isManifest ? 'scripts' : 'compilerOptions');
    return hasKnownKeys
      ? [key, ...(value?.children ?? []).flatMap(({ children }) => children?.[0] ?? [])]
      : [];
  });
  return applyEdits(
    text,
    known.map(({ offset, length }) => ({ start: offset, end: offset + length, text: ' '.repeat(length) })),
  );
}
