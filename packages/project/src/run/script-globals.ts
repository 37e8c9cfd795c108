// The exported types that an `import a = b.c` elsewhere keeps from going behind an alias.
import { pinsOfImportAliases } from '../outside/type-aliases';
import type { Context } from './context';
import type { Input, Verdict } from './model';

/** Judges the exported types that some modules would put behind an alias. */
export function judgeAliasedTypes(
  modules: ReadonlyMap<Input, readonly string[]>,
  run: readonly Input[],
  { outside }: Context,
): Map<Input, Verdict> {
  const verdicts = new Map<Input, Verdict>();
  if (modules.size === 0) return verdicts;
  const sightings = [
    ...outside()
      .search(new Set([...modules.values()].flat()))
      .values(),
  ].flat();
  const found = pinsOfImportAliases(new Set([...run, ...sightings.map(({ file }) => file)]));
  for (const [input, names] of modules) {
    const pins = new Map([...found].filter(([name]) => names.includes(name)));
    if (pins.size > 0) verdicts.set(input, { pins, diagnostics: [] });
  }
  return verdicts;
}
