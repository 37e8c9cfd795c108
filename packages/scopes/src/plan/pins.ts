import { type Binding, type Pin, type PinReason, Use } from '../resolve/model';
import { constrainedPin } from './constraints';
import type { Context } from './context';
import { isWellKnownGlobal } from './well-known-globals';

/** Completes "... cannot be renamed: ". */
const PIN_EXPLANATIONS: Readonly<Record<PinReason, string>> = {
  eval: 'a direct eval can reach it',
  with: "it is used inside a 'with' statement, where it may mean a property",
  arguments: "it stands in for the function's arguments object",
  ambient: 'it describes something that is defined elsewhere',
  augmented: "a 'declare module' block relies on its name",
  'parameter-property': 'it is also a property of the class',
  'enum-member': 'it is a member of an enum',
  'namespace-export': 'it is a member of a namespace',
  'merged-type-parameter': 'declarations that merge must spell their type parameters alike',
  'signature-pattern': "TypeScript rejects '{ a: b }' among the parameters of a signature",
  'jsx-factory': 'JSX is compiled to code that uses it by this name',
  commonjs: 'the CommonJS wrapper defines this name',
  'flow-comment': 'a Flow type comment may refer to it',
  'comment-type': 'a comment may use it as a type outside its scope',
  'keep-comment': "an 'alphaname: keep' comment pins it",
  keep: "the 'keep' option pins it",
  'keep-names': "it gives a function or class its .name, which 'keepNames' pins",
  mentioned: 'something that this run does not rewrite uses its name',
  convention: 'a framework reads its name',
  'top-level': "it is a script's global, which 'topLevel: false' pins",
};

export function explainPin({ reason, detail }: Pin): string {
  return detail ?? PIN_EXPLANATIONS[reason];
}

export function isUsersChoice({ reason }: Pin): boolean {
  return reason === 'keep-comment' || reason === 'keep' || reason === 'keep-names' || reason === 'top-level';
}

/** The pin that the language or the options put on a binding. */
export function pinOf(
  binding: Binding,
  context: Pick<Context, 'settings' | 'resolution' | 'linkage'>,
): Pin | undefined {
  const { settings, resolution, linkage } = context;
  const pin = binding.pin ?? linkage?.pins?.get(binding);
  if (pin) return pin;
  if (settings.keep?.(binding.name)) return { reason: 'keep' };
  if (binding.uses & Use.NameFunction && settings.keepNames?.(binding.name)) return { reason: 'keep-names' };
  const constrained = constrainedPin(binding, context);
  if (constrained) return constrained;
  if (resolution.sourceType !== 'script')
    return binding.scope.parent ? undefined : settings.pinnedGlobals?.get(binding.name);

  // The type parameters of a global class or interface must match those of its declarations in other scripts.
  const { scope, kind } = binding;
  const mergeable = kind === 'type-parameter' && (scope.kind === 'class' || scope.kind === 'type');
  const globalName = mergeable ? scope.name : binding.name;
  if ((mergeable ? scope.parent! : scope).kind !== 'program' || globalName === undefined) return undefined;
  if (!settings.topLevel) return { reason: 'top-level' };
  const mentioned = settings.pinnedGlobals?.get(globalName);
  if (mentioned) return mentioned;
  const augments = mergeable ? scope.kind === 'type' : kind === 'interface' || kind === 'namespace';
  return augments && isWellKnownGlobal(globalName) ? { reason: 'ambient' } : undefined;
}
