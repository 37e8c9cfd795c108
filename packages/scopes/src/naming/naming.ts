// The option `naming`, compiled. This folder decides what a name wants to be, and nothing else: pins and clashes are
// the planners' business. With `{ selector: 'variable', modifiers: ['const'], format: ['UPPER_CASE'] }`:
//
//     const maxRows = 3;
//
//     traits.ts    it is a variable, const and global
//     entry.ts     so that entry is for it, and it must be UPPER_CASE
//     repair.ts    MAX_ROWS is the nearest name that is
//     demands.ts   and it suits the name's other declarations too
import type { Casing } from '@alphaname/core/internal';
import type { Locate } from '../plan/places';
import type { Resolution } from '../resolve/model';
import { type Demand, Demands } from './demands';
import { entriesFor, Entry } from './entry';
import { exemptPlaces } from './exemptions';
import {
  type Exemptions,
  hasType,
  isMember,
  type NamingEntry,
  SELECTORS,
  type Traits,
  type ValueTypes,
} from './model';
import { type Declarations, findDeclarations } from './traits';

export class Naming {
  readonly #entries: readonly Entry[];
  readonly #declarations = new WeakMap<Resolution, Declarations>();
  readonly #demands = new Map<string, Demands>();

  constructor(
    entries: readonly NamingEntry[],
    casing: Casing,
    private readonly exemptions?: Exemptions,
  ) {
    this.#entries = entries.map((entry) => new Entry(entry, casing));
  }

  /** Whether a checker must say what such a declaration holds. */
  needsTypes(...kinds: readonly ('variable' | 'parameter' | 'member')[]): boolean {
    return SELECTORS.some(
      (selector) =>
        kinds.some((kind) => (kind === 'member' ? isMember(selector) : kind === selector)) &&
        hasType(selector) &&
        entriesFor(selector, this.#entries).some(({ written }) => written.types),
    );
  }

  /** The traits of all that a program declares. */
  declarationsIn(resolution: Resolution, locate: Locate, types: ValueTypes | undefined): Declarations {
    if (!this.#declarations.has(resolution)) {
      const isExempt = exemptPlaces(resolution, locate, this.exemptions);
      const asksIfUnused = this.#entries.some(({ written }) => written.modifiers?.includes('unused'));
      this.#declarations.set(resolution, findDeclarations(resolution, { types, isExempt, asksIfUnused }));
    }
    return this.#declarations.get(resolution)!;
  }

  demandsOn(traits: Traits): Demands {
    const key = `${traits.selector} ${traits.type} ${traits.modifiers.join()}`;
    if (!this.#demands.has(key)) this.#demands.set(key, new Demands([this.#demandOn(traits)]));
    return this.#demands.get(key)!;
  }

  #demandOn(traits: Traits): Demand {
    const { selector, modifiers, type } = traits;
    const asksForType = ({ written }: Entry): boolean => hasType(selector) && written.types !== undefined;
    const entries = entriesFor(selector, this.#entries)
      .filter(({ written }) => written.modifiers?.every((each) => modifiers.includes(each)) ?? true)
      .filter((entry) => !asksForType(entry) || entry.written.types!.some((each) => each === (type ?? each)));
    const lasting = modifiers.filter((modifier) => modifier !== 'destructured');
    return {
      entries,
      undecided: type ? [] : entries.filter(asksForType),
      requiresQuotes: modifiers.includes('requiresQuotes'),
      onceRenamed:
        lasting.length < modifiers.length ? this.#demandOn({ ...traits, modifiers: lasting }) : undefined,
    };
  }
}
