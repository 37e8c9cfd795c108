import type { RelatedLocation } from '@alphaname/core';
import { calledBefore, requested, styled, type Wish } from '../policy/wish';
import { Binding } from '../resolve/model';
import { type Claim, type Clash } from './claim';
import type { Context } from './context';
import type { Rename, RenameReason } from './model';
import type { Settlement } from './previous';

export interface Explanation {
  readonly reason: RenameReason;
  readonly target?: string;
  readonly message: string;
  readonly related: readonly RelatedLocation[];
}

const NOWHERE: readonly RelatedLocation[] = [];

const SCOPING_RULES = {
  oneScopePerFunction: 'has one scope a function',
  noShadowedLocals: 'does not let a local shadow a local',
  noShadowingInLambdas: 'does not let a lambda shadow a local',
  noShadowingInClosures: 'lets a closure assign to the locals around it',
  noRedeclaredParameters: 'does not let a body redeclare a parameter',
  noRedeclaredLoopVariables: "does not let a loop's body redeclare its variable",
} as const;

export function explainRename(claim: Claim, { kept }: Settlement, context: Context): Rename {
  const { binding, granted: to } = claim;
  const { reason, target, message, related } = kept?.has(binding)
    ? whyKept(claim, kept.get(binding), context)
    : whyRenamed(claim, context);
  const scope = context.scopePaths.of(binding.scope);
  const location = context.locate(binding.node);
  const { name: from, kind } = binding;
  return target
    ? { from, to, kind, reason, target, message, scope, location, related }
    : { from, to, kind, reason, message, scope, location, related };
}

/** The earlier run is the reason only if there is no other. */
function whyKept({ granted, objection }: Claim, unaided: Claim | undefined, context: Context): Explanation {
  if (unaided?.granted === granted) return whyRenamed(unaided, context);
  if (objection) return { related: NOWHERE, ...objection };
  return explainWish(calledBefore(granted));
}

function whyRenamed(
  { binding, wish, requested: request, objection, clash, claimed }: Claim,
  context: Context,
): Explanation {
  if (context.linkage?.linkedNames?.get(binding) === claimed && claimed !== binding.name)
    return { reason: 'export', message: `the export is now called '${claimed}'`, related: NOWHERE };
  if (request) return explainWish(requested(request));
  if (objection) return { related: NOWHERE, ...objection };
  if (clash && (claimed === binding.name || clash.rule === 'unique'))
    return explainClash(binding.name, clash, context);
  return explainWish(
    wish?.name === claimed && wish.reason !== 'requested' ? wish : styled(claimed, context.settings),
  );
}

function explainWish({ reason, target, message }: Wish): Explanation {
  return { reason, target, message, related: NOWHERE };
}

export function explainClash(
  name: string,
  { rule, rival }: Clash,
  { settings, locate }: Context,
): Explanation {
  const isBinding = rival instanceof Binding;
  const { node } = isBinding ? rival : rival.firstOccurrence;
  const related = [{ message: `the name is ${isBinding ? 'taken' : 'used'} here`, location: locate(node) }];
  const other = isBinding ? 'another binding' : 'a global';

  switch (rule) {
    case 'capture':
      return { reason: 'scoping', message: `'${name}' would clash with ${other}`, related };
    case 'previous':
      return { reason: 'previous', message: `an earlier run gave '${name}' to '${rival.name}'`, related };
    case 'unique':
      return { reason: 'unique', message: `'${name}' must be unique in its ${settings.unique}`, related };
    case 'shadow':
      return { reason: 'unique', message: `'${name}' would hide ${other}`, related };
    case 'same-name': {
      const target = settings.rules.targets.join(' or ');
      return {
        reason: 'same-name',
        target,
        message: `'${name}' and '${rival.name}' are one name in ${target}`,
        related,
      };
    }
    default: {
      const target = settings.rules.scoping[rule];
      const message = `'${name}' would clash with ${other}, as ${target} ${SCOPING_RULES[rule]}`;
      return { reason: 'scoping', target, message, related };
    }
  }
}
