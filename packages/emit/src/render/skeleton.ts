import { builders } from 'prettier/doc';
import type { Syntax } from '../syntax/syntax';
import { type PlacedToken, type Token, wouldRunTogether } from './tokens';

const { align, breakParent, group, hardlineWithoutBreakParent, ifBreak, line, softline } = builders;
const { literallineWithoutBreakParent } = builders;

/** A part of the skeleton that is still being added to. */
interface Open {
  readonly parts: builders.Doc[];
  /** How many tokens came before it. */
  readonly start: number;
  /** A number is an indentation. An `item` is a filling block's hint with what follows it. */
  readonly shape: 'group' | 'item' | number;
}

/**
 * Builds the document that prettier lays out. In it, no token holds white space, so all the white space in
 * prettier's output is layout, and the tokens can be found there again and written in any format.
 */
export class Skeleton {
  /** Their `newlines` are those asked for outright. */
  readonly tokens: PlacedToken[] = [];
  readonly #open: Open[] = [{ parts: [], start: 0, shape: 0 }];
  #newlines = 0;
  /** A line end waits for the line's first token, whose indentation it takes. */
  #waitingLineEnd: builders.Doc | undefined = hardlineWithoutBreakParent;
  /** The token that the next could touch. */
  #neighbour: Token | undefined;
  /** Where the hint of no width between them is, if there is one. */
  #softHint: { parts: builders.Doc[]; index: number } | undefined;

  constructor(
    private readonly syntax: Syntax,
    private readonly width: number,
  ) {}

  /** The line ends after the last token. */
  get finalNewlines(): number {
    return Math.max(this.#newlines, this.#waitingLineEnd && this.tokens.length > 0 ? 1 : 0);
  }

  get doc(): builders.Doc {
    return this.#open[0]!.parts;
  }

  token(token: Token): void {
    if (token.text === '') return;
    this.#startLine();
    if (this.#neighbour && wouldRunTogether(this.#neighbour, token, this.syntax)) {
      if (this.#softHint) this.#softHint.parts[this.#softHint.index] = line;
      else this.#add(' ');
    }
    this.#add(token.text.replace(/\s/g, '_'));
    this.tokens.push({ role: token.role, text: token.text, newlines: this.#newlines, spaces: 0 });
    this.#newlines = 0;
    this.#neighbour = token;
    this.#softHint = undefined;
  }

  newline(indented: boolean): void {
    this.ensureNewline();
    this.#newlines++;
    this.#waitingLineEnd = indented ? hardlineWithoutBreakParent : literallineWithoutBreakParent;
  }

  ensureNewline(): void {
    if (this.#waitingLineEnd) return;
    this.#closeItem();
    this.#add(breakParent);
    this.#waitingLineEnd = hardlineWithoutBreakParent;
    this.#neighbour = undefined;
  }

  hint(spaces: number, mode: 'horizontal' | 'group' | 'fill'): void {
    if (this.#waitingLineEnd) return;
    if (spaces > 0) this.#neighbour = undefined;
    if (mode === 'horizontal') return this.#add(' '.repeat(spaces));
    if (mode === 'fill') {
      this.#closeItem();
      this.open('item');
    }
    const { parts } = this.#open.at(-1)!;
    if (spaces === 0) this.#softHint = { parts, index: parts.length };
    parts.push(spaces === 0 ? softline : spaces === 1 ? line : ifBreak(line, ' '.repeat(spaces)));
  }

  open(shape: Open['shape']): void {
    // Inside the group, the line end would make any content seem to fit.
    if (shape === 'group') this.#startLine();
    this.#open.push({ parts: [], start: this.tokens.length, shape });
  }

  close(): void {
    this.#closeItem();
    this.#closeInnermost();
  }

  #closeItem(): void {
    if (this.#open.at(-1)!.shape === 'item') this.#closeInnermost();
  }

  #closeInnermost(): void {
    const { parts, start, shape } = this.#open.pop()!;
    // Left to measure it, prettier would take quadratic time over groups that nest to the left.
    const shouldBreak = this.tokens.length - start > this.width;
    this.#add(typeof shape === 'number' ? align(shape, parts) : group(parts, { shouldBreak }));
  }

  #startLine(): void {
    if (this.#waitingLineEnd) this.#add(this.#waitingLineEnd);
    this.#waitingLineEnd = undefined;
  }

  #add(part: builders.Doc): void {
    this.#open.at(-1)!.parts.push(part);
  }
}
