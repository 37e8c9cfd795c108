// Where nodes and comments stand, for every parser. Babel, oxc and espree give `start` and `end`; typescript-estree
// gives only `range`; some add `loc`; and a node that a plugin made has none of them.
import type { Location } from '@alphaname/core';
import { LineIndex } from '@alphaname/core/internal';
import { forEachChild } from './dialect';
import type { AnyNode, Comment, Node } from './node';

interface Positioned extends AnyNode {
  readonly range?: readonly [number, number];
  readonly loc?: { readonly start: { readonly line: number; readonly column: number } } | null;
}

export function startOf({ start, range }: Positioned): number | undefined {
  return start ?? range?.[0];
}

export function endOf({ end, range }: Positioned): number | undefined {
  return end ?? range?.[1];
}

type CommentField = 'comments' | 'leadingComments' | 'innerComments' | 'trailingComments';
type Commented = AnyNode & Partial<Record<CommentField, readonly Comment[] | null>>;

/** Babel lists the comments on its `File`, and the others on the `Program`. Babel's `Program` has them on its nodes. */
export function commentsOf(ast: Commented): readonly Comment[] {
  if (ast.comments || !(ast as Node).directives) return ast.comments ?? [];
  const comments = new Set<Comment>();
  const pending = [ast];
  for (const node of pending) {
    for (const attached of [node.leadingComments, node.innerComments, node.trailingComments]) {
      for (const comment of attached ?? []) comments.add(comment);
    }
    forEachChild(node as Node, (child) => void pending.push(child));
  }
  return withOffsets([...comments]).toSorted((a, b) => a.start - b.start);
}

/** The comments that have a place in the text, each with its `start` and `end`. */
export function withOffsets(comments: readonly Comment[]): readonly Comment[] {
  if (comments.every(({ start }) => typeof start === 'number')) return comments;
  return comments
    .filter((comment) => startOf(comment) !== undefined)
    .map((comment) => ({ ...comment, start: startOf(comment)!, end: endOf(comment)! }));
}

/** Where a comment's `value` starts, after its `//`, `/*` or `<!--`. */
export function valueStartOf({ type, start, end, value }: Comment): number {
  return type.endsWith('Block') ? start + '/*'.length : end - value.length;
}

/** The text behind an AST, if the caller has it, addressed by the AST's own offsets. */
export class Source {
  /** Where the text starts, as the AST counts. Babel's `startIndex`, `startLine` and `startColumn` move it. */
  readonly #origin = { offset: 0, line: 1, column: 0 };
  #lines: LineIndex | undefined;

  constructor(
    program: Positioned,
    readonly text?: string,
    readonly filename?: string,
  ) {
    const offset = startOf(program) ?? 0;
    const spansText = text !== undefined && endOf(program) === offset + text.length;
    if (spansText) this.#origin = { ...this.#origin, ...program.loc?.start, offset };
  }

  slice(start: number, end: number): string | undefined {
    const { offset } = this.#origin;
    return this.text?.slice(Math.max(0, start - offset), end - offset);
  }

  /** Where a node or a comment starts, if the parser or the text says. */
  locate(node: Positioned): Location | undefined {
    if (node.loc) return this.#location(node.loc.start.line, node.loc.start.column + 1);
    const start = startOf(node);
    return start === undefined ? undefined : this.locateOffset(start);
  }

  locateOffset(offset: number): Location | undefined {
    if (this.text === undefined) return undefined;
    const origin = this.#origin;
    const { line, column } = (this.#lines ??= new LineIndex(this.text)).locate(offset - origin.offset);
    return this.#location(line + origin.line - 1, line === 1 ? column + origin.column : column);
  }

  #location(line: number, column: number): Location {
    return this.filename === undefined ? { line, column } : { file: this.filename, line, column };
  }
}
