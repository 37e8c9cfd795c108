import { AlphanameError } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import { printer } from 'prettier/doc';
import { aCount } from '../doc/builders';
import { type BlockMode, type Doc, type DocNode, isNode } from '../doc/model';
import { walk } from '../doc/walk';
import { commentLines } from '../syntax/comments';
import { missingSyntax, type Syntax, syntaxOf, type Target } from '../syntax/syntax';
import { Skeleton } from './skeleton';
import type { PlacedToken, Token } from './tokens';

export interface RenderOptions {
  /** Decides how strings and comments are written. A document with neither needs none. */
  readonly target?: Target;
  /** The columns that blocks try to stay within. Default: 80. */
  readonly width?: number;
  /** The columns of one step of indentation. Default: 4. */
  readonly indent?: number;
  /** For a language of your own: the literal for a string. */
  readonly quote?: (value: string) => string;
  /** For a language of your own: the comment for one line of text. */
  readonly comment?: (line: string) => string;
}

export const aFunction = check.expecting('a function', (value) => typeof value === 'function');

export const RENDER_OPTIONS: Record<keyof RenderOptions, check.Check> = {
  target: () => {},
  width: (value, path) => (value === Infinity ? undefined : aCount(value, path)),
  indent: aCount,
  quote: aFunction,
  comment: aFunction,
};

/** The document's tokens, each with the white space before it. The last is empty, and holds the final line ends. */
export function layOut(doc: Doc, options: RenderOptions): PlacedToken[] {
  const { width = 80, indent = 4 } = options;
  const own = syntaxOf(options.target);
  const syntax = { ...own, quote: options.quote ?? own.quote, comment: options.comment ?? own.comment };
  const skeleton = new Skeleton(syntax, width);
  walk(doc, new Lowering(skeleton, syntax, indent));

  const { formatted } = printer.printDocToString(skeleton.doc, { printWidth: width, tabWidth: indent });
  const { tokens, finalNewlines } = skeleton;
  let at = 0;
  for (const token of tokens) {
    for (; formatted[at] === ' ' || formatted[at] === '\n'; at++) {
      token.spaces = formatted[at] === ' ' ? token.spaces + 1 : 0;
      // Hints and `ensureNewline` add no line end to one that is there, nor at the very start.
      if (formatted[at] === '\n' && token !== tokens[0]) token.newlines ||= 1;
    }
    at += token.text.length;
  }
  tokens.push({ role: 'raw', text: '', newlines: finalNewlines, spaces: 0 });
  return tokens;
}

/** Feeds a document to a skeleton. */
class Lowering {
  readonly #modes: BlockMode[] = ['horizontal'];

  constructor(
    private readonly skeleton: Skeleton,
    private readonly syntax: Syntax,
    private readonly step: number,
  ) {}

  enter(doc: Doc): undefined {
    if (typeof doc === 'string') this.#write('symbol', doc);
    else if (isNode(doc)) this.#enterNode(doc);
  }

  leave(doc: Doc): void {
    if (!isNode(doc)) return;
    if (doc.type === 'block') this.#modes.pop();
    if (doc.type === 'block' || doc.type === 'indent') this.skeleton.close();
  }

  #enterNode(node: DocNode): void {
    const { skeleton, syntax } = this;
    switch (node.type) {
      case 'identifier':
        return this.#write(node.kind, node.text);
      case 'keyword':
      case 'number':
      case 'raw':
        return this.#write(node.type, node.text);
      case 'string':
        return this.#write('string', (syntax.quote ?? missingSyntax('a string', 'quote'))(node.text));
      case 'comment':
        for (const line of commentLines(node.text)) {
          this.#write('comment', (syntax.comment ?? missingSyntax('a comment', 'comment'))(line));
          skeleton.ensureNewline();
        }
        return;
      case 'ensure-newline':
        return skeleton.ensureNewline();
      case 'hint': {
        const mode = this.#modes.at(-1)!;
        return mode === 'vertical' ? skeleton.newline(true) : skeleton.hint(node.spaces, mode);
      }
      case 'block':
        this.#modes.push(node.mode);
        return skeleton.open(node.mode === 'group' || node.mode === 'fill' ? 'group' : 0);
      case 'indent':
        return skeleton.open(node.columns ?? this.step);
      case 'core':
      case 'operation':
        return;
      case 'error':
        throw new AlphanameError('unsupported', node.message, {
          code: 'error-marker',
          location: node.location,
        });
      case 'hole':
      case 'apply':
        throw new AlphanameError('options', "A template's parameters and apply() mean nothing outside it.");
      default:
        throw new AlphanameError('options', `A node of type ${(node as DocNode).type} is not a document.`);
    }
  }

  #write(role: Token['role'], text: string): void {
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) this.skeleton.newline(role === 'symbol');
      this.skeleton.token({ role, text: line });
    }
  }
}
