import type { Location } from '@alphaname/core';
import type { Binding } from '@alphaname/scopes';
import type { SymbolRef } from '../doc/model';
import { type Representation, textOf, type SymbolKind } from './representation';
import { namesIn, type Template } from './template';

export interface Declaration {
  readonly target: string;
  readonly symbol: SymbolRef;
  readonly kind: SymbolKind;
  readonly representation: Representation;
  readonly automatic: boolean;
  readonly location: Location;
}

export interface Entry {
  readonly declaration: Declaration;
  readonly template: Template | undefined;
}

export type Key = Binding | string;

export const keyOf = (symbol: SymbolRef): Key =>
  typeof symbol !== 'string' && symbol.kind !== 'global' ? symbol : pathOf(symbol);
export const pathOf = (symbol: SymbolRef): string => (typeof symbol === 'string' ? symbol : symbol.path);

/** The representations of one target. */
export class Table {
  readonly #entries = new Map<SymbolKind, Map<Key, Entry>>();

  /** `entries` are those of a table to copy. */
  constructor(entries: readonly Entry[] = []) {
    for (const entry of entries) this.set(entry);
  }

  get entries(): Entry[] {
    return [...this.#entries.values()].flatMap((ofKind) => [...ofKind.values()]);
  }

  get(symbol: SymbolRef, kind: SymbolKind): Entry | undefined {
    return this.#entries.get(kind)?.get(keyOf(symbol));
  }

  set(entry: Entry): void {
    const { kind, symbol } = entry.declaration;
    const ofKind = this.#entries.get(kind) ?? new Map<Key, Entry>();
    this.#entries.set(kind, ofKind.set(keyOf(symbol), entry));
  }

  /** The names that the output may use, and that no binding may therefore hide. A field hides nothing. */
  reserved(): string[] {
    const names = this.entries.flatMap(({ declaration: { representation, kind }, template }) => {
      if (kind === 'field') return [];
      if (!('inline' in representation))
        return [false, true].flatMap((ascii) => namesIn(textOf(representation, ascii)));
      const asWritten = template!.symbols
        .map(keyOf)
        .filter((key) => typeof key === 'string' && !this.get(key, 'value'));
      return [...template!.names, ...asWritten.map(pathOf).flatMap(namesIn)];
    });
    return [...new Set(names)];
  }

  /** The templates that would lead from this one back to it, itself first. The table holds no cycle so far. */
  cycleThrough(start: Entry): Entry[] | undefined {
    const callers = new Map<Entry, Entry | undefined>([[start, undefined]]);
    for (const entry of callers.keys()) {
      for (const symbol of entry.template?.symbols ?? []) {
        if (keyOf(symbol) === keyOf(start.declaration.symbol)) {
          const cycle: Entry[] = [];
          for (let step: Entry | undefined = entry; step; step = callers.get(step)) cycle.push(step);
          return cycle.reverse();
        }
        const callee = this.get(symbol, 'value');
        if (callee && !callers.has(callee)) callers.set(callee, entry);
      }
    }
    return undefined;
  }
}
