import { skipTrivia } from '../spans';
import { parseWithBabel } from './babel';
import {
  type Attempt,
  type Grammar,
  isParsed,
  languagesOf,
  OVERFLOW,
  type ParseRequest,
  type Refusal,
  sourceTypeOf,
} from './grammar';

type Parser = (text: string, grammar: Grammar) => Attempt;

/** The reading of the fastest parser that has one, or the most telling of their errors. */
export function bestAttempt(request: ParseRequest, parseWithOxc?: Parser): Attempt {
  let furthest: Refusal | undefined;
  for (const attempt of attempts(request, parseWithOxc)) {
    if (attempt === OVERFLOW || isParsed(attempt)) return attempt;
    // The reading that gets furthest is the one that the author meant.
    if (!furthest || attempt.offset > furthest.offset) furthest = attempt;
  }
  return furthest!;
}

function* attempts(
  { text, filename, sourceType = sourceTypeOf(filename) }: ParseRequest,
  parseWithOxc?: Parser,
): Generator<Attempt> {
  const languages = languagesOf(filename);
  // Flow's `f<T>(x)` is also JavaScript, with another meaning, so oxc would misread it without a complaint.
  if (parseWithOxc && (languages[0] !== 'js' || !hasFlowPragma(text))) {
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

/** The pragma counts in the comments before the first statement that is not a directive. */
function hasFlowPragma(text: string): boolean {
  const shebangOrDirective = /#!.*|(['"])[\w ]*\1;?/y;
  let end = (shebangOrDirective.lastIndex = skipTrivia(text, 0));
  while (shebangOrDirective.test(text))
    end = shebangOrDirective.lastIndex = skipTrivia(text, shebangOrDirective.lastIndex);
  return /@flow\b/.test(text.slice(0, end));
}
