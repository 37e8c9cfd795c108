// A change to a file, small enough to keep for thousands of files, and exact enough to take back.
import { AlphanameError } from '@alphaname/core';
import { applyEdits, type Edit } from '@alphaname/text';
import { canHold, type DecodedText, encode, type Encoding } from '../files/encoding';

/** At an offset in the bytes before the change, one text gives way to another. */
export type Splice = readonly [offset: number, removed: string, inserted: string];

export interface Patch {
  /** How the texts of the edits are written in the file. */
  readonly encoding: Encoding;
  /** The SHA-256 of the file before the change and after it. Null where there is no file. */
  readonly before: string | null;
  readonly after: string | null;
  readonly edits: readonly Splice[];
}

export function hashOf(bytes: Buffer | undefined): string | null {
  // Loaded here because a run that only shows a diff hashes nothing, and would start 10% later.
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  return bytes ? createHash('sha256').update(bytes).digest('hex') : null;
}

/** Edits of a file's text as edits of its bytes. */
export function toSplices(
  { text, encoding, bomLength }: DecodedText,
  edits: readonly Edit[],
  name: string,
): Splice[] {
  let offset = bomLength;
  let position = 0;
  return edits.map(({ start, end, text: inserted }) => {
    if (!canHold(encoding, inserted)) {
      const message = `${name} is in Latin-1, which cannot hold '${inserted}'. Save it as UTF-8, or pass --ascii.`;
      throw new AlphanameError('file', message);
    }
    offset += byteLength(text.slice(position, start), encoding);
    position = start;
    return [offset, text.slice(start, end), inserted];
  });
}

/** The edits for a string that has one character for each of the file's bytes. */
export function toByteEdits(splices: readonly Splice[], encoding: Encoding): Edit[] {
  return splices.map(([start, removed, inserted]) => ({
    start,
    end: start + byteLength(removed, encoding),
    text:
      encoding === 'utf-8' && isAscii(inserted) ? inserted : encode(inserted, encoding).toString('latin1'),
  }));
}

export function splice(bytes: Buffer, splices: readonly Splice[], encoding: Encoding): Buffer {
  return Buffer.from(applyEdits(bytes.toString('latin1'), toByteEdits(splices, encoding)), 'latin1');
}

export function makePatch(bytes: Buffer | undefined, edits: readonly Splice[], encoding: Encoding): Patch {
  const after = hashOf(splice(bytes ?? Buffer.alloc(0), edits, encoding));
  return { encoding, before: hashOf(bytes), after, edits };
}

export function invert({ encoding, before, after, edits }: Patch): Patch {
  let growth = 0;
  const inverse = edits.map(([offset, removed, inserted]): Splice => {
    const moved = offset + growth;
    growth += byteLength(inserted, encoding) - byteLength(removed, encoding);
    return [moved, inserted, removed];
  });
  return { encoding, before: after, after: before, edits: inverse };
}

function byteLength(text: string, encoding: Encoding): number {
  if (encoding !== 'utf-8') return encoding === 'latin1' ? text.length : 2 * text.length;
  return isAscii(text) ? text.length : encode(text, encoding).length;
}

function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}
