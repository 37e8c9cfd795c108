import { AlphanameError } from '@alphaname/core';
import type { LineIndex } from '@alphaname/core/internal';
import type { SourceType } from '@alphaname/scopes/internal';
import { skipTrivia } from '../spans';
import { parseWithBabel } from './babel';
import {
  type Attempt,
  isParsed,
  languagesOf,
  OVERFLOW,
  type Parsed,
  type Refusal,
  sourceTypeOf,
} from './grammar';
import { parseWithOxc } from './oxc';

/** Reads a text with the fastest parser that can, or throws the most telling of their errors. */
export function parse(lines: LineIndex, statedSourceType: SourceType | undefined): Parsed {
  const { text, file = '' } = lines;
  let furthest: Refusal | undefined;
  let overflowed = false;
  for (const attempt of attempts(parsableText(text), file, statedSourceType ?? sourceTypeOf(file))) {
    if (isParsed(attempt)) return attempt;
    if (attempt === OVERFLOW) overflowed = true;
    // The reading that gets furthest is the one that the author meant.
    else if (!furthest || attempt.offset > furthest.offset) furthest = attempt;
  }
  if (furthest && !overflowed) throw syntaxError(furthest, lines);
  throw new AlphanameError('limit', 'The code is nested too deeply to be parsed.', {
    location: lines.locate(0),
  });
}

function* attempts(text: string, filename: string, sourceType: SourceType | undefined): Generator<Attempt> {
  const languages = languagesOf(filename);
  // Flow's `f<T>(x)` is also JavaScript, with another meaning, so oxc would misread it without a complaint.
  if (languages[0] !== 'js' || !hasFlowPragma(text)) {
    for (const language of languages) {
      yield parseWithOxc(text, { language, sourceType });
      // A script may turn out to be CommonJS, by a `return` at its top level.
      if (!sourceType) yield parseWithOxc(text, { language, sourceType: 'commonjs' });
    }
  }
  for (const language of languages) {
    yield parseWithBabel(text, { language, sourceType }, 'decorators-legacy');
    if (text.includes('@')) yield parseWithBabel(text, { language, sourceType }, 'decorators');
  }
}

/** No parser takes a shebang after a byte-order mark. A comment in its place leaves every offset as it is. */
export function parsableText(text: string): string {
  return text.startsWith('\uFEFF#!') ? `\uFEFF//${text.slice(3)}` : text;
}

/** The pragma counts in the comments before the first statement that is not a directive. */
function hasFlowPragma(text: string): boolean {
  const shebangOrDirective = /#!.*|(['"])[\w ]*\1;?|/y;
  let end = 0;
  do {
    shebangOrDirective.lastIndex = end = skipTrivia(text, end);
    shebangOrDirective.test(text);
  } while (end < (end = shebangOrDirective.lastIndex));
  return /@flow\b/.test(text.slice(0, end));
}

export function syntaxError({ message, offset, related = [] }: Refusal, lines: LineIndex): AlphanameError {
  return new AlphanameError('syntax', message, {
    location: lines.locate(offset),
    related: related.map((place) => ({ message: place.message, location: lines.locate(place.offset) })),
  });
}
