// The rules of scoping, JavaScript's and the targets': when may two things not have one name?
import type { ScopingRules } from '@alphaname/core/internal';
import { Binding, Meaning, type Referent, type Scope } from '../resolve/model';
import type { Clash } from './claim';

type Rule = Clash['rule'];

/**
 * Whether `inner` may share its name with something declared around it or beside it in its scope.
 * `asWritten`: both have had this very name all along, so JavaScript can have nothing against it.
 */
export function nestedClash(
  outer: Referent,
  inner: Binding,
  asWritten: boolean,
  scoping: ScopingRules,
): Rule | undefined {
  const { scope } = inner;
  const outerScope = outer.scope;
  if (!asWritten) {
    // A body could take a name that only the parameters use, but compilers that lower parameters get that wrong.
    const reach = scope.kind === 'body' ? scope.parent! : scope;
    if (outerScope === scope || outer.isReferredToIn(reach)) return 'capture';
    if (scope.forbidsHiding && outerScope && outer.name !== inner.name) return 'capture';
    // An `eval` in there may name it.
    if (reach.evaluates && outer instanceof Binding && outer.pin?.cause === 'eval') return 'capture';
  }

  if (outerScope?.frame === scope.frame) {
    if (scoping.oneScopePerFunction) return 'oneScopePerFunction';
    if (scoping.noShadowedLocals) return 'noShadowedLocals';
    if (outerScope !== scope.parent) return undefined;
    if (scoping.noRedeclaredParameters && scope.kind === 'body') return 'noRedeclaredParameters';
    if (scoping.noRedeclaredLoopVariables && scope.kind === 'loop-body') return 'noRedeclaredLoopVariables';
    return undefined;
  }

  // Hoisted to its function, a block's binding hides the name from all of that function.
  if (scoping.oneScopePerFunction && scope !== scope.frame) {
    const isHidden = asWritten ? outer.occursIn(scope.frame) : outer.isReferredToIn(scope.frame);
    if (isHidden) return 'oneScopePerFunction';
  }
  if (scoping.noShadowingInLambdas && outerScope && isLambdaOver(outerScope, scope))
    return 'noShadowingInLambdas';
  if (scoping.noShadowingInClosures && outer instanceof Binding && isLocal(outer) && isLocal(inner))
    return closesOver(outer.scope.frame, inner) ? 'noShadowingInClosures' : undefined;
  return undefined;
}

/**
 * With one scope a function, bindings of disjoint blocks can take turns in one variable, unless a closure
 * may read one of them later, or it lives as long as the function.
 */
export function needsOwnVariable(binding: Binding): boolean {
  return binding.captured || !isInBlock(binding);
}

export function isInBlock({ scope }: Binding): boolean {
  return scope !== scope.frame && scope !== scope.frame.body;
}

export function isTopLevel({ kind }: Scope): boolean {
  return kind === 'program' || kind === 'namespace';
}

/** A variable, as opposed to a type, a class, or a function that becomes a method. */
export function isLocal({ kind, meanings, scope }: Binding): boolean {
  return meanings === Meaning.Value && kind !== 'enum-member' && !(kind === 'function' && isTopLevel(scope));
}

/** Whether assigning to `inner` would reach a namesake in `frame`, a function or file further out. */
export function closesOver(frame: Scope, inner: Binding): boolean {
  if (inner.kind === 'parameter') return false;
  if (!isTopLevel(frame)) return true;
  // Classes and named functions at the top become classes and methods, which see no local around them.
  let outermost = inner.scope.frame;
  while (outermost.parent!.frame !== frame) outermost = outermost.parent!.frame;
  return outermost.kind === 'arrow' || (outermost.kind === 'function' && outermost.name === undefined);
}

/** Only arrow functions lie between a local and `inner`. What stands at the top of a file is no local. */
function isLambdaOver(local: Scope, inner: Scope): boolean {
  if (isTopLevel(local) || local.kind === 'class') return false;
  let { frame } = inner;
  while (frame.kind === 'arrow' && frame !== local.frame) frame = frame.parent!.frame;
  return frame === local.frame;
}
