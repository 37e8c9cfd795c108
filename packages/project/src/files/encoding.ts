// Bytes to text and back, without loss: whatever is decoded here encodes to the same bytes.
import { isUtf8 } from 'node:buffer';

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'latin1'] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface DecodedText {
  /** Without the byte-order mark, so that columns count as an editor's do. */
  readonly text: string;
  readonly encoding: Encoding;
  /** The number of bytes that the byte-order mark takes, if there is one. */
  readonly bomLength: number;
  /** Whether it is UTF-16 or well-formed UTF-8. Otherwise the encoding is a guess. */
  readonly isUnicode: boolean;
}

const MARKS: Readonly<Record<Encoding, readonly number[]>> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
  latin1: [],
};

/** Enough of a file's start to tell what kind of file it is. */
const SAMPLE = 4096;

/** The well-formed sequences of UTF-8 beyond ASCII, in a string that has one character for each byte. */
const UTF8_SEQUENCE =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]/;

const SEQUENCE_OR_STRAY = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g');

/** Roughly, in a text without escapes. Nothing has to be closed, which keeps the search linear. */
const STRING_OR_COMMENT = /"[^"\n]*"?|'[^'\n]*'?|`[^`]*`?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

// eslint-disable-next-line no-control-regex
const CONTROLS = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;

/** A stray byte in UTF-8 is carried as a lone surrogate, as Python's `surrogateescape` does. */
const STRAY_BASE = 0xdc00;
const STRAY = /([\udc80-\udcff])/u;

/** The text that bytes hold, or nothing if they are not text. */
export function decode(bytes: Buffer): DecodedText | undefined {
  const utf16 = bytes.length % 2 === 0 ? utf16Order(bytes) : undefined;
  const isUnicode = utf16 !== undefined || isUtf8(bytes);
  const encoding = utf16 ?? (isUnicode || isDamagedUtf8(bytes.toString('latin1')) ? 'utf-8' : 'latin1');
  const mark = MARKS[encoding];
  const bomLength = mark.every((byte, at) => bytes[at] === byte) ? mark.length : 0;
  const text =
    isUnicode && !utf16 ? bytes.toString('utf8', bomLength) : decodeAs(bytes.subarray(bomLength), encoding);
  return looksBinary(text) ? undefined : { text, encoding, bomLength, isUnicode };
}

/** The text with its byte-order mark, if it had one. */
export function withMark({ text, bomLength }: DecodedText): string {
  return bomLength > 0 ? `\uFEFF${text}` : text;
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'latin1') return Buffer.from(text, 'latin1');
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (!STRAY.test(text)) return Buffer.from(text);
  return Buffer.concat(
    text
      .split(STRAY)
      .map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
  );
}

export function canHold(encoding: Encoding, text: string): boolean {
  return encoding !== 'latin1' || !/[\u0100-\uffff]/.test(text);
}

/**
 * Latin-1 has well-formed sequences by chance, such as `É»`, so they must outnumber the stray bytes. Strings and
 * comments survive either reading and names do not, so the code decides if it can.
 */
function isDamagedUtf8(bytes: string): boolean {
  if (bytes.startsWith('\xef\xbb\xbf')) return true;
  if (!UTF8_SEQUENCE.test(bytes)) return false;
  const code = bytes.replace(/\\[ -~]/g, '').replace(STRING_OR_COMMENT, ' ');
  return (leadOfUtf8(code) || leadOfUtf8(bytes)) > 0;
}

/** The number of well-formed sequences, less that of stray bytes. */
function leadOfUtf8(bytes: string): number {
  let lead = 0;
  for (const [unit] of bytes.matchAll(SEQUENCE_OR_STRAY)) lead += unit.length > 1 ? 1 : -1;
  return lead;
}

/** By the mark, or else by the zeros: a program is largely ASCII, of which UTF-16 leaves one byte empty. */
function utf16Order(bytes: Buffer): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'utf-16le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'utf-16be';
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) < sample.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeAs(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'latin1') return bytes.toString('latin1');
  if (encoding === 'utf-16le') return bytes.toString('utf16le');
  if (encoding === 'utf-16be') return Buffer.from(bytes).swap16().toString('utf16le');
  return bytes
    .toString('latin1')
    .replace(SEQUENCE_OR_STRAY, (unit) =>
      unit.length > 1
        ? Buffer.from(unit, 'latin1').toString()
        : String.fromCharCode(STRAY_BASE + unit.charCodeAt(0)),
    );
}

/**
 * A string or a comment may hold a raw NUL, so one proves nothing. Binary data has its control characters densely,
 * or before anything could have opened a string.
 */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  const first = sample.search(CONTROLS);
  const count = first < 0 ? 0 : sample.match(CONTROLS)!.length;
  if (count < 2) return false;
  const isUnquoted = !/['"`/#<]/.test(sample.slice(0, first));
  return isUnquoted || (count > 32 && count > sample.length / 16);
}
