import { AlphanameError } from '@alphaname/core';
import type { LineIndex } from '@alphaname/core/internal';
import type { SourceType } from '@alphaname/scopes/internal';
import { checkSize } from '../limits';
import { isParsed, type Parsed, type Refusal } from './grammar';
import { platform } from './oxc/index';

/** Throws a `syntax` or a `limit` error for a text that cannot be read. */
export function parse(lines: LineIndex, sourceType: SourceType | undefined): Parsed {
  checkSize(lines, platform.heapLimit);
  const outcome = platform.parse(
    { text: parsableText(lines), filename: lines.file ?? '', sourceType },
    lines,
  );
  if (isParsed(outcome)) return outcome;
  throw syntaxError(outcome, lines);
}

export function checkDeclarations(lines: LineIndex, parsed: Parsed): void {
  const refusal = platform.findRedeclaration(parsableText(lines), parsed, lines);
  if (refusal) throw syntaxError(refusal, lines);
}

/** No parser takes a shebang after a byte-order mark. A comment in its place leaves every offset as it is. */
function parsableText({ text }: LineIndex): string {
  return text.startsWith('\uFEFF#!') ? `\uFEFF//${text.slice(3)}` : text;
}

function syntaxError({ message, offset, related = [] }: Refusal, lines: LineIndex): AlphanameError {
  return new AlphanameError('syntax', message, {
    location: lines.locate(offset),
    related: related.map((place) => ({ message: place.message, location: lines.locate(place.offset) })),
  });
}
