import { type Cause, type Pin, ruleOn, type Ruling } from '../policy/pin';
import { type Binding, describesModule, Use } from '../resolve/model';
import type { Context } from './context';
import { isWellKnownGlobal } from './well-known-globals';

type PinContext = Pick<Context, 'settings' | 'resolution' | 'linkage'>;

/** These only say that something else is spelled alike, which is no obstacle if all of that spelling changes. */
const TIES: ReadonlySet<Cause> = new Set([
  'augmented',
  'enum-member',
  'merged-type-parameter',
  'namespace-export',
  'parameter-property',
  'signature-pattern',
]);

const KEEP: Pin = { cause: 'keep' };
const KEEP_NAMES: Pin = { cause: 'keep-names' };

/** What the language, the options and the frameworks say to a new name for a binding. */
export function rulingOn(binding: Binding, context: PinContext): Ruling {
  const { settings, resolution, linkage } = context;
  const { name, uses } = binding;
  const constraints = resolution.constraintsUnder(settings.conventions);
  // A draft asks what the export could be called, so there the binding may go along.
  const movesWithExport = linkage?.isDraft ?? linkage?.exportNames?.has(name);
  const pins = [
    binding.pin,
    binding.certainPin,
    linkage?.pins?.get(binding),
    settings.keep?.(name) ? KEEP : undefined,
    uses & Use.NameFunction && settings.keepNames?.(name) ? KEEP_NAMES : undefined,
    constraints.pins.get(binding),
    movesWithExport ? undefined : constraints.unaliasable.get(binding),
    pinAsGlobal(binding, context),
  ];
  const isForced = settings.force?.(name);
  if (!settings.isEverywhere || !isForced || describesModule(binding.scope) || isWellKnownGlobal(name))
    return ruleOn(pins, isForced);
  // A hand-written declaration changes however it is asked for, and its uses with it.
  const isBare = settings.requested.byName.has(name);
  return ruleOn(
    pins.filter((pin) => pin && pin.cause !== 'ambient' && !(isBare && TIES.has(pin.cause))),
    isForced,
  );
}

export function pinOf(binding: Binding, context: PinContext): Pin | undefined {
  return rulingOn(binding, context).pin;
}

function pinAsGlobal({ name, scope, kind }: Binding, { settings, resolution }: PinContext): Pin | undefined {
  if (resolution.sourceType !== 'script') return scope.parent ? undefined : settings.pinnedGlobals?.get(name);

  // The type parameters of a global class or interface must match those of its declarations in other scripts.
  const mergeable = kind === 'type-parameter' && (scope.kind === 'class' || scope.kind === 'type');
  const globalName = mergeable ? scope.name : name;
  if ((mergeable ? scope.parent! : scope).kind !== 'program' || globalName === undefined) return undefined;
  if (!settings.topLevel) return { cause: 'top-level' };
  const augments = mergeable ? scope.kind === 'type' : kind === 'interface' || kind === 'namespace';
  if (augments && isWellKnownGlobal(globalName)) return { cause: 'ambient' };
  return settings.pinnedGlobals?.get(globalName);
}
