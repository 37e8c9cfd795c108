import type { SourceType } from '@alphaname/scopes/internal';
import { skipTrivia } from '../spans';
import { parseWithBabel } from './babel';
import {
  type Attempt,
  type Grammar,
  isParsed,
  languagesOf,
  OVERFLOW,
  type Refusal,
  sourceTypeOf,
} from './grammar';
import { parseWithOxc } from './oxc';

export interface ParseRequest {
  readonly text: string;
  readonly filename: string;
  /** Only what the user stated. */
  readonly sourceType: SourceType | undefined;
}

/** Whether oxc has enough stack to read the text in a language. */
export type Guard = (language: Grammar['language']) => boolean;

/** The reading of the fastest parser that has one, or the most telling of their errors. */
export function bestAttempt(request: ParseRequest, guard: Guard): Attempt {
  let furthest: Refusal | undefined;
  for (const attempt of attempts(request, guard)) {
    if (attempt === OVERFLOW || isParsed(attempt)) return attempt;
    // The reading that gets furthest is the one that the author meant.
    if (!furthest || attempt.offset > furthest.offset) furthest = attempt;
  }
  return furthest!;
}

function* attempts(
  { text, filename, sourceType = sourceTypeOf(filename) }: ParseRequest,
  guard: Guard,
): Generator<Attempt> {
  const languages = languagesOf(filename);
  // Flow's `f<T>(x)` is also JavaScript, with another meaning, so oxc would misread it without a complaint.
  if (languages[0] !== 'js' || !hasFlowPragma(text)) {
    for (const language of languages) {
      if (!guard(language)) {
        yield OVERFLOW;
        return;
      }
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

/** The pragma counts in the comments before the first statement that is not a directive. */
function hasFlowPragma(text: string): boolean {
  const shebangOrDirective = /#!.*|(['"])[\w ]*\1;?/y;
  let end = (shebangOrDirective.lastIndex = skipTrivia(text, 0));
  while (shebangOrDirective.test(text))
    end = shebangOrDirective.lastIndex = skipTrivia(text, shebangOrDirective.lastIndex);
  return /@flow\b/.test(text.slice(0, end));
}
