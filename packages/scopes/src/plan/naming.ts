// How the planner honours `naming`.
import { isHostTag } from '../host-tag';
import { demandsOn } from '../policy/naming';
import type { Subject } from '../policy/wish';
import { type Binding, type Pin, Use } from '../resolve/model';
import type { Claim } from './claim';
import type { Context } from './context';
import { canBeCalled } from './new-names';

/** What `naming` needs to know of a binding. Nothing if the rule does not look at it. */
export function namingSubject(
  binding: Binding,
  context: Context,
): Pick<Subject, 'traits' | 'suits'> | undefined {
  const written = context.declarations?.bindings.get(binding);
  if (!written) return undefined;
  // Once its key is renamed, `{ a }` is `{ b: a }`, which does not count as destructured.
  const isSplit =
    binding.declaration.form === 'shorthand-pattern' && context.linkage?.answersFor?.(binding.node);
  const traits = isSplit
    ? written.map((each) => ({ ...each, modifiers: each.modifiers.filter((one) => one !== 'destructured') }))
    : written;
  return { traits, suits: (name) => canBeCalled(binding, name, context.resolution) };
}

/** Why a binding cannot have the name that `naming` wants, beyond what would keep it from any name. */
export function namingRefusal(binding: Binding, name: string, context: Context): Pin | undefined {
  const { resolution, settings, linkage, declarations } = context;
  if (binding.uses & Use.Render && isHostTag(name)) return { cause: 'jsx-tag' };
  // An `as` would only hide the name from the linter.
  const movesWithExport = linkage?.isDraft ?? linkage?.exportNames?.has(binding.name);
  if (!movesWithExport && declarations!.exportedByName.has(binding)) return { cause: 'exports-preserved' };
  if (
    !declarations!.exportedByName.has(binding) &&
    needsUnderscore(binding, context) &&
    !name.startsWith('_')
  )
    return { cause: 'unused' };
  const constraints = resolution.constraintsUnder(settings.conventions);
  if (binding.uses & Use.HoldData || constraints.allowsStyle(binding, name)) return undefined;
  return constraints.refusal(binding, name) ?? { cause: 'convention' };
}

function needsUnderscore({ name, kind, uses }: Binding, { settings }: Context): boolean {
  const mustBeUsed = kind === 'parameter' ? settings.mustBeUsed?.parameters : settings.mustBeUsed?.locals;
  return Boolean(mustBeUsed) && name.startsWith('_') && !(uses & Use.Read);
}

/** It moved for the sake of a linter's rule, and has ended up with a name that `naming` refuses. */
export function isMisfit(claim: Claim, context: Context): boolean {
  const { binding, granted, objection, wish, clash } = claim;
  if (granted === binding.name || objection || !(wish ? wish.reason === 'naming' : clash?.rule === 'shadow'))
    return false;
  return demandsOn(namingSubject(binding, context) ?? {}, context.settings)?.accepts(granted) === false;
}
