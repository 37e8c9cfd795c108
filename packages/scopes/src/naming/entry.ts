// One entry of `naming`: which declarations it is for, and what it has against a name. A name is read from the outside
// in, and `custom` and `format` see only what is left:
//
//     _  is  Ready  Flag  __
//     │  │   │      │     └ trailingUnderscore
//     │  │   │      └ suffix
//     │  │   └ body
//     │  └ prefix
//     └ leadingUnderscore
import type { Casing } from '@alphaname/core/internal';
import { hasFormat } from './formats';
import {
  type Format,
  type Group,
  GROUPS,
  MODIFIERS,
  type NamingEntry,
  type NamingPattern,
  type Selector,
  UNDERSCORES,
  type Underscores,
  VALUE_TYPES,
} from './model';

export type End = 'leading' | 'trailing';

export interface Pattern {
  readonly regex: RegExp;
  readonly match: boolean;
}

const compile = ({ regex, match }: NamingPattern): Pattern => ({ regex: new RegExp(regex, 'u'), match });

export function satisfies(name: string, pattern: Pattern | undefined): boolean {
  return !pattern || pattern.regex.test(name) === pattern.match;
}

export class Entry {
  readonly filter: Pattern | undefined;
  readonly custom: Pattern | undefined;
  readonly formats: readonly Format[];
  readonly underscores: Readonly<Record<End, Underscores | undefined>>;
  readonly affixes: Readonly<Record<End, readonly string[]>>;

  constructor(
    readonly written: NamingEntry,
    readonly casing: Casing,
  ) {
    const { filter, custom, format, leadingUnderscore, trailingUnderscore, prefix, suffix } = written;
    this.filter = filter
      ? compile(typeof filter === 'string' ? { regex: filter, match: true } : filter)
      : undefined;
    this.custom = custom && compile(custom);
    this.formats = format ?? [];
    this.underscores = { leading: leadingUnderscore, trailing: trailingUnderscore };
    this.affixes = { leading: prefix ?? [], trailing: suffix ?? [] };
  }

  /** What a name fails to do. It completes "... must ". */
  fault(name: string, requiresQuotes: boolean): string | undefined {
    let body = name;
    for (const end of ENDS) {
      const setting = this.underscores[end];
      if (!setting) continue;
      const count = UNDERSCORES[setting].find((each) => hasAt(end, body, '_'.repeat(each)));
      if (count === undefined)
        return `have ${setting === 'require' ? `a ${end} underscore` : `two ${end} underscores`}`;
      if (setting === 'forbid' && hasAt(end, body, '_')) return `have no ${end} underscore`;
      body = cut(end, body, count);
    }
    for (const end of ENDS) {
      const affixes = this.affixes[end];
      if (affixes.length === 0) continue;
      const affix = affixes.find((each) => hasAt(end, body, each));
      if (affix === undefined)
        return `${end === 'leading' ? 'start' : 'end'} with ${either(affixes.map((each) => `'${each}'`))}`;
      body = cut(end, body, affix.length);
    }
    const { custom, formats } = this;
    const part = body === name ? '' : ` in its part '${body}'`;
    if (!satisfies(body, custom))
      return `${custom!.match ? '' : 'not '}match /${custom!.regex.source}/${part}`;
    const isFormatted =
      formats.length === 0 || (!requiresQuotes && formats.some((each) => hasFormat(body, each)));
    return isFormatted ? undefined : `be ${either(formats)}${part}`;
  }
}

const ENDS: readonly End[] = ['leading', 'trailing'];

export function hasAt(end: End, name: string, text: string): boolean {
  return end === 'leading' ? name.startsWith(text) : name.endsWith(text);
}

export function cut(end: End, name: string, length: number): string {
  return end === 'leading' ? name.slice(length) : name.slice(0, name.length - length);
}

function either(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices[0]!;
}

/** The entries for a selector, in the order in which they are tried: the narrowest first, and then as written. */
export function entriesFor(selector: Selector, entries: readonly Entry[]): Entry[] {
  const groups = (Object.keys(GROUPS) as Group[]).filter((group) =>
    (GROUPS[group] as readonly Selector[]).includes(selector),
  );
  return [selector, ...groups].flatMap((name) =>
    entries
      .filter(({ written }) => [written.selector].flat().includes(name))
      .sort((a, b) => weightOf(b) - weightOf(a)),
  );
}

function weightOf({ filter, written: { modifiers = [], types = [] } }: Entry): number {
  const conditions = [
    ...MODIFIERS.map((modifier) => modifiers.includes(modifier)),
    ...VALUE_TYPES.map((type) => types.includes(type)),
    filter !== undefined,
  ];
  return conditions.reduce((weight, isSet, rank) => (isSet ? weight + 2 ** rank : weight), 0);
}
