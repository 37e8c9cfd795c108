// Which of a file's renames change a global.
import { compareLocations, type Rename, type Settings } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';

/** A top-level name that a script would change. */
export interface RenamedGlobal extends Pick<Rename, 'from' | 'to' | 'location'> {
  /** The user asked for this very name. */
  readonly isAskedFor: boolean;
  /** The script looks like a CommonJS module, whose top-level names are its own. */
  readonly isCommonJs: boolean;
}

export function renamedGlobalsOf(
  analysis: Analysis,
  renames: readonly Rename[],
  { requested }: Settings,
): RenamedGlobal[] {
  const kind = renames.length > 0 && scriptKindOf(analysis);
  if (!kind) return [];
  const atTop = new Map(analysis.resolution.scopes[0]!.bindings.map(({ name, node }) => [name, node]));
  return renames.flatMap(({ from, to, location, reason }) => {
    const node = atTop.get(from);
    if (!node || compareLocations(analysis.locate(node), location) !== 0) return [];
    const isAskedFor =
      reason === 'requested' &&
      (requested.byName.has(from) || requested.byPlace.some(({ name }) => name === to));
    return [{ from, to, location, isAskedFor, isCommonJs: kind === 'commonjs' }];
  });
}

/**
 * What a file that is no ES module is run as. Only a classic script's top-level names are global. One that calls
 * `require` or exports is CommonJS, unless it first asks whether it is, as a script for both worlds does.
 */
export function scriptKindOf({ resolution, text }: Analysis): 'classic' | 'commonjs' | undefined {
  if (resolution.sourceType !== 'script') return undefined;
  const usesWrapper = ['require', 'module', 'exports'].some((name) => resolution.globals.has(name));
  const isForNode =
    text.startsWith('#!') || (usesWrapper && !/\btypeof\s*\(?\s*(require|module|exports)\b/.test(text));
  return isForNode ? 'commonjs' : 'classic';
}
