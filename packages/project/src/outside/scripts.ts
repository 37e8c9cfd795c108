// Which of a file's renames change a global.
import {
  type Binding,
  compareLocations,
  fileKindOf,
  parentOf,
  type Rename,
  type Settings,
  statementsOf,
  Use,
} from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';

/** A test for CommonJS, or AMD's `require`. */
const FOR_BROWSERS = /\btypeof\s*\(?\s*(require|module|exports)\b|\brequire(\(\s*\[|\.config\()/;

/** A top-level name that a script would change. */
export interface RenamedGlobal extends Pick<Rename, 'from' | 'to' | 'reason' | 'location'> {
  /** The user asked for this very name. */
  readonly isAskedFor: boolean;
  /** It is a function that its script names only inside itself, if at all. */
  readonly isUncalled: boolean;
}

export function renamedGlobalsOf(
  analysis: Analysis,
  renames: readonly Rename[],
  { requested }: Settings,
): RenamedGlobal[] {
  const kind = renames.length > 0 && scriptKindOf(analysis);
  if (!kind) return [];
  const atTop = new Map(analysis.resolution.scopes[0]!.bindings.map((binding) => [binding.name, binding]));
  return renames.flatMap(({ from, to, location, reason }) => {
    const binding = atTop.get(from);
    if (!binding || compareLocations(analysis.locate(binding.node), location) !== 0) return [];
    const isAskedFor =
      reason === 'requested' &&
      (requested.byName.has(from) || requested.byPlace.some(({ name }) => name === to));
    return [{ from, to, reason, location, isAskedFor, isUncalled: isUncalled(binding, analysis) }];
  });
}

function isUncalled({ kind, uses, node, occurrences }: Binding, { resolution }: Analysis): boolean {
  if (kind === 'class' || !(uses & Use.NameFunction)) return false;
  const { start, end } = parentOf(resolution, node)!;
  return occurrences.every(
    (use) => !(use.uses & Use.Read) || (start <= use.node.start && use.node.end <= end),
  );
}

/**
 * What a file without `import` and `export` is run as. Only a classic script's top-level names are global. One that
 * calls `require` or exports is a module for Node, unless it first asks whether it is, as a script for both worlds
 * does. So is one in a package of `"type": "module"`.
 */
export function scriptKindOf({
  program,
  resolution,
  text,
  locate,
}: Analysis): 'classic' | 'node' | undefined {
  if (resolution.sourceType === 'module') {
    if (statementsOf(program).some(({ type }) => /^(TS)?(Import|Export)/.test(type))) return undefined;
    const [first] = resolution.scopes[0]!.bindings;
    const kind = first && fileKindOf(locate(first.node).file ?? '');
    return kind?.role === 'script' && !kind.moduleSystem ? 'node' : undefined;
  }
  if (resolution.sourceType !== 'script') return undefined;
  const usesWrapper = ['require', 'module', 'exports'].some((name) => resolution.globals.has(name));
  return text.startsWith('#!') || (usesWrapper && !FOR_BROWSERS.test(text)) ? 'node' : 'classic';
}
