import type { Findings } from './findings';
import { Use } from './model';

/**
 * Compilers move the initialisers of instance fields into the constructor, and TypeScript rejects a class in
 * which that would capture a name. So what an initialiser uses counts as used in the constructor.
 */
export function referInConstructors({ fieldInitializers, constructorBodies }: Findings): void {
  for (const { parent, index, lastIndex, table } of fieldInitializers) {
    const body = constructorBodies.get(parent!);
    if (!body) continue;
    const { byScope } = table;
    for (const row of byScope.rows.subarray(byScope.start(index), byScope.start(lastIndex + 1))) {
      const referent = table.referent(row);
      if (referent.scope && referent.scope.index >= index) continue;
      table.setReferent(
        table.add(table.node(row), referent.name, body, table.meanings(row), Use.None, 'implicit'),
        referent,
      );
    }
  }
}
