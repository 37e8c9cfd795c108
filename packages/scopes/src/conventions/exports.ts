import { spellingOf, statementsOf } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import type { Binding, Resolution } from '../resolve/model';
import type { ExportRule } from './definition';
import { isAmong } from './patterns';

/** The bindings that are exported under a name that the rule reads, if they are spelled like it. */
export function* exportedBindings({ exports }: ExportRule, resolution: Resolution): Generator<Binding> {
  // A new name for the `b` of `export const a = 1, b = 2` would take the `export` off both.
  for (const { bindings } of resolution.exportedDeclarations) {
    if (bindings.some(({ name }) => isAmong(exports, name))) yield* bindings;
  }
  const program = resolution.scopes[0]!;
  for (const { type, source, specifiers } of statementsOf(program.node)) {
    if (type !== 'ExportNamedDeclaration' || source) continue;
    for (const { local, exported } of specifiers) {
      const binding = local.name === spellingOf(exported) && bindingNamed(local.name, program);
      if (binding && isAmong(exports, binding.name)) yield binding;
    }
  }
}
