import { AlphanameError } from '@alphaname/core';
import { join, keyword } from '../doc/builders';
import { type Doc, isNode, type SymbolRef } from '../doc/model';
import { essenceOf, operand, operation, parenthesized, precedenceOf } from '../doc/precedence';
import { transform } from '../doc/walk';
import { missingSyntax, type Syntax } from '../syntax/syntax';
import type { Namer, Site } from './namer';
import { type InfixRepresentation, type PrefixRepresentation, textOf } from './representation';
import { type Entry, pathOf, type Table } from './table';
import { type Template, tighterThan } from './template';

export interface Use extends Site {
  /** A pattern cannot hold a function, so nothing in it is eta-expanded or bound first. */
  readonly isPattern: boolean;
}

/** In a curried language, application binds tighter than any operator, but an argument must be tighter yet. */
const APPLICATION = Number.MAX_VALUE;
const PARAMETER_NAMES = ['x', 'y', 'z'];

/** The half of a back end that writes applications. */
export class Applier {
  /** How tightly a negative numeral binds, if a representation says what a leading minus does. */
  readonly #minus: number | undefined;

  constructor(
    private readonly namer: Namer,
    private readonly table: Table,
    private readonly syntax: Syntax,
    private readonly ascii: boolean | undefined,
  ) {
    this.#minus = table.entries
      .map(({ declaration }) => declaration.representation)
      .find((form): form is PrefixRepresentation => 'prefix' in form && form.prefix === '-')?.precedence;
  }

  /** Without `args`, the symbol as a value. */
  apply(symbol: SymbolRef, args: readonly Doc[] | undefined, use: Use): Doc {
    const entry = this.table.get(symbol, 'value');
    if (!entry || 'name' in entry.declaration.representation) {
      const name = this.namer.name(symbol, 'value', use);
      return args && (args.length > 0 || !use.isPattern) ? this.call(name, args, use.isPattern) : name;
    }

    const given = args ?? [];
    const arity = entry.template?.arity ?? ('infix' in entry.declaration.representation ? 2 : 1);
    if (given.length > arity || (use.isPattern && given.length < arity)) {
      throw unsupported(
        `'${pathOf(symbol)}' takes ${arity} argument${arity === 1 ? '' : 's'}, not ${given.length}.`,
        use,
      );
    }
    if (given.length < arity) {
      return this.#evaluatingFirst(given, use, (values) => {
        const missing = Array.from({ length: arity - given.length }, (_, index) =>
          this.#parameter(given.length + index, use),
        );
        return this.#lambda(missing, this.#expand(entry, [...values, ...missing], use));
      });
    }
    if (keepsEvaluation(entry)) return this.#expand(entry, given, use);
    if (!use.isPattern)
      return this.#evaluatingFirst(given, use, (values) => this.#expand(entry, values, use));
    if (entry.template!.holes.toSorted((a, b) => a - b).join() === [...given.keys()].join())
      return this.#expand(entry, given, use);
    throw unsupported(`'${pathOf(symbol)}' repeats or drops an argument, so it cannot be a pattern.`, use);
  }

  call(callee: Doc, args: readonly Doc[], isPattern = false): Doc {
    if (!this.syntax.curried) return [operand(callee), parenthesized(join(', ', args))];
    // A constructor is not curried: it takes a tuple.
    const items =
      args.length === 0 || (isPattern && args.length > 1) ? [parenthesized(join(', ', args))] : args;
    return operation(
      APPLICATION,
      join(' ', [operand(callee, APPLICATION), ...items.map((item) => operand(item))]),
    );
  }

  #expand({ declaration: { representation }, template }: Entry, args: readonly Doc[], use: Use): Doc {
    if (template) return this.#fill(template, args, use);
    const operator = representation as InfixRepresentation | PrefixRepresentation;
    const { precedence } = operator;
    const text = textOf(operator, this.ascii);
    const isWord = /\p{L}$/u.test(text);
    const sign = isWord ? keyword(text) : text;
    if ('prefix' in operator)
      return operation(precedence, [sign, isWord ? ' ' : '', this.#operand(args[0]!, precedence)]);

    const { associativity = 'left' } = operator;
    const side = (index: number, name: string): Doc =>
      this.#operand(args[index]!, associativity === name ? precedence : tighterThan(precedence));
    return operation(precedence, [side(0, 'left'), ' ', sign, ' ', side(1, 'right')]);
  }

  #fill({ body }: Template, args: readonly Doc[], use: Use): Doc {
    return transform(body, (node) => {
      if (node.type === 'hole') return this.#operand(args[node.index]!, node.least!);
      return node.type === 'apply'
        ? this.#operand(this.apply(node.symbol, node.args, use), node.least!)
        : node;
    });
  }

  #operand(expression: Doc, least: number): Doc {
    const isNegative = typeOf(expression) === 'number' && precedenceOf(expression) < Infinity;
    return isNegative && this.#minus !== undefined && this.#minus >= least
      ? expression
      : operand(expression, least);
  }

  /** Has each argument run once, in order, by passing them to a function: `(lambda x: x * x)(next())`. */
  #evaluatingFirst(args: readonly Doc[], use: Use, build: (values: readonly Doc[]) => Doc): Doc {
    const isLiteral = (argument: Doc): boolean => /^(number|string|keyword)$/.test(typeOf(argument));
    if (args.every((argument) => isLiteral(argument) || typeOf(argument) === 'identifier'))
      return build(args);

    const { invoke = '' } = this.syntax;
    if (invoke === false)
      throw unsupported('An argument must be evaluated first here. Put it in a variable.', use);
    // A variable is passed too, since another argument could assign to it.
    const values = args.map((argument, index) =>
      isLiteral(argument) ? argument : this.#parameter(index, use),
    );
    const passed = (_: Doc, index: number): boolean => !isLiteral(args[index]!);
    return this.call(
      [operand(this.#lambda(values.filter(passed), build(values))), invoke],
      args.filter(passed),
    );
  }

  #lambda(parameters: readonly Doc[], body: Doc): Doc {
    const lambda = this.syntax.lambda ?? missingSyntax('a function expression', 'lambda');
    return operation(-Infinity, lambda(parameters, body));
  }

  #parameter(index: number, { scope }: Use): Doc {
    const name = this.namer.names.fresh(scope, PARAMETER_NAMES[index] ?? 'arg', 'parameter');
    return this.namer.variable(name, 'parameter');
  }
}

/** Whether each argument is used once and in order, or the template has taken that upon itself. */
function keepsEvaluation({ declaration: { representation }, template }: Entry): boolean {
  if (!template || ('lazy' in representation && representation.lazy)) return true;
  return template.holes.length === template.arity && template.holes.every((hole, place) => hole === place);
}

function typeOf(doc: Doc): string {
  const inner = essenceOf(doc);
  return isNode(inner) ? inner.type : '';
}

function unsupported(message: string, { location }: Site): AlphanameError {
  return new AlphanameError('unsupported', message, { location });
}
