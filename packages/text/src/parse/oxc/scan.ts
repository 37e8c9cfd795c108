// A bound on the native stack that oxc needs for a text. Each character has a weight: the most stack that it can cost.
// Anything in a row may nest (`!!a`, `a = b = c`, `a.b.c`), so a row weighs the sum of its characters. Statements and
// the items of a list only follow one another, so a pair of brackets weighs its heaviest row plus its heaviest pair.
//
// The scan is crude on purpose. Wherever it loses its way, the bound is infinite, and a child process parses the text.
import type { Language } from '@alphaname/scopes/internal';
import { MAX_NESTING } from '../../limits';
import { skipTrivia } from '../../spans';

/** In bytes: a bracket, the `=` of `a = a = ...`, or the `d` of `do do ...` and `yield yield ...`. */
export const HEAVY = 2000;
/** Any other character: the `!` of `!!...`, or a letter of `new new ...`. */
const LIGHT = 200;
/** Rows are told apart only once they weigh this much together, which spares most of the looking. */
const NEGLIGIBLE = 20 * HEAVY;

/** By character code. The marks, at which the scan stops to look, have their weights negated. */
const WEIGHTS = new Int16Array(0x10000).fill(LIGHT);
for (const [characters, weight] of [
  [' \t\r', 0],
  ['=?:@d', HEAVY],
  ['([{<', -HEAVY],
  [')]}>,;/"\'`\n', -LIGHT],
] as const) {
  for (const character of characters) WEIGHTS[character.charCodeAt(0)] = weight;
}

/** The bound that needs no scan, and that no text can mislead: as if everything nested. */
export function totalWeight(text: string): number {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum += Math.abs(WEIGHTS[text.charCodeAt(at)]!);
  return sum;
}

const STRING = /"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'/y;
const TEMPLATE_TEXT = /[^\\`$]*(?:(?:\\[^]|\$(?!\{))[^\\`$]*)*(?:`|\$\{)/y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\])+\//y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const TYPE_PARAMETERS = /<\s*(?:const\s+)?(?:[\w$]+\s*(?:[,=]|:\s|extends\s+[^=>])|[A-Z][\w$]*>\()/y;
/** An attribute's string, a closing tag, the start of a tag with any plain type arguments, or a brace. */
const JSX_MARK = /="[^"]*"|='[^']*'|(<\/(?![*/])[^>]*>|(?<!\*)\/>)|(<(?:[\w.]+<[^<>{]*>)?)|(\{)/g;

const AFTER_OPERAND = /(?<=(?:[\w$\]"'`\x80-\uffff]|\+\+|--|\d\.)!*)/y;
const AFTER_PREFIX_WORD =
  /(?<=(?<![\w$#]|[^.]\.)(?:abstract|as|asserts|async|await|case|class|const|default|delete|do|else|export|extends|function|implements|in|infer|instanceof|is|keyof|let|new|of|readonly|return|satisfies|throw|typeof|unique|using|var|void|yield)!*)/y;
const AFTER_STATEMENT_HEAD = /(?<=(?<![\w$#.])(?:if|for|while|with|await))/y;
const AFTER_STATEMENT = /(?<=^|[;{})])/y;
const NEW_STATEMENT =
  /(?!(?:as|catch|extends|finally|implements|in|instanceof|is|of|satisfies|while)\b)[$A-Z_a-z#@"']/y;

/** In place of an offset: the text is not what the scan took it for. */
const LOST = 0x3fffffff;

/** A pair of brackets, a template's substitution or a JSX element, or the program around them all. */
class Level {
  /** The weight of the row so far. A comma takes it back to `floor`, and the end of a statement to 0. */
  row = 0;
  /** The weight of the branches so far of an `if`: each `else` is inside the last. */
  floor = 0;
  /** Unclosed `<`s. A comma between type arguments ends no row, as in `A<B, A<B, ...`. */
  angles = 0;
  heaviestInStatement = 0;
  heaviestRow = 0;
  heaviestChild = 0;

  constructor(
    readonly closer: ')' | ']' | '}' | 'substitution' | 'element' | 'program',
    readonly parent: Level | undefined,
    /** Where the code before it ends. */
    readonly after: number,
  ) {}

  get weight(): number {
    return Math.max(this.row, this.heaviestRow) + this.heaviestChild;
  }
}

/** Each method takes an offset to read from, and gives the offset to go on from. */
export class Scan {
  /** Where brackets pass the nesting limit, if they do. */
  tooDeepAt: number | undefined;
  #level = new Level('program', undefined, 0);
  #lastClosed = this.#level;
  #depth = 0;
  /** Where the last regular expression or element ends. */
  #literalEnd = -1;
  /** The last run of comments, which a look back has to jump over. */
  #commentsStart = 0;
  #commentsEnd = 0;

  constructor(
    private readonly text: string,
    private readonly language: Language,
  ) {}

  bound(): number {
    let at = /^(?:#!.*)?/.exec(this.text)![0].length;
    while (at < this.text.length) at = this.#level.closer === 'element' ? this.#jsx(at) : this.#code(at);
    // A comma forgets what stood before it, as in `if (a) if (a) b, !!c`, so a level can weigh twice as much.
    return at === LOST || this.#depth > 0 ? Infinity : 2 * this.#level.weight;
  }

  /** Reads up to the next mark, and deals with that. */
  #code(at: number): number {
    const { text } = this;
    const level = this.#level;
    let sum = 0;
    let weight = 0;
    while (at < text.length && (weight = WEIGHTS[text.charCodeAt(at++)]!) >= 0) sum += weight;
    level.row += sum - Math.min(weight, 0);

    const mark = text[at - 1];
    switch (mark) {
      case '(':
        return this.#open(')', at - 1, at);
      case '[':
        return this.#open(']', at - 1, at);
      case '{':
        return this.#open('}', at - 1, at);
      case ')':
      case ']':
        return this.#close(mark, at);
      case '}':
        if (level.closer === 'substitution') return this.#template(this.#close('substitution', at));
        return this.#separate(mark, this.#close(mark, at));
      case '\n':
      case ',':
      case ';':
        return this.#separate(mark, at);
      case '"':
      case "'":
        return this.#skip(STRING, at - 1);
      case '`':
        return this.#template(at);
      case '/':
        return this.#slash(at - 1);
      case '<':
        return this.#less(at - 1);
      case '>':
        if (level.angles > 0 && text[at - 2] !== '=') level.angles--;
        // At the start of a line, `-->` opens a comment.
        return text.startsWith('-->', at - 3) && this.#codeEndBefore(at - 3) < at - 3 ? LOST : at;
      default:
        return at;
    }
  }

  #open(closer: Level['closer'], start: number, next: number): number {
    this.#level = new Level(closer, this.#level, this.#codeEndBefore(start));
    if (++this.#depth === MAX_NESTING + 1) this.tooDeepAt ??= start;
    return next;
  }

  #close(closer: Level['closer'], next: number): number {
    const closed = (this.#lastClosed = this.#level);
    if (closed.closer !== closer) return LOST;
    this.#depth--;
    this.#level = closed.parent!;
    this.#level.heaviestChild = Math.max(this.#level.heaviestChild, closed.weight);
    return next;
  }

  /** Ends the row after a comma, a semicolon, a brace or a line feed, unless what follows nests in it. */
  #separate(mark: string, at: number): number {
    const level = this.#level;
    if (level.row < NEGLIGIBLE && level.heaviestInStatement === 0) return at;
    level.heaviestInStatement = Math.max(level.heaviestInStatement, level.row);
    level.heaviestRow = Math.max(level.heaviestRow, level.row);
    if (mark === ',') {
      if (level.angles === 0) level.row = level.floor;
      return at;
    }
    const end = this.#codeEndBefore(at);
    const next = skipTrivia(this.text, at);
    if (this.text.startsWith('else', next)) level.row = level.floor = level.heaviestInStatement;
    else if (this.#startsStatement(mark, end, next))
      level.row = level.floor = level.heaviestInStatement = level.angles = 0;
    [this.#commentsStart, this.#commentsEnd] = [end, next];
    return next;
  }

  #startsStatement(mark: string, end: number, next: number): boolean {
    if (mark === ';') return !this.text.startsWith('while', next);
    // Two blocks, and not the return type and the body of `function (): {} {}`.
    if (mark === '}' && this.text[next] === '{')
      return this.#matches(AFTER_STATEMENT, this.#lastClosed.after);
    return this.#matches(NEW_STATEMENT, next) && (mark === '}' || this.#endsOperand(end));
  }

  #slash(at: number): number {
    const end = this.#codeEndBefore(at);
    if (this.text[at + 1] === '/' || this.text[at + 1] === '*') {
      this.#level.row -= LIGHT;
      this.#commentsStart = end;
      return (this.#commentsEnd = this.#skip(COMMENT, at));
    }
    return this.#endsOperand(end) ? at + 1 : (this.#literalEnd = this.#skip(REGULAR_EXPRESSION, at));
  }

  #less(at: number): number {
    const { text, language } = this;
    if (text.startsWith('<!--', at)) return LOST;
    const mayBeTag = (language === 'js' || language === 'tsx') && text[at - 1] !== '<';
    if (mayBeTag && !this.#endsOperand(this.#codeEndBefore(at)) && !this.#matches(TYPE_PARAMETERS, at))
      return this.#jsx(at);
    if (language !== 'js') this.#level.angles++;
    return at + 1;
  }

  #template(at: number): number {
    const end = this.#skip(TEMPLATE_TEXT, at);
    return this.text[end - 1] === '{' ? this.#nest('substitution', end) : end;
  }

  #jsx(at: number): number {
    JSX_MARK.lastIndex = at;
    const [found, closes, opens, brace] = JSX_MARK.exec(this.text) ?? [];
    const end = found ? JSX_MARK.lastIndex : LOST;
    if (closes) return (this.#literalEnd = this.#close('element', end));
    return opens || brace ? this.#nest(opens ? 'element' : '}', end) : end;
  }

  /** Opens a level whose first character has not been weighed. */
  #nest(closer: Level['closer'], next: number): number {
    this.#open(closer, next - 1, next);
    this.#level.row = 2 * HEAVY;
    return next;
  }

  /** Whether the code that ends here could be a whole operand, so that a `/` after it divides. */
  #endsOperand(end: number): boolean {
    if (this.text[end - 1] === ')' || this.text.startsWith(')!', end - 2))
      return !this.#matches(AFTER_STATEMENT_HEAD, this.#lastClosed.after);
    return (
      end === this.#literalEnd ||
      (this.#matches(AFTER_OPERAND, end) && !this.#matches(AFTER_PREFIX_WORD, end))
    );
  }

  #codeEndBefore(at: number): number {
    while (at > this.#commentsEnd && this.text.charCodeAt(at - 1) <= 0x20) at--;
    return at === this.#commentsEnd ? this.#commentsStart : at;
  }

  #matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }

  #skip(pattern: RegExp, at: number): number {
    try {
      return this.#matches(pattern, at) ? pattern.lastIndex : LOST;
    } catch {
      // A literal with millions of escapes exhausts the pattern's own stack.
      return LOST;
    }
  }
}
