import { check } from '@alphaname/core/internal';
import { type Doc, isNode, isSequence } from './model';

export const aPrecedence = check.expecting('a number', (value) => typeof value === 'number' && !isNaN(value));

/** Says how tightly an expression binds: higher is tighter. A document that does not say is one unit. */
export function operation(precedence: number, content: Doc): Doc {
  aPrecedence(precedence, 'A precedence');
  return { type: 'operation', precedence, content };
}

/** The expression, in parentheses if it binds less tightly than `least`. */
export function operand(expression: Doc, least = Infinity): Doc {
  const inner = essenceOf(expression);
  // In a template, what these will be is not yet known.
  if (isNode(inner) && (inner.type === 'hole' || inner.type === 'apply')) return { ...inner, least };
  return precedenceOf(inner) < least ? parenthesized(expression) : expression;
}

export function parenthesized(content: Doc): Doc {
  return ['(', content, ')'];
}

/** A negative numeral is a minus sign to most languages, and nothing says here how tightly that binds. */
export function precedenceOf(expression: Doc): number {
  const inner = essenceOf(expression);
  if (!isNode(inner)) return Infinity;
  if (inner.type === 'operation') return inner.precedence;
  return inner.type === 'number' && inner.text.startsWith('-') ? -Infinity : Infinity;
}

/** What is left of a document without the blocks and marks that are around the whole of it. */
export function essenceOf(doc: Doc): Doc {
  for (;;) {
    if (typeof doc === 'string') return doc;
    if (isSequence(doc)) {
      if (doc.length !== 1) return doc;
      doc = doc[0]!;
    } else if (doc.type === 'block' || doc.type === 'indent' || doc.type === 'core') doc = doc.content;
    else return doc;
  }
}
