// The few questions about context that the scan must ask. They are rare, so they may be slow.

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** After these, an expression, a type or the rest of a declaration is still to come. */
const LEADING_WORDS = words(
  `abstract as asserts async await case class const default delete do else export extends function implements in
  infer instanceof is keyof let new of readonly return satisfies throw typeof unique using var void yield`,
);
const STATEMENT_HEADS = words('if for while with await');

const NEW_STATEMENT =
  /(?!(?:as|catch|extends|finally|implements|in|instanceof|is|of|satisfies|while)\b)[$A-Z_a-z#@"']/y;
const TYPE_PARAMETERS = /<\s*(?:const\s+)?(?:[\w$]+\s*(?:[,=]|:\s|extends\s+[^=>])|[A-Z][\w$]*>\()/y;
const WORD_CHARACTER = /[\w$\u00AA-\u167F\u2100-\uFEFE]/;

/**
 * Whether the code that ends at an offset could be a whole operand, so that a `/` after it divides.
 * `beforeParenthesis` is where the code ends that came before the brackets closed last.
 */
export function endsOperand(text: string, end: number, beforeParenthesis: number): boolean {
  end = trimEnd(text, end);
  // These follow an operand only if they touch it.
  while (text[end - 1] === '!') end--;
  if (text.endsWith('++', end) || text.endsWith('--', end)) end = trimEnd(text, end - 2);

  const last = text[end - 1];
  if (last === ')') return !STATEMENT_HEADS.has(keywordBefore(text, trimEnd(text, beforeParenthesis)));
  if (last === '.') return /\d/.test(text.charAt(end - 2));
  if (last === undefined || !WORD_CHARACTER.test(last))
    return last === ']' || last === '"' || last === "'" || last === '`';
  return !LEADING_WORDS.has(keywordBefore(text, end));
}

/** Whether what starts here cannot go on from an operand. */
export function startsStatement(text: string, start: number): boolean {
  NEW_STATEMENT.lastIndex = start;
  return NEW_STATEMENT.test(text);
}

/** Whether a brace after the code that ends here opens a block or a body, and not a type or an object. */
export function opensBlock(text: string, end: number): boolean {
  return ';{})'.includes(text.charAt(trimEnd(text, end) - 1));
}

/** Whether a `<` that could start a JSX element starts the type parameters of a function instead. */
export function startsTypeParameters(text: string, start: number): boolean {
  TYPE_PARAMETERS.lastIndex = start;
  return TYPE_PARAMETERS.test(text);
}

export function trimEnd(text: string, end: number): number {
  while (end > 0 && /\s/.test(text[end - 1]!)) end--;
  return end;
}

/** The word that ends here, unless it is a member's name. */
function keywordBefore(text: string, end: number): string {
  let start = end;
  while (start > 0 && WORD_CHARACTER.test(text[start - 1]!)) start--;
  const isMember = text[start - 1] === '#' || (text[start - 1] === '.' && text[start - 2] !== '.');
  return isMember ? '' : text.slice(start, end);
}
