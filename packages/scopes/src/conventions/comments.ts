import { cached } from '../cached';
import { matches, parsePattern } from '../options/name-patterns';
import type { Comment } from '../resolve/node';
import type { CommentRule } from './definition';

interface Reading {
  readonly comment: Comment;
  readonly names: readonly string[];
  readonly patterns: readonly RegExp[];
}

const WORD = /([^\s,:]+)/;

const expressionsOf = cached(({ opening, name = WORD, pattern }: CommentRule['comments']) => {
  const withFlag = (given: string | RegExp, flag: 'g' | 'y'): RegExp => {
    const { source, flags } = typeof given === 'string' ? parsePattern(given) : given;
    return new RegExp(source, flags.replace(/[gy]/g, '') + flag);
  };
  return {
    opening: withFlag(opening, 'y'),
    name: withFlag(name, 'g'),
    pattern: pattern && withFlag(pattern, 'g'),
  };
});

/** What each of the rule's comments names. */
export function* readComments(rule: CommentRule, comments: readonly Comment[]): Generator<Reading> {
  const { opening, name, pattern } = expressionsOf(rule.comments);
  for (const comment of comments) {
    if (!comment.type.endsWith('Block') || !matches(opening, comment.value)) continue;
    // What follows ` -- ` is the author's reason.
    const text = comment.value.slice(opening.lastIndex).split(/\s-{2,}\s/)[0]!;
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
