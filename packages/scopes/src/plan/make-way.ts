// Under `alphaname rename`, a local that is only in the way of a request gives up its name. With `load=read`:
//
//     function load() {}
//     function main(read) { load(read); }      the parameter becomes read_
//
// Two declarations of one scope are a clash all the same, and so is a name that other files may use.
import { append } from '../lists';
import type { Binding, Resolution, Scope } from '../resolve/model';
import { type Claim, Priority } from './claim';

export function makeWay(claims: readonly Claim[], { exportedDeclarations, sourceType }: Resolution): void {
  const askers = new Map<string, Binding[]>();
  for (const { binding, claimed, priority } of claims)
    if (priority === Priority.Requested) append(askers, claimed, binding);
  const exported = new Set(exportedDeclarations.flatMap(({ bindings }) => bindings));

  function yields(binding: Binding, to: Binding): boolean {
    if (binding.scope.parent) return outerOf(binding.scope) !== outerOf(to.scope);
    const isShared =
      sourceType === 'script' ||
      exported.has(binding) ||
      binding.occurrences.some(({ form }) => form === 'export');
    return !isShared && to.kind === 'import';
  }

  for (const claim of claims) {
    const { binding, priority } = claim;
    if (priority === Priority.Unchanged && askers.get(binding.name)?.every((asker) => yields(binding, asker)))
      claim.priority = Priority.Numbered;
  }
}

/** A function's parameters and its body count as one scope. */
function outerOf(scope: Scope): Scope {
  return scope.kind === 'body' ? scope.parent! : scope;
}
