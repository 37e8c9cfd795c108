// The rules of scoping, JavaScript's and the targets': when may two things not have one name?
import type { ScopingRules } from '@alphaname/core/internal';
import type { Binding, Referent, Scope } from '../resolve/model';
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
    if (outerScope === scope || outer.occursOrIsMentionedIn(reach)) return 'capture';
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
    const isHidden = asWritten ? outer.occursIn(scope.frame) : outer.occursOrIsMentionedIn(scope.frame);
    if (isHidden) return 'oneScopePerFunction';
  }
  if (scoping.noShadowingInLambdas && outerScope && isLambdaOver(outerScope, scope))
    return 'noShadowingInLambdas';
  return undefined;
}

/**
 * With one scope a function, bindings of disjoint blocks can take turns in one variable, unless a closure
 * may read one of them later, or it lives as long as the function.
 */
export function needsOwnVariable({ captured, scope }: Binding): boolean {
  return captured || scope === scope.frame || scope === scope.frame.body;
}

/** Only arrow functions lie between a local and `inner`. What stands at the top of a file is no local. */
function isLambdaOver(local: Scope, inner: Scope): boolean {
  if (local.kind === 'program' || local.kind === 'namespace' || local.kind === 'class') return false;
  let { frame } = inner;
  while (frame.kind === 'arrow' && frame !== local.frame) frame = frame.parent!.frame;
  return frame === local.frame;
}
