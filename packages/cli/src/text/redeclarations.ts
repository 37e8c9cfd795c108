import {
  type Binding,
  Meaning,
  type Occurrence,
  type Resolution,
  type Scope,
  Use,
} from '@alphaname/scopes/internal';

/**
 * Whether the program may declare a name twice where it may not. The resolver merges such declarations, and a
 * parser must judge them. This only spares it the work for nearly all programs, so it errs towards yes.
 */
export function mayRedeclare({ scopes, sourceType }: Resolution, isTypeScript: boolean): boolean {
  return scopes.some((scope) => {
    // TypeScript repeats a function for its overloads; JavaScript may where functions act as `var`s.
    const functionsRepeat =
      isTypeScript || (scope.kind === 'program' ? sourceType !== 'module' : scope === scope.frame.body);
    return scope.bindings.some((binding) => isRepeated(binding, functionsRepeat)) || hidesParameter(scope);
  });
}

function isRepeated({ occurrences, declaration, kind }: Binding, functionsRepeat: boolean): boolean {
  const takesVars = kind === 'var' || kind === 'parameter' || (kind === 'function' && functionsRepeat);
  for (const occurrence of occurrences) {
    if (!(occurrence.uses & Use.Declare) || occurrence === declaration) continue;
    if (occurrence.uses & Use.Hoist ? !takesVars : !(takesVars && functionsRepeat && isFunction(occurrence)))
      return true;
  }
  return false;
}

function isFunction({ uses, meanings }: Occurrence): boolean {
  return uses === (Use.Declare | Use.NameFunction) && meanings === Meaning.Value;
}

function hidesParameter({ kind, bindings, parent }: Scope): boolean {
  if (kind !== 'body' || bindings.length === 0 || parent!.bindings.length === 0) return false;
  const parameters = new Set(parent!.bindings.map(({ name }) => name));
  return bindings.some((binding) => binding.kind !== 'var' && parameters.has(binding.name));
}
