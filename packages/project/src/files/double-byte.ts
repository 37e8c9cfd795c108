// Shift-JIS, Big5 and GBK write a character as two bytes, of which the second may be ASCII. Read as Latin-1, the
// Shift-JIS string "表" (0x95 0x5c) ends in a backslash, and swallows the code after it. Nothing marks these encodings,
// so a file that fits one is read both ways.
import { AlphanameError, type Location } from '@alphaname/core';
import { type DecodedText, encode } from './encoding';

/** Each matches one character beyond ASCII, or else captures a byte that starts none. */
const CHARACTERS = [
  // Shift-JIS, whose half-width kana take one byte.
  /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\xa1-\xdf]|([\x80-\xff])/g,
  // GBK and Big5, with the four-byte characters of GB18030.
  /[\x81-\xfe](?:[\x40-\x7e\x80-\xfe]|\d[\x81-\xfe]\d)|\x80|([\x80-\xff])/g,
];

/** An ASCII byte inside a character is carried as a private-use character, whose low byte Latin-1 writes back. */
const MASK = 0xe000;

/** The text under each of these encodings that its bytes fit, still with one character for each byte. */
export function doubleByteReadings({ text, encoding, bomLength, isUnicode }: DecodedText): DecodedText[] {
  if (bomLength > 0 || isUnicode) return [];
  const bytes = encode(text, encoding).toString('latin1');
  const fitting = CHARACTERS.filter((pattern) => {
    const characters = [...bytes.matchAll(pattern)];
    return characters.every(([, stray]) => !stray) && characters.some(([character]) => character.length > 1);
  });
  const texts = fitting.map((pattern) =>
    bytes.replace(pattern, (character) => character.replace(/[ -~]/g, masked)),
  );
  return [...new Set(texts)].map((reading) => ({
    text: reading,
    encoding: 'latin1',
    bomLength: 0,
    isUnicode: false,
  }));
}

/** In a Western word, accented letters stand among more plain ones, and no accented capital comes before another. */
export function looksWestern(text: string): boolean {
  return (text.match(/[a-z\x80-\uffff]+/gi) ?? []).every((word) => {
    const accented = word.replace(/[a-z]/gi, '').length;
    return accented === 0 || (2 * accented < word.length && !/[\x80-\xbf]|[\xc0-\xde][\x80-\xff]/.test(word));
  });
}

export function doubleByteError(name: string, why: string, location?: Location): AlphanameError {
  const message = `${name} is not UTF-8 and may be in Shift-JIS, Big5 or GBK, and ${why}. Save it as UTF-8.`;
  return new AlphanameError('file', message, { location });
}

function masked(byte: string): string {
  return String.fromCharCode(MASK + byte.charCodeAt(0));
}
