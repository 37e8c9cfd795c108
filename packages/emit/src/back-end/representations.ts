import { AlphanameError, type Location } from '@alphaname/core';
import { check, formatLocation } from '@alphaname/core/internal';
import type { SymbolRef } from '../doc/model';
import { type Target, targetName } from '../syntax/syntax';
import { checkRepresentation, type Representation, type SymbolKind } from './representation';
import { type Declaration, type Entry, pathOf, Table } from './table';
import { compileTemplate } from './template';

export interface DeclareOptions {
  /** Default: `value`. A field's symbol is its name. */
  readonly kind?: SymbolKind;
  /** A default, which a later declaration may replace. */
  readonly automatic?: boolean;
  /** Default: the place of the call to `declare`. */
  readonly location?: Location;
}

const checkOptions = check.objectWith({
  kind: check.oneOf(['value', 'field', 'type', 'module']),
  automatic: check.aBoolean,
  location: check.anObject,
});

export const aSymbol = check.expecting('a binding or a global path', (value) => {
  const path = typeof value === 'string' ? value : (value as { path?: unknown } | undefined)?.path;
  return typeof path === 'string' && path !== '';
});

/** A copy of a target's table, for a back end: what is declared later cannot change names that it has planned. */
export let snapshotOf: (representations: Representations, target: Target) => Table;

/** How symbols are written in each target. */
export class Representations {
  readonly #tables = new Map<string, Table>();

  static {
    snapshotOf = (representations, target) => new Table(representations.#tableOf(target).entries);
  }

  /** Gives the automatic declaration that this one replaces. After an error, nothing has changed. */
  declare(
    target: Target,
    symbol: SymbolRef,
    representation: Representation,
    options: DeclareOptions = {},
  ): Declaration | undefined {
    checkOptions(options, 'options');
    const { kind = 'value', automatic = false, location = callerLocation() } = options;
    aSymbol(symbol, 'The symbol');
    checkRepresentation(representation, kind);
    const declaration = { target: targetName(target), symbol, kind, representation, automatic, location };

    const table = this.#tableOf(target);
    const replaced = table.get(symbol, kind)?.declaration;
    if (replaced && !replaced.automatic) throw conflict(declaration, replaced);

    const template =
      'inline' in representation
        ? compileTemplate(
            representation.inline,
            representation.arity ?? representation.inline.length,
            representation.precedence,
          )
        : undefined;
    const cycle = table.cycleThrough({ declaration, template });
    if (cycle) throw cyclic(cycle);
    table.set({ declaration, template });
    return replaced;
  }

  get(target: Target, symbol: SymbolRef, kind: SymbolKind = 'value'): Declaration | undefined {
    aSymbol(symbol, 'The symbol');
    return this.#tableOf(target).get(symbol, kind)?.declaration;
  }

  /** The names that the target's representations use: the `reserved` option for whatever names its bindings. */
  reserved(target: Target): string[] {
    return this.#tableOf(target).reserved();
  }

  #tableOf(target: Target): Table {
    const name = targetName(target);
    let table = this.#tables.get(name);
    if (!table) this.#tables.set(name, (table = new Table()));
    return table;
  }
}

function conflict({ symbol, target, location }: Declaration, first: Declaration): AlphanameError {
  return new AlphanameError(
    'rename-conflict',
    `'${pathOf(symbol)}' already has a representation in ${target}, declared at ${formatLocation(first.location)}. ` +
      'Only an automatic one can be replaced.',
    {
      code: 'duplicate-representation',
      location,
      related: [{ message: 'first declared here', location: first.location }],
    },
  );
}

function cyclic(cycle: readonly Entry[]): AlphanameError {
  const declarations = cycle.map(({ declaration }) => declaration);
  const paths = declarations.map(({ symbol }) => pathOf(symbol));
  return new AlphanameError(
    'cycle',
    `These inline templates form a cycle: ${[...paths, paths[0]].join(' -> ')}.`,
    {
      location: declarations[0]!.location,
      related: declarations
        .slice(1)
        .map(({ symbol, location }) => ({ message: `'${pathOf(symbol)}' is declared here`, location })),
    },
  );
}

/** Where `declare` was called from. The stack's lines are the message, this function, `declare`, its caller. */
function callerLocation(): Location {
  const frame = new Error().stack?.split('\n')[3] ?? '';
  const place = /\((.+):(\d+):(\d+)\)$/.exec(frame) ?? /at (.+):(\d+):(\d+)$/.exec(frame);
  return place
    ? { file: place[1], line: Number(place[2]), column: Number(place[3]) }
    : { line: 1, column: 1 };
}
