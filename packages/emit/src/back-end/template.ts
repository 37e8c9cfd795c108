import { type Doc, type DocNode, isNode, type SymbolRef } from '../doc/model';
import { essenceOf, operation } from '../doc/precedence';
import { transform, walk } from '../doc/walk';

/** In an inline template: a call of another symbol, however the target represents that one. */
export function apply(symbol: SymbolRef, ...args: Doc[]): Doc {
  return { type: 'apply', symbol, args };
}

/** An inline template, run once with holes for its arguments, and what that showed. */
export interface Template {
  readonly arity: number;
  readonly body: Doc;
  /** The names that it spells out. */
  readonly names: readonly string[];
  /** The symbols that it applies. */
  readonly symbols: readonly SymbolRef[];
  /** The argument in each hole, in the order of the text. */
  readonly holes: readonly number[];
}

/** The names in a piece of code that a binding could hide: those that follow no dot. */
export function namesIn(code: string): string[] {
  return code.match(/(?<![\p{ID_Continue}.$])[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? [];
}

export function compileTemplate(
  inline: (...args: Doc[]) => Doc,
  arity: number,
  precedence?: number,
): Template {
  const parameters = Array.from({ length: arity }, (_, index): Doc => ({ type: 'hole', index }));
  const found: Findings = { names: [], symbols: [], holes: [] };
  // Copied, so that each use of a parameter is a node of its own, with its own neighbours.
  const written = transform(inline(...parameters), (node) => ({ ...node }));
  return { arity, body: study(written, precedence, found), ...found };
}

interface Findings {
  readonly names: string[];
  readonly symbols: SymbolRef[];
  readonly holes: number[];
}

/** Works out how tightly an expression of a template binds, and how tightly what is put into it must. */
function study(expression: Doc, precedence: number | undefined, found: Findings): Doc {
  const { outline, gaps } = outlineOf(expression);
  const bare = essenceOf(expression);
  const stated = precedence ?? (isNode(bare) && bare.type === 'operation' ? bare.precedence : undefined);
  found.names.push(...namesIn(outline));
  for (const [gap, at] of gaps) {
    gap.least ??= leastBetween(outline.slice(0, at), outline.slice(at + 1), stated);
    if (gap.type === 'hole') found.holes.push(gap.index);
    else {
      found.symbols.push(gap.symbol);
      gap.args = gap.args.map((argument) => study(argument, undefined, found));
    }
  }
  return stated === undefined && isPrimary(outline) ? expression : operation(stated ?? -Infinity, expression);
}

function leastBetween(before: string, after: string, precedence = Infinity): number {
  if (/(^|[([,])\s*$/.test(before) && /^\s*($|[)\],])/.test(after)) return -Infinity;
  // The template's precedence says nothing of an operator inside brackets, nor of a call or a member.
  const nested = before.replace(/[^([{]/g, '').length > before.replace(/[^)\]}]/g, '').length;
  return nested || /^[([.]/.test(after) ? Infinity : tighterThan(precedence);
}

/** The least precedence above this one. Precedences need not be whole, but must differ by more than this. */
export function tighterThan(precedence: number): number {
  return precedence + 1e-6;
}

/** Stands in the outline for a hole, an `apply` or a literal. */
const UNIT = '0';

type Writable<Node> = { -readonly [Key in keyof Node]: Node[Key] };
type Gap = Writable<Extract<DocNode, { type: 'hole' | 'apply' }>>;

/** Roughly how an expression reads, with the offset in that of each hole and `apply`. */
function outlineOf(expression: Doc): { outline: string; gaps: Map<Gap, number> } {
  const gaps = new Map<Gap, number>();
  let outline = '';
  const add = (text: string): void => {
    outline += /\w$/.test(outline) && /^\w/.test(text) ? ` ${text}` : text;
  };
  walk(expression, {
    enter(doc) {
      if (typeof doc === 'string') add(doc);
      if (!isNode(doc)) return true;
      if (doc.type === 'hole' || doc.type === 'apply') {
        add(UNIT);
        gaps.set(doc, outline.length - 1);
      } else if (doc.type === 'string' || doc.type === 'number') add(UNIT);
      else if (doc.type === 'hint') add(' '.repeat(doc.spaces));
      else if ('text' in doc && doc.type !== 'comment') add(doc.text);
      return doc.type !== 'apply';
    },
  });
  return { outline, gaps };
}

/** A name or a unit, with nothing after it but members and bracketed lists. */
function isPrimary(outline: string): boolean {
  let depth = 0;
  for (const character of outline) {
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (depth === 0 && !/[\p{ID_Continue}$.]/u.test(character)) return false;
  }
  return true;
}
