import { type Binding, Meaning, type Occurrence, type Resolution, Use } from '@alphaname/scopes/internal';

/**
 * Whether the program may declare a name twice where it may not. The resolver merges such declarations, and a
 * parser must judge them. This only spares it the work for nearly all programs, so it errs towards yes.
 */
export function mayRedeclare({ bindings, sourceType }: Resolution, isTypeScript: boolean): boolean {
  return bindings.some((binding) => {
    const { uses, scope } = binding;
    if (!(uses & (Use.Redeclare | Use.Hoist))) return hidesParameter(binding);
    // TypeScript repeats a function for its overloads; JavaScript may where functions act as `var`s.
    const functionsRepeat =
      isTypeScript || (scope.kind === 'program' ? sourceType !== 'module' : scope === scope.frame.body);
    return hasConflict(binding, functionsRepeat) || hidesParameter(binding);
  });
}

function hasConflict(binding: Binding, functionsRepeat: boolean): boolean {
  const { kind, uses } = binding;
  const takesVars = kind === 'var' || kind === 'parameter' || (kind === 'function' && functionsRepeat);
  if (!takesVars) return true;
  if (!(uses & Use.Redeclare)) return false;
  const { node, occurrences } = binding;
  return occurrences.some(
    (other) =>
      other.uses & Use.Declare &&
      other.node !== node &&
      !(other.uses & Use.Hoist) &&
      !(functionsRepeat && isFunction(other)),
  );
}

function isFunction({ uses, meanings }: Occurrence): boolean {
  return (uses & (Use.NameFunction | Use.Write)) === +Use.NameFunction && meanings === Meaning.Value;
}

function hidesParameter({ kind, scope, shadowed }: Binding): boolean {
  return scope.kind === 'body' && kind !== 'var' && shadowed?.scope === scope.parent;
}
