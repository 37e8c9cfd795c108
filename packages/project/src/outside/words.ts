// Finds whole words in a text.
import type { Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { decode } from '../files/encoding';
import type { SourceFile } from '../files/find';
import { disk } from '../repository/disk';

/** What is outside ASCII counts as a letter, less the marks and spaces that text puts beside a word. */
const WORD = /[$\w\xAA\xB5\xBA\xC0-\u1FFF\u200C-\u200D\u2071-\u218F\u2C00-\u2FFF\u3005-\uFEFC]+/g;

const PIECE_SIZE = 1 << 24;

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** For a file that is too large to hold as one text. Its comments count too. */
export function locateInHuge({ path, name }: SourceFile, words: ReadonlySet<string>): Map<string, Location> {
  const places = new Map<string, Location>();
  const [start] = disk.pieces(path, 1 << 16);
  const encoding = decode(start!)?.encoding;
  const decoder = new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8');
  let [line, column, rest] = [1, 1, ''];
  const take = (text: string): void => {
    const lines = new LineIndex(text, name);
    const locate = (offset: number): Location => {
      const at = lines.locate(offset);
      return { file: name, line: line + at.line - 1, column: at.line > 1 ? at.column : column + offset };
    };
    for (const [word, offset] of firstOffsets(text, words))
      if (!places.has(word)) places.set(word, locate(offset));
    ({ line, column } = locate(text.length));
  };
  for (const piece of disk.pieces(path, PIECE_SIZE)) {
    const text = rest + decoder.decode(piece, { stream: true });
    // A word may go on in the next piece.
    rest = /[$\w\x80-\uffff]*$/.exec(text.slice(-1000))![0];
    take(text.slice(0, text.length - rest.length));
  }
  take(rest);
  return places;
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
