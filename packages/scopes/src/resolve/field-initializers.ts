import type { Findings } from './findings';
import type { Referent, Scope } from './model';

/**
 * Compilers move the initialisers of instance fields into the constructor, and TypeScript rejects a class in
 * which that would capture a name. So what an initialiser uses counts as mentioned in the constructor.
 */
export function mentionInConstructors(
  { fieldInitializers, constructorBodies }: Findings,
  scopes: readonly Scope[],
  globals: ReadonlyMap<string, Referent>,
): void {
  const mentioned = new Set<Referent>();
  for (const initializer of fieldInitializers) {
    const body = constructorBodies.get(initializer.parent!);
    if (!body) continue;
    for (const scope of scopes.slice(initializer.index, initializer.lastIndex + 1)) {
      for (const occurrence of scope.occurrences) {
        const { binding, name } = occurrence;
        if (binding && binding.scope.index >= initializer.index) continue;
        const referent = binding ?? globals.get(name)!;
        (referent.mentions ??= []).push({ ...occurrence, scope: body, form: 'implicit' });
        mentioned.add(referent);
      }
    }
  }
  for (const { mentions } of mentioned) mentions!.sort((a, b) => a.scope.index - b.scope.index);
}
