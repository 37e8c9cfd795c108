// All that the page shows follows from one small value, which is kept in the URL's fragment.
import { targetNames } from '@alphaname/core/internal';

/** For each control, its values and their labels. */
export const CHOICES = {
  target: Object.fromEntries(targetNames.map((name) => [name, name])),
  style: { preserve: 'preserve', idiomatic: 'idiomatic' },
  language: { js: 'JavaScript', ts: 'TypeScript', tsx: 'TSX' },
};

export type Control = keyof typeof CHOICES;
export const CONTROLS = Object.keys(CHOICES) as Control[];

export type State = { readonly [Key in Control]: keyof (typeof CHOICES)[Key] & string } & {
  readonly source: string;
};

export function toFragment({ target, style, language, source }: State): string {
  return `#${new URLSearchParams({ target, style, language, source }).toString()}`;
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
