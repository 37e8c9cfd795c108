// The names that a program uses and does not declare. Another script may define them, or a framework may import them
// for it, as Nuxt does.
import { type Binding, Meaning } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import { constructedBy } from './constructors';
import { findIndirectUses } from './indirect-uses';
import { scriptKindOf } from './scripts';

/** Each name with the offset of one use. */
export interface FreeNames {
  /** Variables, which may mean an export or a script's global. */
  readonly variables: ReadonlyMap<string, number>;
  /** What can mean only a global: `window.a`, `declare const a`. */
  readonly globals: ReadonlyMap<string, number>;
  /** What it calls with `new` and may have from another file. */
  readonly constructed: readonly string[];
  /** Of a file that a page could load as a classic script: the globals that it would define. */
  readonly script?: {
    readonly isClassic: boolean;
    readonly declared: ReadonlyMap<string, number>;
    /** Those that no other script may declare again. */
    readonly lexical: readonly string[];
  };
}

export function freeNamesOf(analysis: Analysis): FreeNames {
  const { resolution } = analysis;
  const kind = scriptKindOf(analysis);
  const program = resolution.scopes[0]!;
  const variables = new Map<string, number>();
  for (const [name, global] of resolution.globals)
    if (global.occursIn(program)) variables.set(name, global.firstOccurrence.node.start);
  const { handlers, globals } = findIndirectUses(analysis, kind);
  for (const [name, offset] of handlers) if (!variables.has(name)) variables.set(name, offset);
  for (const binding of resolution.bindings)
    if (isDefinedElsewhere(binding)) globals.set(binding.name, binding.node.start);
  // A type in JSDoc may mean another script's `@typedef` or class.
  for (const [name, global] of resolution.globals) {
    const use = variables.has(name)
      ? undefined
      : global.indirectOccurrences.find(({ meanings }) => meanings === Meaning.Type);
    if (use) globals.set(name, use.node.start);
  }
  const constructed = constructedBy(resolution);
  if (!kind) return { variables, globals, constructed };
  const own = program.bindings.filter((binding) => !isDefinedElsewhere(binding));
  const script = {
    isClassic: kind === 'classic',
    declared: new Map(own.map(({ name, node }) => [name, node.start])),
    lexical: own.filter(({ kind }) => ['let', 'const', 'class'].includes(kind)).map(({ name }) => name),
  };
  return { variables, globals, constructed, script };
}

function isDefinedElsewhere({ pin, kind, scope }: Binding): boolean {
  return pin?.cause === 'ambient' && kind !== 'parameter' && scope.kind !== 'type';
}
