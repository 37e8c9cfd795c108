import { cached } from '../cached';
import { parsePattern } from '../options/name-patterns';
import type { Comment } from '../resolve/node';
import type { CommentRule } from './definition';

interface Reading {
  readonly comment: Comment;
  readonly names: readonly string[];
  readonly patterns: readonly RegExp[];
}

const WORD = /([^\s,:]+)/;

const expressionsOf = cached(({ opening, name = WORD, pattern }: CommentRule['comments']) => {
  const everywhere = (given: string | RegExp): RegExp => {
    const { source, flags } = typeof given === 'string' ? parsePattern(given) : given;
    return new RegExp(source, flags.replace('g', '') + 'g');
  };
  return { opening: everywhere(opening), name: everywhere(name), pattern: pattern && everywhere(pattern) };
});

/** What each of the rule's comments names. */
export function* readComments(rule: CommentRule, comments: readonly Comment[]): Generator<Reading> {
  const { opening, name, pattern } = expressionsOf(rule.comments);
  for (const comment of comments) {
    if (!comment.type.endsWith('Block') || comment.value.search(opening) !== 0) continue;
    // What follows ` -- ` is the author's reason.
    const text = comment.value.replace(opening, '').split(/\s-{2,}\s/)[0]!;
    const groups = (expression: RegExp): string[] =>
      [...text.matchAll(expression)].map((match) => match[1] ?? match[0]);
    yield { comment, names: groups(name), patterns: pattern ? groups(pattern).flatMap(compile) : [] };
  }
}

function compile(source: string): RegExp[] {
  try {
    return [new RegExp(source.replaceAll('\\\\', '\\'), 'u')];
  } catch {
    // The tool that reads the comment reports that.
    return [];
  }
}
