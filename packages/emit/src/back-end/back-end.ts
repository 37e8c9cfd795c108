import { type NameKind, UniqueNames } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import type { Analysis, AnyNode, Names } from '@alphaname/scopes';
import { identifier } from '../doc/builders';
import type { Doc, SymbolRef } from '../doc/model';
import { aFunction } from '../render/layout';
import { syntaxOf } from '../syntax/syntax';
import { Applier, type Use } from './applier';
import type { MemberOptions } from './members';
import { Namer } from './namer';
import { aSymbol, Representations, snapshotOf } from './representations';

export interface BackEndOptions extends MemberOptions {
  /** As they stand now: later declarations do not reach this back end. */
  readonly representations?: Representations;
  /** Writes a function expression, in place of the target's usual way. */
  readonly lambda?: (parameters: readonly Doc[], body: Doc) => Doc;
}

const someDocs = check.expecting('an array', Array.isArray);
const aTable = check.expecting('a UniqueNames', (value) => value instanceof UniqueNames);

/**
 * Writes the names and the calls of one program in one target. Each method's `at` is the node that the output
 * is for: it places errors and gives fresh names their scope. Without it, they are safe in the whole program.
 */
export class BackEnd {
  /** The plan for the bindings, which stays clear of the names that the representations use. */
  readonly names: Names;
  /** The table behind `field`. Give it to the back ends of the other files. */
  readonly fields: UniqueNames;
  readonly #analysis: Analysis;
  readonly #namer: Namer;
  readonly #applier: Applier;

  constructor(analysis: Analysis, options: BackEndOptions) {
    check.anObject(options, 'options');
    const { representations = new Representations(), lambda, ...naming } = options;
    if (lambda !== undefined) aFunction(lambda, 'options.lambda');
    if (naming.fields !== undefined) aTable(naming.fields, 'options.fields');
    if (naming.reserved !== undefined) check.listOf(check.aString)(naming.reserved, 'options.reserved');
    const table = snapshotOf(representations, naming.target);
    const syntax = { ...syntaxOf(naming.target), ...(lambda && { lambda }) };
    this.#analysis = analysis;
    this.#namer = new Namer(analysis, table, syntax, naming);
    this.#applier = new Applier(this.#namer, table, syntax, naming.ascii);
    this.names = this.#namer.names;
    this.fields = this.#namer.members.fields;
  }

  /** A value's name. An operator or a template has none, and becomes a function expression. */
  value(symbol: SymbolRef, at?: AnyNode): Doc {
    return this.#applier.apply(symbol, undefined, this.#use(symbol, at));
  }

  /** A legal name for a property, the same on every call and different for each. */
  field(name: string): Doc {
    return identifier(this.#namer.members.field(name), 'field');
  }

  type(symbol: SymbolRef, at?: AnyNode): Doc {
    return this.#namer.name(symbol, 'type', this.#use(symbol, at));
  }

  module(symbol: SymbolRef, at?: AnyNode): Doc {
    return this.#namer.name(symbol, 'module', this.#use(symbol, at));
  }

  /** A symbol applied to arguments. An operator or a template that lacks some becomes a function of the rest. */
  call(symbol: SymbolRef, args: readonly Doc[], at?: AnyNode): Doc {
    someDocs(args, 'The arguments');
    return this.#applier.apply(symbol, args, this.#use(symbol, at));
  }

  /** A call of what an expression gives. */
  callExpression(callee: Doc, args: readonly Doc[]): Doc {
    someDocs(args, 'The arguments');
    return this.#applier.call(callee, args);
  }

  /** A constructor applied to patterns. With none, it is just its name. */
  pattern(symbol: SymbolRef, args: readonly Doc[], at?: AnyNode): Doc {
    someDocs(args, 'The arguments');
    return this.#applier.apply(symbol, args, { ...this.#use(symbol, at), isPattern: true });
  }

  /** An identifier for a temporary, new on every call. */
  fresh(preferred?: string, at?: AnyNode, kind: NameKind = 'variable'): Doc {
    const scope = at ? this.#analysis.scopeOf(at) : this.#analysis.root;
    return this.#namer.variable(this.names.fresh(scope, preferred, kind), kind);
  }

  #use(symbol: SymbolRef, at: AnyNode | undefined): Use {
    aSymbol(symbol, 'The symbol');
    const analysis = this.#analysis;
    return {
      scope: at ? analysis.scopeOf(at) : analysis.root,
      location: at && analysis.locate(at),
      isPattern: false,
    };
  }
}
