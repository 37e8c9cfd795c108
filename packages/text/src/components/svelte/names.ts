// The names that Svelte's compiler reads by their spelling.
import { Use, type Veto } from '@alphaname/scopes/internal';

/** Without their `$`. */
export const RUNES: ReadonlySet<string> = new Set([
  'state',
  'derived',
  'props',
  'bindable',
  'effect',
  'inspect',
  'host',
]);

/** The compiled code uses these, beside the component's own names. */
const GLOBALS = new Set(
  'Array Boolean Error Map Number Object Promise Set String Symbol console document window'.split(' '),
);

/** `a.svelte.js` and `a.svelte.test.ts` go through the compiler too. */
export function isRunesModule(filename: string): boolean {
  return /\.svelte\.([^/\\]+\.)?[jt]s$/.test(filename);
}

export const vetoDollar: Veto = (_, name) =>
  name.startsWith('$') ? "Svelte keeps the names that start with '$' for stores and runes" : undefined;

export interface ComponentNames {
  /** The top-level bindings that are read as `$name`. */
  readonly stores: ReadonlySet<string>;
  /** The `a` of every other `$a`. A top-level binding of that name would turn it into a store. */
  readonly afterDollar: ReadonlySet<string>;
  /** Of the snippets that are props. The compiled code declares them around the component's other props. */
  readonly snippets: ReadonlySet<string>;
  /** The `a` of each `<a.B>`. */
  readonly tagRoots: ReadonlySet<string>;
  /** The names in `export { a }`. A server also reads the `b` of `let { a, b }` from the props then. */
  readonly listedProps: ReadonlySet<string>;
}

export function vetoFor({ stores, afterDollar, snippets, tagRoots, listedProps }: ComponentNames): Veto {
  return (binding, name) => {
    const isTopLevel = binding.scope.kind === 'program';
    if (binding.uses & Use.Render && !/^[A-Z]/.test(name)) return "a component's tag needs a capital";
    if (tagRoots.has(binding.name) && !/^[a-z]/i.test(name)) return 'a tag must start with a letter';
    if (
      snippets.has(name) ||
      GLOBALS.has(name) ||
      (isTopLevel && listedProps.has(name) && name !== binding.name && !listedProps.has(binding.name)) ||
      (isTopLevel && (afterDollar.has(name) || (stores.has(binding.name) && RUNES.has(name))))
    )
      return 'the component means something else by that name';
    return vetoDollar(binding, name);
  };
}
