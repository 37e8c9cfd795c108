import type { Comment, Node } from '../node';
import { endOf, type Source, startOf } from '../positions';
import type { Cursor } from './cursor';
import { NAME_START } from './name';

/** A declaration goes on after an inline comment. */
const CODE_FOLLOWS = new RegExp(String.raw`^[ \t]*(?:${NAME_START}|[\\{[.@])`);
const LOOK_AHEAD = 200;

interface Neighbours {
  /** The likeliest first: what the comment leads, then what came before it on its line. */
  readonly candidates: readonly Node[];
  /** The AST has no lines and came without its text, so a comment between two nodes may be about either. */
  readonly isGuess: boolean;
}

/** The nodes that a comment may be about. */
export function neighboursOf(comment: Comment, cursor: Cursor, source: Source): Neighbours {
  const { children, next } = cursor.seek(comment);
  const following = children.slice(next, next + 1);
  const gapBefore = next > 0 ? comment.start - endOf(children[next - 1]!)! : Infinity;
  const place = source.locate(comment);
  if (!place)
    return { candidates: [...following, ...(gapBefore <= 1 ? [children[next - 1]!] : [])], isGuess: true };

  const lineStart = comment.start - place.column + 1;
  const before: Node[] = [];
  for (let at = next - 1; at >= 0 && endOf(children[at]!)! > lineStart; at--) before.push(children[at]!);
  const { levels } = cursor;
  for (let at = levels.length - 1; at > 0 && startOf(levels[at]!.node)! >= lineStart; at--)
    before.push(levels[at]!.node);

  const textAfter = source.slice(comment.end, comment.end + LOOK_AHEAD);
  // Without the text, the comma of `a /* here */, b` shows only in that `b` is further away than `a`.
  const leads = (node: Node): boolean =>
    textAfter === undefined
      ? comment.type.endsWith('Block') &&
        (source.locate(node) ?? place).line === place.line &&
        startOf(node)! - comment.end <= gapBefore
      : CODE_FOLLOWS.test(textAfter);
  const startsLine = before.length === 0 && !source.slice(lineStart, comment.start)?.trim();
  return { candidates: startsLine ? following : [...following.filter(leads), ...before], isGuess: false };
}
