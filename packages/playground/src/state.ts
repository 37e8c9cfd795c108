// All that the page shows follows from one small value, which is kept in the URL's fragment.
import { targetNames } from '@alphaname/core/internal';
import type { RenameOptions } from '@alphaname/scopes';

/** For each control, its values and their labels. */
export const CHOICES = {
  language: { js: 'JavaScript', ts: 'TypeScript', tsx: 'TSX' },
  target: Object.fromEntries(targetNames.map((name) => [name, name])),
  style: { preserve: 'preserve', idiomatic: 'idiomatic' },
  quote: { off: 'off', on: 'on' },
  naming: { off: 'off', example: 'example' },
};

export type Control = keyof typeof CHOICES;
export const CONTROLS = Object.keys(CHOICES) as Control[];

export type State = { readonly [Key in Control]: keyof (typeof CHOICES)[Key] & string } & {
  readonly source: string;
};

export const NAMING_EXAMPLE: RenameOptions['naming'] = [
  { selector: 'variableLike', format: ['camelCase'] },
  { selector: 'variable', modifiers: ['global', 'const'], format: ['UPPER_CASE'] },
  { selector: 'typeLike', format: ['PascalCase'] },
];

export function optionsOf({ target, style, quote, naming }: State): RenameOptions {
  return { target, style, quote: quote === 'on', naming: naming === 'example' ? NAMING_EXAMPLE : undefined };
}

/** Browsers refuse an address of more than a megabyte or two. */
const LONGEST_FRAGMENT = 1_000_000;

/** Nothing, if the source is too long for an address. */
export function toFragment(state: State): string | undefined {
  const fragment = `#${new URLSearchParams(state).toString()}`;
  return fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

/** Whatever is missing or wrong in a fragment comes from `defaults`. */
export function fromFragment(fragment: string, defaults: State): { state: State; isDamaged: boolean } {
  const state = { ...defaults };
  let isDamaged = false;
  for (const [key, value] of new URLSearchParams(fragment.slice(1))) {
    const isValid =
      key === 'source' || CONTROLS.some((it) => it === key && Object.hasOwn(CHOICES[it], value));
    if (isValid) Object.assign(state, { [key]: value });
    else isDamaged = true;
  }
  return { state, isDamaged };
}
