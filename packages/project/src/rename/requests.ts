// What each `OLD=NEW` asks for. `OLD` is a name, `Owner.member`, a place, or the path of a file or a folder.
import { basename, resolve } from 'node:path';
import { AlphanameError, type Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import type { Move } from '../change/change';
import { realPath } from '../files/paths';
import { readText } from '../files/read';
import { disk } from '../repository/disk';
import { nameOf } from '../run/options';
import { wholeWords } from './mentions/sightings';
import type { Search } from './search';

export interface NameRequest {
  /** Its key in the `rename` record. */
  readonly key: string;
  /** Without the `#` of a private name. */
  readonly spelling: string;
  readonly to: string;
  /** It means everything of that spelling. */
  readonly isBare?: boolean;
  /** `--words` made it, so it need not name anything. */
  readonly isDerived?: boolean;
  readonly owner?: string;
  readonly place?: { readonly path: string; readonly start: number; readonly location: Required<Location> };
}

const NAME = String.raw`[$_\p{ID_Start}][$\p{ID_Continue}]*`;
const NAME_ALONE = new RegExp(`^#?${NAME}$`, 'u');
const MEMBER = new RegExp(`^(?<owner>${NAME}(?:\\.${NAME})*)(?:\\.#?|#)(?<member>${NAME})$`, 'u');
const PLACE = /^(?<file>.+):(?<line>\d+):(?<column>\d+)$/;

export function isName(text: string): boolean {
  return NAME_ALONE.test(text);
}

export function parseRequest(old: string, to: string, search: Search): NameRequest | Move {
  const { cwd } = search.repository;
  if (old === '' || to === '') throw refusal(old, to, 'one side is empty');
  const place = PLACE.exec(old)?.groups;
  if (place) return atPlace(place.file!, Number(place.line), Number(place.column), checked(old, to), cwd);

  const exists = disk.lstat(resolve(cwd, old)) !== undefined;
  const spelling = old.replace('#', '');
  // `src=lib` is a folder, unless the code declares something of that name.
  if (isName(old) && (!exists || (isName(to) && isDeclared(old, search))))
    return { key: old, spelling, to: checked(old, to), isBare: old === spelling };
  const { owner, member } = (exists ? undefined : MEMBER.exec(old)?.groups) ?? {};
  // `Cart.total=Cart.sum` means what it says, but `gone.js=other.js` is a file that is not there.
  const name = owner && to.startsWith(`${owner}.`) ? to.slice(owner.length + 1) : to;
  if (member && !/[./\\]/.test(name))
    return {
      key: `${owner}.${member}`,
      spelling: member,
      to: checked(old, name),
      owner: owner!.split('.').findLast((step) => step !== 'prototype'),
    };
  const isIntoFolder = /[\\/]$/.test(to) && disk.lstat(resolve(cwd, old))?.isDirectory() === false;
  return { from: resolve(cwd, old), to: resolve(cwd, to, isIntoFolder ? basename(old) : '') };
}

function isDeclared(name: string, search: Search): boolean {
  const declaration = new RegExp(
    `\\b(const|let|var|function|class|type|interface|enum)\\s+${wholeWords([name]).source}`,
    'u',
  );
  return search.matching((text) => declaration.test(text)).some((file) => search.isSource(file));
}

function checked(old: string, to: string): string {
  if (!isName(to)) throw refusal(old, to, 'that is not a legal name in JavaScript');
  return to;
}

function atPlace(file: string, line: number, column: number, to: string, cwd: string): NameRequest {
  const path = resolve(cwd, file.replaceAll('\\', '/'));
  const name = nameOf(path, cwd);
  const lines = new LineIndex(readText(path, name), name);
  const key = `${name}:${line}:${column}`;
  for (const { 0: word, index } of lines.text.matchAll(new RegExp(`#?${NAME}`, 'gu'))) {
    const start = lines.locate(index);
    if (start.line !== line || column < start.column || column >= start.column + word.length) continue;
    const spelling = word.replace('#', '');
    const place = {
      path: realPath(path),
      start: index + word.length - spelling.length,
      location: { file: name, line, column },
    };
    return { key, spelling, to, place };
  }
  throw new AlphanameError('options', `There is no name at ${key}.`, { code: 'unmatched-rename' });
}

function refusal(old: string, to: string, why: string): AlphanameError {
  return new AlphanameError('options', `Cannot rename '${old}' to '${to}': ${why}.`);
}
