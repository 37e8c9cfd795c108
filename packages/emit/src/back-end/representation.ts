import { AlphanameError } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import { aCount } from '../doc/builders';
import type { Doc } from '../doc/model';
import { aPrecedence } from '../doc/precedence';
import { aFunction } from '../render/layout';

export type SymbolKind = 'value' | 'field' | 'type' | 'module';

/** Another name, which may be a dotted path. */
export interface NameRepresentation {
  readonly name: string;
  /** Used by a back end with the `ascii` option. */
  readonly ascii?: string;
}

export interface InfixRepresentation {
  readonly infix: string;
  readonly ascii?: string;
  /** Higher binds tighter. */
  readonly precedence: number;
  /** Default: `left`. With `none`, `a < b < c` is never written. */
  readonly associativity?: 'left' | 'right' | 'none';
}

export interface PrefixRepresentation {
  readonly prefix: string;
  readonly ascii?: string;
  readonly precedence: number;
}

export interface InlineRepresentation {
  /** Called once, with a placeholder for each argument. */
  readonly inline: (...args: Doc[]) => Doc;
  /** Default: the number of the function's parameters. */
  readonly arity?: number;
  /** That of the result. Without it, anything but a name, a call or a bracketed form is parenthesised as an operand. */
  readonly precedence?: number;
  /** The template decides whether and when its arguments run, as a conditional does: put them in as they are. */
  readonly lazy?: boolean;
}

/** How a symbol is written in one target. */
export type Representation =
  NameRepresentation | InfixRepresentation | PrefixRepresentation | InlineRepresentation;

const { aBoolean, aWord, expecting, objectWith, oneOf } = check;
const ascii = expecting('ASCII text', (value) => typeof value === 'string' && /^[ -~]+$/.test(value));

const FORMS = {
  name: objectWith({ name: aWord, ascii }),
  infix: objectWith({
    infix: aWord,
    ascii,
    precedence: aPrecedence,
    associativity: oneOf(['left', 'right', 'none']),
  }),
  prefix: objectWith({ prefix: aWord, ascii, precedence: aPrecedence }),
  inline: objectWith({ inline: aFunction, arity: aCount, precedence: aPrecedence, lazy: aBoolean }),
};

export function checkRepresentation(representation: Representation, kind: SymbolKind): void {
  check.anObject(representation, 'A representation');
  const fields: Record<string, unknown> = { ...representation };
  const forms = kind === 'value' ? (Object.keys(FORMS) as (keyof typeof FORMS)[]) : (['name'] as const);
  const form = forms.find((key) => fields[key] !== undefined);
  if (!form)
    throw new AlphanameError('options', `The representation of a ${kind} needs one of: ${forms.join(', ')}.`);
  FORMS[form](representation, 'representation');
  if (form === 'infix' || form === 'prefix') aPrecedence(fields.precedence, 'representation.precedence');
}

/** The name or the operator, if it is not a template. */
export function textOf(
  representation: Exclude<Representation, InlineRepresentation>,
  ascii?: boolean,
): string {
  if (ascii && representation.ascii) return representation.ascii;
  if ('name' in representation) return representation.name;
  return 'infix' in representation ? representation.infix : representation.prefix;
}
