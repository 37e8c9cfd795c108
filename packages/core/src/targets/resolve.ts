import { AlphanameError } from '../diagnostics/error';
import { type NameKind, nameKinds } from '../rules/name-rules';
import { builtInTarget } from './built-in';
import type { NameDefinition, TargetDefinition, Targets } from './definition';
import { checkDefinition } from './validate';

/** The definitions that a `target` option stands for: checked, and each merged with what it extends. */
export function resolveTargets(targets: Targets): TargetDefinition[] {
  const choices = [targets]
    .flat()
    .flatMap<unknown>((choice) =>
      typeof choice === 'string'
        ? choice.split(',').map((name) => builtInTarget(name.trim()).name)
        : [choice],
    );
  if (choices.length === 0) throw new AlphanameError('options', 'The list of targets is empty.');
  return [...new Set(choices)].map((choice) => resolveTarget(choice, []));
}

function resolveTarget(choice: unknown, heirs: readonly unknown[]): TargetDefinition {
  const own = typeof choice === 'string' ? builtInTarget(choice) : checkDefinition(choice);
  if (heirs.includes(own)) throw new AlphanameError('options', `Target '${own.name}' extends itself.`);
  if (own.extends === undefined) return own;

  const base = resolveTarget(own.extends, [...heirs, own]);
  const kinds = nameKinds.map((kind) => {
    // What the heir says of every kind replaces what its base says of one.
    const { initial, caseInsensitive, convention } = own;
    const inherited = merge(kindOf(base, kind), { initial, caseInsensitive, convention });
    return [kind, merge(inherited, kindOf(own, kind))] as const;
  });
  return {
    ...merge(base, own),
    kinds: Object.fromEntries(kinds),
    scoping: merge(base.scoping ?? {}, own.scoping),
  };
}

/** A resolved target as one kind of name meets it. */
export function forKind(target: TargetDefinition, kind: NameKind): TargetDefinition {
  const own = kindOf(target, kind);
  const merged = merge<TargetDefinition>(target, own);
  const met = merged.allowsKeywords ? { ...merged, keywords: own.keywords } : merged;
  // A function may stand alone, but these two are always members.
  return kind === 'field' || kind === 'constructor' ? withMemberRules(met, met) : met;
}

/**
 * A resolved target as a member meets it: a `field`, a method (`function`) or an enum's (`constructor`). Each is
 * written after a dot, so it has a field's rules, and hides no builtin.
 */
export function forMember(target: TargetDefinition, kind: NameKind): TargetDefinition {
  const field = { ...forKind(target, 'field'), builtins: [] };
  if (kind === 'field') return field;
  const own = forKind(target, kind);
  return withMemberRules(kind === 'function' ? { ...field, convention: own.convention } : field, own);
}

function withMemberRules(target: TargetDefinition, rules: NameDefinition): TargetDefinition {
  const { memberKeywords, memberPatterns } = rules;
  return {
    ...merge(target, { keywords: memberKeywords, reservedPatterns: memberPatterns }),
    memberPatterns,
  };
}

/** What a resolved target says of one kind alone. */
export function kindOf({ kinds = {} }: TargetDefinition, kind: NameKind): NameDefinition {
  return (Object.hasOwn(kinds, kind) && (kinds[kind] as NameDefinition | undefined)) || {};
}

/** Lists add up, and any other value replaces the base's. */
function merge<Data extends object>(base: Data, extension: Partial<Data> = {}): Data {
  const merged = { ...base } as Record<string, unknown>;
  for (const [key, value] of Object.entries<unknown>(extension)) {
    const inherited = merged[key];
    if (value !== undefined) merged[key] = Array.isArray(inherited) ? inherited.concat(value) : value;
  }
  return merged as Data;
}
