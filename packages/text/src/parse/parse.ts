import { AlphanameError } from '@alphaname/core';
import type { LineIndex } from '@alphaname/core/internal';
import type { SourceType } from '@alphaname/scopes/internal';
import { checkSize } from '../limits';
import { fitsOnStack } from '../nesting/guard';
import type * as Isolated from '../nesting/isolated';
import { bestAttempt } from './attempts';
import { isParsed, OVERFLOW, type Parsed, type Refusal } from './grammar';
import { findRedeclaration } from './redeclaration';

/** Throws a `syntax` or a `limit` error for a text that cannot be read. */
export function parse(lines: LineIndex, sourceType: SourceType | undefined): Parsed {
  checkSize(lines);
  const text = parsableText(lines);
  const request = { text, filename: lines.file ?? '', sourceType };
  let attempt = bestAttempt(request, (language) => fitsOnStack(text, language, lines));
  if (attempt === OVERFLOW) attempt = isolated().parseInIsolation(request, lines);
  if (isParsed(attempt)) return attempt;
  throw syntaxError(attempt, lines);
}

export function checkDeclarations(lines: LineIndex, { grammar, isDeep }: Parsed): void {
  const text = parsableText(lines);
  const refusal = isDeep
    ? isolated().findRedeclarationInIsolation(text, grammar, lines)
    : findRedeclaration(text, grammar);
  if (refusal) throw syntaxError(refusal, lines);
}

function isolated(): typeof Isolated {
  return require('../nesting/isolated') as typeof Isolated;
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
