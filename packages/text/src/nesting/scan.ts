// oxc recurses on the native stack, where an overflow kills the process. This scan bounds what it would need.
// It reads just enough of the language to tell code from strings, comments, regular expressions and JSX text.
import { MAX_NESTING } from '../limits';
import type { Grammar } from '../parse/grammar';
import { skipTrivia } from '../spans';
import { DottedNames } from './dotted-names';
import { Group } from './group';
import { endsOperand, opensBlock, startsStatement, startsTypeParameters, trimEnd } from './look-around';

/** The most stack, in bytes, that one character can cost oxc: a bracket, or the `=` of `a = a = ...`. */
export const HEAVY = 2000;
/** What any other can: the `!` of `!!...`, or a letter of `new new ...`. */
const LIGHT = 200;
/** Statements are told apart only once they weigh this much together, which spares most of the looking. */
const NEGLIGIBLE = 20 * HEAVY;
/** Dotted names are followed only in a row this heavy, which ordinary code hardly has. */
const LONG_ROW = 200 * HEAVY;

/** By the low byte of a character, which for U+2028 and U+2029 is a bracket's. -1 stops the inner loop. The `d` is heavy for `do do ...` and `yield yield ...`. */
const WEIGHTS = new Int16Array(0x100).fill(LIGHT);
for (const [characters, weight] of [
  [' \t', 0],
  ['=?:@d', HEAVY],
  ['()[]{}<>,;/"\'`\n\r', -1],
] as const) {
  for (const character of characters) WEIGHTS[character.charCodeAt(0)] = weight;
}

/** Much quicker to read than the string. A character that only looks like a mark is told apart afterwards. */
const lowBytes = Buffer.allocUnsafeSlow(0x4000);

// prettier-ignore
const enum Code {
  LineFeed = 10, Space = 32, Quote = 34, Apostrophe = 39, OpenParen = 40, CloseParen = 41,
  Comma = 44, Minus = 45, Slash = 47, Semicolon = 59, Less = 60, Greater = 62,
  OpenBracket = 91, Backslash = 92, CloseBracket = 93, Backtick = 96, LowerE = 101, OpenBrace = 123, CloseBrace = 125,
  LineSeparator = 0x2028, ParagraphSeparator = 0x2029,
}

/** The groups that are not known by the character that closes them. */
const [PROGRAM, SUBSTITUTION, JSX_TAG, JSX_CHILDREN] = [0, -1, -2, -3];

/** In place of an offset: the text is not what the scan took it for, or is no program at all. */
const LOST = 0x3fffffff;

const TEMPLATE_STOP = /\\[^]|`|\$\{/g;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\])+\//y;
const TAG_STOP = /"[^"]*"|'[^']*'|=>|[{<>]|\/[>*/]/g;
const CHILDREN_STOP = /\{|<(?:\s*\/(?![*/])[^>]*>)?/g;

export interface Nesting {
  /** At least what oxc needs, in bytes. Infinite if the scan could not follow the text. */
  readonly stack: number;
  /** Where brackets or the parts of a dotted name pass the limit, if they do. */
  readonly tooDeepAt: number | undefined;
}

export function scanNesting(text: string, language: Grammar['language']): Nesting {
  return new Scan(text, language !== 'js', language === 'js' || language === 'tsx').run();
}

/** Each method takes an offset to read from, and gives the offset to go on from. */
class Scan {
  #group = new Group(PROGRAM, 0, undefined);
  #depth = 0;
  #tooDeepAt: number | undefined;
  /** The last stretch of line ends and comments. Looking back has to jump over it. */
  #gapStart = 0;
  #gapEnd = 0;
  #beforeLastClosed = 0;
  #literalEnd = -1;
  /** The stretch of the text that is in `lowBytes`. */
  #windowStart = 0;
  #windowEnd = 0;
  #dottedNames: DottedNames | undefined;

  constructor(
    private readonly text: string,
    private readonly hasTypes: boolean,
    private readonly hasJsx: boolean,
  ) {}

  run(): Nesting {
    const { text } = this;
    let at = /^(?:#!.*)?/.exec(text)![0].length;
    while (at < text.length) {
      const { kind } = this.#group;
      at = kind === JSX_TAG ? this.#tag(at) : kind === JSX_CHILDREN ? this.#children(at) : this.#code(at);
    }
    return {
      stack: at === LOST || this.#depth > 0 ? Infinity : this.#group.weight,
      tooDeepAt: this.#tooDeepAt,
    };
  }

  #code(at: number): number {
    const { text } = this;
    const group = this.#group;
    if (at >= this.#windowEnd) this.#moveWindow(at);
    let sum = 0;
    let byte = at - this.#windowStart;
    for (let weight; (weight = WEIGHTS[lowBytes[byte]!]!) >= 0; byte++) sum += weight;
    group.item += sum;
    if (group.item > LONG_ROW && this.#hasTooLongName(at, this.#windowStart + byte)) return LOST;
    at = this.#windowStart + byte;
    if (at === this.#windowEnd) return at;

    const code: Code = text.charCodeAt(at);
    if (code > Code.CloseBrace && code !== Code.LineSeparator && code !== Code.ParagraphSeparator) {
      group.item += LIGHT;
      return at + 1;
    }
    switch (code) {
      case Code.OpenParen:
        return this.#open(Code.CloseParen, at);
      case Code.OpenBracket:
        return this.#open(Code.CloseBracket, at);
      case Code.OpenBrace:
        return this.#open(Code.CloseBrace, at);
      case Code.CloseParen:
      case Code.CloseBracket:
        return this.#close(code, at + 1);
      case Code.CloseBrace:
        if (group.kind === SUBSTITUTION) return this.#template(this.#close(SUBSTITUTION, at + 1));
        return group.parent && group.parent.kind <= JSX_TAG
          ? this.#close(code, at + 1)
          : this.#gap(this.#close(code, at + 1), code);
      case Code.Comma:
        if (group.angles === 0) group.endItem();
        return at + 1;
      case Code.Semicolon:
        group.angles = 0;
        return this.#gap(at + 1, code);
      case Code.Quote:
      case Code.Apostrophe:
        return this.#string(at + 1, code);
      case Code.Backtick:
        group.item += LIGHT;
        return this.#template(at + 1);
      case Code.Slash:
        return this.#slash(at);
      case Code.Less:
        return this.#less(at);
      case Code.Greater:
        group.item += LIGHT;
        if (group.angles > 0 && text[at - 1] !== '=') group.angles--;
        return at + 1;
      default:
        return this.#gap(at, undefined);
    }
  }

  #hasTooLongName(start: number, end: number): boolean {
    this.#tooDeepAt = (this.#dottedNames ??= new DottedNames(this.text)).findTooLong(start, end);
    return this.#tooDeepAt !== undefined;
  }

  #moveWindow(start: number): void {
    const length = lowBytes.write(this.text.slice(start, start + lowBytes.length - 1), 'latin1');
    // A line feed stops the inner loop.
    lowBytes[length] = Code.LineFeed;
    this.#windowStart = start;
    this.#windowEnd = start + length;
  }

  #open(kind: number, at: number): number {
    this.#group.item += HEAVY;
    this.#group = new Group(kind, this.#codeEndBefore(at), this.#group);
    if (++this.#depth <= MAX_NESTING) return at + 1;
    this.#tooDeepAt = at;
    return LOST;
  }

  #close(kind: number, next: number): number {
    const closed = this.#group;
    if (closed.kind !== kind) return LOST;
    this.#depth--;
    this.#beforeLastClosed = closed.after;
    (this.#group = closed.parent!).hold(closed);
    return next;
  }

  /** Skips line ends and comments, and ends the statement if a new one follows. `terminator` came just before. */
  #gap(start: number, terminator: Code | undefined): number {
    const { text } = this;
    let at = start;
    while (at < text.length && text.charCodeAt(at) <= (Code.Space as number)) at++;
    if (at >= text.length) return at;
    const code: Code = text.charCodeAt(at);
    if (code === Code.Slash || code > Code.CloseBrace) at = skipTrivia(text, at);
    this.#gapStart = start;
    this.#gapEnd = at;

    const group = this.#group;
    const next: Code = text.charCodeAt(at);
    if (next === Code.LowerE && text.startsWith('else', at)) group.endBranch();
    else if (next === Code.Minus && text.startsWith('-->', at)) return LOST;
    else if (group.statement > NEGLIGIBLE && this.#separatesStatements(start, at, terminator))
      group.endStatement();
    return at;
  }

  #separatesStatements(start: number, end: number, terminator: Code | undefined): boolean {
    if (terminator === Code.Semicolon) return !this.text.startsWith('while', end);
    if (terminator === Code.CloseBrace && this.text[end] === '{')
      return opensBlock(this.text, this.#beforeLastClosed);
    return startsStatement(this.text, end) && (terminator === Code.CloseBrace || this.#endsOperand(start));
  }

  #slash(at: number): number {
    const { text } = this;
    if (text[at + 1] === '/' || text[at + 1] === '*') {
      const end = this.#gap(at, undefined);
      return end === at ? LOST : end;
    }
    this.#group.item += LIGHT;
    if (this.#endsOperand(this.#codeEndBefore(at))) return at + 1;
    return (this.#literalEnd = this.#match(REGULAR_EXPRESSION, at));
  }

  #less(at: number): number {
    const { text } = this;
    if (text.startsWith('<!--', at)) return LOST;
    const isOperator = text[at - 1] === '<' || this.#endsOperand(this.#codeEndBefore(at));
    if (this.hasJsx && !isOperator && !startsTypeParameters(text, at)) return this.#open(JSX_TAG, at);
    this.#group.item += this.hasTypes ? HEAVY : LIGHT;
    if (this.hasTypes) this.#group.angles++;
    return at + 1;
  }

  #string(at: number, quote: Code): number {
    const { text } = this;
    for (; at < text.length; at++) {
      const code: Code = text.charCodeAt(at);
      if (code === quote) return at + 1;
      if (code === Code.LineFeed) break;
      if (code === Code.Backslash) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
    }
    return LOST;
  }

  #template(at: number): number {
    for (at = this.#match(TEMPLATE_STOP, at); this.#matched.startsWith('\\');)
      at = this.#match(TEMPLATE_STOP, at);
    if (this.#matched !== '${') return at;
    this.#group.item += HEAVY / 2;
    return this.#open(SUBSTITUTION, at - 1);
  }

  #tag(at: number): number {
    const tag = this.#group;
    tag.endItem();
    at = this.#match(TAG_STOP, at);
    switch (this.#matched) {
      case '{':
        return this.#open(Code.CloseBrace, at - 1);
      case '<':
        // An element as an attribute's value, or type arguments, which nest as one does.
        return this.#open(JSX_TAG, at - 1);
      case '>':
        if (tag.parent!.kind === JSX_TAG && this.text[trimEnd(this.text, tag.after) - 1] !== '=')
          return this.#close(JSX_TAG, at);
        tag.kind = JSX_CHILDREN;
        return at;
      case '/>':
        return (this.#literalEnd = this.#close(JSX_TAG, at));
      case '//':
      case '/*':
        return Math.max(at, skipTrivia(this.text, at - 2));
      default:
        return at;
    }
  }

  #children(at: number): number {
    this.#group.endItem();
    at = this.#match(CHILDREN_STOP, at);
    if (this.#matched.length === 1)
      return this.#open(this.#matched === '{' ? Code.CloseBrace : JSX_TAG, at - 1);
    return (this.#literalEnd = this.#close(JSX_CHILDREN, at));
  }

  #matched = '';

  #match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    this.#matched = pattern.exec(this.text)?.[0] ?? '';
    return this.#matched ? pattern.lastIndex : LOST;
  }

  #codeEndBefore(at: number): number {
    return at === this.#gapEnd ? this.#gapStart : at;
  }

  #endsOperand(end: number): boolean {
    return (
      trimEnd(this.text, end) === this.#literalEnd || endsOperand(this.text, end, this.#beforeLastClosed)
    );
  }
}
