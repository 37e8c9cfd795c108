import type { Findings } from './findings';
import type { Row } from './ids';
import { Meaning, type Scope, Use } from './model';

/**
 * Compilers move the initialisers of instance fields into the constructor, and TypeScript rejects a class in
 * which that would capture a name. It does the same for a value in a field's computed key or its type. So what
 * these use counts as used in the constructor.
 */
export function referInConstructors({ fieldInitializers, fieldHeads, constructorBodies }: Findings): void {
  for (const { parent, index, lastIndex, table } of fieldInitializers) {
    const body = constructorBodies.get(parent!);
    if (!body) continue;
    const { byScope } = table;
    for (const row of byScope.rows.subarray(byScope.start(index), byScope.start(lastIndex + 1)))
      repeatIn(body, row, parent!);
  }
  for (const { classScope, from, to } of fieldHeads) {
    const body = constructorBodies.get(classScope);
    for (let row = from; body && row < to; row++)
      if (body.table.meanings(row) === Meaning.Value) repeatIn(body, row, classScope);
  }
}

function repeatIn(body: Scope, row: Row, classScope: Scope): void {
  const { table } = body;
  const referent = table.referent(row);
  if (referent.scope && referent.scope.index > classScope.index) return;
  const copy = table.add(table.node(row), referent.name, body, table.meanings(row), Use.None, 'implicit');
  table.setReferent(copy, referent);
}
