// The names that Vue's compiler reads by their spelling.
import { type Binding, isLegalBindingName, Use, type Veto } from '@alphaname/scopes/internal';
import { camelize, capitalize } from '../parts';

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The macros, those of Vue Router and Nuxt too, and the types from which a prop's runtime type is worked out. */
export const READ_BY_COMPILER =
  words(`defineProps defineEmits defineExpose defineOptions defineSlots defineModel
  withDefaults definePage definePageMeta defineRouteRules $event PropType ExtractPropTypes ExtractPublicPropTypes Ref
  ShallowRef ComputedRef WritableComputedRef MaybeRef MaybeRefOrGetter`);

export const BUILT_IN_COMPONENTS = words(
  'Teleport Suspense KeepAlive BaseTransition Transition TransitionGroup',
);

export const BUILT_IN_DIRECTIVES = words(
  'bind cloak else-if else for html if is model on once pre show slot text memo',
);

/** A template takes these from the global object, even where the script has a binding of the name. */
const TEMPLATE_GLOBALS = words(`isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI
  encodeURIComponent Math Number Date Array Object Boolean String RegExp Map Set JSON Intl BigInt console Error Symbol`);

/** `$slots`, and what the compiled code declares: `_ctx`, `__props`, `_createVNode`, `_hoisted_1`. */
const VUES_OWN =
  /^(\$|_+$|_(ctx|cache|push|parent|attrs|unref|mergeProps|scopeId)$|__(props|emit|expose|returned__|default__)$|_(hoisted|component|directive|imports|sfc)_|_[a-z]*[A-Z])/;

/** The bindings that a tag or a directive may mean, in the order in which Vue tries them. */
export function spellingsOf(name: string): string[] {
  return [...new Set([name, camelize(name), capitalize(camelize(name))])];
}

/** Vue takes it for a name, such as that of the prop `for`, though no binding can have it. */
export function isLoneKeyword(expression: string): boolean {
  return /^\s*[a-z]+\s*$/.test(expression) && !isLegalBindingName(expression.trim());
}

/** The way back from `camelize`. */
export function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (capital, at: number) => (at > 0 ? '-' : '') + capital.toLowerCase());
}

export interface TemplateNames {
  /** Every spelling that a tag, a directive or a `ref` looks for among the bindings of the scripts. */
  readonly sought: ReadonlySet<string>;
  /** The bindings that are used as directives. */
  readonly directives: ReadonlySet<string>;
  readonly isInTemplate: (binding: Binding) => boolean;
}

export function vetoFor({ sought, directives, isInTemplate }: TemplateNames): Veto {
  return (binding, name) => {
    const isTopLevel = binding.scope.kind === 'program';
    if (READ_BY_COMPILER.has(name) || ((isTopLevel || isInTemplate(binding)) && VUES_OWN.test(name)))
      return 'Vue keeps such names for itself';
    if (!isTopLevel) return undefined;
    if (sought.has(name) || TEMPLATE_GLOBALS.has(name))
      return 'the template means something else by that name';
    if (
      directives.has(binding.name) &&
      (!/^v[A-Z]/.test(name) || BUILT_IN_DIRECTIVES.has(hyphenate(name.slice(1))))
    )
      return "Vue finds a directive only by a name like 'vFocus'";
    // In lower case, a tag might be HTML's, or mean the binding that has the same name with a capital.
    if (
      binding.uses & Use.Render &&
      (!/^[A-Z]/.test(name) || BUILT_IN_COMPONENTS.has(name) || name === 'Component')
    )
      return "a component's tag needs a capital";
    return undefined;
  };
}
