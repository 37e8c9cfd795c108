// Writes names as strings, and leaves the comments and line breaks around them where they are.
import type { Node, Quote, Quoting, Respelling, Word } from '@alphaname/scopes/internal';
import { type Edit, insertion, removal } from './edits';
import { skipTrivia } from './spans';

/** All that changes within a word. A shorthand is written out by the writer of pairs, as for any other new name. */
export function respellingsFor({ quotes, ownNames }: Quoting, text: string): Respelling[] {
  const renamed = ownNames.flatMap(({ name, to, nodes }) =>
    nodes.map(({ start, end }) => ({
      word: { name, start: text[start] === '#' ? start + 1 : start, end },
      to,
    })),
  );
  return [...quotes.map(respellingFor), ...renamed];
}

/** The dots that go, and the parentheses that a decorator needs. */
export function punctuationFor(quotes: readonly Quote[], text: string): Edit[] {
  const decorators = new Set(quotes.flatMap(({ decorator }) => decorator ?? []));
  return [...quotes.flatMap((quote) => removeDot(quote, text)), ...[...decorators].flatMap(parenthesize)];
}

function respellingFor({ name, mark, node, holder, field, owner = '', isComputed }: Quote): Respelling {
  const word = wordOf(node);
  const string = mark + name + mark;
  const to =
    isComputed || owner || field === 'property' || field === 'exprName' ? `${owner}[${string}]` : string;
  if (holder.shorthand) return { word, to, local: { word, syntax: 'property' } };
  if (field === 'local') {
    const outer = wordOf(holder.exported);
    return { word: outer, to: outer.name, local: { word, syntax: 'export' }, localTo: to };
  }
  const syntax = field === 'imported' ? 'import' : 'export';
  return holder.local ? { word, to, local: { word: wordOf(holder.local), syntax } } : { word, to };
}

function wordOf({ name, start, end }: Node): Word {
  return { name, start, end };
}

function removeDot({ node, holder, field }: Quote, text: string): Edit[] {
  // In a type, the bracket may not start a line.
  if (field === 'exprName') return [removal(holder.exprName.left.end, node.start)];
  if (field !== 'property') return [];
  let offset = skipTrivia(text, holder.object.end);
  while (text[offset] === ')') offset = skipTrivia(text, offset + 1);
  // The dot of a `?.` stays.
  return text[offset] === '.' ? [removal(offset, offset + 1)] : [];
}

function parenthesize({ start, end, expression }: Node): Edit[] {
  return expression.end === end ? [insertion(start + '@'.length, '('), insertion(end, ')')] : [];
}
