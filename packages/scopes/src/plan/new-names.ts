import { isLegalBindingName } from '../options/javascript-names';
import { type Binding, COMMONJS_NAMES, Meaning, type Resolution, Use } from '../resolve/model';
import { isHostTag } from '../resolve/visitors/jsx';

/** Legal for a binding, but each reads as something else in some place: `for (async of ...)`, `x = undefined`. */
const AMBIGUOUS_AS_VALUE = new Set(['async', 'undefined', 'NaN', 'Infinity', 'globalThis']);

/** In a type, these are TypeScript's or Flow's own words. */
const AMBIGUOUS_AS_TYPE = new Set([
  ...['any', 'bigint', 'boolean', 'never', 'number', 'object', 'string', 'symbol', 'unknown', 'intrinsic'],
  ...['abstract', 'as', 'asserts', 'infer', 'keyof', 'out', 'readonly', 'satisfies', 'unique', 'global'],
  ...['bool', 'empty', 'mixed'],
]);

/** Whether the renamed program can spell this binding so, whatever the targets and the other bindings are. */
export function canBeCalled(binding: Binding, name: string, resolution: Resolution): boolean {
  const { scope, uses } = binding;
  if (!isLegalBindingName(name) || AMBIGUOUS_AS_VALUE.has(name)) return false;
  if (AMBIGUOUS_AS_TYPE.has(name) && isNamedInTypes(binding)) return false;
  if (uses & Use.Render && isHostTag(name)) return false;
  // A module too may be compiled to CommonJS.
  if (scope.kind === 'program' && COMMONJS_NAMES.has(name)) return false;
  // Shadowed, it was out of the eval's sight. Under a new name it no longer is.
  return !(scope.evaluates && resolution.evaluableWords.has(name));
}

function isNamedInTypes(binding: Binding): boolean {
  const { kind, meanings } = binding;
  if (kind !== 'import' && kind !== 'class') return (meanings & ~Meaning.Value) !== 0;
  return binding.occurrences.some(
    ({ uses, meanings }) => !(uses & Use.Declare) && meanings !== Meaning.Value,
  );
}
