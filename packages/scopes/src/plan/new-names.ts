import type { NameKind } from '@alphaname/core';
import type { NameRules, Objection } from '@alphaname/core/internal';
import { isHostTag } from '../host-tag';
import { isLegalBindingName } from '../options/javascript-names';
import { type Binding, COMMONJS_NAMES, Meaning, type Resolution, type Scope, Use } from '../resolve/model';
import { isTopLevel } from './clashes';
import type { Context } from './context';
import { isLanguageGlobal } from './well-known-globals';

/** Legal for a binding, but each reads as something else in some place: `for (async of ...)`, `x = undefined`. */
const AMBIGUOUS_AS_VALUE = new Set(['async', 'undefined', 'NaN', 'Infinity', 'globalThis']);

/** In a type, these are TypeScript's or Flow's own words. */
const AMBIGUOUS_AS_TYPE = new Set([
  ...['any', 'bigint', 'boolean', 'never', 'number', 'object', 'string', 'symbol', 'unknown', 'intrinsic'],
  ...['abstract', 'as', 'asserts', 'infer', 'keyof', 'out', 'readonly', 'satisfies', 'unique', 'global'],
  ...['bool', 'empty', 'mixed'],
]);

/** With another word after or before them, TypeScript takes these for its own: `type satisfies never`. */
const AMBIGUOUS_BESIDE_WORD = new Set([
  ...['accessor', 'global', 'module', 'namespace', 'readonly', 'type', 'using'],
  ...['asserts', 'is'],
]);

/** Whether the renamed program can spell this binding so, whatever the targets and the other bindings are. */
export function canBeCalled(binding: Binding, name: string, resolution: Resolution): boolean {
  const { scope, uses } = binding;
  if (!isLegalBindingName(name) || AMBIGUOUS_AS_VALUE.has(name)) return false;
  if (AMBIGUOUS_AS_TYPE.has(name) && isNamedInTypes(binding)) return false;
  if (AMBIGUOUS_BESIDE_WORD.has(name) && standsBesideWord(binding, resolution)) return false;
  // `for (using of of list)` does not parse.
  if (name === 'of' && binding.kind === 'using') return false;
  if (uses & Use.Render && isHostTag(name)) return false;
  if (resolution.veto?.(binding, name)) return false;
  if (scope.kind === 'program' && resolution.sourceType === 'script' && isLanguageGlobal(name)) return false;
  // A module too may be compiled to CommonJS.
  if (scope.kind === 'program' && COMMONJS_NAMES.has(name)) return false;
  // Shadowed, it was out of the eval's sight. Under a new name it no longer is.
  return !(scope.evaluates && resolution.evaluableWords.has(name));
}

/** An objection to a name that is refused only in some part of a program, if the binding is there. */
export function siteObjection(
  binding: Binding,
  name: string,
  kind: NameKind,
  { settings, resolution, shadowing }: Context,
): Objection | undefined {
  if (shadowing?.hidesGlobal(binding, name))
    return { reason: 'builtin', message: `'${name}' would hide a global` };
  const found = settings.rules.siteObjection(name, kind);
  if (!found) return undefined;
  const isThere =
    found.site === 'top-level'
      ? isTopLevel(binding.scope)
      : binding.occurrences.some(({ scope }) => isInAccessor(scope, resolution));
  return isThere ? found.objection : undefined;
}

function isInAccessor(inner: Scope, { accessors }: Resolution): boolean {
  let scope: Scope | undefined = inner;
  while (scope && !accessors.has(scope.node)) scope = scope.parent;
  return scope !== undefined;
}

/** The nearest name that stays a component in a JSX tag once the targets have had their say. */
export function componentName(name: string, kind: NameKind, rules: NameRules): string {
  const choices = [name, name.charAt(0).toUpperCase() + name.slice(1), `_${name}`, `X${name}`];
  return choices.find((choice) => !isHostTag(rules.candidate(rules.stem(choice, kind), 0, kind))) ?? name;
}

function standsBesideWord({ occurrences }: Binding, { namesBesideWords }: Resolution): boolean {
  return occurrences.some(({ node }) => namesBesideWords.has(node));
}

function isNamedInTypes(binding: Binding): boolean {
  const { kind, meanings } = binding;
  if (kind !== 'import' && kind !== 'class') return (meanings & ~Meaning.Value) !== 0;
  return binding.occurrences.some(
    ({ uses, meanings }) => !(uses & Use.Declare) && meanings !== Meaning.Value,
  );
}
