import { append } from '../lists';
import type { Binding, ExportedDeclaration } from '../resolve/model';
import type { SplitExport } from './model';

/** `export const a = 1` with a new name for `a` becomes `const b = 1; export { b as a }`. */
export function splitExports(
  declarations: readonly ExportedDeclaration[],
  names: ReadonlyMap<Binding, string>,
  exportNames?: ReadonlyMap<string, string>,
): SplitExport[] {
  const specifierOf = (binding: Binding): SplitExport['specifiers'][number] => ({
    local: names.get(binding) ?? binding.name,
    exported: exportNames?.get(binding.name) ?? binding.name,
  });
  const needsAlias = (binding: Binding): boolean => {
    const { local, exported } = specifierOf(binding);
    return local !== exported;
  };
  const declarationsOf = new Map<Binding, ExportedDeclaration[]>();
  for (const declaration of declarations) {
    for (const binding of declaration.bindings) append(declarationsOf, binding, declaration);
  }

  // Overloads and merged declarations are exported all together or not at all, so one split brings on others.
  const split = new Set(declarations.filter(({ bindings }) => bindings.some(needsAlias)));
  const moved = new Set<Binding>();
  for (const { bindings } of split) {
    for (const binding of bindings) {
      if (moved.has(binding)) continue;
      moved.add(binding);
      for (const other of declarationsOf.get(binding)!) split.add(other);
    }
  }

  return declarations
    .filter((declaration) => split.has(declaration))
    .map((declaration) => {
      const last = [...new Set(declaration.bindings)].filter(
        (binding) => declarationsOf.get(binding)!.at(-1) === declaration,
      );
      return {
        statement: declaration.statement,
        specifiers: last.map(specifierOf),
        typeOnly: last.every((binding) => declarationsOf.get(binding)!.every(({ typeOnly }) => typeOnly)),
      };
    });
}
