// Where things stand in the text, when the AST does not say.
import type { Node } from '@alphaname/scopes/internal';

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;
/** In code that parsed, whatever is neither ASCII nor white space belongs to the word beside it. */
const WORD = /(?:[$\w]+|[^\s -~]|\\u(?:\{\w+\}|\w{4}))*/y;

/** The first offset from here on that is neither white space nor a comment. */
export function skipTrivia(text: string, offset: number): number {
  SPACE_OR_COMMENT.lastIndex = offset;
  while (SPACE_OR_COMMENT.test(text)) offset = SPACE_OR_COMMENT.lastIndex;
  return offset;
}

/** The first offset of a node that is past the decorators in front of it. */
export function skipDecorators(text: string, offset: number, decorators: Node['decorators']): number {
  for (const { start, end } of decorators ?? []) {
    if (start <= offset) offset = Math.max(offset, skipTrivia(text, end));
  }
  return offset;
}

/** What Babel puts in front of a type parameter's name, within the same node. */
interface Modifiers {
  readonly const?: boolean;
  readonly in?: boolean;
  readonly out?: boolean;
  readonly variance?: Node | null;
}

/** Where the name starts, in a node whose span may take in decorators or modifiers. */
export function nameStart(text: string, node: Node): number {
  if (node.type === 'Identifier') {
    return node.decorators?.length ? skipDecorators(text, node.start, node.decorators) : node.start;
  }
  const modifiers = node as Modifiers;
  let start = modifiers.variance ? skipTrivia(text, modifiers.variance.end) : node.start;
  for (const modifier of [modifiers.const, modifiers.in, modifiers.out]) {
    if (modifier) start = skipTrivia(text, wordEnd(text, start));
  }
  return start;
}

/** Where the name ends, in a node whose span may take in an annotation, and whose text may have escapes. */
export function nameEnd(text: string, node: Node, start: number): number {
  return node.end - start === node.name.length ? node.end : wordEnd(text, start);
}

function wordEnd(text: string, start: number): number {
  WORD.lastIndex = start;
  WORD.test(text);
  return WORD.lastIndex;
}
